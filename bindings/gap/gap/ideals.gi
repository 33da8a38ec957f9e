# Ideals of a number field, over Q or over a base. One is given by generators, and comes as a list of pairs
# [ prime, exponent ].

MONTES.IdealCall := function( name, f, rest )
  if IsList( f ) or ( ( IsAlgebraicExtension( f ) or MONTES.IsFieldOfCyclotomics( f ) )
      and not IsIdenticalObj( LeftActingDomain( f ), Rationals ) ) then
    return MONTES.RelativeCall( name, f, rest );
  fi;
  return MONTES.NewCall( name, f, rest );
end;

# The pairs of an answer, with primes that name their field.
MONTES.Factors := function( call, pairs )
  local pair;
  for pair in pairs do
    MONTES.With( pair[1], call.components );
    if IsBound( pair[1].below ) then
      pair[1].below := MONTES.WithInfinity( pair[1].below );
    fi;
  od;
  return pairs;
end;

MONTES.WriteFactors := function( call, factors )
  MONTES.Require( call, IsDenseList( factors )
      and ForAll( factors, pair -> IsDenseList( pair ) and Length( pair ) = 2 and IsInt( pair[2] ) ),
      "there must be a list of pairs [ prime, integer ]" );
  return List( PlainListCopy( factors ), function( pair )
    local own;
    own := MONTES.PrimeCall( call.name, pair[1], [] );
    MONTES.Require( call, own.written = call.written, "a prime belongs to another field" );
    return [ own.prime, pair[2] ];
  end );
end;

InstallGlobalFunction( MontesIdealFactors, function( f, generators, rest... )
  local choice, call;
  choice := MONTES.OrderChoice( "MontesIdealFactors", rest );
  call := MONTES.IdealCall( "MontesIdealFactors", f, choice.rest );
  MONTES.Require( call, not choice.isLocal, "<options> must be one record" );
  if not IsList( generators ) then
    generators := [ generators ];
  fi;
  return MONTES.Factors( call, MONTES.Ask( call, "ideal_factors", MONTES.Elements( call, generators ), choice.primes ) );
end );

InstallGlobalFunction( MontesElementWithValuations, function( f, factors, rest... )
  local call;
  call := MONTES.IdealCall( "MontesElementWithValuations", f, rest );
  return MONTES.Ask( call, "approximation", MONTES.WriteFactors( call, factors ) );
end );

InstallGlobalFunction( MontesChineseRemainder, function( f, factors, residues, rest... )
  local call;
  call := MONTES.IdealCall( "MontesChineseRemainder", f, rest );
  factors := MONTES.WriteFactors( call, factors );
  MONTES.Require( call, IsList( residues ) and Length( residues ) = Length( factors ),
      "there must be one residue for each prime" );
  return MONTES.Ask( call, "approximation", factors, MONTES.Elements( call, residues ) );
end );
