MONTES.ReadAll( ".gi" );
