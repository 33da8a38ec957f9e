//! Extensions of a number field.

// The header lists the functions in this order. The blank lines keep rustfmt from sorting them.
mod poly;

mod field;

mod element;

mod primes;

mod padic;

mod order;

mod ideal;
