//! One module per classical method. Each returns a typed, serialisable trace of exact values,
//! and none takes its answer from [`crate::roots`].

pub mod cascade;
pub mod cauchy;
pub mod creases;
pub mod descartes;
pub mod formula;
pub mod fourier;
pub mod gauss;
pub mod heger;
pub mod inequalities;
pub mod isolated;
pub mod lagrange;
pub mod parabolas;
pub mod sturm;

pub mod bracketing;
pub mod division;
pub mod enclose;
pub mod fractions;
pub mod iteration;
pub mod osculating;
pub mod race;
pub mod recurrent;
pub mod secant;
pub mod tangents;
pub mod two_tangents;
