//! What `bench/lessons.mjs` times.

use crate::lessons::Request;
use crate::link::Link;

/// Reads a link, runs its view's method to the end and builds the step it names. Returns the number
/// of steps, or `None` if the view refuses.
pub fn open_lesson(fragment: &str) -> Option<usize> {
    let (link, _) = Link::read(fragment);
    let lesson = link
        .view()
        .teach(&Request::new(&link.settings).ok()?)
        .ok()?;
    let count = lesson.step_count();
    std::hint::black_box(lesson.step_in(link.step.min(count - 1), &link.windows));
    Some(count)
}
