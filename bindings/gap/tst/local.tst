gap> START_TEST( "local.tst" );
gap> x := Indeterminate( Rationals, "x" );; t := Indeterminate( Rationals, "t" );;

# The worked example of Guardia, Montes and Nart.
gap> f := (x^3 + x + 5)^50 + 2^89 * (x^3 + x + 5)^25 + 2^178;;
gap> [ MontesSplitting( f, 2 ), MontesIndex( f, 2 ), MontesDiscriminantValuation( f, 2 ) ];
[ [ [ 25, 6 ] ], 13011, 144 ]

# In a cyclotomic field, e and f follow from the conductor.
gap> ForAll( Cartesian( [ 3 .. 40 ], [ 2, 3, 5, 2^64 + 13 ] ), function( pair )
>      local n, p, m, e, f;
>      n := pair[1]; p := pair[2]; m := n / p^PValuation( n, p );
>      e := Phi( n / m ); f := Maximum( 1, OrderMod( p, m ) );
>      return MontesSplitting( CyclotomicPolynomial( Rationals, n ), p )
>          = ListWithIdenticalEntries( Phi( m ) / f, [ e, f ] );
>    end );
true

# Dedekind's field, in another indeterminate: 2 splits though no polynomial shows it.
gap> f := t^3 + t^2 - 2 * t + 8;;
gap> primes := MontesPrimeDecomposition( f, 2 );;
gap> List( primes, P -> [ P.p, P.e, P.f ] );
[ [ 2, 1, 1 ], [ 2, 1, 1 ], [ 2, 1, 1 ] ]
gap> List( primes, P -> List( primes, Q -> MontesValuation( P, Q.generator ) ) ) = IdentityMat( 3 );
true

# GAP's own arithmetic agrees that a generator is integral and has the norm of its prime.
gap> K := AlgebraicExtension( Rationals, f );; theta := RootOfDefiningPolynomial( K );;
gap> generators := List( primes, P -> Value( P.generator, theta ) );;
gap> List( generators, a -> PValuation( Norm( K, Rationals, a ), 2 ) );
[ 1, 1, 1 ]
gap> ForAll( generators, a -> ForAll( CoefficientsOfUnivariatePolynomial( MinimalPolynomial( Rationals, a ) ), IsInt ) );
true
gap> MontesValuations( K, 2, generators ) = IdentityMat( 3 );
true
gap> MontesValuations( K, 2, [ 4 * One( K ), Zero( K ), 3/8, Zero( t ), 2 * One( x ) ] );
[ [ 2, 2, 2 ], [ infinity, infinity, infinity ], [ -3, -3, -3 ], [ infinity, infinity, infinity ], [ 1, 1, 1 ] ]
gap> MontesValuations( K, 2, [] );
[  ]

# The valuations add up to that of the norm, also when f is neither monic nor integral.
gap> f := (18 * x^4 + 3 * x^3 + 27 * x + 81) / 5;; a := (x^2 + 9 * x - 27) / 6;;
gap> MontesValuations( f, 3, a ) * List( MontesSplitting( f, 3 ), pair -> pair[2] )
>    = PValuation( Resultant( f, a, x ) / LeadingCoefficient( f )^2, 3 );
true

# The p-adic factors multiply to the polynomial.
gap> f := (x^2 + 1)^2 * (5 * x^3 + x + 25) * (x^2 - 5^41);;
gap> factors := MontesPadicFactors( 3/7 * f, 5, 60 );;
gap> SortedList( List( factors, Degree ) );
[ 1, 1, 1, 1, 1, 2, 2 ]
gap> ForAll( CoefficientsOfUnivariatePolynomial( Product( factors ) - f ), c -> c mod 5^60 = 0 );
true
gap> STOP_TEST( "local.tst" );
