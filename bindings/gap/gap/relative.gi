# Extensions of a number field.
#
# The call is that of the `base`. It also has the extension's polynomial `relative`, the `extension` as the user gave
# it, and the call `ofBase` on the base alone.

MONTES.RelativeCall := function( name, L, rest )
  local call, base, g;
  call := rec( name := name );
  if IsAlgebraicExtension( L ) then
    base := LeftActingDomain( L );
    g := DefiningPolynomial( L );
  elif MONTES.IsFieldOfCyclotomics( L ) then
    base := LeftActingDomain( L );
    g := MinimalPolynomial( base, PrimitiveElement( L ) );
  else
    MONTES.Require( call, IsDenseList( L ) and Length( L ) = 2, "<L> must be a field, or a list [ K, g ]" );
    base := L[1];
    g := L[2];
  fi;
  MONTES.Require( call, IsAlgebraicExtension( base ) or MONTES.IsFieldOfCyclotomics( base ),
      "the base must be a number field" );
  MONTES.Require( call, IsRationalFunction( g ) and MONTES.IsUnivariate( g ) and IsUnivariatePolynomial( g ),
      "<g> must be a univariate polynomial over the base" );
  call := MONTES.NewCall( name, base, rest );
  MONTES.With( call, rec( base := base, root := PrimitiveElement( base ), relative := g, extension := L ) );
  call.ofBase := ShallowCopy( call );
  call.components := rec( extension := L );
  call.Element := MONTES.RelativeElement;
  call.BasePrime := { call, P } -> MONTES.WritePrime( call.ofBase, P.p, P );
  call.written := [ call.written, MONTES.RelativeElement( call, g )[1] ];
  return call;
end;

# A rational function over the base, an element of the base, or one of the extension.
MONTES.RelativeElement := function( call, a )
  local parts, L;
  L := call.extension;
  if IsRationalFunction( a ) then
    MONTES.Require( call, MONTES.IsUnivariate( a )
        and ( IsConstantRationalFunction( a ) or MONTES.Number( a ) = MONTES.Number( call.relative ) ),
        "<a> must be a rational function in the indeterminate of <g>" );
    parts := MONTES.QuotientCoefficients( a );
  elif IsRat( a ) or a in call.base or not IsField( L ) then
    parts := [ [ a ], [ 1 ] ];
  else
    MONTES.Require( call, a in L, "<a> lies in another field" );
    if IsAlgebraicExtension( L ) then
      parts := [ ExtRepOfObj( a ), [ 1 ] ];
    else
      parts := [ Coefficients( Basis( L, List( [ 0 .. Dimension( L ) - 1 ], i -> PrimitiveElement( L )^i ) ), a ), [ 1 ] ];
    fi;
  fi;
  return List( parts, part -> List( part, function( c )
    MONTES.Require( call, IsRat( c ) or c in call.base, "a coefficient does not lie in the base" );
    return MONTES.ElementRows( call, c )[1];
  end ) );
end;

# The list of `at( P, written )` for the primes P of the base above p.
MONTES.AtBasePrimes := { call, p, at } ->
    List( MONTES.Ask( call.ofBase, "primes", MONTES.PrimeNumber( call, p ), 0, false ),
    P -> at( MONTES.With( P, rec( p := p ) ), call.BasePrime( call, P ) ) );

InstallGlobalFunction( MontesRelativePrimeDecomposition, { L, rest... } ->
    MONTES.AtEach( MONTES.RelativeCall, "MontesRelativePrimeDecomposition", L, rest, { call, p } ->
        MONTES.AtBasePrimes( call, p, { P, written } -> MONTES.With( ShallowCopy( P ), rec(
            index := MONTES.Ask( call, "index", written ),
            disc_valuation := MONTES.Ask( call, "disc_valuation", written ),
            primes := List( MONTES.Ask( call, "primes", written, 0, true ),
                Q -> MONTES.With( Q, rec( extension := L, below := P ) ) ) ) ) ) ) );

InstallGlobalFunction( MontesRelativeValuations, function( L, p, a, rest... )
  local call;
  call := MONTES.RelativeCall( "MontesRelativeValuations", L, rest );
  return MONTES.AtBasePrimes( call, p, { P, written } -> MONTES.ForEach( call, "valuations", written, a ) );
end );

InstallGlobalFunction( MontesRelativePadicFactors, function( L, p, precision, rest... )
  local call;
  call := MONTES.RelativeCall( "MontesRelativePadicFactors", L, rest );
  MONTES.RequirePrecision( call, precision );
  return MONTES.AtBasePrimes( call, p, { P, written } ->
      MONTES.With( P, rec( factors := MONTES.Ask( call, "relative_padic_factors", written, precision ) ) ) );
end );

# `rest` is as for MontesDiscriminant.
MONTES.RelativeOrder := function( name, L, rest, withBasis )
  local choice, info;
  choice := MONTES.OrderChoice( name, rest );
  info := MONTES.Ask( MONTES.RelativeCall( name, L, choice.rest ), "relative_order",
      choice.primes, choice.isLocal, withBasis );
  Unbind( info.of_polynomial );
  return info;
end;

InstallGlobalFunction( MontesRelativeDiscriminant,
    { L, rest... } -> MONTES.RelativeOrder( "MontesRelativeDiscriminant", L, rest, false ) );

InstallGlobalFunction( MontesPseudoBasis, { L, rest... } -> MONTES.RelativeOrder( "MontesPseudoBasis", L, rest, true ) );
