//! Every root of an equation with a letter, as a series: Heger's method of envelopes (1856).
//!
//! An [`Equation`] is moved to its [`Centre`] by [`Local`]. There `cycle` parts the roots by
//! polygons, `lifting` continues each, and `branch` places the abstract result among the complex
//! numbers, once for each [`Branch`]. `polygon` redoes any one term as Heger did it by hand. The rest is what he
//! announced and never published: singular values, remainders, closed forms and the real curve.
//!
//! That works in number fields. Coefficients with further `letters`, or with `constants` such as π,
//! take the plainer way of `tower` instead.
//!
//! [`crate::roots`] only places algebraic numbers in the plane and traces the true curve.

mod branch;
mod centre;
mod closed;
mod constants;
mod curve;
mod cycle;
mod discriminant;
mod envelope;
mod equation;
mod graph;
pub mod letters;
mod lifting;
mod local;
mod points;
mod polygon;
mod real;
mod remainder;
mod report;
mod singular;
mod sums;
#[cfg(test)]
mod tests;
mod tower;
mod written;

pub use branch::{Branch, Expansion, SeriesTerm};
pub use centre::Centre;
pub use closed::ClosedForm;
pub use cycle::{Cycle, Scope, cycles};
pub use envelope::{Direction, Envelope, Line, SizeEnvelope, Vertex};
pub use equation::Equation;
pub use local::Local;
pub use points::{PointKind, SingularPoint};
pub use polygon::Polygon;
pub use real::Side;
pub use report::Report;
pub use singular::{Kind, Singular, Singularities};
pub use sums::{Comparison, Trial};
pub use written::{NamedRoot, Written};

/// The highest degree in the unknown, once its exponents are whole.
pub const MAX_DEGREE: usize = 40;
/// The highest degree in the letter, once the exponents of both are whole.
pub const MAX_LETTER_DEGREE: usize = 200;
pub const MAX_TERMS: usize = 1_000;
/// The highest degree of the field that holds the centre and the coefficients of one root.
pub const MAX_FIELD_DEGREE: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// The equation is 0 = 0.
    Identity,
    UnknownDegree,
    LetterDegree,
    /// Multiplying the equation by its conjugates would take too long.
    Radicals,
    Terms,
    FieldDegree,
    /// The coefficients would have too many digits.
    Digits,
    /// An even root of the letter has no real value at the centre.
    NegativeCentre,
    /// This and the rest are for coefficients that are not all rational. The centre is neither
    /// rational nor a quadratic surd.
    CentreDegree,
    /// The letter has a fractional power, and the centre is neither 0 nor infinity.
    RadicalAtCentre,
    /// One series would need two named roots.
    SecondRoot,
    /// A constant can neither be told from 0 nor proved to be 0.
    Undecided,
    Work,
}
