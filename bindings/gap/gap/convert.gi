# From GAP's objects to the rows of integers that the kernel extension takes, and back.
#
# A "call" is a record with the `name` of the public function, its `settings` and, from
# `MONTES.NewCall`, the `polynomial` of its field.

MONTES.infinity := 2^63 - 1;

MONTES.Require := function( call, condition, message )
  if not condition then
    ErrorNoReturn( call.name, ": ", message );
  fi;
end;

MONTES.IsWord := n -> IsInt( n ) and 0 <= n and n < 2^64;

MONTES.RequirePrecision := function( call, precision )
  MONTES.Require( call, MONTES.IsWord( precision ) and precision > 0,
      "<precision> must be a positive integer below 2^64" );
end;

MONTES.WithInfinity := function( valuations )
  local i;
  for i in Positions( valuations, MONTES.infinity ) do
    valuations[i] := infinity;
  od;
  return valuations;
end;

# A call that has no field yet. `rest` holds the arguments after the fixed ones: nothing, or a record of options.
MONTES.BareCall := function( name, rest )
  local call, option;
  call := rec( name := name, settings := rec() );
  if not IsEmpty( rest ) then
    MONTES.Require( call, Length( rest ) = 1 and IsRecord( rest[1] ), "<options> must be one record" );
    call.settings := rest[1];
    for option in RecNames( call.settings ) do
      MONTES.Require( call, option in MONTES_OPTION_NAMES(), Concatenation( "there is no option ", option ) );
      MONTES.Require( call, MONTES.IsWord( call.settings.( option ) ),
          Concatenation( "the option ", option, " must be an integer from 0 to 2^64-1" ) );
    od;
  fi;
  return call;
end;

MONTES.Row := function( coefficients )
  local denominator, c, row;
  denominator := 1;
  for c in coefficients do
    denominator := LcmInt( denominator, DenominatorRat( c ) );
  od;
  row := [ denominator ];
  for c in coefficients do
    Add( row, NumeratorRat( c ) * QuoInt( denominator, DenominatorRat( c ) ) );
  od;
  return row;
end;

MONTES.Polynomial := function( call, row )
  return UnivariatePolynomial( Rationals, List( [ 2 .. Length( row ) ], i -> row[i] / row[1] ),
      IndeterminateNumberOfUnivariateRationalFunction( call.polynomial ) );
end;

# After an interrupt GAP enters the break loop at the next statement. On `return;` the task starts again.
MONTES.RunRows := function( call, task, rows )
  local answer;
  repeat
    answer := MONTES_CALL( task, rows, call.settings );
  until answer <> fail;
  if IsRecord( answer ) then
    ErrorNoReturn( call.name, ": ", answer.message, " [", answer.status, "]" );
  fi;
  return answer;
end;

# A task whose arguments are the call's polynomial, a list of integers, and the rows in `rest`.
MONTES.Run := { call, task, integers, rest } -> MONTES.RunRows( call, task,
    Concatenation( [ MONTES.Row( CoefficientsOfUnivariatePolynomial( call.polynomial ) ), integers ], rest ) );

MONTES.RunAt := function( call, task, p, rest )
  MONTES.Require( call, IsInt( p ), "<p> must be a prime integer" );
  return MONTES.Run( call, task, [ p ], rest );
end;
