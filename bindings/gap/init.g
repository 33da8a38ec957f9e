if not LoadKernelExtension( "montes" ) then
  Error( "the kernel extension of the package montes did not load" );
fi;

# What the files of the package share. They use its components only inside functions, so they load in any order.
BindGlobal( "MONTES", rec() );

MONTES.ReadAll := function( suffix )
  local file;
  for file in Set( DirectoryContents( DirectoriesPackageLibrary( "montes", "gap" )[1] ) ) do
    if EndsWith( file, suffix ) then
      ReadPackage( "montes", Concatenation( "gap/", file ) );
    fi;
  od;
end;

MONTES.ReadAll( ".gd" );
