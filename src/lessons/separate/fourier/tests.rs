use super::{Fourier, Ground};
use crate::algebra::{Interval, Rat};
use crate::figure::{Glyph, Scale, Shape};
use crate::function::exponential::exp_plus;
use crate::lessons::Step;
use crate::lessons::separate::shared::tests::{column, says, steps, titled, titles};
use crate::lessons::{Lesson, Request, Settings, audit::audit};
use crate::testing::{cases, ends, entries, number, rat};

fn shapes(step: &Step, panel: usize) -> impl Iterator<Item = &Shape> {
    step.scene.plots.last().unwrap().panels[panel]
        .marks
        .iter()
        .map(|mark| &mark.shape)
}

#[test]
fn the_table_is_that_of_article_xii() {
    let steps = steps("fourier", "x^5-3x^4-24x^3+95x^2-46x-101", &[]);
    assert_eq!(column(&steps[0], 0, 0), ["−10", "−1", "0", "1", "10"]);
    assert_eq!(column(&steps[0], 0, 2), ["5", "4", "3", "3", "0"]);
    says(titled(&steps, "The indices on (2, 10)"), "cut at 3");
    says(titled(&steps, "An imaginary pair"), "≈ 2.34584");
}

#[test]
fn both_subtangents_are_bars_against_the_interval() {
    let steps = steps("fourier", "x^3+2x^2-3x+2", &[]);
    let bars = shapes(titled(&steps, "The subtangent test"), 0).filter_map(|shape| match shape {
        Shape::Bar { x, .. } => Some(x.clone()),
        _ => None,
    });
    let expected = [("0", "1"), ("0", "2/3"), ("1/2", "1")];
    assert_eq!(
        bars.collect::<Vec<_>>(),
        expected.map(|(a, b)| Interval::new(rat(a), rat(b)))
    );
}

#[test]
fn the_double_sign_shows_a_pair() {
    let steps = steps("fourier", "x^4-4x^3-3x+23", &[]);
    says(
        titled(&steps, "The double sign at 0"),
        "from 4 to 2 with no root",
    );
}

#[test]
fn the_indicatrix_lies_on_the_derivative_that_loses_the_pair() {
    // Article XLI: the fourth derivative is 360 (x - 2)².
    let steps = steps("fourier", "x^6-12x^5+60x^4+123x^2+4567x-89012", &[]);
    says(titled(&steps, "The common divisor"), "f⁽⁴⁾ and f⁽⁵⁾");
    let diamond = shapes(titled(&steps, "An imaginary pair"), 1).find_map(|shape| match shape {
        Shape::Dot((x, _), Glyph::Diamond) => Some(x.round_to(6).value()),
        _ => None,
    });
    assert_eq!(diamond, Some(rat("2")));
}

#[test]
fn a_multiple_root_is_found_by_the_common_divisor() {
    let steps = steps("fourier", "(3x-1)^3", &[]);
    says(titled(&steps, "The common divisor"), "a triple root");
    assert!(!titles(&steps).contains(&"An imaginary pair".to_owned()));
}

#[test]
fn a_cut_accounts_for_the_whole_index() {
    let at_a_root = steps("fourier", "(x-2)(x-3)(x-4)", &[]);
    let test = at_a_root
        .iter()
        .find(|step| step.caption.to_text().contains("cut at 2"));
    says(test.unwrap(), "0 and 2. At the cut itself V falls by 1");
    let after_a_pair = steps("fourier", "81x^4-108x^3+54x^2-21x+3", &[]);
    says(
        &after_a_pair[5],
        "that pair put back, the parts have the indices 3 and 1",
    );
}

#[test]
fn powers_of_ten_that_change_nothing_are_left_out() {
    assert!(steps("fourier", "x-3e40", &[])[0].tables[0].rows.len() < 6);
}

#[test]
fn captions_give_the_meaning_and_name_the_point() {
    let steps_of = |equation| steps("fourier", equation, &[]);
    says(
        titled(&steps_of("x^5-4x^3+x^2+x+2"), "The indices on (1, 10)"),
        "f changes its bend here (the index of f″ is 1, not 0). So cut at 2",
    );
    says(&steps_of("(x-1)^2(x^2-2)")[1], "x = 1 is a double root");
}

#[test]
fn small_roots_are_not_squeezed_by_the_trial_at_ten() {
    let scale = |equation| steps("fourier", equation, &[])[0].scene.plots[1].x.scale;
    assert_eq!(scale("x^2-2"), Scale::SignedLog { unit: 0 });
    assert_eq!(scale("x^2-50"), Scale::Linear);
}

