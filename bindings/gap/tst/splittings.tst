# In a cyclotomic field, f is the order of p modulo the conductor.
gap> START_TEST( "splittings.tst" );
gap> f := CyclotomicPolynomial( Rationals, 13 );;
gap> law := p -> [ p, ListWithIdenticalEntries( 12 / OrderMod( p, 13 ), [ 1, OrderMod( p, 13 ) ] ) ];;
gap> MontesSplittingsBetween( f, 14, 997 ) = List( Filtered( Primes, p -> p > 13 ), law );
true
gap> MontesSplittings( f, [ 2^89 - 1, 13, 2 ] ) = [ law( 2^89 - 1 ), [ 13, [ [ 12, 1 ] ] ], law( 2 ) ];
true
gap> MontesSplittings( f, [ 2 .. 3 ] ) = [ law( 2 ), law( 3 ) ];
true
gap> [ MontesSplittingsBetween( f, 24, 28 ), MontesSplittings( f, [] ) ];
[ [  ], [  ] ]
gap> MontesSplittings( f, [ 2, 4 ] );
Error, MontesSplittings: 4 is not prime [MONTES_ERROR_NOT_PRIME]
gap> MontesSplittings( f, 5 );
Error, MontesSplittings: <primes> must be a list of prime integers
gap> MontesSplittingsBetween( f, 2, infinity );
Error, MontesSplittingsBetween: <low> and <high> must be integers
gap> STOP_TEST( "splittings.tst" );
