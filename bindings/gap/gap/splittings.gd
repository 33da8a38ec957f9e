# The public functions at many prime numbers. doc/montes.xml describes them.

DeclareGlobalFunction( "MontesSplittings" );
DeclareGlobalFunction( "MontesSplittingsBetween" );
