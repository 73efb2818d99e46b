//! The See group: the curve with its derivatives, and the roots in the complex plane.

pub mod complex;
pub mod curves;
pub mod formula;
pub mod locus;
