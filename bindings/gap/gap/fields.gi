# Number fields and their elements, as GAP's users give them.
#
# A call has the field's `polynomial`. For a field of cyclotomics it also has that `field`: the polynomial is that of
# its primitive element, the `root`, and its elements are cyclotomics.

MONTES.IsOverRationals := f -> IsRationalFunction( f )
    and IsIdenticalObj( CoefficientsFamily( FamilyObj( f ) ), CyclotomicsFamily )
    and ForAll( [ ExtRepNumeratorRatFun( f ), ExtRepDenominatorRatFun( f ) ],
        terms -> ForAll( terms{ [ 2, 4 .. Length( terms ) ] }, IsRat ) );

# The indeterminates of a polynomial, from its external representation.
MONTES.IndeterminateNumbers := terms ->
    Union( List( terms{ [ 1, 3 .. Length( terms ) - 1 ] }, monomial -> monomial{ [ 1, 3 .. Length( monomial ) - 1 ] } ) );

# GAP's own test stops with an error on some quotients in several indeterminates.
MONTES.IsUnivariate := f -> HasCoefficientsOfLaurentPolynomial( f ) or ( Length( MONTES.IndeterminateNumbers(
    Concatenation( ExtRepNumeratorRatFun( f ), ExtRepDenominatorRatFun( f ) ) ) ) <= 1
    and IsUnivariateRationalFunction( f ) );

# The first case saves the external representation of a polynomial that has none yet.
MONTES.IsRationalFunction := f -> ( HasCoefficientsOfLaurentPolynomial( f )
    and ForAll( CoefficientsOfLaurentPolynomial( f )[1], IsRat )
    and IsIdenticalObj( CoefficientsFamily( FamilyObj( f ) ), CyclotomicsFamily ) )
    or ( MONTES.IsOverRationals( f ) and MONTES.IsUnivariate( f ) );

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

# What every call on the field `f` has. `found` collects what is worked out about it later.
MONTES.ReadField := function( name, f )
  local call;
  call := rec( name := name, given := f, polynomial := f, components := rec(), found := rec() );
  if IsAlgebraicExtension( f ) or MONTES.IsFieldOfCyclotomics( f ) then
    MONTES.Require( call, IsCyclotomicCollection( LeftActingDomain( f ) ) and LeftActingDomain( f ) = Rationals,
        "<f> must be a field over the rationals, but has another base field" );
    if IsAlgebraicExtension( f ) then
      call.polynomial := DefiningPolynomial( f );
    else
      call.field := f;
      call.components.field := f;
      call.root := PrimitiveElement( f );
      call.polynomial := MONTES.CyclotomicPolynomial( call, f );
    fi;
  fi;
  MONTES.Require( call, MONTES.IsRationalPolynomial( call.polynomial ),
      "<f> must be a univariate polynomial over the rationals, or a number field" );
  call.written := [ MONTES.Row( CoefficientsOfUnivariatePolynomial( call.polynomial ) ) ];
  call.Element := MONTES.ElementRows;
  call.BasePrime := MONTES.PrimeNumber;
  call.components.polynomial := call.polynomial;
  return call;
end;

# A loop stays in one field, so the last one is kept.
MONTES.NewCall := function( name, f, rest )
  if not ( IsBound( MONTES.lastField ) and IsIdenticalObj( MONTES.lastField.given, f ) ) then
    MONTES.lastField := MONTES.ReadField( name, f );
  fi;
  return MONTES.With( ShallowCopy( MONTES.lastField ), MONTES.BareCall( name, rest ) );
end;

# A call on the field that a record names.
MONTES.CallOn := function( name, record, rest )
  if IsBound( record.field ) then
    return MONTES.NewCall( name, record.field, rest );
  fi;
  return MONTES.NewCall( name, record.polynomial, rest );
end;

MONTES.PrimeNumber := function( call, p )
  MONTES.Require( call, IsInt( p ), "<p> must be a prime integer" );
  return p;
end;

# The coefficients of a polynomial whose value at the primitive element is `a`.
MONTES.CyclotomicCoefficients := function( call, a )
  local K, root;
  K := call.field;
  root := PrimitiveElement( K );
  MONTES.Require( call, IsCyc( a ) and a in K, "<a> must be a cyclotomic that lies in the field" );
  if root = E( Conductor( K ) ) then
    return CoeffsCyc( a, Conductor( K ) );
  elif not IsBound( call.found.powers ) then
    call.found.powers := BasisNC( K, List( [ 0 .. DegreeOverPrimeField( K ) - 1 ], i -> root^i ) );
  fi;
  return Coefficients( call.found.powers, a );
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

# The coefficients of the numerator and of the denominator of a univariate rational function.
MONTES.QuotientCoefficients := function( a )
  local parts;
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
    MONTES.Require( call, MONTES.IsRationalFunction( a ),
        "<a> must be a rational, a rational function over the rationals or an algebraic element" );
    MONTES.Require( call, MONTES.Number( a ) = MONTES.Number( call.polynomial ) or IsConstantRationalFunction( a ),
        "<a> and <f> must have the same indeterminate" );
    parts := MONTES.QuotientCoefficients( a );
  fi;
  return List( parts, MONTES.Row );
end;
