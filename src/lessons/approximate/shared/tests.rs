use crate::algebra::{Interval, Rat};
use crate::figure::{Action, Ink, Shape};
use crate::lessons::{Request, Settings, Step, View};
use crate::methods::isolated::samples::{equations, holds};
use crate::notation::tex;
use crate::roots::{RealRoot, real_roots};
use crate::testing::{lesson, rat};

/// Equations, each with the root that makes it awkward.
pub const AWKWARD: [(&str, &str); 11] = [
    ("3x-1", "1"),
    ("x^2-4", "1"),
    ("x^3-2", "1"),
    ("x^3-x", "2"),
    ("(3x-1)(x^2+1)", "1"),
    ("(x^2-2)^2(x+5)", "2"),
    ("x^4-12x^2+20", "3"),
    ("(x-1.234567)(x^2+x+1)", "1"),
    ("x^5-(100x-1)^2", "1"),
    ("0.05x^3-5e15x^2-0.2x+0.5", "1"),
    ("0.05x^3-5e15x^2-0.2x+0.5", "3"),
];

/// The captions, formulas and tables of a lesson, on one line.
#[track_caller]
pub fn told(view: &str, equation: &str, options: &[(&str, &str)]) -> String {
    let lesson = lesson(view, equation, options);
    let view = crate::lessons::View::named(view).unwrap();
    let text = crate::lessons::handout::text(view, &"".into(), lesson.as_ref());
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_tells(view: &str, equation: &str, options: &[(&str, &str)], words: &[&str]) {
    let text = told(view, equation, options);
    for words in words {
        assert!(text.contains(words), "“{words}” is not in: {text}");
    }
}

#[track_caller]
pub fn assert_never_tells(view: &str, equation: &str, options: &[(&str, &str)], words: &[&str]) {
    let text = told(view, equation, options);
    for words in words {
        assert!(!text.contains(words), "“{words}” is in: {text}");
    }
}

#[test]
fn a_click_on_another_root_chooses_it() {
    let scene = lesson("tangents", "x^3-7x+7", &[("root", "2")])
        .step_in(0, &[])
        .scene;
    let marks = &scene.plots[0].panels[0].marks;
    let actions: Vec<Action> = marks
        .iter()
        .filter_map(|mark| mark.action.clone())
        .collect();
    assert_eq!(
        actions,
        [1, 3].map(|root| Action::set("root", root).and("step", 1))
    );
}

/// Every step of a view on every real root of planted, multiple, inflected and random equations.
fn for_every_step(view: &str, mut check: impl FnMut(&Step, &RealRoot, &str)) {
    for f in equations(11, 15) {
        for (index, root) in real_roots(&f).iter().enumerate() {
            let mut settings = Settings::new(&tex::poly(&f, "x"));
            settings
                .options
                .insert("root".into(), (index + 1).to_string());
            let lesson =
                (View::named(view).unwrap().open)(&Request::new(&settings).unwrap()).unwrap();
            for k in 0..lesson.step_count() {
                check(
                    &lesson.step_in(k, &[]),
                    root,
                    &format!("{view} of {f:?}, root {index}, step {k}"),
                );
            }
        }
    }
}

/// Whether the root, cut off, has these digits times this power of ten.
fn begins_with(root: &RealRoot, digits: &str, power: &str) -> bool {
    let scale = Rat::pow10(power.parse().unwrap());
    let places = digits
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len() as i64);
    let outward = if digits.starts_with('-') { -1 } else { 1 };
    let from = rat(digits) * &scale;
    let to = &from + Rat::pow10(-places) * scale * outward;
    holds(&Interval::new(from, to.clone()), root) && root.cmp_rational(&to).is_ne()
}

#[test]
fn every_gold_strip_holds_the_root_and_every_certain_digit_is_right() {
    let (mut strips, mut numbers) = (0, 0);
    for view in ["tangents", "osculating", "division", "fractions"] {
        for_every_step(view, |step, root, what| {
            // Where fractions still separate, gold marks a doubt.
            let plots = step.scene.plots.iter();
            let marks = plots.flat_map(|plot| plot.across.iter().chain(&plot.panels[0].marks));
            for mark in marks.filter(|mark| mark.ink == Ink::Gold && mark.label.is_none()) {
                if let Shape::Band(strip) = &mark.shape {
                    assert!(holds(strip, root), "{what}");
                    strips += 1;
                }
            }
            let cells = step
                .tables
                .iter()
                .flat_map(|table| &table.rows)
                .flat_map(|row| &row.cells);
            for cell in cells.map(ToString::to_string) {
                let inside = |start| Some(cell.split_once(start)?.1.split_once('}')?.0);
                if let Some(sure) = inside("\\sure{") {
                    let power = inside("10^{").unwrap_or("0");
                    assert!(begins_with(root, sure, power), "{cell} in {what}");
                    numbers += 1;
                }
            }
        });
    }
    assert!(strips > 500 && numbers > 500, "{strips} and {numbers}");
}
