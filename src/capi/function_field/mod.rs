//! Function fields over finite fields.

// The header lists the functions in this order. The blank lines keep rustfmt from sorting them.
mod field;

mod function;

mod element;

mod places;

mod factorization;

mod divisor;

mod riemann_roch;

mod series;
