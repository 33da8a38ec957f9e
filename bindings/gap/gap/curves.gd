# Curves over finite fields. doc/montes.xml describes them.

DeclareGlobalFunction( "MontesFunctionField" );
DeclareGlobalFunction( "MontesGenus" );
DeclareGlobalFunction( "MontesConstantDegree" );
DeclareGlobalFunction( "MontesCountPoints" );
DeclareGlobalFunction( "MontesFunctionFieldDiscriminant" );
DeclareGlobalFunction( "MontesFunctionFieldBasis" );
DeclareGlobalFunction( "MontesPlaceDecomposition" );
DeclareGlobalFunction( "MontesPlaceValuations" );
DeclareGlobalFunction( "MontesPlaceFactors" );
