# The discriminant from the primes that ramify.

InstallGlobalFunction( MontesDiscriminantRamified, function( f, primes, rest... )
  local call, answer;
  call := MONTES.NewCall( "MontesDiscriminantRamified", f, rest );
  MONTES.Require( call, IsDenseList( primes ) and ForAll( primes, IsInt ), "<primes> must be a list of prime integers" );
  primes := PlainListCopy( Set( primes ) );
  answer := MONTES.Run( call, "ramified", primes, [] );
  return rec( discriminant := answer[1][1], assumed_ramified := primes, proved := false,
      factors := List( PositionsProperty( answer[2], IsPosInt ), i -> [ primes[i], answer[2][i] ] ) );
end );
