//! The Approximate group: methods that find the digits of a root.

#[allow(dead_code)]
pub mod basins;
pub mod division;
pub mod fractions;
pub mod iteration;
pub mod osculating;
pub mod recurrent;
pub mod shared;
pub mod tangents;
