# In a fresh session, no call gives an indeterminate a name.
gap> LoadPackage( "montes", false );;
gap> first := Indeterminate( Rationals, 1 );; second := Indeterminate( Rationals, 2 );;
gap> C := MontesCompletions( second^4 + 9, 3 )[1];;
gap> [ first, second, C.x, C.t, C.eisenstein = C.x^2 - 3 * C.t ];
[ x_1, x_2, x_1, x_3, true ]
gap> t := Indeterminate( Rationals, "t" );; x := Indeterminate( Rationals, "x" );; [ t = first, x = second ];
[ true, true ]

# A completion keeps its own indeterminates, whatever they are called later.
gap> MontesCompletionImage( C, MontesCompletionPreimage( C, C.x + 2 * C.t, 5 ), 5 ) = C.x + 2 * C.t;
true
gap> MontesCompletions( t^4 + 9, 3 )[1].eisenstein = x^2 - 3 * t;
true