#[test]
fn the_same_lesson_runs_on_a_second_kind_of_function() {
    let request = Request::new(&Settings::new("x")).unwrap();
    let window = Interval::ints(-10, 10);
    let ground = Ground {
        roots_at_breaks: Vec::new(),
        pieces: vec![window.clone()],
        window,
        holds_every_root: false,
        multiple_roots: Vec::new(),
    };
    let lesson = Fourier::of(&request, &exp_plus(&[0, -2]), Some(ground)).unwrap();
    audit(&lesson, "exp(x) - 2x");
    let steps: Vec<_> = (0..lesson.steps()).map(|k| lesson.step(k)).collect();
    says(titled(&steps, "Two roots are lost"), "≈ 0.693147");
    says(titled(&steps, "The result"), "find no root");
}

#[test]
fn every_root_of_the_cases_on_a_smooth_piece_is_separated_or_called_undecided() {
    let mut open = Vec::new();
    for case in cases("transcendental") {
        let text = case["equation"].as_str().unwrap();
        let mut settings = Settings::new(text);
        settings.between = case["interval"].as_array().map(|_| ends(&case["interval"]));
        let request = Request::new(&settings).unwrap();
        let f = request.function().unwrap();
        let ground = Ground::of(&request, &f).unwrap();
        let trace = Ground::separate(ground.as_ref(), &f).unwrap();
        // The cases give 30 digits, and a root without a multiplicity lies at a break.
        let holds = |interval: &Interval, x| {
            interval
                .intersection(&Interval::around(x, &(Rat::abs(x) * rat("1e-28"))))
                .is_some()
        };
        let smooth = entries(&case["real_roots"])
            .iter()
            .filter(|root| !root["multiplicity"].is_null());
        let mut expected: Vec<_> = smooth
            .map(|root| (number(&root["value"]), &root["multiplicity"]))
            .collect();
        expected.retain(|(x, _)| {
            !trace
                .undecided
                .iter()
                .any(|stretch| stretch.interval.contains(x))
        });
        assert_eq!(
            trace.roots.len(),
            expected.len(),
            "{text}: {:?}",
            trace.roots
        );
        for (found, (x, multiplicity)) in trace.roots.iter().zip(&expected) {
            assert!(
                holds(&found.interval, x) && **multiplicity == found.multiplicity,
                "{text}: {x}"
            );
        }
        open.extend((!trace.undecided.is_empty()).then(|| text.to_owned()));
    }
    // Each is an identity.
    let beyond_signs = [
        "sin(x)^2 + cos(x)^2 = 1",
        "ln(x^2) = 2ln(x)",
        "sqrt(x^2) = x",
    ];
    assert_eq!(open, beyond_signs);
}

#[test]
fn fouriers_sine_shows_why_each_part_needs_its_own_row() {
    let steps = steps("fourier", "sin x = 0", &[("between", "1,7.3")]);
    says(
        titled(&steps, "Why the start matters"),
        "from 2 at 1 to 2 at 7.3, yet we shall find two roots",
    );
    let parts = titled(&steps, "A row for each part");
    assert_eq!(column(parts, 0, 1), ["f″", "f‴", "f″", "f‴"]);
}

#[test]
fn lost_roots_of_a_function_are_never_called_imaginary() {
    for view in ["fourier", "parabolas"] {
        for equation in ["e^x = 2x", "cosh x = 0"] {
            let steps = steps(view, equation, &[]);
            let words: String = steps
                .iter()
                .map(|step| format!("{} {}", step.title, step.caption))
                .collect();
            assert!(
                words.contains("lost here") && !words.contains("imaginary"),
                "{words}"
            );
        }
    }
}

#[test]
fn a_multiple_root_is_named_only_with_a_proof() {
    let last = |equation| {
        steps("fourier", equation, &[("between", "0.1,7")])
            .pop()
            .unwrap()
    };
    says(&last("cosh(3x-1) = 1"), "a double root at 1/3");
    says(&last("cos x = 1"), "a double root at 2π");
    says(&last("sin(x - pi) = x - pi"), "a triple root at π");
    // The double root is 2π by Euler's formula for π/4, which the engine does not know.
    let hidden = "cos x = 1 + atan(1/2) + atan(1/3) - pi/4";
    says(&last(hidden), "One stretch is left undecided");
}

#[test]
fn a_root_at_a_break_is_listed_in_its_place() {
    let last = steps("fourier", "sqrt(x) = x^2", &[]).pop().unwrap();
    says(&last, "putting in the breaks themselves shows a root at 0");
    let first = &last.tables[0].rows[0].cells;
    assert_eq!([first[0].to_text(), first[1].to_text()], ["x₁", "0"]);
}
