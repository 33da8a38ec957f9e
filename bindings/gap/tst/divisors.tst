gap> START_TEST( "divisors.tst" );
gap> u := Indeterminate( GF( 7 ), "u" );; v := Indeterminate( GF( 7 ), "v" );;
gap> K := MontesFunctionField( GF( 7 ), v^2 - u^5 - u - 3, u );;
gap> CoefficientsOfUnivariatePolynomial( MontesLPolynomial( K ) );
[ 1, 3, 7, 21, 49 ]
gap> places := MontesPlaces( K, 1 );; P := places[1];; Q := Last( places );;
gap> [ Length( places ), Q = MontesPlaceDecomposition( K, infinity ).places[1], MontesGaps( Q ) ];
[ 11, true, [ 1, 3 ] ]

# The theorem of Riemann and Roch.
gap> W := MontesCanonicalDivisor( K );; R := MontesPlaces( K, 2 )[1];;
gap> ForAll( Cartesian( [ -1 .. 1 ], [ 0 .. 2 ] ), function( k )
>      local D;
>      D := [ [ R, k[1] ], [ Q, k[2] ] ];
>      return Length( MontesRiemannRochBasis( K, D ) ) - MontesDivisorDegree( K, D ) + 1
>          = MontesRiemannRochDimension( K, Concatenation( W, List( D, pair -> [ pair[1], -pair[2] ] ) ) );
>    end );
true

# The class number is 81.
gap> MontesDivisorGenerator( K, [ [ P, 1 ], [ Q, -1 ] ] );
fail
gap> D := [ [ P, 81 ], [ Q, -81 ] ];; MontesDivisor( K, MontesDivisorGenerator( K, D ) ) = D;
true
gap> MontesReducedDivisor( K, [ [ P, 81 * 10^18 + 1 ] ], Q ).effective = [ [ P, 1 ] ];
true
gap> s := MontesSeries( R, v, 3 );;
gap> [ s.valuation, Length( s.coefficients ), s.coefficients[1] = MontesResidue( R, v ), MontesValuation( R, s.uniformizer ) ];
[ 0, 3, true, 1 ]
gap> MontesDivisorDegree( MontesFunctionField( GF( 7 ), v^2 - u^3 - 1, u ), P );
Error, MontesDivisorDegree: a prime belongs to another field
gap> STOP_TEST( "divisors.tst" );
