# The public functions for an extension of a number field. doc/montes.xml describes them.

DeclareGlobalFunction( "MontesRelativePrimeDecomposition" );
DeclareGlobalFunction( "MontesRelativeValuations" );
DeclareGlobalFunction( "MontesRelativePadicFactors" );
DeclareGlobalFunction( "MontesRelativeDiscriminant" );
DeclareGlobalFunction( "MontesPseudoBasis" );
