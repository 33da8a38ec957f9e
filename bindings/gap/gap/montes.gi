# The public functions.

InstallGlobalFunction( MontesDefaultOptions, function()
  local names, values, options, i;
  names := MONTES_OPTION_NAMES();
  values := MONTES.RunRows( MONTES.BareCall( "MontesDefaultOptions", [] ), "settings", [] )[1];
  options := rec();
  for i in [ 1 .. Length( names ) ] do
    options.( names[i] ) := values[i];
  od;
  return options;
end );

InstallGlobalFunction( MontesPrimeDecomposition, function( f, p, rest... )
  local call, answer, primes, prime;
  call := MONTES.NewCall( "MontesPrimeDecomposition", f, rest );
  answer := MONTES.RunAt( call, "primes", p, [ [ 0, 0 ] ] );
  primes := List( [ 2, 4 .. Length( answer ) - 1 ], i -> rec( polynomial := call.polynomial, p := p,
      e := answer[i][1], f := answer[i][2], generator := MONTES.Element( call, answer[i + 1] ) ) );
  if IsBound( call.field ) then
    for prime in primes do
      prime.field := call.field;
    od;
  fi;
  return primes;
end );

InstallGlobalFunction( MontesSplitting, function( f, p, rest... )
  local answer;
  answer := MONTES.RunAt( MONTES.NewCall( "MontesSplitting", f, rest ), "splitting", p, [] );
  return answer{ [ 2 .. Length( answer ) ] };
end );

InstallGlobalFunction( MontesIndex,
    { f, p, rest... } -> MONTES.RunAt( MONTES.NewCall( "MontesIndex", f, rest ), "splitting", p, [] )[1][1] );

InstallGlobalFunction( MontesDiscriminantValuation, function( f, p, rest... )
  return MONTES.RunAt( MONTES.NewCall( "MontesDiscriminantValuation", f, rest ), "disc_valuation", p, [] )[1][1];
end );

MONTES.Valuations := function( call, p, elements )
  local answer;
  MONTES.Require( call, IsDenseList( elements ), "a list of elements must have no holes" );
  answer := MONTES.RunAt( call, "valuations", p, Concatenation( List( elements, a -> MONTES.ElementRows( call, a ) ) ) );
  Remove( answer, 1 );
  return List( answer, MONTES.WithInfinity );
end;

InstallGlobalFunction( MontesValuations, function( f, p, a, rest... )
  local call;
  call := MONTES.NewCall( "MontesValuations", f, rest );
  if IsList( a ) then
    return MONTES.Valuations( call, p, a );
  fi;
  return MONTES.Valuations( call, p, [ a ] )[1];
end );

# The prime is the only one above p at which its generator has a positive valuation.
InstallGlobalFunction( MontesValuation, function( prime, a, rest... )
  local call, require, answer, positions;
  call := rec( name := "MontesValuation" );
  require := function( condition )
    MONTES.Require( call, condition, "<prime> must be an entry of MontesPrimeDecomposition" );
  end;
  require( IsRecord( prime ) and IsSubset( RecNames( prime ), [ "generator", "p", "polynomial" ] ) );
  if IsBound( prime.field ) then
    call := MONTES.NewCall( call.name, prime.field, rest );
  else
    call := MONTES.NewCall( call.name, prime.polynomial, rest );
  fi;
  answer := MONTES.Valuations( call, prime.p, [ prime.generator, a ] );
  positions := PositionsProperty( answer[1], v -> v > 0 );
  require( Length( positions ) = 1 );
  return answer[2][ positions[1] ];
end );

# `rest` is [ [primes,] [options] ]. With `primes`, the order is maximal at them and nothing is factored.
MONTES.OrderChoice := function( name, rest, withBasis )
  local primes, isLocal;
  rest := ShallowCopy( rest );
  isLocal := not IsEmpty( rest ) and IsList( rest[1] );
  primes := [];
  if isLocal then
    primes := Remove( rest, 1 );
  fi;
  if not IsEmpty( rest ) and IsRecord( rest[1] ) and IsBound( rest[1].known_primes ) then
    rest[1] := ShallowCopy( rest[1] );
    if not isLocal then
      primes := rest[1].known_primes;
    fi;
    Unbind( rest[1].known_primes );
  fi;
  MONTES.Require( rec( name := name ), IsDenseList( primes ) and ForAll( primes, IsInt ),
      "<primes> must be a list of prime integers" );
  return rec( primes := PlainListCopy( primes ), isLocal := isLocal, rest := rest,
      flags := List( [ isLocal, withBasis ], flag -> Position( [ false, true ], flag ) - 1 ) );
end;

MONTES.Order := function( name, f, rest, withBasis, warn )
  local choice, call, answer, info;
  choice := MONTES.OrderChoice( name, rest, withBasis );
  call := MONTES.NewCall( name, f, choice.rest );
  answer := MONTES.Run( call, "order", choice.primes, [ choice.flags ] );
  info := rec( discriminant := answer[1][1], index := answer[1][2],
      factors := List( [ 1 .. Length( answer[2] ) ], i -> [ answer[2][i], answer[3][i] ] ),
      unfactored := answer[4], proved := IsEmpty( answer[4] ) );
  if withBasis then
    info.basis := List( answer{ [ 5 .. Length( answer ) ] }, row -> MONTES.Element( call, row ) );
  fi;
  if warn and not choice.isLocal and not info.proved then
    Info( InfoWarning, 1, name, " is not proved: see ", name, "Info" );
  fi;
  return info;
end;

InstallGlobalFunction( MontesDiscriminant,
    { f, rest... } -> MONTES.Order( "MontesDiscriminant", f, rest, false, true ).discriminant );

InstallGlobalFunction( MontesDiscriminantInfo,
    { f, rest... } -> MONTES.Order( "MontesDiscriminantInfo", f, rest, false, false ) );

InstallGlobalFunction( MontesIntegralBasis,
    { f, rest... } -> MONTES.Order( "MontesIntegralBasis", f, rest, true, true ).basis );

InstallGlobalFunction( MontesIntegralBasisInfo,
    { f, rest... } -> MONTES.Order( "MontesIntegralBasisInfo", f, rest, true, false ) );
