gap> START_TEST( "padic.tst" );
gap> x := Indeterminate( Rationals, "x" );;

# The roots differ by 9, so each loses two digits.
gap> Set( MontesPadicFactorsInfo( (x-1) * (x-10), 3, 20, rec( known_to := 5 ) ), g -> [ g.factor, g.precision ] );
[ [ x+17, 3 ], [ x+26, 3 ] ]
gap> List( MontesPadicFactorsInfo( (x^2-3)^2, 3, 2 ), g -> [ g.factor, g.precision, g.e, g.f, g.multiplicity ] );
[ [ x^2+6, 2, 2, 1, 2 ] ]
gap> MontesPadicFactorsInfo( (x-1)^2, 3, 10, rec( known_to := [ 3 ] ) );
Error, MontesPadicFactorsInfo: the precision of the coefficients does not dete\
rmine the factors: give more digits [MONTES_ERROR_UNDETERMINED]
gap> MontesPadicFactors( x^2 + 1, 5, 10, rec( known_to := 3 ) );
Error, MontesPadicFactors: there is no option known_to
gap> MontesPadicRoots( x, 3, 10, rec( known_to := 1/2 ) );
Error, MontesPadicRoots: the option known_to must be an integer below 2^62 or \
infinity, or a list of those

# Roots and slopes are known where the factors are not.
gap> MontesPadicRoots( (x^2+1)^2 * (3*x-1), 3, 20, rec( known_to := 5 ) );
[ rec( multiplicity := 1, precision := 3, root := 1/3 ) ]
gap> List( MontesPadicRoots( x^2 * (x^2+1), 3, 4 ), r -> [ r.root, r.multiplicity ] );
[ [ 0, 2 ] ]
gap> MontesPadicRoots( x^2 + 1, 3, 4 );
[  ]
gap> List( MontesPadicSlopes( x^3 + x^2, 2, rec( known_to := [ 5, 5, infinity, infinity, 7 ] ) ),
>          s -> [ s.count, s.at_least, s.at_most ] );
[ [ 1, -infinity, -7 ], [ 1, 0, 0 ], [ 2, 5/2, infinity ] ]
gap> STOP_TEST( "padic.tst" );
