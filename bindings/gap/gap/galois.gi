# Local fields, and Galois groups over Q_p. A local field is a record with `p`, `unramified`, `eisenstein`, and their
# indeterminates `x` and `t`, so a completion is one too.

MONTES.LocalField := { call, K } -> MONTES.With( K, rec( x := call.x, t := call.t ) );

# `K` can also be a prime number.
MONTES.LocalCall := function( name, K, rest )
  local call, rows;
  call := MONTES.BareCall( name, rest );
  if IsInt( K ) then
    return MONTES.With( MONTES.WithIndeterminates( call ), rec( written := [ K ] ) );
  fi;
  MONTES.Require( call, IsRecord( K ) and IsSubset( RecNames( K ), [ "eisenstein", "p", "t", "unramified", "x" ] ),
      "<K> must be a prime, a completion or a local field" );
  MONTES.With( call, rec( x := K.x, t := K.t ) );
  rows := MONTES.LocalRows( call, K.unramified );
  MONTES.Require( call, Length( rows ) = 1, "<K>.unramified must be a polynomial in <K>.t" );
  call.written := [ MONTES.PrimeNumber( call, K.p ), rows[1], MONTES.LocalRows( call, K.eisenstein ) ];
  return call;
end;

InstallGlobalFunction( MontesLocalField, function( K, rest... )
  local call;
  if IsRecord( K ) and IsBound( K.extension ) then
    call := MONTES.WithIndeterminates( MONTES.PrimeCall( "MontesLocalField", K, rest ) );
    return MONTES.LocalField( call, MONTES.Ask( call, "relative_completion", call.prime ) );
  fi;
  call := MONTES.LocalCall( "MontesLocalField", K, rest );
  return MONTES.LocalField( call, MONTES.Ask( call, "local_field", false ) );
end );

InstallGlobalFunction( MontesCanonicalLocalField, function( K, rest... )
  local call;
  call := MONTES.LocalCall( "MontesCanonicalLocalField", K, rest );
  return MONTES.LocalField( call, MONTES.Ask( call, "local_field", true ) );
end );

InstallGlobalFunction( MontesLocalValuation, function( K, a, rest... )
  local call;
  call := MONTES.LocalCall( "MontesLocalValuation", K, rest );
  return MONTES.Ask( call, "local_valuation", MONTES.LocalRows( call, a ) );
end );

# Defines a function of a local field, a polynomial and a precision. It gives `each( call, entry )` for the entries of the
# answer, where the call has the indeterminate `y` of the polynomial.
MONTES.InstallOverLocalField := function( name, wanted, each )
  InstallGlobalFunction( name, function( K, g, precision, rest... )
    local call, others;
    call := MONTES.LocalCall( name, K, rest );
    MONTES.RequirePrecision( call, precision );
    MONTES.Require( call, MONTES.IsOverRationals( g ) and IsPolynomial( g ),
        "<g> must be a polynomial over the rationals" );
    others := OccuringVariableIndices( g );
    # Q_p has no generators to mistake for the indeterminate.
    if not IsInt( K ) then
      others := Difference( others, List( [ call.x, call.t ], MONTES.Number ) );
    fi;
    MONTES.Require( call, Length( others ) = 1, "<g> must have one indeterminate beside <K>.x and <K>.t" );
    call.y := Indeterminate( Rationals, others[1] );
    return List( MONTES.Ask( call, "local_factors", List( PolynomialCoefficientsOfPolynomial( g, call.y ),
        c -> MONTES.LocalRows( call, c ) ), precision, wanted ), entry -> each( call, entry ) );
  end );
end;

MONTES.InstallOverLocalField( "MontesLocalRoots", "roots", { call, root } -> root );
MONTES.InstallOverLocalField( "MontesLocalFactors", "factors",
    { call, F } -> MONTES.With( F, rec( factor := ValuePol( F.factor, call.y ) ) ) );
MONTES.InstallOverLocalField( "MontesLocalExtensions", "extensions",
    { call, L } -> MONTES.With( L, rec( field := MONTES.LocalField( call, L.field ) ) ) );

MONTES.Group := function( p, info )
  local G;
  G := GroupWithGenerators( info.generators, () );
  Unbind( info.generators );
  info.p := p;
  info.inertia := SubgroupNC( G, info.inertia );
  info.ramificationGroups := List( info.ramificationGroups, pair -> [ pair[1], SubgroupNC( G, pair[2] ) ] );
  SetMontesRamification( G, info );
  return G;
end;

InstallGlobalFunction( MontesGaloisGroup, function( f, rest... )
  local name, choice, answer;
  name := "MontesGaloisGroup";
  if not IsEmpty( rest ) and not IsRecord( rest[1] ) then
    return MONTES.AtEach( MONTES.NewCall, name, f, rest,
        { call, p } -> MONTES.Group( p, MONTES.Ask( call, "galois_group", MONTES.PrimeNumber( call, p ) ) ) );
  fi;
  choice := MONTES.OrderChoice( name, rest );
  answer := MONTES.Ask( MONTES.NewCall( name, f, choice.rest ), "galois_groups", choice.primes );
  MONTES.WarnOfMissingPrimes( name, answer );
  return List( answer.groups, pair -> [ pair[1], MONTES.Group( pair[1], pair[2] ) ] );
end );

InstallGlobalFunction( MontesSplittingField, function( f, p, precision, rest... )
  local call, answer;
  call := MONTES.WithIndeterminates( MONTES.NewCall( "MontesSplittingField", f, rest ) );
  MONTES.RequirePrecision( call, precision );
  answer := MONTES.Ask( call, "splitting_field", MONTES.PrimeNumber( call, p ), precision );
  return MONTES.With( MONTES.LocalField( call, answer.field ), rec( roots := answer.roots ) );
end );

InstallGlobalFunction( MontesFixedField, function( f, p, H, rest... )
  local call, n;
  call := MONTES.WithIndeterminates( MONTES.NewCall( "MontesFixedField", f, rest ) );
  n := Degree( call.polynomial );
  MONTES.Require( call, IsPermGroup( H ) and LargestMovedPoint( H ) <= n,
      "<H> must be a group of permutations of the roots" );
  return MONTES.LocalField( call, MONTES.Ask( call, "fixed_field", MONTES.PrimeNumber( call, p ),
      List( GeneratorsOfGroup( H ), s -> PlainListCopy( ListPerm( s, n ) ) ) ) );
end );
