gap> START_TEST( "relative.tst" );
gap> x := Indeterminate( Rationals, "x" );;
gap> shapes := d -> List( d, P -> [ P.e, P.f, P.disc_valuation, List( P.primes, Q -> [ Q.e, Q.f ] ) ] );;

# The absolute (e, f) is (1, 3) twice.
gap> K := AlgebraicExtension( Rationals, x^3 - 5 );; a := RootOfDefiningPolynomial( K );;
gap> y := Indeterminate( K, "y" );; L := AlgebraicExtension( K, y^2 + 26 );;
gap> d := MontesRelativePrimeDecomposition( L, 7 );; shapes( d );
[ [ 1, 3, 0, [ [ 1, 1 ], [ 1, 1 ] ] ] ]
gap> shapes( MontesRelativePrimeDecomposition( [ K, x^2 + 26 ], 7 ) ) = shapes( d );
true
gap> List( d[1].primes, Q -> MontesRelativeValuations( L, 7, Q.generator )[1] );
[ [ 1, 0 ], [ 0, 1 ] ]
gap> theta := RootOfDefiningPolynomial( L );;
gap> List( [ theta, a, 5, 0 ], b -> MontesRelativeValuations( L, 13, b ) = MontesRelativeValuations( L, 13, b * One( L ) ) );
[ true, true, true, true ]
gap> [ MontesRelativeValuations( L, 5, a ), MontesRelativeValuations( L, 7, 0 ) ];
[ [ [ 1, 1 ] ], [ [ infinity, infinity ] ] ]

# The 16th roots of unity over the fourth: the different has the exponent 24 - 4 * 2.
gap> shapes( MontesRelativePrimeDecomposition( CF( CF( 4 ), 16 ), 2 ) );
[ [ 2, 1, 16, [ [ 4, 1 ] ] ] ]
gap> MontesRelativeValuations( CF( CF( 4 ), 16 ), 2, 1 - E( 8 ) );
[ [ 2 ] ]
gap> shapes( MontesRelativePrimeDecomposition( [ CF( 4 ), x^2 - E( 4 ) ], 5 ) );
[ [ 1, 1, 0, [ [ 1, 2 ] ] ], [ 1, 1, 0, [ [ 1, 2 ] ] ] ]

# The factors multiply to the polynomial.
gap> g := (x^2 - E( 4 ))^2 * (x^2 + 7);; factors := MontesRelativePadicFactors( [ CF( 4 ), g ], 3, 5 )[1].factors;;
gap> SortedList( List( factors, F -> F.multiplicity ) );
[ 1, 1, 2, 2 ]
gap> ForAll( CoefficientsOfUnivariatePolynomial( Product( factors, F -> F.polynomial^F.multiplicity ) - g ) / 3^5, IsCycInt );
true

# The twelfth roots of unity have the discriminant 144, which is 4^2 times the norm of the relative one.
gap> info := MontesPseudoBasis( [ CF( 4 ), x^2 - 3 ] );; [ info.norm, info.proved ];
[ 9, true ]
gap> ForAll( [ 1, 2 ], i -> ForAll( info.ideals[i], c -> IsCycInt( c * Value( info.basis[i], Sqrt( 3 ) ) ) ) );
true
gap> info.ideals[2][1];
1/2
gap> info := MontesRelativeDiscriminant( [ CF( 4 ), x^2 - 3 * 25 ], [ 2 ] );; [ info.norm, info.proved ];
[ 5625, false ]

gap> MontesRelativePrimeDecomposition( [ CF( 4 ), x^2 - E( 3 ) ], 2 );
Error, MontesRelativePrimeDecomposition: a coefficient does not lie in the base
gap> MontesRelativePrimeDecomposition( [ GF( 4 ), x^2 - 3 ], 2 );
Error, MontesRelativePrimeDecomposition: the base must be a number field
gap> MontesRelativeValuations( L, 7, E( 3 ) );
Error, MontesRelativeValuations: <a> lies in another field
gap> STOP_TEST( "relative.tst" );
