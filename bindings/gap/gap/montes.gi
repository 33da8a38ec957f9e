# The public functions that split primes of Q, and give orders.

InstallGlobalFunction( MontesDefaultOptions,
    {} -> MONTES.Ask( MONTES.BareCall( "MontesDefaultOptions", [] ), "settings" ) );

InstallGlobalFunction( MontesForget, function()
  Unbind( MONTES.lastField );
  MONTES.Ask( MONTES.BareCall( "MontesForget", [] ), "forget" );
end );

MONTES.WarnOfMissingPrimes := function( name, answer )
  if not IsEmpty( answer.unfactored ) then
    Info( InfoWarning, 1, name, " misses primes: a part of the discriminant is not factored" );
  fi;
end;

# `arguments` is [ [p,] [options] ], and `newCall( name, K, options )` makes the call. The result is `at( call, p )`. For
# a list, or with no p for the primes of the polynomial's discriminant, it is the list of the pairs [ p, at( call, p ) ].
MONTES.AtEach := function( newCall, name, K, arguments, at )
  local call, found, primes;
  if IsEmpty( arguments ) or IsRecord( arguments[1] ) then
    call := newCall( name, K, arguments );
    found := MONTES.Ask( call, "polynomial_primes" );
    MONTES.WarnOfMissingPrimes( name, found );
    primes := List( found.primes, MONTES.WithInfinity );
  else
    call := newCall( name, K, arguments{ [ 2 .. Length( arguments ) ] } );
    primes := arguments[1];
    if not IsDenseList( primes ) then
      return at( call, primes );
    fi;
  fi;
  return List( primes, p -> [ p, at( call, p ) ] );
end;

# Defines a function of a field, a prime number and options, whose result is the answer to a task.
MONTES.InstallAt := function( name, task )
  InstallGlobalFunction( name, function( f, p, rest... )
    local call;
    call := MONTES.NewCall( name, f, rest );
    return MONTES.Ask( call, task, MONTES.PrimeNumber( call, p ) );
  end );
end;

MONTES.InstallAt( "MontesSplitting", "splitting" );
MONTES.InstallAt( "MontesIndex", "index" );
MONTES.InstallAt( "MontesDiscriminantValuation", "disc_valuation" );

InstallGlobalFunction( MontesPrimeDecomposition, { f, rest... } ->
    MONTES.AtEach( MONTES.NewCall, "MontesPrimeDecomposition", f, rest, { call, p } ->
        List( MONTES.Ask( call, "primes", MONTES.PrimeNumber( call, p ), 0, false ),
            prime -> MONTES.With( MONTES.With( prime, rec( p := p ) ), call.components ) ) ) );

InstallGlobalFunction( MontesSplittings, function( f, primes, rest... )
  local call;
  call := MONTES.NewCall( "MontesSplittings", f, rest );
  return MONTES.Ask( call, "splittings", MONTES.Integers( call, primes ), false );
end );

InstallGlobalFunction( MontesSplittingsBetween, function( f, low, high, rest... )
  local call;
  call := MONTES.NewCall( "MontesSplittingsBetween", f, rest );
  MONTES.Require( call, IsInt( low ) and IsInt( high ), "<low> and <high> must be integers" );
  return MONTES.Ask( call, "splittings", [ low, high ], true );
end );

InstallGlobalFunction( MontesDiscriminantRamified, function( f, primes, rest... )
  local call;
  call := MONTES.NewCall( "MontesDiscriminantRamified", f, rest );
  primes := Set( MONTES.Integers( call, primes ) );
  return MONTES.With( MONTES.Ask( call, "ramified", primes ), rec( assumed_ramified := primes, proved := false ) );
end );

# `rest` is [ [primes,] [options] ]. With `primes`, the order is maximal at them and nothing is factored.
MONTES.OrderChoice := function( name, rest )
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
  return rec( primes := MONTES.Integers( rec( name := name ), primes ), isLocal := isLocal, rest := rest );
end;

MONTES.Order := function( name, f, rest, withBasis, warn )
  local choice, info;
  choice := MONTES.OrderChoice( name, rest );
  info := MONTES.Ask( MONTES.NewCall( name, f, choice.rest ), "order", choice.primes, choice.isLocal, withBasis );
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
