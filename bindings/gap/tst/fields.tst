gap> START_TEST( "fields.tst" );
gap> x := Indeterminate( Rationals, "x" );;

# GAP's own fields. The discriminants are PARI's.
gap> fields := [ CF( 5 ), NF( 7, [ 1, 6 ] ), Field( Sqrt( 5 ) ), Rationals, GaussianRationals, CF( 12 ),
>      Field( Sqrt( 2 ), Sqrt( 3 ) ), Field( Sqrt( -15 ) ), NF( 31, [ 1, 2, 4, 8, 15, 16, 23, 27, 29, 30 ] ) ];;
gap> List( fields, MontesDiscriminant );
[ 125, 49, 5, 1, -4, 144, 2304, -15, 961 ]
gap> MontesValuations( CF( 5 ), 5, [ 1 - E( 5 ), Sqrt( 5 ), 1 / (1 - E( 5 )^2)^3, E( 5 ), 0 ] );
[ [ 1 ], [ 2 ], [ -3 ], [ 0 ], [ infinity ] ]
gap> MontesValuations( NF( 7, [ 1, 6 ] ), 7, 2 - E( 7 )^2 - E( 7 )^5 );
[ 1 ]

# A basis is made of integers of the field, and its trace form has the discriminant.
gap> ForAll( fields, function( K )
>      local basis;
>      basis := MontesIntegralBasis( K );
>      return ForAll( basis, IsIntegralCyclotomic ) and MontesDiscriminant( K )
>          = DeterminantMat( List( basis, a -> List( basis, b -> Trace( K, Rationals, a * b ) ) ) );
>    end );
true

# A generator belongs to its prime alone, and valuations add up to that of the norm.
gap> ForAll( Cartesian( fields, [ 2, 3, 11, 29 ] ), function( pair )
>      local K, p, primes, a;
>      K := pair[1]; p := pair[2]; primes := MontesPrimeDecomposition( K, p );
>      a := primes[1].generator^2 * (PrimitiveElement( K ) + 3) / p;
>      return List( primes, P -> List( primes, Q -> MontesValuation( P, Q.generator ) ) ) = IdentityMat( Length( primes ) )
>          and Sum( primes, P -> P.f * MontesValuation( P, a ) ) = PValuation( Norm( K, Rationals, a ), p );
>    end );
true

# No part of a field or of an element is dropped.
gap> MontesDiscriminant( AlgebraicExtension( CF( 3 ), x^3 - 2 ) );
Error, MontesDiscriminant: <f> must be a field over the rationals, but has another base field
gap> MontesValuations( x^3 - 2, 3, RootOfDefiningPolynomial( AlgebraicExtension( CF( 3 ), x^3 - 2 ) ) );
Error, MontesValuations: <a> lies in another field
gap> MontesValuations( NF( 7, [ 1, 6 ] ), 7, E( 7 ) );
Error, MontesValuations: <a> must be a cyclotomic that lies in the field

# Quotients.
gap> [ MontesValuations( x^3 - 2, 2, 2 / (5 + x) ), Set( MontesValuations( x^3 - 2, 127, (5 + x)^-1 ) ) ];
[ [ 3 ], [ -1, 0 ] ]
gap> MontesValuations( x^4 - 3 * x^2 + 18, 3, (2 * x^2 - 3) / x );
[ 1 ]
gap> MontesValuations( x^3 - 2, 2, [ x^5 / (x + 2), 1 / (x^3 + 4 * x^2) ] );
[ [ 4 ], [ -3 ] ]
gap> MontesValuations( x^2 - 1, 3, 1 / (x - 1) );
Error, MontesValuations: the divisor has no inverse: it is zero, or shares a factor with the field's polynomial [MONTES_ERROR_NOT_INVERTIBLE]
gap> STOP_TEST( "fields.tst" );
