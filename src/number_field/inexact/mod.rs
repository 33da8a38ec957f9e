//! Polynomials over `Q_p` whose coefficients are known only to some precision.
//!
//! Such a [`poly`] stands for all its **lifts**: the exact polynomials that it could be. Every answer here holds for
//! each lift. The engine decomposes one of them, and [`stability`] proves what of that the others share.

mod factors;
mod poly;
mod slopes;
mod stability;
mod text;

pub use factors::PadicRoot;
pub use poly::PadicPoly;
pub use slopes::PadicSlope;
