//! The See group: the curve with its derivatives, the roots in the complex plane, and their formulas.

pub mod complex;
pub mod curves;
pub mod formula;
