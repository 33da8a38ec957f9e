# Completions. One is a record that names its field and its prime, so that each call can find it again.

# Gives a call the indeterminates `x` and `t` of a local field, which are the session's own of those names. GAP would
# give a new name to the first indeterminate that has none, but the user can hold that one. So a missing name goes to a
# number far beyond those in use.
MONTES.WithIndeterminates := function( call )
  local family, name, number;
  family := RationalFunctionsFamily( CyclotomicsFamily );
  for name in [ "x", "t" ] do
    number := Position( family!.namesIndets, name );
    if number = fail then
      number := Maximum( 10000, Length( family!.namesIndets ) ) + 1;
      SetIndeterminateName( family, number, name );
    fi;
    call.( name ) := Indeterminate( Rationals, number );
  od;
  return call;
end;

MONTES.Completion := { call, p, position, canonical, C } -> MONTES.With( MONTES.With( C, call.components ),
    rec( p := p, position := position, canonical := canonical, x := call.x, t := call.t ) );

# A call on the field of a completion, with the `choice` that names it there.
MONTES.CompletionCall := function( name, completion, rest )
  local call;
  MONTES.Require( rec( name := name ), IsRecord( completion )
      and IsSubset( RecNames( completion ), [ "canonical", "p", "polynomial", "position", "t", "x" ] )
      and IsInt( completion.p ) and MONTES.IsWord( completion.position ) and completion.position > 0
      and completion.canonical in [ false, true ],
      "<C> must be an entry of MontesCompletions, or come from MontesCanonicalCompletion" );
  call := MONTES.CallOn( name, completion, rest );
  return MONTES.With( call, rec( x := completion.x, t := completion.t,
      choice := [ completion.position - 1, completion.canonical ] ) );
end;

# The coefficients in x of an element of a local field, as rows in t.
MONTES.LocalRows := function( call, b )
  if IsRat( b ) then
    b := b * One( call.x );
  fi;
  MONTES.Require( call, MONTES.IsOverRationals( b ) and IsPolynomial( b )
      and IsSubset( List( [ call.x, call.t ], MONTES.Number ), OccuringVariableIndices( b ) ),
      "<b> must be a polynomial over the rationals in <C>.x and <C>.t" );
  return List( PolynomialCoefficientsOfPolynomial( b, call.x ),
      c -> MONTES.Row( CoefficientsOfUnivariatePolynomial( c ) ) );
end;

InstallGlobalFunction( MontesCompletions, { f, rest... } ->
    MONTES.AtEach( MONTES.NewCall, "MontesCompletions", f, rest, function( call, p )
  local all;
  all := MONTES.Ask( MONTES.WithIndeterminates( call ), "completions", MONTES.PrimeNumber( call, p ), false );
  return List( [ 1 .. Length( all ) ], i -> MONTES.Completion( call, p, i, false, all[i] ) );
end ) );

InstallGlobalFunction( MontesCanonicalCompletion, function( C, rest... )
  local call;
  call := MONTES.CompletionCall( "MontesCanonicalCompletion", C, rest );
  return MONTES.Completion( call, C.p, C.position, true, MONTES.Ask( call, "completion", C.p, [ C.position - 1, true ] ) );
end );

InstallGlobalFunction( MontesCompletionImage, function( C, a, precision, rest... )
  local call;
  call := MONTES.CompletionCall( "MontesCompletionImage", C, rest );
  MONTES.RequirePrecision( call, precision );
  return MONTES.Ask( call, "completion_images", C.p, call.choice, precision, [ call.Element( call, a ) ] )[1];
end );

InstallGlobalFunction( MontesCompletionPreimage, function( C, b, precision, rest... )
  local call;
  call := MONTES.CompletionCall( "MontesCompletionPreimage", C, rest );
  MONTES.RequirePrecision( call, precision );
  return MONTES.Ask( call, "completion_preimage", C.p, call.choice, precision, MONTES.LocalRows( call, b ) );
end );

InstallGlobalFunction( MontesIsIsomorphicCompletion, function( C, D, rest... )
  local calls;
  calls := List( [ C, D ], completion -> MONTES.CompletionCall( "MontesIsIsomorphicCompletion", completion, rest ) );
  return MONTES.Ask( calls[1], "completions_isomorphic", C.p, calls[1].choice, calls[2].written, D.p, calls[2].choice );
end );
