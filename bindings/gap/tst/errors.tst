gap> START_TEST( "errors.tst" );
gap> x := Indeterminate( Rationals, "x" );; y := Indeterminate( Rationals, "y" );; f := x^3 - 10;;
gap> MontesIndex( f, 4 );
Error, MontesIndex: 4 is not prime [MONTES_ERROR_NOT_PRIME]
gap> MontesValuations( f, 3, y );
Error, MontesValuations: <a> and <f> must have the same indeterminate
gap> MontesValuations( f, 3, RootOfDefiningPolynomial( AlgebraicExtension( Rationals, x^3 - 2 ) ) );
Error, MontesValuations: <a> lies in another field
gap> MontesValuations( f, 3, [ 1, , 2 ] );
Error, MontesValuations: a list of elements must have no holes
gap> MontesValuation( rec( polynomial := f, p := 3, generator := 3 ), x );
Error, MontesValuation: <prime> must be an entry of MontesPrimeDecomposition
gap> MontesPadicFactors( f, 3, 0 );
Error, MontesPadicFactors: <precision> must be a positive integer below 2^64
gap> MontesDiscriminant( f, rec( effort := 3 ) );
Error, MontesDiscriminant: there is no option effort

# The message of the error that `call` raises, or "".
gap> messageOf := function( call )
>      local text, stream, before;
>      text := ""; stream := OutputTextString( text, false ); SetPrintFormattingStatus( stream, false );
>      before := ERROR_OUTPUT; MakeReadWriteGlobal( "ERROR_OUTPUT" ); ERROR_OUTPUT := stream;
>      CALL_WITH_CATCH( call, [] );
>      ERROR_OUTPUT := before; MakeReadOnlyGlobal( "ERROR_OUTPUT" );
>      return text;
>    end;;
gap> statusOf := call -> SplitString( messageOf( call ), "[]" )[2];;
gap> List( [ {} -> MontesDiscriminant( f^2 ), {} -> MontesSplitting( x^0, 2 ), {} -> MontesSplitting( 0 * x, 2 ),
>      {} -> MontesDiscriminant( f, [ 2, 9 ] ), {} -> MontesIndex( f, -3 ), {} -> MontesPadicFactors( f, 3, 10^15 ),
>      {} -> MontesIndex( f, 3, rec( degree := 2 ) ) ], statusOf );
[ "MONTES_ERROR_NOT_SQUAREFREE", "MONTES_ERROR_CONSTANT_POLYNOMIAL", "MONTES_ERROR_CONSTANT_POLYNOMIAL",
  "MONTES_ERROR_NOT_PRIME", "MONTES_ERROR_NOT_PRIME", "MONTES_ERROR_LIMIT_EXCEEDED", "MONTES_ERROR_LIMIT_EXCEEDED" ]

# Objects of every other kind, in every place, give one of the package's own errors.
gap> junk := [ 1.5, E( 3 ), Z( 2 ), infinity, true, fail, 'x', "x", (1,2), [ [ 1 ] ], [ 1, , 2 ], rec( a := 1 ), Size,
>      Cyclotomics, Integers, GF( 4 ), SymmetricGroup( 3 ), E( 3 ) / x, y / (x + 1), (x * y + y) / (y * x),
>      AlgebraicExtension( CF( 3 ), x^3 - 2 ), AsField( CF( 3 ), CF( 12 ) ), One( AlgebraicExtension( CF( 3 ), f ) ),
>      Indeterminate( AlgebraicExtension( Rationals, x^2 + 1 ) )^2 - 3, x + y, x^2 + E( 4 ), Indeterminate( GF( 5 ) )^2 + 1,
>      AlgebraicExtension( GF( 2 ), Indeterminate( GF( 2 ) )^2 + Indeterminate( GF( 2 ) ) + 1 ) ];;
gap> P := MontesPrimeDecomposition( f, 3 )[1];;
gap> places := [ z -> MontesPrimeDecomposition( z, 2 ), z -> MontesPrimeDecomposition( f, z ),
>      z -> MontesSplitting( f, 2, z ), z -> MontesIndex( f, 2, rec( threads := z ) ), z -> MontesValuation( z, x ),
>      z -> MontesValuation( P, z ), z -> MontesValuations( f, 2, z ), z -> MontesPadicFactors( z, 2, 3 ),
>      z -> MontesPadicFactors( f, 2, z ), z -> MontesDiscriminant( z ), z -> MontesDiscriminant( f, z ),
>      z -> MontesIntegralBasis( f, [ 2 ], z ), z -> MontesIntegralBasis( f, rec( known_primes := z ) ) ];;
gap> Filtered( Cartesian( places, junk ), c -> not StartsWith( messageOf( {} -> c[1]( c[2] ) ), "Error, Montes" ) );
[  ]
gap> MontesIndex( f, 3 );
1
gap> STOP_TEST( "errors.tst" );
