# Curves over finite fields.
#
# A call on a curve also has the curve's `constants`, `t` and `x`, and a `basis` of the constants over their prime field.

# The rows of a polynomial's coefficients in x, from its external representation.
MONTES.FlatRows := function( call, terms )
  local numbers, rows, k, i, degrees, j, entries, row;
  numbers := List( [ call.x, call.t ], MONTES.Number );
  MONTES.Require( call, IsSubset( numbers, MONTES.IndeterminateNumbers( terms ) ), "there is a third indeterminate" );
  rows := [];
  k := Length( call.basis );
  for i in [ 1, 3 .. Length( terms ) - 1 ] do
    MONTES.Require( call, terms[i + 1] in call.constants, "a coefficient lies outside the finite field" );
    degrees := [ 0, 0 ];
    for j in [ 1, 3 .. Length( terms[i] ) - 1 ] do
      degrees[ Position( numbers, terms[i][j] ) ] := terms[i][j + 1];
    od;
    while Length( rows ) <= degrees[1] do
      Add( rows, [ 1 ] );
    od;
    row := rows[ degrees[1] + 1 ];
    while Length( row ) <= k * ( degrees[2] + 1 ) do
      Add( row, 0 );
    od;
    entries := [ terms[i + 1] ];
    if k > 1 then
      entries := Coefficients( call.basis, terms[i + 1] );
    fi;
    row{ k * degrees[2] + [ 2 .. k + 1 ] } := List( entries, Int );
  od;
  return rows;
end;

# The numerator and the denominator.
MONTES.FunctionRows := function( call, a )
  if IsInt( a ) or a in call.constants then
    a := a * One( call.t );
  fi;
  MONTES.Require( call, IsRationalFunction( a ) and IsIdenticalObj( FamilyObj( a ), FamilyObj( call.t ) ),
      "a function must be a rational function over the finite field" );
  return List( [ ExtRepNumeratorRatFun( a ), ExtRepDenominatorRatFun( a ) ], terms -> MONTES.FlatRows( call, terms ) );
end;

MONTES.CurveCall := function( name, K, rest )
  local call, p, k, root, modulus, parts;
  call := MONTES.BareCall( name, rest );
  MONTES.Require( call, IsRecord( K ) and IsSubset( RecNames( K ), [ "constants", "polynomial", "t", "x" ] ),
      "<K> must come from MontesFunctionField" );
  MONTES.With( call, rec( constants := K.constants, t := K.t, x := K.x, Element := MONTES.FunctionRows,
      BasePrime := MONTES.BasePlace, components := rec( curve := K ) ) );
  p := Characteristic( K.constants );
  k := DegreeOverPrimeField( K.constants );
  call.basis := [ One( K.constants ) ];
  modulus := [ 0, 1 ];
  if k > 1 then
    root := Z( p, k );
    call.basis := Basis( GF( p, k ), List( [ 0 .. k - 1 ], i -> root^i ) );
    modulus := Concatenation( List( Coefficients( call.basis, -root^k ), Int ), [ 1 ] );
  fi;
  parts := MONTES.FunctionRows( call, K.polynomial );
  MONTES.Require( call, Length( parts[2] ) = 1, "only <t> can be in a denominator" );
  call.written := [ p^k, MONTES.Row( modulus ),
      CopyToStringRep( String( K.t ) ), CopyToStringRep( String( K.x ) ), parts[1] ];
  return call;
end;

# The library writes the place at infinity as 1/t.
MONTES.WithInfinity := function( P )
  if IsRationalFunction( P ) and not IsPolynomial( P ) then
    return infinity;
  fi;
  return P;
end;

MONTES.BasePlace := function( call, P )
  local parts;
  if IsInfinity( P ) then
    P := 1 / call.t;
  fi;
  parts := MONTES.FunctionRows( call, P );
  MONTES.Require( call, Length( parts[2] ) = 1, "<P> must be a polynomial in <t>, or infinity" );
  return parts;
