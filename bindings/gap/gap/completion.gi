# Completions. One is a record that names its field and its prime, so that each call can find it again.

# Reads the rows of an answer in order. Its polynomials are in the indeterminates `x` and `t`.
MONTES.CompletionReader := function( rows )
  local reader, at;
  at := 0;
  reader := rec( x := Indeterminate( Rationals, "x" : old ), t := Indeterminate( Rationals, "t" : old ) );
  reader.Row := function()
    at := at + 1;
    return rows[at];
  end;
  reader.Repeat := function( count, read )
    local results, i;
    results := [];
    for i in [ 1 .. count ] do
      results[i] := read();
    od;
    return results;
  end;
  reader.Counted := read -> reader.Repeat( reader.Row()[1], read );
  reader.InT := {} -> MONTES.Polynomial( rec( polynomial := reader.t ), reader.Row() );
  reader.Number := {} -> Value( reader.InT(), 0 );
  reader.InXAndT := {} -> Zero( reader.x ) + ValuePol( reader.Counted( reader.InT ), reader.x );
  reader.Pairs := function()
    local row;
    row := reader.Row();
    return List( [ 1 .. Length( row ) / 2 ], i -> row{ [ 2 * i - 1, 2 * i ] } );
  end;
  return reader;
end;

MONTES.ReadCompletion := function( call, p, position, canonical, reader )
  local completion, row;
  row := reader.Row();
  completion := rec( polynomial := call.polynomial, p := p, position := position, canonical := canonical,
      x := reader.x, t := reader.t, e := row[1], f := row[2], c := row[3] );
  if IsBound( call.field ) then
    completion.field := call.field;
  fi;
  completion.unramified := reader.InT();
  completion.eisenstein := reader.InXAndT();
  completion.ramificationPolygon := reader.Pairs();
  completion.slopes := List( reader.Pairs(), pair -> pair[1] / pair[2] );
  completion.indicesOfInseparability := reader.Row();
  completion.herbrandVertices := reader.Counted( {} -> reader.Repeat( 2, reader.Number ) );
  if canonical then
    row := reader.Row();
    completion.automorphisms := row[1];
    completion.canonicalRule := row[2];
    completion.residualPolynomials := reader.Repeat( Length( completion.ramificationPolygon ) - 1, reader.InXAndT );
  fi;
  return completion;
end;

# A call on the field of a completion, with the row `choice` that names it there.
MONTES.CompletionCall := function( name, completion, rest )
  local call;
  MONTES.Require( rec( name := name ), IsRecord( completion )
      and IsSubset( RecNames( completion ), [ "canonical", "p", "polynomial", "position", "t", "x" ] )
      and IsInt( completion.p ) and MONTES.IsWord( completion.position ) and completion.position > 0
      and completion.canonical in [ false, true ],
      "<C> must be an entry of MontesCompletions, or come from MontesCanonicalCompletion" );
  if IsBound( completion.field ) then
    call := MONTES.NewCall( name, completion.field, rest );
  else
    call := MONTES.NewCall( name, completion.polynomial, rest );
  fi;
  call.choice := [ completion.position - 1, Position( [ false, true ], completion.canonical ) - 1 ];
  return call;
end;

# A task on a completion, a precision, and further rows.
MONTES.RunInCompletion := function( call, task, completion, precision, rows )
  MONTES.Require( call, MONTES.IsWord( precision ) and precision > 0,
      "<precision> must be a positive integer below 2^64" );
  return MONTES.RunAt( call, task, completion.p, Concatenation( [ call.choice, [ precision ] ], rows ) );
end;

InstallGlobalFunction( MontesCompletions, function( f, p, rest... )
  local call, reader;
  call := MONTES.NewCall( "MontesCompletions", f, rest );
  reader := MONTES.CompletionReader( MONTES.RunAt( call, "completions", p, [ [ 0 ] ] ) );
  return List( [ 1 .. reader.Row()[1] ], i -> MONTES.ReadCompletion( call, p, i, false, reader ) );
end );

InstallGlobalFunction( MontesCanonicalCompletion, function( completion, rest... )
  local call, rows;
  call := MONTES.CompletionCall( "MontesCanonicalCompletion", completion, rest );
  rows := MONTES.RunAt( call, "completion", completion.p, [ [ call.choice[1], 1 ] ] );
  return MONTES.ReadCompletion( call, completion.p, completion.position, true, MONTES.CompletionReader( rows ) );
end );

InstallGlobalFunction( MontesCompletionImage, function( completion, a, precision, rest... )
  local call, rows;
  call := MONTES.CompletionCall( "MontesCompletionImage", completion, rest );
  rows := MONTES.RunInCompletion( call, "completion_images", completion, precision, MONTES.ElementRows( call, a ) );
  return MONTES.CompletionReader( rows ).InXAndT();
end );

InstallGlobalFunction( MontesCompletionPreimage, function( completion, b, precision, rest... )
  local call, rows;
  call := MONTES.CompletionCall( "MontesCompletionPreimage", completion, rest );
  if IsRat( b ) then
    b := b * One( completion.x );
  fi;
  MONTES.Require( call, MONTES.IsOverRationals( b ) and IsPolynomial( b )
      and IsSubset( List( [ completion.x, completion.t ], IndeterminateNumberOfUnivariateRationalFunction ),
          OccuringVariableIndices( b ) ),
      "<b> must be a polynomial over the rationals in <C>.x and <C>.t" );
  rows := List( PolynomialCoefficientsOfPolynomial( b, completion.x ),
      c -> MONTES.Row( CoefficientsOfUnivariatePolynomial( c ) ) );
  rows := Concatenation( [ [ Length( rows ) ] ], rows );
  return MONTES.Element( call, MONTES.RunInCompletion( call, "completion_preimage", completion, precision, rows )[1] );
end );

InstallGlobalFunction( MontesIsIsomorphicCompletion, function( first, second, rest... )
  local calls, other;
  calls := List( [ first, second ], C -> MONTES.CompletionCall( "MontesIsIsomorphicCompletion", C, rest ) );
  other := [ MONTES.Row( CoefficientsOfUnivariatePolynomial( calls[2].polynomial ) ), [ second.p ], calls[2].choice ];
  return MONTES.RunAt( calls[1], "completions_isomorphic", first.p, Concatenation( [ calls[1].choice ], other ) )[1][1] = 1;
end );
