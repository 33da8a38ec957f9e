# The public functions. doc/montes.xml describes them.

DeclareGlobalFunction( "MontesPrimeDecomposition" );
DeclareGlobalFunction( "MontesSplitting" );
DeclareGlobalFunction( "MontesIndex" );
DeclareGlobalFunction( "MontesDiscriminantValuation" );
DeclareGlobalFunction( "MontesValuation" );
DeclareGlobalFunction( "MontesValuations" );
DeclareGlobalFunction( "MontesDiscriminant" );
DeclareGlobalFunction( "MontesDiscriminantInfo" );
DeclareGlobalFunction( "MontesIntegralBasis" );
DeclareGlobalFunction( "MontesIntegralBasisInfo" );
DeclareGlobalFunction( "MontesDefaultOptions" );
