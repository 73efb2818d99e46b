//! The largest inputs and requests that are taken. `docs/input.md` lists them for users.

/// Bytes of UTF-8 in an equation.
pub const TEXT_BYTES: usize = 1_200_000;
/// Brackets, fractions, roots and exponents inside one another.
pub const NESTING: usize = 250;
/// Different letters in an equation.
pub const LETTERS: usize = 100;
/// Degree of an equation whose roots are asked for, and of every part of it.
pub const DEGREE: usize = 10_000;
/// Significant digits of a root.
pub const DIGITS: usize = 100_000;
/// Digits in any one numerator or denominator, typed or reached by multiplying out.
pub const NUMBER_DIGITS: usize = 200_000;
/// The least common denominator of all exponents.
pub const ROOT_INDEX: usize = 1_000;
/// Numbers, letters and operations in an equation that is no polynomial with rational coefficients.
pub const FUNCTION_PARTS: usize = 5_000;
/// Functions, powers and brackets inside one another in such an equation.
pub const FUNCTION_NESTING: usize = 40;
/// Digits of one number in such an equation.
pub const FUNCTION_DIGITS: usize = 10_000;
/// Relations in a system, with each link of a chain counted.
pub const RELATIONS: usize = 200;
/// Numbers, letters and signs in a text that is more than one equation.
pub const SYSTEM_TOKENS: usize = 20_000;
/// The order of a Bessel function.
pub const BESSEL_ORDER: u32 = 9;
/// Degree of an equation that a lesson explains.
pub const LESSON_DEGREE: usize = 60;
/// Degree in the unknown of an equation that is expanded in series.
pub const SERIES_DEGREE: usize = 40;
/// Terms of one series.
pub const SERIES_TERMS: usize = 1_000;
