# Number fields and their elements, as GAP's users give them.
#
# The call for a field of cyclotomics also has that `field`. Its `polynomial` is the minimal polynomial of the
# field's primitive element, and its elements are cyclotomics.

MONTES.IsOverRationals := f -> IsRationalFunction( f )
    and IsIdenticalObj( CoefficientsFamily( FamilyObj( f ) ), CyclotomicsFamily )
    and ForAll( [ ExtRepNumeratorRatFun( f ), ExtRepDenominatorRatFun( f ) ],
        terms -> ForAll( terms{ [ 2, 4 .. Length( terms ) ] }, IsRat ) );

# GAP's own test stops with an error on some quotients in several indeterminates.
MONTES.IsUnivariate := function( f )
  local numbers, terms, monomial;
  numbers := [];
  for terms in [ ExtRepNumeratorRatFun( f ), ExtRepDenominatorRatFun( f ) ] do
    for monomial in terms{ [ 1, 3 .. Length( terms ) - 1 ] } do
      UniteSet( numbers, monomial{ [ 1, 3 .. Length( monomial ) - 1 ] } );
    od;
  od;
  return Length( numbers ) <= 1 and IsUnivariateRationalFunction( f );
end;

MONTES.IsRationalFunction := f -> MONTES.IsOverRationals( f ) and MONTES.IsUnivariate( f );

MONTES.IsRationalPolynomial := f -> MONTES.IsRationalFunction( f ) and IsUnivariatePolynomial( f );

MONTES.IsFieldOfCyclotomics := K -> IsCyclotomicCollection( K ) and IsField( K ) and IsNumberField( K );

MONTES.CyclotomicPolynomial := function( call, K )
  local f;
  if IsCyclotomicField( K ) and PrimitiveElement( K ) = E( Conductor( K ) ) then
    return CyclotomicPolynomial( Rationals, Conductor( K ) );
  fi;
  f := MinimalPolynomial( Rationals, PrimitiveElement( K ) );
  MONTES.Require( call, Degree( f ) = DegreeOverPrimeField( K ), "the primitive element does not generate <f>" );
  return f;
end;

MONTES.NewCall := function( name, f, rest )
  local call;
  call := MONTES.BareCall( name, rest );
  call.polynomial := f;
  if IsAlgebraicExtension( f ) or MONTES.IsFieldOfCyclotomics( f ) then
    MONTES.Require( call, IsCyclotomicCollection( LeftActingDomain( f ) ) and LeftActingDomain( f ) = Rationals,
        "<f> must be a field over the rationals, but has another base field" );
    if IsAlgebraicExtension( f ) then
      call.polynomial := DefiningPolynomial( f );
    else
      call.field := f;
      call.polynomial := MONTES.CyclotomicPolynomial( call, f );
    fi;
  fi;
  MONTES.Require( call, MONTES.IsRationalPolynomial( call.polynomial ),
      "<f> must be a univariate polynomial over the rationals, or a number field" );
  return call;
end;

# The element that a row of the answer stands for.
MONTES.Element := function( call, row )
  if IsBound( call.field ) then
    return ValuePol( row{ [ 2 .. Length( row ) ] }, PrimitiveElement( call.field ) ) / row[1];
  fi;
  return MONTES.Polynomial( call, row );
end;

# The coefficients of a polynomial whose value at the primitive element is `a`.
MONTES.CyclotomicCoefficients := function( call, a )
  local K, root;
  K := call.field;
  root := PrimitiveElement( K );
  MONTES.Require( call, IsCyc( a ) and a in K, "<a> must be a cyclotomic that lies in the field" );
  if root = E( Conductor( K ) ) then
    return CoeffsCyc( a, Conductor( K ) );
  elif not IsBound( call.powers ) then
    call.powers := BasisNC( K, List( [ 0 .. DegreeOverPrimeField( K ) - 1 ], i -> root^i ) );
  fi;
  return Coefficients( call.powers, a );
end;

MONTES.AlgebraicCoefficients := function( call, a )
  local family, monic;
  family := FamilyObj( a );
  monic := g -> CoefficientsOfUnivariatePolynomial( g ) / LeadingCoefficient( g );
  MONTES.Require( call, IsCyclotomicCollection( family!.baseField ) and family!.baseField = Rationals
      and not IsZero( call.polynomial ) and monic( family!.poly ) = monic( call.polynomial ),
      "<a> lies in another field" );
  return ExtRepOfObj( a );
end;

# The coefficients of the numerator and of the denominator.
MONTES.QuotientCoefficients := function( call, a )
  local parts, number;
  MONTES.Require( call, MONTES.IsRationalFunction( a ),
      "<a> must be a rational, a rational function over the rationals or an algebraic element" );
  number := IndeterminateNumberOfUnivariateRationalFunction;
  MONTES.Require( call, IsConstantRationalFunction( a ) or number( a ) = number( call.polynomial ),
      "<a> and <f> must have the same indeterminate" );
  # The third part is the exponent of a power of the indeterminate.
  parts := CoefficientsOfUnivariateRationalFunction( a );
  return List( [ 1, 2 ], i -> Concatenation(
      ListWithIdenticalEntries( Maximum( 0, [ 1, -1 ][i] * parts[3] ), 0 ), parts[i] ) );
end;

# The rows of the numerator and of the denominator of an element.
MONTES.ElementRows := function( call, a )
  local parts;
  if IsRat( a ) then
    parts := [ [ a ], [ 1 ] ];
  elif IsBound( call.field ) then
    parts := [ MONTES.CyclotomicCoefficients( call, a ), [ 1 ] ];
  elif IsAlgebraicElement( a ) then
    parts := [ MONTES.AlgebraicCoefficients( call, a ), [ 1 ] ];
  else
    parts := MONTES.QuotientCoefficients( call, a );
  fi;
  return List( parts, MONTES.Row );
end;
