LoadPackage( "montes" );
TestDirectory( DirectoriesPackageLibrary( "montes", "tst" ),
    rec( exitGAP := true, testOptions := rec( compareFunction := "uptowhitespace" ) ) );
ForceQuitGap( 1 );
