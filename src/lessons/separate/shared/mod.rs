//! What the views of the Separate group share.

pub mod board;
mod differences;
mod graph;
mod ground;
mod names;
mod probe;
mod runs;
mod summary;
#[cfg(test)]
pub mod tests;
pub mod words;

pub use graph::{
    Graph, MOST_NAMED, cut_mark, digits_for, height, landmark_in, lost_pairs, place, sign_dot,
    stretch, turn_in, window,
};
pub use ground::Ground;
pub use names::Names;
pub use probe::{Placed, Probe};
pub use runs::Runs;
pub use summary::{Loss, Method, Summary};

use crate::figure::Action;
use crate::lessons::{Refusal, Request};
use crate::methods::isolated::{Halt, RealPoly, TooLong, Undecided};
use crate::notation::{Tex, prose};

impl From<TooLong> for Refusal {
    fn from(_: TooLong) -> Refusal {
        let reason = Tex::from(
            "This method would examine too many intervals here, because the roots are extremely close together or extremely large. The roots are still listed.",
        );
        Refusal::new(reason).offer("Try the cascade", Action::set("view", "cascade"))
    }
}

impl From<Halt> for Refusal {
    fn from(halt: Halt) -> Refusal {
        match halt {
            Halt::TooLong => TooLong.into(),
            Halt::Algebra => Refusal::new(
                "This method needs exact algebra with the constants of this equation. That either meets a number that cannot be told from 0, or takes too long. The roots are still listed.",
            ),
            Halt::Undecided(Undecided(x)) => Refusal::new(prose!(
                "This method needs a sign at ${}$ that cannot be decided: the value cannot be told from 0, nor proved to be 0.",
                words::exact(&x)
            )),
        }
    }
}

/// The equation, for a view that takes polynomials only.
pub fn polynomial(request: &Request) -> Result<RealPoly, Refusal> {
    match RealPoly::new(&request.function()?) {
        Some(f) => Ok(f),
        // The reader says what stands in the way.
        None => Ok(request.polynomial()?.into()),
    }
}
