# Curves over finite fields. bridge/tasks/curves.c describes their rows.
#
# A call on a curve also has the curve's `constants`, `t` and `x`, a `basis` of the constants over their prime
# field, and the `rows` of its arguments so far.

MONTES.IndeterminateNumbers := function( terms )
  return Union( List( terms{ [ 1, 3 .. Length( terms ) - 1 ] }, monomial -> monomial{ [ 1, 3 .. Length( monomial ) - 1 ] } ) );
end;

# The flat lists of a polynomial's coefficients in x, from its external representation.
MONTES.FlatRows := function( call, terms )
  local numbers, rows, k, i, degrees, j, entries, row;
  numbers := List( [ call.x, call.t ], IndeterminateNumberOfUnivariateRationalFunction );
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

MONTES.AppendCoefficients := function( call, terms )
  local rows;
  rows := MONTES.FlatRows( call, terms );
  Append( call.rows, Concatenation( [ [ Length( rows ) ] ], rows ) );
end;

# The external representations of the numerator and of the denominator.
MONTES.FunctionTerms := function( call, a )
  if IsInt( a ) or a in call.constants then
    a := a * One( call.t );
  fi;
  MONTES.Require( call, IsRationalFunction( a ) and IsIdenticalObj( FamilyObj( a ), FamilyObj( call.t ) ),
      "a function must be a rational function over the finite field" );
  return [ ExtRepNumeratorRatFun( a ), ExtRepDenominatorRatFun( a ) ];
end;

MONTES.CurveCall := function( name, K, rest )
  local call, p, k, root, modulus, parts;
  call := MONTES.BareCall( name, rest );
  MONTES.Require( call, IsRecord( K ) and IsSubset( RecNames( K ), [ "constants", "polynomial", "t", "x" ] ),
      "<K> must come from MontesFunctionField" );
  call.constants := K.constants;
  call.t := K.t;
  call.x := K.x;
  p := Characteristic( K.constants );
  k := DegreeOverPrimeField( K.constants );
  call.basis := [ One( K.constants ) ];
  modulus := [ 0, 1 ];
  if k > 1 then
    root := Z( p, k );
    call.basis := Basis( GF( p, k ), List( [ 0 .. k - 1 ], i -> root^i ) );
    modulus := Concatenation( List( Coefficients( call.basis, -root^k ), Int ), [ 1 ] );
  fi;
  call.rows := Concatenation( [ [ p^k ], MONTES.Row( modulus ) ],
      List( [ K.t, K.x ], indeterminate -> List( String( indeterminate ), IntChar ) ) );
  parts := MONTES.FunctionTerms( call, K.polynomial );
  MONTES.Require( call, Length( MONTES.FlatRows( call, parts[2] ) ) = 1, "only <t> can be in a denominator" );
  MONTES.AppendCoefficients( call, parts[1] );
  return call;
end;

MONTES.PlaceCall := function( name, K, P, rest )
  local call, parts, denominator;
  call := MONTES.CurveCall( name, K, rest );
  if IsInfinity( P ) then
    P := 1 / K.t;
  fi;
  parts := MONTES.FunctionTerms( call, P );
  denominator := MONTES.FlatRows( call, parts[2] );
  MONTES.Require( call, Length( denominator ) = 1, "<P> must be a polynomial in <t>, or infinity" );
  MONTES.AppendCoefficients( call, parts[1] );
  Append( call.rows, denominator );
  return call;
end;

MONTES.RunCurve := { call, task } -> MONTES.RunRows( call, task, call.rows );

MONTES.PolynomialInT := function( call, row )
  local k, coefficients, i, j;
  k := Length( call.basis );
  coefficients := ListWithIdenticalEntries( QuoInt( Length( row ) + k - 2, k ), Zero( call.constants ) );
  for i in [ 0 .. Length( row ) - 2 ] do
    j := QuoInt( i, k ) + 1;
    coefficients[j] := coefficients[j] + row[i + 2] * call.basis[ i mod k + 1 ];
  od;
  return UnivariatePolynomial( call.constants, coefficients, IndeterminateNumberOfUnivariateRationalFunction( call.t ) );
end;

# The function whose rows an iterator gives next.
MONTES.NextFunction := function( call, rows )
  local numerator, i;
  numerator := Zero( call.t );
  for i in [ 1 .. NextIterator( rows )[1] ] do
    numerator := numerator + MONTES.PolynomialInT( call, NextIterator( rows ) ) * call.x^( i - 1 );
  od;
  return numerator / MONTES.PolynomialInT( call, NextIterator( rows ) );
end;

