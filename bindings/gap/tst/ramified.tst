gap> START_TEST( "ramified.tst" );
gap> x := Indeterminate( Rationals, "x" );;
gap> MontesDiscriminantRamified( CyclotomicPolynomial( Rationals, 103 ), [ 103 ] ).discriminant = -103^101;
true
gap> MontesDiscriminantRamified( 2*x^3 - 1, [ 5, 3, 2, 3 ] ) = rec( discriminant := -108,
>      factors := [ [ 2, 2 ], [ 3, 3 ] ], assumed_ramified := [ 2, 3, 5 ], proved := false );
true
gap> MontesDiscriminantRamified( x - 1, [] ).discriminant;
1
gap> MontesDiscriminantRamified( x^2 + 1, [ 3 ] );
Error, MontesDiscriminantRamified: the list of ramified primes is incomplete: 2 ramifies too [MONTES_ERROR_INVALID_ARGUMENT]
gap> STOP_TEST( "ramified.tst" );
