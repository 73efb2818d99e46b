//! The Approximate group: methods that find the digits of a root.

pub mod basins;
pub mod bisection;
pub mod division;
pub mod fractions;
pub mod iteration;
pub mod newton;
pub mod osculating;
pub mod recurrent;
pub mod secant;
pub mod shared;
pub mod tangents;
