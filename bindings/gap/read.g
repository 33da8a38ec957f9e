ReadPackage( "montes", "gap/convert.gi" );
ReadPackage( "montes", "gap/montes.gi" );
