# Calls of the bridge, and the objects that its answers stand for.
#
# A "call" is a record with the `name` of the public function and its `settings`. A call on a field also has that
# field as the bridge takes it, `written`, and the functions `Element` and `BasePrime`, which write those in the same way.
# Its `components` are those by which the record of a prime names the field.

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

MONTES.Integers := function( call, primes )
  MONTES.Require( call, IsDenseList( primes ) and ForAll( primes, IsInt ), "<primes> must be a list of prime integers" );
  return PlainListCopy( primes );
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
  if ForAll( coefficients, IsInt ) then
    row := [ 1 ];
    Append( row, coefficients );
    return row;
  fi;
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

MONTES.Number := IndeterminateNumberOfUnivariateRationalFunction;

MONTES.Coefficients := row -> row{ [ 2 .. Length( row ) ] } / row[1];

MONTES.InIndeterminate := { x, row } -> UnivariatePolynomial( Rationals, MONTES.Coefficients( row ), MONTES.Number( x ) );

# A row over the constants of a curve, as a polynomial in its t.
MONTES.OverConstants := function( call, row )
  local k, coefficients, i, j;
  k := Length( call.basis );
  coefficients := ListWithIdenticalEntries( QuoInt( Length( row ) + k - 2, k ), Zero( call.constants ) );
  for i in [ 0 .. Length( row ) - 2 ] do
    j := QuoInt( i, k ) + 1;
    coefficients[j] := coefficients[j] + row[i + 2] * call.basis[ i mod k + 1 ];
  od;
  return UnivariatePolynomial( call.constants, coefficients, MONTES.Number( call.t ) );
end;

# For each tag of bridge/values.h, the object that its items stand for in a call.
MONTES.makers := rec(
  RATIONAL := function( call, row )
    if row[1] > 0 then
      return Sum( MONTES.Coefficients( row ) );
    elif row[2] > 0 then
      return infinity;
    fi;
    return -infinity;
  end,
  POLYNOMIAL := { call, row } -> MONTES.InIndeterminate( call.polynomial, row ),
  ELEMENT := function( call, row )
    if IsBound( call.root ) then
      return ValuePol( Concatenation( row{ [ 2 .. Length( row ) ] }, [ 0 ] ) * One( call.root ), call.root ) / row[1];
    fi;
    return MONTES.InIndeterminate( call.polynomial, row );
  end,
  RELATIVE := { call, items } -> UnivariatePolynomial( call.base, items, MONTES.Number( call.relative ) ),
  FUNCTION := { call, rows } -> Sum( [ 2 .. Length( rows ) ], i -> MONTES.OverConstants( call, rows[i] ) * call.x^( i - 2 ),
      Zero( call.t ) ) / MONTES.OverConstants( call, rows[1] ),
  UNRAMIFIED := { call, row } -> MONTES.InIndeterminate( call.t, row ),
  LOCAL := { call, items } -> Zero( call.x ) + ValuePol( items, call.x ),
  PERMUTATION := { call, images } -> PermList( images ) );

# Runs a task on the call's field, if it has one, and on the further arguments.
# After an interrupt GAP enters the break loop at the next statement. On `return;` the task starts again.
MONTES.Ask := function( call, task, arguments... )
  local answer;
  if IsBound( call.written ) then
    Add( arguments, call.written, 1 );
  fi;
  repeat
    answer := MONTES_CALL( task, arguments, call, MONTES.makers );
  until answer <> fail;
  if IsRecord( answer ) then
    MONTES.Require( call, answer.status <> "MONTES_ERROR_FIELD_MISMATCH" or not IsBound( call.prime ), MONTES.noPrime );
    ErrorNoReturn( call.name, ": ", answer.message, " [", answer.status, "]" );
  fi;
  return answer[1];
end;

MONTES.noPrime := "<prime> must be an entry of MontesPrimeDecomposition";

# Adds the components of `more` to a record, and returns it.
MONTES.With := function( record, more )
  local name;
  for name in RecNames( more ) do
    record.( name ) := more.( name );
  od;
  return record;
end;
