# Valuations and residues of elements, on every base.

# A prime as the bridge takes it. Its generator picks it out among the primes above `below`.
MONTES.WritePrime := { call, below, prime } -> [ call.BasePrime( call, below ), call.Element( call, prime.generator ) ];

# A call on the field of a prime's record, with that `prime` written.
MONTES.PrimeCall := function( name, prime, rest )
  local has, call;
  has := names -> IsRecord( prime ) and IsSubset( RecNames( prime ), names );
  if has( [ "below", "curve", "generator" ] ) then
    call := MONTES.CurveCall( name, prime.curve, rest );
    call.p := Characteristic( call.constants );
  elif has( [ "below", "extension", "generator" ] ) then
    call := MONTES.RelativeCall( name, prime.extension, rest );
    call.p := prime.below.p;
  else
    MONTES.Require( rec( name := name ), has( [ "generator", "p", "polynomial" ] ), MONTES.noPrime );
    call := MONTES.CallOn( name, prime, rest );
    return MONTES.With( call, rec( p := prime.p, prime := MONTES.WritePrime( call, prime.p, prime ) ) );
  fi;
  return MONTES.With( call, rec( prime := MONTES.WritePrime( call, prime.below, prime ) ) );
end;

MONTES.Elements := function( call, elements )
  MONTES.Require( call, IsDenseList( elements ), "a list of elements must have no holes" );
  return List( PlainListCopy( elements ), a -> call.Element( call, a ) );
end;

# `each( list )` for a list, and its only entry for anything else.
MONTES.OneOrMany := function( call, a, each )
  if IsList( a ) then
    MONTES.Require( call, IsDenseList( a ), "a list of elements must have no holes" );
    return each( a );
  fi;
  return each( [ a ] )[1];
end;

# A task at a prime or a base prime, on one element or on each in a list.
MONTES.ForEach := { call, task, where, a } ->
    MONTES.OneOrMany( call, a, list -> MONTES.Ask( call, task, where, MONTES.Elements( call, list ) ) );

InstallGlobalFunction( MontesValuations, function( f, p, a, rest... )
  local call;
  call := MONTES.NewCall( "MontesValuations", f, rest );
  return MONTES.ForEach( call, "valuations", MONTES.PrimeNumber( call, p ), a );
end );

InstallGlobalFunction( MontesValuation, function( prime, a, rest... )
  local call;
  call := MONTES.PrimeCall( "MontesValuation", prime, rest );
  return MONTES.ForEach( call, "prime_valuations", call.prime, a );
end );

# The residue fields so far. Two algebraic extensions by the same polynomial would have no element in common.
MONTES.residueBases := NewDictionary( [], true );

# The powers of a root of `modulus`, in a field of GAP's own if that is small. `image` has the coefficients of the
# generator of a curve's constants, which must be its own residue there.
MONTES.ResidueBasis := function( call, modulus, image )
  local key, basis, d, F, roots;
  key := [ call.p, modulus, image ];
  if not IsEmpty( image ) then
    Add( key, Length( call.basis ) );
  fi;
  basis := LookupDictionary( MONTES.residueBases, key );
  if basis = fail then
    d := Length( modulus ) - 1;
    F := GF( call.p );
    modulus := UnivariatePolynomial( F, modulus * One( F ) );
    if d = 1 then
      roots := [ One( F ) ];
    elif not IsEmpty( image ) and d = Length( call.basis ) then
      roots := call.basis{ [ 2 ] };
    elif call.p^d <= MAXSIZE_GF_INTERNAL then
      roots := Filtered( Set( RootsOfUPol( GF( call.p, d ), modulus ) ),
          z -> IsEmpty( image ) or ValuePol( image * One( F ), z ) = call.basis[2] );
    else
      roots := [ RootOfDefiningPolynomial( AlgebraicExtensionNC( F, modulus ) ) ];
    fi;
    basis := List( [ 0 .. d - 1 ], i -> roots[1]^i );
    AddDictionary( MONTES.residueBases, Immutable( key ), basis );
  fi;
  return basis;
end;

# The `residues` of some elements at the call's prime, and the `basis` of their field.
MONTES.Residues := function( call, elements )
  local hasGenerator, answer, rows, image, basis;
  hasGenerator := IsBound( call.constants ) and Length( call.basis ) > 1;
  if hasGenerator then
    Add( elements, call.Element( call, call.basis[2] ) );
  fi;
  answer := MONTES.Ask( call, "residues", call.prime, elements );
  rows := List( answer.residues, MONTES.Coefficients );
  image := [];
  if hasGenerator then
    image := Remove( rows );
  fi;
  basis := MONTES.ResidueBasis( call, MONTES.Coefficients( answer.modulus ), image );
  return rec( basis := basis,
      residues := List( rows, row -> Sum( [ 1 .. Length( row ) ], i -> row[i] * basis[i], 0 * basis[1] ) ) );
end;

InstallGlobalFunction( MontesResidue, function( prime, a, rest... )
  local call;
  call := MONTES.PrimeCall( "MontesResidue", prime, rest );
  return MONTES.OneOrMany( call, a, list -> MONTES.Residues( call, MONTES.Elements( call, list ) ).residues );
end );

MONTES.ResidueRow := function( call, basis, r )
  local isOurs, d;
  d := Length( basis );
  isOurs := IsFFE( r ) and Characteristic( r ) = call.p;
  if IsInt( r ) or ( isOurs and DegreeFFE( r ) = 1 ) then
    return [ 1, Int( r ) ];
  elif isOurs and IsFFE( basis[1] ) and d mod DegreeFFE( r ) = 0 then
    return MONTES.Row( List( Coefficients( BasisNC( GF( call.p, d ), basis ), r ), Int ) );
  fi;
  MONTES.Require( call, IsAlgebraicElement( r ) and IsIdenticalObj( FamilyObj( r ), FamilyObj( basis[1] ) ),
      "<r> must lie in the residue field of <prime>" );
  return MONTES.Row( List( ExtRepOfObj( r ), Int ) );
end;

InstallGlobalFunction( MontesResidueLift, function( prime, r, rest... )
  local call, basis;
  call := MONTES.PrimeCall( "MontesResidueLift", prime, rest );
  basis := MONTES.Residues( call, [] ).basis;
  return MONTES.OneOrMany( call, r, list ->
      MONTES.Ask( call, "lifts", call.prime, List( PlainListCopy( list ), c -> MONTES.ResidueRow( call, basis, c ) ) ) );
end );
