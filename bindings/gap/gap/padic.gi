# The public functions on a polynomial over Q_p.

# A call with the `precisions` of the coefficients, which the option known_to gives.
MONTES.PadicCall := function( name, f, rest )
  local known, call;
  known := [];
  if not IsEmpty( rest ) and IsRecord( rest[1] ) and IsBound( rest[1].known_to ) then
    rest := List( rest, ShallowCopy );
    known := rest[1].known_to;
    Unbind( rest[1].known_to );
  fi;
  call := MONTES.NewCall( name, f, rest );
  if not IsList( known ) then
    known := List( CoefficientsOfUnivariatePolynomial( call.polynomial ), c -> known );
  fi;
  MONTES.Require( call,
      IsDenseList( known ) and ForAll( known, k -> k = infinity or ( IsInt( k ) and AbsInt( k ) < 2^62 ) ),
      "the option known_to must be an integer below 2^62 or infinity, or a list of those" );
  call.precisions := List( PlainListCopy( known ), k -> Minimum( k, 2^63 - 1 ) );
  return call;
end;

MONTES.AskPadic := function( call, task, p, precision )
  MONTES.RequirePrecision( call, precision );
  return MONTES.Ask( call, task, MONTES.PrimeNumber( call, p ), call.precisions, precision );
end;

# A bare factor cannot say how many of its digits are known, so this takes no known_to.
InstallGlobalFunction( MontesPadicFactors, function( f, p, precision, rest... )
  local call;
  call := MONTES.With( MONTES.NewCall( "MontesPadicFactors", f, rest ), rec( precisions := [] ) );
  return Concatenation( List( MONTES.AskPadic( call, "padic_factors", p, precision ),
      F -> ListWithIdenticalEntries( F.multiplicity, F.factor ) ) );
end );

InstallGlobalFunction( MontesPadicFactorsInfo, { f, p, precision, rest... } ->
    MONTES.AskPadic( MONTES.PadicCall( "MontesPadicFactorsInfo", f, rest ), "padic_factors", p, precision ) );

InstallGlobalFunction( MontesPadicRoots, { f, p, precision, rest... } ->
    MONTES.AskPadic( MONTES.PadicCall( "MontesPadicRoots", f, rest ), "padic_roots", p, precision ) );

InstallGlobalFunction( MontesPadicSlopes,
    { f, p, rest... } -> MONTES.AskPadic( MONTES.PadicCall( "MontesPadicSlopes", f, rest ), "padic_slopes", p, 1 ) );
