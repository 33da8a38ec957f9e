# The public functions at many prime numbers.

MONTES.Splittings := { call, task, integers } -> List( MONTES.Run( call, task, integers, [] ),
    row -> [ row[1], List( [ 2, 4 .. Length( row ) - 1 ], i -> row{ [ i, i + 1 ] } ) ] );

InstallGlobalFunction( MontesSplittings, function( f, primes, rest... )
  local call;
  call := MONTES.NewCall( "MontesSplittings", f, rest );
  MONTES.Require( call, IsDenseList( primes ) and ForAll( primes, IsInt ), "<primes> must be a list of prime integers" );
  return MONTES.Splittings( call, "splittings", List( primes, p -> p ) );
end );

InstallGlobalFunction( MontesSplittingsBetween, function( f, low, high, rest... )
  local call;
  call := MONTES.NewCall( "MontesSplittingsBetween", f, rest );
  MONTES.Require( call, IsInt( low ) and IsInt( high ), "<low> and <high> must be integers" );
  return MONTES.Splittings( call, "splittings_between", [ low, high ] );
end );
