# Ideals of a field over Q. One is given by generators, and comes as its primes with their exponents.

InstallGlobalFunction( MontesIdealFactors, function( f, generators, rest... )
  local choice, call;
  choice := MONTES.OrderChoice( "MontesIdealFactors", rest );
  call := MONTES.NewCall( "MontesIdealFactors", f, choice.rest );
  MONTES.Require( call, not choice.isLocal, "<options> must be one record" );
  if not IsList( generators ) then
    generators := [ generators ];
  fi;
  return List( MONTES.Ask( call, "ideal_factors", MONTES.Elements( call, generators ), choice.primes ), function( prime )
    local exponent;
    exponent := prime.exponent;
    Unbind( prime.exponent );
    return [ MONTES.With( prime, MONTES.FieldComponents( call ) ), exponent ];
  end );
end );

# A call on the field of the pairs [ prime, exponent ], with their `primes` written and their `exponents`.
MONTES.FactorsCall := function( name, f, factors, rest )
  local call;
  call := MONTES.NewCall( name, f, rest );
  MONTES.Require( call, IsDenseList( factors ) and ForAll( factors,
      pair -> IsDenseList( pair ) and Length( pair ) = 2 and IsInt( pair[2] ) and AbsInt( pair[2] ) < 2^63 ),
      "<factors> must be a list of pairs [ prime, exponent ]" );
  call.exponents := List( factors, pair -> pair[2] );
  call.primes := List( factors, function( pair )
    local own;
    own := MONTES.PrimeCall( name, pair[1], rest );
    MONTES.Require( call, own.written = call.written, "a prime belongs to another field" );
    return own.prime;
  end );
  return call;
end;

InstallGlobalFunction( MontesElementWithValuations, function( f, factors, rest... )
  local call;
  call := MONTES.FactorsCall( "MontesElementWithValuations", f, factors, rest );
  return MONTES.Ask( call, "approximation", call.primes, call.exponents );
end );

InstallGlobalFunction( MontesChineseRemainder, function( f, factors, residues, rest... )
  local call;
  call := MONTES.FactorsCall( "MontesChineseRemainder", f, factors, rest );
  MONTES.Require( call, ForAll( call.exponents, k -> k >= 0 ), "no exponent can be negative" );
  MONTES.Require( call, IsList( residues ) and Length( residues ) = Length( factors ), "there must be one residue for each prime" );
  return MONTES.Ask( call, "approximation", call.primes, call.exponents, MONTES.Elements( call, residues ) );
end );
