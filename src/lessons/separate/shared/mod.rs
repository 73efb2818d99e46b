//! What the views of the Separate group share.

pub mod board;
mod graph;
mod names;
mod probe;
mod runs;
mod summary;
#[cfg(test)]
pub mod tests;
pub mod words;

pub use graph::{
    Graph, MOST_NAMED, cut_mark, digits_for, landmark_in, lost_pairs, sign_dot, stretch, turn_in,
    window,
};
pub use names::Names;
pub use probe::{Placed, Probe};
pub use runs::Runs;
pub use summary::{Loss, Method, Summary};

use crate::figure::Action;
use crate::lessons::Refusal;
use crate::methods::isolated::TooLong;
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