MONTES.RunForFunctions := function( call, task )
  local rows, functions;
  rows := Iterator( MONTES.RunCurve( call, task ) );
  functions := [];
  while not IsDoneIterator( rows ) do
    Add( functions, MONTES.NextFunction( call, rows ) );
  od;
  return functions;
end;

InstallGlobalFunction( MontesFunctionField, function( F, f, t )
  local call, others, K;
  call := rec( name := "MontesFunctionField" );
  MONTES.Require( call, IsFFECollection( F ) and IsField( F ), "<F> must be a finite field" );
  MONTES.Require( call, IsRationalFunction( t ) and Characteristic( t ) = Characteristic( F ) and MONTES.IsUnivariate( t )
      and t = IndeterminateOfUnivariateRationalFunction( t ), "<t> must be an indeterminate over <F>" );
  MONTES.Require( call, IsRationalFunction( f ), "<f> must be a polynomial over <F>" );
  others := Difference( MONTES.IndeterminateNumbers( ExtRepNumeratorRatFun( f ) ),
      [ IndeterminateNumberOfUnivariateRationalFunction( t ) ] );
  MONTES.Require( call, Length( others ) = 1, "<f> must have one indeterminate beside <t>" );
  K := rec( constants := F, polynomial := f, t := t, x := Indeterminate( F, others[1] ) );
  MONTES.CurveCall( call.name, K, [] );
  return K;
end );

InstallGlobalFunction( MontesGenus,
    { K, rest... } -> MONTES.RunCurve( MONTES.CurveCall( "MontesGenus", K, rest ), "curve_genus" )[1][1] );

InstallGlobalFunction( MontesConstantDegree,
    { K, rest... } -> MONTES.RunCurve( MONTES.CurveCall( "MontesConstantDegree", K, rest ), "curve_genus" )[1][2] );

InstallGlobalFunction( MontesCountPoints, function( K, r, rest... )
  local call;
  call := MONTES.CurveCall( "MontesCountPoints", K, rest );
  MONTES.Require( call, MONTES.IsWord( r ), "<r> must be a positive integer below 2^64" );
  Add( call.rows, [ r ] );
  return MONTES.RunCurve( call, "curve_points" )[1][1];
end );

InstallGlobalFunction( MontesFunctionFieldDiscriminant, function( K, rest... )
  return MONTES.RunForFunctions( MONTES.CurveCall( "MontesFunctionFieldDiscriminant", K, rest ), "curve_discriminant" )[1];
end );

InstallGlobalFunction( MontesFunctionFieldBasis, function( K, rest... )
  local name;
  name := "MontesFunctionFieldBasis";
  if IsEmpty( rest ) or IsRecord( rest[1] ) then
    return MONTES.RunForFunctions( MONTES.CurveCall( name, K, rest ), "curve_basis" );
  fi;
  return MONTES.RunForFunctions( MONTES.PlaceCall( name, K, rest[1], rest{ [ 2 .. Length( rest ) ] } ), "curve_basis" );
end );

InstallGlobalFunction( MontesPlaceDecomposition, function( K, P, rest... )
  local call, exponents, rows, places, numbers;
  call := MONTES.PlaceCall( "MontesPlaceDecomposition", K, P, rest );
  exponents := MONTES.RunCurve( call, "place_exponents" )[1];
  rows := Iterator( MONTES.RunCurve( call, "place_primes" ) );
  places := [];
  while not IsDoneIterator( rows ) do
    numbers := NextIterator( rows );
    Add( places, rec( e := numbers[1], f := numbers[2], different := numbers[3], generator := MONTES.NextFunction( call, rows ) ) );
  od;
  return rec( index := exponents[1], discriminantValuation := exponents[2], places := places );
end );

InstallGlobalFunction( MontesPlaceValuations, function( K, P, a, rest... )
  local call, terms, answer;
  call := MONTES.PlaceCall( "MontesPlaceValuations", K, P, rest );
  for terms in MONTES.FunctionTerms( call, a ) do
    MONTES.AppendCoefficients( call, terms );
    Add( call.rows, [ 1, 1 ] );
  od;
  answer := MONTES.RunCurve( call, "place_valuations" );
  MONTES.Require( call, not MONTES.infinity in answer[2], "the denominator of <a> is zero on the curve" );
  return ListN( answer[1], answer[2], function( above, below )
    if above = MONTES.infinity then
      return infinity;
    fi;
    return above - below;
  end );
end );

InstallGlobalFunction( MontesPlaceFactors, function( K, P, precision, rest... )
  local call;
  call := MONTES.PlaceCall( "MontesPlaceFactors", K, P, rest );
  MONTES.Require( call, MONTES.IsWord( precision ), "<precision> must be a positive integer below 2^64" );
  Add( call.rows, [ precision ] );
  return MONTES.RunForFunctions( call, "place_factors" );
end );
