gap> START_TEST( "global.tst" );
gap> x := Indeterminate( Rationals, "x" );; t := Indeterminate( Rationals, "t" );;

# Quadratic fields, where the discriminant follows from the squarefree part.
gap> ForAll( Filtered( [ -50 .. 50 ], d -> d <> 0 and ForAll( [ 2, 3, 5, 7 ], p -> d mod p^2 <> 0 ) ),
>      d -> MontesDiscriminant( x^2 - 360^2 * d ) = d * [ 1, 4, 4 ][ d mod 4 ] );
true

# Integers at the edges of GAP's small integers and of a limb go in and come back.
gap> ForAll( Cartesian( [ 1, -1 ], [ 2^58, 2^60 - 1, 2^60, 2^62, 2^63, 2^64 - 1, 2^64, 3^5000 ] ),
>      c -> MontesDiscriminant( x^2 + x + Product( c ), [] ) = 1 - 4 * Product( c ) );
true

# The trace form of a basis is integral and has the discriminant that PARI's nfdisc gives.
gap> traceForm := function( f )
>      local companion, basis;
>      companion := CompanionMat( f / LeadingCoefficient( f ) );
>      basis := List( MontesIntegralBasis( f ), b -> Value( b, companion, companion^0 ) );
>      return List( basis, a -> List( basis, b -> TraceMat( a * b ) ) );
>    end;;
gap> polys := [ t^3 + t^2 - 2 * t + 8, x^3 - 28, (12 * x^3 + 9 * x + 8) / 7, 2 * x + 3 ];;
gap> forms := List( polys, traceForm );;
gap> ForAll( Flat( forms ), IsInt );
true
gap> List( forms, DeterminantMat );
[ -503, -588, -17739, 1 ]
gap> List( polys, MontesDiscriminant );
[ -503, -588, -17739, 1 ]
gap> MontesIntegralBasis( polys[1] );
[ 1, t, 1/2*t^2-1/2*t ]
gap> MontesDiscriminant( x^2 + 36, [ 2 .. 3 ] );
-4

# What is not proved is named, and more effort or known primes prove it.
gap> p := NextPrimeInt( 2^40 );; q := 2^127 - 1;; f := x^2 + p^2 * q;;
gap> low := rec( factor_effort := 0 );;
gap> MontesDiscriminant( f, low ) = -p^2 * q;
#I  MontesDiscriminant is not proved: see MontesDiscriminantInfo
true
gap> Length( MontesIntegralBasis( f, low ) );
#I  MontesIntegralBasis is not proved: see MontesIntegralBasisInfo
2
gap> info := MontesIntegralBasisInfo( f, low );;
gap> [ info.proved, info.unfactored = [ p^2 * q ], Length( info.basis ) ];
[ false, true, 2 ]
gap> MontesDiscriminant( f ) = -q;
true
gap> MontesDiscriminant( f, rec( factor_effort := 0, known_primes := [ p ] ) ) = -q;
true

# Results survive collections, which move objects.
gap> f := (x^2 + x + 1)^2 - 7^4001;; first := MontesIntegralBasis( f, [ 7 ] );;
gap> ForAll( [ 1 .. 5 ], function( i ) GASMAN( "collect" ); return MontesIntegralBasis( f, [ 7 ] ) = first; end );
true
gap> STOP_TEST( "global.tst" );
