# The examples of the manual hold, and the help system finds every function.
gap> START_TEST( "manual.tst" );
gap> doc := DirectoriesPackageLibrary( "montes", "doc" )[1];;
gap> SetInfoLevel( InfoGAPDoc, 0 );
gap> examples := List( ExtractExamples( doc, "montes.xml", [], "Single" ), group -> group[1][1] );;
gap> Length( examples ) >= 8;
true
gap> Test( InputTextString( Concatenation( examples ) ), rec( compareFunction := "uptowhitespace" ) );
true
gap> public := Filtered( NamesGVars(), name -> StartsWith( name, "Montes" ) and IsBoundGlobal( name ) );;
gap> Length( public ) >= 12;
true
gap> Filtered( public, name -> ForAll( HELP_GET_MATCHES( "montes", LowercaseString( name ), true ), IsEmpty ) );
[  ]
gap> STOP_TEST( "manual.tst" );
