# Completions. doc/montes.xml describes them.

DeclareGlobalFunction( "MontesCompletions" );
DeclareGlobalFunction( "MontesCanonicalCompletion" );
DeclareGlobalFunction( "MontesCompletionImage" );
DeclareGlobalFunction( "MontesCompletionPreimage" );
DeclareGlobalFunction( "MontesIsIsomorphicCompletion" );
