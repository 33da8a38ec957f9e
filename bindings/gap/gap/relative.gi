# Extensions of a number field.
#
# The call is that of the `base`. It also has the extension's polynomial `relative`, and the `extension` itself
# if GAP has it as a field.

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
  call.base := base;
  call.relative := g;
  if IsField( L ) then
    call.extension := L;
  fi;
  return call;
end;

MONTES.BaseRow := function( call, a )
  MONTES.Require( call, IsRat( a ) or a in call.base, "a coefficient does not lie in the base" );
  return MONTES.ElementRows( call, a )[1];
end;

# The rows of a polynomial over the base, of an element of the base, or of one of the extension.
MONTES.RelativeRows := function( call, a )
  local coefficients, number, L;
  number := IndeterminateNumberOfUnivariateRationalFunction;
  if IsRationalFunction( a ) then
    MONTES.Require( call, MONTES.IsUnivariate( a ) and IsUnivariatePolynomial( a )
        and ( IsConstantRationalFunction( a ) or number( a ) = number( call.relative ) ),
        "<a> must be a polynomial in the indeterminate of <g>" );
    coefficients := CoefficientsOfUnivariatePolynomial( a );
  elif IsRat( a ) or a in call.base or not IsBound( call.extension ) then
    coefficients := [ a ];
  else
    L := call.extension;
    MONTES.Require( call, a in L, "<a> lies in another field" );
    if IsAlgebraicExtension( L ) then
      coefficients := ExtRepOfObj( a );
    else
      coefficients := Coefficients( Basis( L, List( [ 0 .. Dimension( L ) - 1 ], i -> PrimitiveElement( L )^i ) ), a );
    fi;
  fi;
  return Concatenation( [ [ Length( coefficients ) ] ], List( coefficients, c -> MONTES.BaseRow( call, c ) ) );
end;

# Runs a task, and gives an iterator over the rows of its answer.
MONTES.RunOver := { call, task, rest } -> Iterator( MONTES.RunRows( call, task, Concatenation(
    [ MONTES.Row( CoefficientsOfUnivariatePolynomial( call.polynomial ) ) ],
    MONTES.RelativeRows( call, call.relative ), rest ) ) );

# The rows that choose all the primes of the base above p.
MONTES.AllAbove := function( call, p )
  MONTES.Require( call, IsInt( p ), "<p> must be a prime integer" );
  return [ [ p ], [ 1 ] ];
end;

MONTES.NextBaseElement := function( call, rows )
  local row;
  row := NextIterator( rows );
  return ValuePol( Concatenation( row{ [ 2 .. Length( row ) ] }, [ 0 ] ) * One( call.base ),
      PrimitiveElement( call.base ) ) / row[1];
end;

# Reads a count, and then that many things.
MONTES.NextList := { rows, next } -> List( [ 1 .. NextIterator( rows )[1] ], i -> next() );

MONTES.NextRelativePolynomial := { call, rows } -> UnivariatePolynomial( call.base,
    MONTES.NextList( rows, {} -> MONTES.NextBaseElement( call, rows ) ),
    IndeterminateNumberOfUnivariateRationalFunction( call.relative ) );

MONTES.NextBasePrime := function( call, rows, p )
  local shape;
  shape := NextIterator( rows );
  return rec( p := p, e := shape[1], f := shape[2], generator := MONTES.NextBaseElement( call, rows ) );
end;

InstallGlobalFunction( MontesRelativePrimeDecomposition, function( L, p, rest... )
  local call, rows;
  call := MONTES.RelativeCall( "MontesRelativePrimeDecomposition", L, rest );
  rows := MONTES.RunOver( call, "relative_primes", Concatenation( [ [ 1 ] ], MONTES.AllAbove( call, p ) ) );
  return MONTES.NextList( rows, function()
    local below, numbers;
    below := MONTES.NextBasePrime( call, rows, p );
    numbers := NextIterator( rows );
    below.index := numbers[1];
    below.disc_valuation := numbers[2];
    below.primes := List( [ 1 .. numbers[3] ], function( i )
      local shape;
      shape := NextIterator( rows );
      return rec( e := shape[1], f := shape[2], different := shape[3],
          generator := MONTES.NextRelativePolynomial( call, rows ) );
    end );
    return below;
  end );
end );

InstallGlobalFunction( MontesRelativeValuations, function( L, p, a, rest... )
  local call, valuations, row;
  call := MONTES.RelativeCall( "MontesRelativeValuations", L, rest );
  valuations := [];
  for row in MONTES.RunOver( call, "relative_valuations",
      Concatenation( MONTES.AllAbove( call, p ), MONTES.RelativeRows( call, a ) ) ) do
    Add( valuations, MONTES.WithInfinity( row ) );
  od;
  return valuations;
end );

InstallGlobalFunction( MontesRelativePadicFactors, function( L, p, precision, rest... )
  local call, rows;
  call := MONTES.RelativeCall( "MontesRelativePadicFactors", L, rest );
  MONTES.RequirePrecision( call, precision );
  rows := MONTES.RunOver( call, "relative_padic_factors", Concatenation( MONTES.AllAbove( call, p ), [ [ precision ] ] ) );
  return MONTES.NextList( rows, function()
    local below;
    below := MONTES.NextBasePrime( call, rows, p );
    below.factors := MONTES.NextList( rows, function()
      local numbers;
      numbers := NextIterator( rows );
      return rec( e := numbers[1], f := numbers[2], multiplicity := numbers[3],
          polynomial := MONTES.NextRelativePolynomial( call, rows ) );
    end );
    return below;
  end );
end );

# `rest` is as for MontesDiscriminant.
MONTES.RelativeOrder := function( name, L, rest, withBasis )
  local choice, call, rows, ideal, info;
  choice := MONTES.OrderChoice( name, rest, withBasis );
  call := MONTES.RelativeCall( name, L, choice.rest );
  rows := MONTES.RunOver( call, "relative_order", [ choice.primes, choice.flags ] );
  ideal := {} -> List( [ 1, 2 ], i -> MONTES.NextBaseElement( call, rows ) );
  info := rec( generators := ideal() );
  NextIterator( rows );
  info.norm := NextIterator( rows )[1];
  info.unfactored := NextIterator( rows );
  info.proved := IsEmpty( info.unfactored );
  if withBasis then
    info.ideals := [];
    info.basis := [];
    while not IsDoneIterator( rows ) do
      Add( info.ideals, ideal() );
      Add( info.basis, MONTES.NextRelativePolynomial( call, rows ) );
    od;
  fi;
  return info;
end;

InstallGlobalFunction( MontesRelativeDiscriminant,
    { L, rest... } -> MONTES.RelativeOrder( "MontesRelativeDiscriminant", L, rest, false ) );

InstallGlobalFunction( MontesPseudoBasis, { L, rest... } -> MONTES.RelativeOrder( "MontesPseudoBasis", L, rest, true ) );
