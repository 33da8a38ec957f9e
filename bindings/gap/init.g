if not LoadKernelExtension( "montes" ) then
  Error( "the kernel extension of the package montes did not load" );
fi;
ReadPackage( "montes", "gap/montes.gd" );
