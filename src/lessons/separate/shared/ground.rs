//! Where Fourier's separation runs: on the whole line for a polynomial, and otherwise on the smooth
//! pieces of the interval that is searched.

use crate::algebra::Interval;
use crate::function::Function;
use crate::lessons::{Refusal, Request};
use crate::methods::fourier::{Separation, separate_on, separate_polynomial};
use crate::subject::Subject;

/// The stretch on which a function that is no polynomial is examined.
pub struct Ground {
    pub window: Interval,
    /// Closed, ascending and apart. The function is analytic on each, and there is at least one.
    pub pieces: Vec<Interval>,

    /// The solver has proved that no root lies outside the window.
    pub holds_every_root: bool,
}

impl Ground {
    /// `None` for a polynomial.
    pub fn of(request: &Request, f: &Function) -> Result<Option<Ground>, Refusal> {
        if f.degree().is_some() {
            return Ok(None);
        }
        Subject::Functions.require();
        let window = request
            .between
            .clone()
            .unwrap_or_else(|| Interval::ints(-10, 10));
        Ok(Some(Ground {
            pieces: vec![window.clone()],
            window,

            holds_every_root: false,
        }))
    }

    /// Fourier's separation of `f`, on its `ground` if it has one.
    pub fn separate(ground: Option<&Ground>, f: &Function) -> Result<Separation, Refusal> {
        match ground {
            Some(ground) => Ok(separate_on(f, &ground.pieces)),
            None => Ok(separate_polynomial(f)?),
        }
    }
}
