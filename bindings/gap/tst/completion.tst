gap> START_TEST( "completion.tst" );
gap> y := Indeterminate( Rationals, "y" );;
gap> C := MontesCompletions( y^4 - 2, 2 )[1];;
gap> [ C.eisenstein = C.x^4 - 2, C.unramified = C.t, C.e, C.f, C.c ];
[ true, true, 4, 1, 11 ]
gap> [ C.ramificationPolygon, C.slopes, C.indicesOfInseparability ];
[ [ [ 1, 8 ], [ 2, 4 ], [ 4, 0 ] ], [ 3, 4 ], [ 8, 4, 0 ] ]
gap> C.herbrandVertices;
[ [ 0, 0 ], [ 2, 2 ], [ 4, 3 ] ]

# A cyclotomic field is Galois, and so is each of its completions.
gap> ForAll( Cartesian( [ 8, 9, 12, 20, 21 ], [ 2, 3 ] ), pair ->
>      ForAll( MontesCompletions( CF( pair[1] ), pair[2] ),
>          C -> MontesCanonicalCompletion( C ).automorphisms = C.e * C.f ) );
true

# -1 and 7 differ by a square of Q_2, and 3 does not.
gap> List( [ 7, 3 ], d -> MontesIsIsomorphicCompletion(
>      MontesCompletions( y^2 + 1, 2 )[1], MontesCompletions( y^2 - d, 2 )[1] ) );
[ true, false ]

# There and back.
gap> C := MontesCanonicalCompletion( MontesCompletions( y^8 + 9, 3 )[1] );;
gap> ForAll( [ C.x * C.t + 5, C.t, C.x^3 / 3, 2 * One( C.x ), Zero( C.x ) ],
>      b -> MontesCompletionImage( C, MontesCompletionPreimage( C, b, 10 ), 10 ) = b );
true
gap> a := MontesCompletionPreimage( C, MontesCompletionImage( C, 1 / (y + 3), 10 ), 10 );;
gap> MontesValuations( y^8 + 9, 3, a * (y + 3) - 1 )[1] > 40;
true
gap> MontesCompletionPreimage( C, y, 10 );
Error, MontesCompletionPreimage: <b> must be a polynomial over the rationals i\
n <C>.x and <C>.t
gap> MontesCompletionImage( C, y, 0 );
Error, MontesCompletionImage: <precision> must be a positive integer below 2^6\
4
gap> STOP_TEST( "completion.tst" );
