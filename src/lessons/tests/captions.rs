//! The words of every view on a few equations, as reviewed snapshots.
//!
//! To add an equation, put `> eq=…` with any further link keys in `tests/data/captions/<view>.txt`,
//! run the test with `UPDATE_SNAPSHOTS=1`, and review the difference.

use crate::lessons::{Request, VIEWS};
use crate::link::Link;

/// Steps kept at each end of a long lesson.
const KEPT: usize = 10;

fn entry(view: &str, keys: &str) -> String {
    let (link, notices) = Link::read(&format!("{}&view={view}", keys.replace('+', "%2B")));
    assert_eq!(notices, [], "{keys}");
    let request = Request::new(&link.settings).unwrap();
    let mut out = format!("> {keys}\n");
    match link.view().teach(&request) {
        Err(refusal) => out += &format!("Refused: {}\n", refusal.reason.to_text()),
        Ok(lesson) => {
            let count = lesson.step_count();
            for index in (0..count).filter(|&k| k < KEPT || k + KEPT >= count) {
                let step = lesson.step_in(index, &[]);
                let (title, caption) = (step.title.to_text(), step.caption.to_text());
                out += &format!("{}. {title}: {caption}\n", index + 1);
            }
        }
    }
    out + "\n"
}

fn path(view: &str) -> String {
    format!(
        "{}/tests/data/captions/{view}.txt",
        env!("CARGO_MANIFEST_DIR")
    )
}

fn compare(view: &str) {
    let kept = std::fs::read_to_string(path(view)).unwrap();
    let inputs = kept.lines().filter_map(|line| line.strip_prefix("> "));
    let now: String = inputs.map(|keys| entry(view, keys)).collect();
    assert!(!now.is_empty(), "no equation for {view}");
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        return std::fs::write(path(view), now).unwrap();
    }
    for (now, kept) in now.lines().zip(kept.lines()) {
        assert_eq!(now, kept, "the words of {view} have changed");
    }
    assert_eq!(now.lines().count(), kept.lines().count());
}

/// One test to a view, so that they run side by side and one can be updated alone.
macro_rules! snapshots {
    ($($view:ident)*) => {
        $(#[test] fn $view() { compare(stringify!($view)) })*

        #[test]
        fn every_view_has_a_snapshot() {
            assert!(VIEWS.iter().map(|view| view.name).eq([$(stringify!($view)),*]));
        }
    };
}

snapshots!(
    curves complex formula descartes fourier parabolas sturm cascade cases
    tangents osculating division fractions iteration recurrent newton bisection secant polygon series elimination
    creases chart region descent
);
