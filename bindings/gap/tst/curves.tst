# Curves over finite fields, against the formulas of Hermite's, Kummer's and Artin-Schreier curves.
gap> START_TEST( "curves.tst" );
gap> x := Indeterminate( GF(3), "x" );; t := Indeterminate( GF(3), "t" );;
gap> K := MontesFunctionField( GF(9), x^3 + x - t^4, t );;
gap> [ MontesGenus( K ), MontesConstantDegree( K ), MontesCountPoints( K, 1 ) ];
[ 3, 1, 28 ]
gap> MontesCountPoints( MontesFunctionField( GF(3), x^3 + x - t^4, x ), 2 );
28
gap> f := x^3 - t^2*x - t^7 - t^4;; K := MontesFunctionField( GF(3), f, t );;
gap> List( MontesPlaceDecomposition( K, infinity ).places, P -> [ P.e, P.f, P.different ] );
[ [ 3, 1, 10 ] ]
gap> d := MontesPlaceDecomposition( K, t );; [ d.index, d.discriminantValuation ];
[ 3, 0 ]
gap> List( d.places, P -> MontesPlaceValuations( K, t, P.generator ) ) = IdentityMat( 3 );
true
gap> List( [ x, t/x, 0 ], a -> MontesPlaceValuations( K, infinity, a ) );
[ [ -7 ], [ 4 ], [ infinity ] ]
gap> IsPolynomial( ( Product( MontesPlaceFactors( K, t, 9 ) ) - f ) / t^9 );
true
gap> ForAll( MontesFunctionFieldBasis( K, infinity ), b -> MontesPlaceValuations( K, infinity, b )[1] >= 0 );
true
gap> K := MontesFunctionField( GF(27), x^2 - ( t - Z(27) )^3 * ( t + Z(27)^5 ), t );;
gap> MontesFunctionFieldDiscriminant( K ) = ( t - Z(27) ) * ( t + Z(27)^5 );
true
gap> MontesFunctionFieldBasis( K ) = [ x^0, x / ( t - Z(27) ) ];
true

# Large fields.
gap> K := MontesFunctionField( GF(3, 12), x^2 - ( t - Z(3, 12) )^3, t );;
gap> MontesFunctionFieldDiscriminant( K ) = t - Z(3, 12);
true
gap> F := GF( 2^89 - 1 );; u := Indeterminate( F, "a" );; v := Indeterminate( F, "v" );;
gap> K := MontesFunctionField( F, v^2 - u^4 - 7/u, u );;
gap> [ MontesGenus( K ), MontesFunctionFieldDiscriminant( K ) = u^6 + 7*u ];
[ 2, true ]

# Refusals.
gap> MontesFunctionField( GF(3), x^2 - Z(9)*t, t );
Error, MontesFunctionField: a coefficient lies outside the finite field
gap> MontesFunctionField( Rationals, x^2 - t, t );
Error, MontesFunctionField: <F> must be a finite field
gap> MontesFunctionField( GF(3), x^2 - t, t + 1 );
Error, MontesFunctionField: <t> must be an indeterminate over <F>
gap> MontesFunctionField( GF(3), t^2 + 1, t );
Error, MontesFunctionField: <f> must have one indeterminate beside <t>
gap> MontesGenus( MontesFunctionField( GF(3), x^2 - t^2, t ) );
Error, MontesGenus: the curve is reducible over F_q, so it has no one function field [MONTES_ERROR_REDUCIBLE]
gap> STOP_TEST( "curves.tst" );
