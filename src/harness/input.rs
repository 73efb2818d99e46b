//! What `bench/limits.mjs` times in the page.

use crate::lessons::{Request, Settings};

/// The message with which the text is refused, if it is, with its second letter at 1 or left free.
pub fn refusal(text: &str, two_letters: bool) -> Option<String> {
    match Request::new(&Settings::new(text)) {
        Err(error) => Some(error.message()),
        Ok(request) if two_letters => Some(request.bivariate().err()?.reason.to_text()),
        Ok(request) => Some(request.univariate().err()?.message()),
    }
}
