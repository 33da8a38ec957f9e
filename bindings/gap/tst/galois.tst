gap> START_TEST( "galois.tst" );
gap> x := Indeterminate( Rationals, "x" );; y := Indeterminate( Rationals, "y" );;

# The one field of degree 4 over Q_2 with the group A_4, and one with S_4.
gap> groups := List( [ y^4 + 2 * y^3 + 2 * y^2 + 2, y^4 + 2 * y + 2 ], f -> MontesGaloisGroup( f, 2 ) );;
gap> List( groups, G -> [ Size( G ), Size( MontesRamification( G ).inertia ), MontesRamification( G ).slopes ] );
[ [ 12, 4, [ 2, 2 ] ], [ 24, 12, [ 4/3, 4/3 ] ] ]
gap> G := groups[2];; info := MontesRamification( G );;
gap> [ ClosureGroup( info.inertia, info.frobenius ) = G, List( info.ramificationGroups, pair -> [ pair[1], Size( pair[2] ) ] ) ];
[ true, [ [ 1, 4 ] ] ]
gap> L := MontesFixedField( y^4 + 2 * y + 2, 2, info.inertia );; [ L.e, L.f ];
[ 1, 2 ]
gap> IsTrivial( MontesGaloisGroup( y^2 + 1, 5 ) );
true

# A Galois field has its own root discriminant.
gap> Product( MontesGaloisGroup( CF( 12 ) ), pair -> pair[1]^( 4 * MontesRamification( pair[2] ).meanSlope ) );
144

gap> K := MontesSplittingField( y^3 - 2, 2, 10 );;
gap> [ K.e, K.f, ForAll( K.roots, r -> MontesLocalValuation( K, r^3 - 2 ) >= 30 ) ];
[ 3, 2, true ]
gap> Set( MontesLocalRoots( K, y^3 - 2, 10 ) ) = Set( K.roots );
true
gap> Set( MontesLocalRoots( 5, x^2 + 1, 3 ), r -> Value( r, 0 ) );
[ 57, 68 ]

# The eighth roots of unity over Q_2, in three ways.
gap> step := MontesLocalExtensions( 2, y^2 + 1, 20 )[1];;
gap> fields := [ MontesLocalExtensions( step.field, y^2 - step.root, 20 )[1].field, MontesCompletions( CF( 8 ), 2 )[1],
>      MontesLocalField( MontesRelativePrimeDecomposition( CF( CF( 4 ), 8 ), 2 )[1].primes[1] ) ];;
gap> Length( Set( fields, K -> MontesCanonicalLocalField( K ).eisenstein ) );
1
gap> MontesLocalRoots( K, K.x^2 + 1, 5 );
Error, MontesLocalRoots: <g> must have one indeterminate beside <K>.x and <K>.t
gap> STOP_TEST( "galois.tst" );
