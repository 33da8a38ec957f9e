DeclareGlobalFunction( "MontesDiscriminantRamified" );