end;

InstallGlobalFunction( MontesFunctionField, function( F, f, t )
  local call, others, K;
  call := rec( name := "MontesFunctionField" );
  MONTES.Require( call, IsFFECollection( F ) and IsField( F ), "<F> must be a finite field" );
  MONTES.Require( call, IsRationalFunction( t ) and Characteristic( t ) = Characteristic( F ) and MONTES.IsUnivariate( t )
      and t = IndeterminateOfUnivariateRationalFunction( t ), "<t> must be an indeterminate over <F>" );
  MONTES.Require( call, IsRationalFunction( f ), "<f> must be a polynomial over <F>" );
  others := Difference( MONTES.IndeterminateNumbers( ExtRepNumeratorRatFun( f ) ),
      [ MONTES.Number( t ) ] );
  MONTES.Require( call, Length( others ) = 1, "<f> must have one indeterminate beside <t>" );
  K := rec( constants := F, polynomial := f, t := t, x := Indeterminate( F, others[1] ) );
  MONTES.CurveCall( call.name, K, [] );
  return K;
end );

InstallGlobalFunction( MontesGenus, { K, rest... } -> MONTES.Ask( MONTES.CurveCall( "MontesGenus", K, rest ), "genus" ) );

InstallGlobalFunction( MontesConstantDegree,
    { K, rest... } -> MONTES.Ask( MONTES.CurveCall( "MontesConstantDegree", K, rest ), "constant_degree" ) );

InstallGlobalFunction( MontesCountPoints, function( K, r, rest... )
  local call;
  call := MONTES.CurveCall( "MontesCountPoints", K, rest );
  MONTES.Require( call, MONTES.IsWord( r ), "<r> must be a positive integer below 2^64" );
  return MONTES.Ask( call, "curve_points", r );
end );

InstallGlobalFunction( MontesFunctionFieldDiscriminant,
    { K, rest... } -> MONTES.Ask( MONTES.CurveCall( "MontesFunctionFieldDiscriminant", K, rest ), "curve_discriminant" ) );

InstallGlobalFunction( MontesFunctionFieldBasis, function( K, rest... )
  local call;
  if IsEmpty( rest ) or IsRecord( rest[1] ) then
    return MONTES.Ask( MONTES.CurveCall( "MontesFunctionFieldBasis", K, rest ), "curve_basis" );
  fi;
  call := MONTES.CurveCall( "MontesFunctionFieldBasis", K, rest{ [ 2 .. Length( rest ) ] } );
  return MONTES.Ask( call, "curve_basis", MONTES.BasePlace( call, rest[1] ) );
end );

InstallGlobalFunction( MontesPlaceDecomposition, { K, rest... } ->
    MONTES.AtEach( MONTES.CurveCall, "MontesPlaceDecomposition", K, rest, function( call, P )
  local written;
  written := MONTES.BasePlace( call, P );
  return rec( index := MONTES.Ask( call, "index", written ),
      discriminantValuation := MONTES.Ask( call, "disc_valuation", written ),
      places := List( MONTES.Ask( call, "primes", written, 0, true ),
          Q -> MONTES.With( Q, rec( curve := K, below := P ) ) ) );
end ) );

InstallGlobalFunction( MontesPlaceValuations, function( K, P, a, rest... )
  local call;
  call := MONTES.CurveCall( "MontesPlaceValuations", K, rest );
  return MONTES.ForEach( call, "valuations", MONTES.BasePlace( call, P ), a );
end );

InstallGlobalFunction( MontesPlaceFactors, function( K, P, precision, rest... )
  local call;
  call := MONTES.CurveCall( "MontesPlaceFactors", K, rest );
  MONTES.Require( call, MONTES.IsWord( precision ), "<precision> must be a positive integer below 2^64" );
  return MONTES.Ask( call, "place_factors", MONTES.BasePlace( call, P ), precision );
end );
