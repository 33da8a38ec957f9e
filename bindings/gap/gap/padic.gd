# The public functions on a polynomial over Q_p. doc/montes.xml describes them.

DeclareGlobalFunction( "MontesPadicFactors" );
DeclareGlobalFunction( "MontesPadicFactorsInfo" );
DeclareGlobalFunction( "MontesPadicRoots" );
DeclareGlobalFunction( "MontesPadicSlopes" );
