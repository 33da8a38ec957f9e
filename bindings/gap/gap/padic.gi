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
  call.precisions := List( PlainListCopy( known ), k -> Minimum( k, MONTES.infinity ) );
  return call;
end;

# The answer to a task that gives a row of numbers and a polynomial for each factor or root, in pairs.
MONTES.PadicPairs := function( call, task, p, precision )
  local answer;
  MONTES.RequirePrecision( call, precision );
  answer := MONTES.RunAt( call, task, p, [ call.precisions, [ precision ] ] );
  return List( [ 1, 3 .. Length( answer ) - 1 ], i -> [ answer[i], MONTES.Polynomial( call, answer[i + 1] ) ] );
end;

# A bare factor cannot say how many of its digits are known, so this takes no known_to.
InstallGlobalFunction( MontesPadicFactors, function( f, p, precision, rest... )
  local call;
  call := MONTES.NewCall( "MontesPadicFactors", f, rest );
  call.precisions := [];
  return Concatenation( List( MONTES.PadicPairs( call, "padic_factors", p, precision ),
      pair -> ListWithIdenticalEntries( pair[1][1], pair[2] ) ) );
end );

InstallGlobalFunction( MontesPadicFactorsInfo, { f, p, precision, rest... } -> List(
    MONTES.PadicPairs( MONTES.PadicCall( "MontesPadicFactorsInfo", f, rest ), "padic_factors", p, precision ),
    pair -> rec( factor := pair[2], multiplicity := pair[1][1], precision := pair[1][2],
        e := pair[1][3], f := pair[1][4] ) ) );

InstallGlobalFunction( MontesPadicRoots, { f, p, precision, rest... } -> List(
    MONTES.PadicPairs( MONTES.PadicCall( "MontesPadicRoots", f, rest ), "padic_roots", p, precision ),
    pair -> rec( root := Value( pair[2], 0 ), multiplicity := pair[1][1], precision := pair[1][2] ) ) );

InstallGlobalFunction( MontesPadicSlopes, function( f, p, rest... )
  local call, bound;
  call := MONTES.PadicCall( "MontesPadicSlopes", f, rest );
  bound := function( numerator, denominator )
    if denominator > 0 then
      return numerator / denominator;
    elif numerator > 0 then
      return infinity;
    fi;
    return -infinity;
  end;
  return List( MONTES.RunAt( call, "padic_slopes", p, [ call.precisions ] ),
      row -> rec( count := row[1], at_least := bound( row[2], row[3] ), at_most := bound( row[4], row[5] ) ) );
end );
