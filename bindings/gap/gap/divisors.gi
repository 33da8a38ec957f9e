# Places and divisors of a curve. A divisor is a list of pairs [ place, multiplicity ], or one place.

MONTES.WriteDivisor := function( call, D )
  if IsRecord( D ) then
    D := [ [ D, 1 ] ];
  fi;
  return MONTES.WriteFactors( call, D );
end;

InstallGlobalFunction( MontesPlaces, function( K, degree, rest... )
  local call;
  call := MONTES.CurveCall( "MontesPlaces", K, rest );
  MONTES.Require( call, MONTES.IsWord( degree ), "<degree> must be a positive integer below 2^64" );
  return List( MONTES.Factors( call, MONTES.Ask( call, "places", degree ) ), pair -> pair[1] );
end );

InstallGlobalFunction( MontesDivisor, function( K, a, rest... )
  local call;
  call := MONTES.CurveCall( "MontesDivisor", K, rest );
  return MONTES.Factors( call, MONTES.Ask( call, "principal_divisor", call.Element( call, a ) ) );
end );

InstallGlobalFunction( MontesCanonicalDivisor, function( K, rest... )
  local call;
  call := MONTES.CurveCall( "MontesCanonicalDivisor", K, rest );
  return MONTES.Factors( call, MONTES.Ask( call, "canonical_divisor" ) );
end );

InstallGlobalFunction( MontesLPolynomial, { K, rest... } -> UnivariatePolynomial( Rationals,
    MONTES.Coefficients( MONTES.Ask( MONTES.CurveCall( "MontesLPolynomial", K, rest ), "l_polynomial" ) ), 1 ) );

# Defines a function of a curve and a divisor, whose result is the answer to a task, or `fail` for false.
MONTES.InstallOfDivisor := function( name, task )
  InstallGlobalFunction( name, function( K, D, rest... )
    local call, answer;
    call := MONTES.CurveCall( name, K, rest );
    answer := MONTES.Ask( call, task, MONTES.WriteDivisor( call, D ) );
    if answer = false then
      return fail;
    fi;
    return answer;
  end );
end;

MONTES.InstallOfDivisor( "MontesDivisorDegree", "divisor_degree" );
MONTES.InstallOfDivisor( "MontesRiemannRochDimension", "divisor_dimension" );
MONTES.InstallOfDivisor( "MontesRiemannRochBasis", "divisor_basis" );
MONTES.InstallOfDivisor( "MontesDivisorGenerator", "divisor_generator" );

InstallGlobalFunction( MontesReducedDivisor, function( K, D, A, rest... )
  local call, answer;
  call := MONTES.CurveCall( "MontesReducedDivisor", K, rest );
  answer := MONTES.Ask( call, "divisor_reduction", MONTES.WriteDivisor( call, D ), MONTES.WriteDivisor( call, A ) );
  return MONTES.With( answer, rec( effective := MONTES.Factors( call, answer.effective ) ) );
end );

MONTES.PlaceCall := function( name, place, rest )
  MONTES.Require( rec( name := name ), IsRecord( place ) and IsBound( place.curve ), "<place> must be a place of a curve" );
  return MONTES.PrimeCall( name, place, rest );
end;

InstallGlobalFunction( MontesGaps, function( place, rest... )
  local call;
  call := MONTES.PlaceCall( "MontesGaps", place, rest );
  return MONTES.Ask( call, "gaps", call.prime );
end );

InstallGlobalFunction( MontesSeries, function( place, a, terms, rest... )
  local call, basis, series, row;
  call := MONTES.PlaceCall( "MontesSeries", place, rest );
  MONTES.Require( call, MONTES.IsWord( terms ) and terms > 0, "<terms> must be a positive integer below 2^64" );
  basis := MONTES.Residues( call, [] ).basis;
  series := MONTES.Ask( call, "series", call.prime, call.Element( call, a ), terms );
  row := MONTES.Coefficients( series.coefficients );
  Append( row, ListWithIdenticalEntries( terms * Length( basis ) - Length( row ), 0 ) );
  series.coefficients := List( [ 0 .. terms - 1 ],
      k -> Sum( [ 1 .. Length( basis ) ], i -> row[ k * Length( basis ) + i ] * basis[i] ) );
  Unbind( series.modulus );
  return series;
end );
