# The public functions. doc/montes.xml describes them.

DeclareGlobalFunction( "MontesDefaultOptions" );
DeclareGlobalFunction( "MontesForget" );
DeclareGlobalFunction( "MontesSplitting" );
DeclareGlobalFunction( "MontesIndex" );
DeclareGlobalFunction( "MontesDiscriminantValuation" );
DeclareGlobalFunction( "MontesPrimeDecomposition" );
DeclareGlobalFunction( "MontesSplittings" );
DeclareGlobalFunction( "MontesSplittingsBetween" );
DeclareGlobalFunction( "MontesDiscriminantRamified" );
DeclareGlobalFunction( "MontesDiscriminant" );
DeclareGlobalFunction( "MontesDiscriminantInfo" );
DeclareGlobalFunction( "MontesIntegralBasis" );
DeclareGlobalFunction( "MontesIntegralBasisInfo" );

DeclareGlobalFunction( "MontesValuations" );
DeclareGlobalFunction( "MontesValuation" );
DeclareGlobalFunction( "MontesResidue" );
DeclareGlobalFunction( "MontesResidueLift" );

DeclareGlobalFunction( "MontesIdealFactors" );
DeclareGlobalFunction( "MontesElementWithValuations" );
DeclareGlobalFunction( "MontesChineseRemainder" );

DeclareGlobalFunction( "MontesPadicFactors" );
DeclareGlobalFunction( "MontesPadicFactorsInfo" );
DeclareGlobalFunction( "MontesPadicRoots" );
DeclareGlobalFunction( "MontesPadicSlopes" );

DeclareGlobalFunction( "MontesCompletions" );
DeclareGlobalFunction( "MontesCanonicalCompletion" );
DeclareGlobalFunction( "MontesCompletionImage" );
DeclareGlobalFunction( "MontesCompletionPreimage" );
DeclareGlobalFunction( "MontesIsIsomorphicCompletion" );

DeclareGlobalFunction( "MontesRelativePrimeDecomposition" );
DeclareGlobalFunction( "MontesRelativeValuations" );
DeclareGlobalFunction( "MontesRelativePadicFactors" );
DeclareGlobalFunction( "MontesRelativeDiscriminant" );
DeclareGlobalFunction( "MontesPseudoBasis" );

DeclareGlobalFunction( "MontesFunctionField" );
DeclareGlobalFunction( "MontesGenus" );
DeclareGlobalFunction( "MontesConstantDegree" );
DeclareGlobalFunction( "MontesCountPoints" );
DeclareGlobalFunction( "MontesFunctionFieldDiscriminant" );
DeclareGlobalFunction( "MontesFunctionFieldBasis" );
DeclareGlobalFunction( "MontesPlaceDecomposition" );
DeclareGlobalFunction( "MontesPlaceValuations" );
DeclareGlobalFunction( "MontesPlaceFactors" );

DeclareGlobalFunction( "MontesLocalField" );
DeclareGlobalFunction( "MontesCanonicalLocalField" );
DeclareGlobalFunction( "MontesLocalValuation" );
DeclareGlobalFunction( "MontesLocalRoots" );
DeclareGlobalFunction( "MontesLocalFactors" );
DeclareGlobalFunction( "MontesLocalExtensions" );
DeclareGlobalFunction( "MontesGaloisGroup" );
DeclareGlobalFunction( "MontesSplittingField" );
DeclareGlobalFunction( "MontesFixedField" );
DeclareAttribute( "MontesRamification", IsPermGroup, "mutable" );

DeclareGlobalFunction( "MontesPlaces" );
DeclareGlobalFunction( "MontesDivisor" );
DeclareGlobalFunction( "MontesCanonicalDivisor" );
DeclareGlobalFunction( "MontesLPolynomial" );
DeclareGlobalFunction( "MontesDivisorDegree" );
DeclareGlobalFunction( "MontesRiemannRochDimension" );
DeclareGlobalFunction( "MontesRiemannRochBasis" );
DeclareGlobalFunction( "MontesDivisorGenerator" );
DeclareGlobalFunction( "MontesReducedDivisor" );
DeclareGlobalFunction( "MontesGaps" );
DeclareGlobalFunction( "MontesSeries" );
