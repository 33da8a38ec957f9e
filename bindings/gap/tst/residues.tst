gap> START_TEST( "residues.tst" );
gap> x := Indeterminate( Rationals, "x" );; f := x^3 - x^2 - 2 * x - 8;;

# The residue of a root of unity has the same order, in small fields and in large ones.
gap> List( [ 11, 19, 2 ], p -> Set( MontesPrimeDecomposition( CF( 5 ), p ), P -> Order( MontesResidue( P, E( 5 ) ) ) ) );
[ [ 5 ], [ 5 ], [ 5 ] ]
gap> ForAll( [ 2, 11, 1009, 1013 ], p -> ForAll( MontesPrimeDecomposition( CF( 5 ), p ), function( P )
>      local r;
>      r := MontesResidue( P, [ E( 5 ), 1 / (3 + E( 5 )^2) ] );
>      return ( p = 11 or IsOne( r[2] * (3 * r[1]^0 + r[1]^2) ) ) and r[1] = MontesResidue( P, E( 5 ) + p )
>          and MontesValuation( P, MontesResidueLift( P, r[1] ) - E( 5 ) ) > 0;
>    end ) );
true

# Dedekind's field. The norm of x + 1 is 8.
gap> factors := MontesIdealFactors( f, (x + 1) / 2 );;
gap> [ SortedList( List( factors, F -> F[2] ) ), List( factors, F -> F[1] ) = MontesPrimeDecomposition( f, 2 ) ];
[ [ -1, -1, 2 ], true ]
gap> MontesValuations( f, 2, MontesElementWithValuations( f, factors ) ) = List( factors, F -> F[2] );
true
gap> factors := MontesIdealFactors( f, [ 24, 36 ] );; List( factors, F -> [ F[1].p, F[2] ] );
[ [ 2, 2 ], [ 2, 2 ], [ 2, 2 ], [ 3, 1 ] ]
gap> a := MontesChineseRemainder( f, factors, [ 1, 2, 3, x ] );;
gap> ListN( factors, [ 1, 2, 3, x ], { F, r } -> MontesValuation( F[1], a - r ) >= F[2] );
[ true, true, true, true ]
gap> MontesElementWithValuations( x^3 - 2, factors );
Error, MontesElementWithValuations: a prime belongs to another field
gap> MontesResidueLift( factors[1][1], Z( 4 ) );
Error, MontesResidueLift: <r> must lie in the residue field of <prime>

# Lists of primes, and those of the polynomial's discriminant.
gap> MontesPrimeDecomposition( f, [ 5, 2 ] ) = List( [ 5, 2 ], p -> [ p, MontesPrimeDecomposition( f, p ) ] );
true
gap> List( MontesCompletions( f ), pair -> [ pair[1], Sum( pair[2], C -> C.c ) ] );
[ [ 2, 0 ], [ 503, 1 ] ]

# Over Q(i), the eighth roots of unity.
gap> L := [ CF( 4 ), x^2 - E( 4 ) ];; Q := MontesRelativePrimeDecomposition( L, 5 )[1].primes[1];;
gap> r := MontesResidue( Q, [ x, E( 4 ), 1 / (x + 5) ] );; [ Order( r[1] ), r[1]^2 = r[2], r[1] * r[3] ];
[ 8, true, Z(5)^0 ]
gap> MontesValuation( Q, MontesResidueLift( Q, r[1] ) - x ) > 0;
true
gap> MontesRelativeValuations( L, 2, 2 / (1 + x) );
[ [ 3 ] ]

# On a curve a constant is its own value, at places of any degree.
gap> u := Indeterminate( GF( 3 ), "u" );; v := Indeterminate( GF( 3 ), "v" );;
gap> K := MontesFunctionField( GF( 9 ), v^2 - u^3 - Z( 9 ), u );;
gap> places := Concatenation( List( MontesPlaceDecomposition( K, u - Elements( GF( 9 ) ) ), pair -> pair[2].places ) );;
gap> Set( places, Q -> Q.f );
[ 1, 2 ]
gap> ForAll( places, function( Q )
>      local r;
>      r := MontesResidue( Q, [ u, v, Z( 9 ) ] );
>      return r[3] = Z( 9 ) and r[2]^2 = r[1]^3 + Z( 9 ) and IsZero( Value( Q.below, r[1] ) )
>          and MontesValuation( Q, MontesResidueLift( Q, r[2] ) - v ) > 0;
>    end );
true
gap> MontesForget();
gap> STOP_TEST( "residues.tst" );
