# The table of tests/questions, which `run` has written as lists of records.
# The package takes no towers of fields, so those questions are left out.
LoadPackage( "montes", false );
for name in [ "u", "a", "t", "y", "x" ] do
  Indeterminate( Rationals, name );
od;

IsAsked := question -> not IsBound( question.over ) or ( Length( question.over ) = 1 and not IsBound( question.q ) );

# `order` lists the keys of the naming in the order in which their indeterminates are made.
Answer := function( question, naming, order )
  local names, value, F, f, key, primes, valuations;
  names := rec( W := 0 );
  value := text -> EvalString( Concatenation( "{ X, A, T, W, Z } -> ", text ) )( names.X, names.A, names.T, names.W, names.Z );
  F := Rationals;
  if IsBound( question.q ) then
    F := GF( Int( question.q ) );
  fi;
  for key in order do
    names.( key ) := Indeterminate( F, naming.( key ) : new );
  od;
  if IsBound( question.modulus ) then
    names.W := First( Elements( F ), function( w ) names.W := w; return IsZero( value( question.modulus ) ); end );
  elif IsBound( question.over ) then
    F := AlgebraicExtension( Rationals, value( question.over[1] ) );
    names.A := RootOfDefiningPolynomial( F );
    for key in Filtered( order, key -> key <> "A" ) do
      names.( key ) := Indeterminate( F, naming.( key ) );
    od;
  fi;
  f := value( question.poly );
  if IsBound( question.q ) then
    f := MontesFunctionField( F, f, names.T );
    if question.ask = "genus" then
      return MontesGenus( f );
    elif question.ask = "disc" then
      return DegreeOfLaurentPolynomial( MontesFunctionFieldDiscriminant( f ) );
    fi;
    primes := MontesPlaceDecomposition( f, value( question.at ) ).places;
  elif IsBound( question.over ) then
    if question.ask = "disc" then
      return MontesRelativeDiscriminant( [ F, f ] ).norm;
    elif question.ask = "ideal" then
      return SortedList( List( MontesIdealFactors( [ F, f ], List( question.of, value ) ),
          F -> [ F[1].below.p, F[1].e, F[1].f, F[2] ] ) );
    fi;
    primes := Concatenation( List( MontesRelativePrimeDecomposition( [ F, f ], Int( question.at ) ), P -> P.primes ) );
  elif question.ask = "disc" then
    return MontesDiscriminant( f );
  elif question.ask = "ideal" then
    return SortedList( List( MontesIdealFactors( f, List( question.of, value ) ), F -> [ F[1].p, F[1].e, F[1].f, F[2] ] ) );
  else
    primes := MontesPrimeDecomposition( f, Int( question.at ) );
  fi;
  if question.ask = "primes" then
    return SortedList( List( primes, P -> [ P.e, P.f ] ) );
  fi;
  return SortedList( List( primes, P -> [ P.e, P.f, MontesValuation( P, value( question.element ) ) ] ) );
end;

asked := Filtered( ReadAsFunction( "questions" )(), IsAsked );
wrong := 0;
BreakOnError := false;
MakeReadWriteGlobal( "ERROR_OUTPUT" );
for naming in ReadAsFunction( "namings" )() do
  for order in [ [ "X", "A", "T", "Z" ], [ "Z", "T", "A", "X" ] ] do
    for question in asked do
      message := "";
      ERROR_OUTPUT := OutputTextString( message, false );
      result := CALL_WITH_CATCH( Answer, [ question, naming, order ] );
      if StartsWith( message, "Error, Montes" ) then
        result := [ true, "refused" ];
      fi;
      if result <> [ true, question.answer ] then
        Print( "FAILED: ", question.id, " ", naming, " ", order, " ", result, " ", message, "\n" );
        wrong := wrong + 1;
      fi;
    od;
  od;
od;
ForceQuitGap( wrong = 0 and Length( asked ) > 60 );
