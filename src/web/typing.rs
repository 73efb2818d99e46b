//! Whether the equation is being typed. Between two keys the page holds still.

use gloo_timers::callback::Timeout;
use yew::Callback;

/// Text that is no equation dims the page this long after its last key.
const LULL_MS: u32 = 300;
/// After this much longer, the parts above the figure may shrink again.
const END_MS: u32 = 1_000;

#[derive(Default)]
pub struct Typing {
    timer: Option<Timeout>,
    forgives: bool,
}

impl Typing {
    /// Pasting is not typing. `lapse` must lead to [`Typing::lapse`].
    pub fn note_edit(&mut self, before: &str, after: &str, was_good: bool, lapse: Callback<()>) {
        let is_key = edit(before, after).1 <= 1;
        // A page that is dimmed already stays so until the text is an equation again.
        self.forgives = is_key && (was_good || self.forgives);
        let wait = if self.forgives { LULL_MS } else { END_MS };
        self.timer = is_key.then(|| Timeout::new(wait, move || lapse.emit(())));
    }

    pub fn lapse(&mut self, again: Callback<()>) {
        self.timer = std::mem::take(&mut self.forgives)
            .then(|| Timeout::new(END_MS, move || again.emit(())));
    }

    pub fn goes_on(&self) -> bool {
        self.timer.is_some()
    }

    /// Whether a fault is too new to dim the page: the next key will likely mend it.
    pub fn forgives(&self) -> bool {
        self.forgives
    }
}

/// How many characters were taken out, and how many put in.
pub fn edit(before: &str, after: &str) -> (usize, usize) {
    let same = |pair: &(char, char)| pair.0 == pair.1;
    let backward = before.chars().rev().zip(after.chars().rev());
    let [old, new] = [before, after].map(|text| text.chars().count());
    let kept = before.chars().zip(after.chars()).take_while(same).count()
        + backward.take_while(same).count();
    let kept = kept.min(old).min(new);
    (old - kept, new - kept)
}
