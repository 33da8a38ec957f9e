# Read from standard input, as typed: a real SIGINT enters the break loop, whose commands are the next lines.
LoadPackage( "montes", false );;
x := Indeterminate( Rationals, "x" );;
firstNumber := function( path )
  local stream, line;
  stream := InputTextFile( path ); line := ReadLine( stream ); CloseStream( stream );
  return Int( SplitString( line, " " )[1] );
end;;
pages := {} -> firstNumber( "/proc/self/statm" );;
interruptSoon := function() Exec( "./signal-when-busy INT", String( firstNumber( "/proc/self/stat" ) ) ); end;;
hard := x^2 - (2^521 - 1) * (2^607 - 1);;
large := (x^2 + x + 1)^2 - 7^300001;;

interruptSoon(); wentOn := MontesDiscriminant( hard, rec( factor_effort := 250 ) );
quit;
interruptSoon(); wentOn := MontesPadicFactors( large, 7, 3 * 10^7, rec( threads := 2 ) );
quit;
Print( "= went on: ", IsBound( wentOn ), "\n" );
Print( "= usable: ", MontesDiscriminant( x^3 - 28 ), "\n" );

# The break loop lowers the effort, so the call ends once it starts again.
options := rec( factor_effort := 250 );;
interruptSoon(); info := MontesDiscriminantInfo( hard, options );;
options.factor_effort := 0;;
return;
Print( "= resumed: ", Length( info.unfactored ), "\n" );

# Each answer has 250 KB, so a leak would add 25 MB. GAP's own heap is mapped in advance.
round := function() MontesDiscriminantInfo( x^2 - 2^2000001, [ 2 ] ); end;;
round(); before := pages();;
for i in [ 1 .. 100 ] do round(); od;
Print( "= leaked: ", pages() - before > 2500, "\n" );
