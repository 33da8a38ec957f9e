# In a fresh session, no call renames an indeterminate, or takes one that the user gets later.
gap> LoadPackage( "montes", false );;
gap> first := Indeterminate( Rationals, 1 );; second := Indeterminate( Rationals, 2 );;
gap> C := MontesCompletions( second^4 + 9, 3 )[1];;
gap> [ first, second, C.eisenstein ];
[ x_1, x_2, x^2-3*t ]
gap> y := Indeterminate( Rationals, "y" );; t := Indeterminate( Rationals, "t" );; [ y = first, t = C.t ];
[ true, true ]

# The field can be written in one of the completion's own names.
gap> C := MontesCompletions( t^4 + 9, 3 )[1];;
gap> MontesCompletionImage( C, MontesCompletionPreimage( C, C.x + 2 * t, 5 ), 5 );
x+2*t
