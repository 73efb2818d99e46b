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
pub use summary::{Loss, Method, Summary, roots_table};

use crate::figure::Action;
use crate::lessons::Refusal;
use crate::methods::isolated::{Halt, TooLong, Undecided};
use crate::notation::prose;

impl From<TooLong> for Refusal {
    fn from(_: TooLong) -> Refusal {
        let reason = prose!(
            "This method would examine more than {} intervals here, because the roots are extremely close together or extremely large. The roots are still listed.",
            TooLong::INTERVALS
        );
        Refusal::new(reason).offer("Try the cascade", Action::set("view", "cascade"))
    }
}

impl From<Halt> for Refusal {
    fn from(halt: Halt) -> Refusal {
        match halt {
            Halt::TooLong => TooLong.into(),
            Halt::Undecided(Undecided(x)) => Refusal::new(prose!(
                "This method needs a sign at ${}$ that cannot be decided: the value cannot be told from 0, nor proved to be 0.",
                words::exact(&x)
            )),
        }
    }
}
