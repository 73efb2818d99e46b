//! The views for several equations.

pub mod creases;
