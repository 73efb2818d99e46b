use std::collections::BTreeMap;

use crate::algebra::Rat;
use crate::lessons::landmarks::{Landmark, places};
use crate::lessons::separate::shared::tests::{says, steps};
use crate::lessons::{Request, Settings, Step};
use crate::notation::Letter;

type Values = BTreeMap<Letter, Rat>;

fn kept(equation: &str) -> Vec<Step> {
    steps("formula", equation, &[("letters", "keep")])
}

fn lines(step: &Step) -> Vec<String> {
    step.formulas.iter().map(|line| line.to_text()).collect()
}

fn letter(name: &str) -> Letter {
    Letter::from_name(name).unwrap()
}

/// The real roots of a printed equation, or none if it holds an imaginary radical.
fn read_back(text: &str, unknown: &str, values: &Values) -> Vec<Rat> {
    let settings = Settings {
        unknown: Some(letter(unknown)),
        values: values.clone(),
        ..Settings::new(text)
    };
    let f = Request::new(&settings).unwrap().function().ok();
    let roots = f.and_then(|f| Landmark::of_polynomial(&f, 12));
    let short = |x: Rat| x.round_to(12).value();
    places(&roots.unwrap_or_default())
        .into_iter()
        .map(short)
        .collect()
}

fn both_signs(text: &str) -> Vec<String> {
    match text.contains('±') {
        true => (["+", "-"].iter())
            .flat_map(|sign| both_signs(&text.replacen('±', sign, 1)))
            .collect(),
        false => vec![text.to_owned()],
    }
}

/// Works the printed formula out as a reader would, from its last line up, and finds just the
/// `planted` real roots.
#[track_caller]
fn gives(equation: &str, given: &[(&str, i64)], planted: &[f64]) {
    let known = given.iter().map(|&(name, n)| (letter(name), Rat::int(n)));
    let (mut values, mut found): (Values, _) = (known.collect(), Vec::new());
    for line in lines(&steps("formula", equation, &[("letters", "values")])[0])
        .iter()
        .rev()
    {
        let (left, right) = line.split_once(" = ").unwrap();
        let names: Vec<&str> = left.split(", ").collect();
        if left == "x" {
            found.extend(
                both_signs(line)
                    .iter()
                    .flat_map(|x| read_back(x, "x", &values)),
            );
        } else if names.iter().all(|name| name.len() == 1) {
            for (name, right) in names.iter().zip(both_signs(right)) {
                let value = read_back(&format!("{name} = {right}"), name, &values).remove(0);
                values.insert(letter(name), value);
            }
        } else if left.starts_with('z') {
            let greatest = read_back(line, "z", &values).pop().unwrap();
            values.insert(letter("z"), greatest);
        }
    }
    let mut found: Vec<f64> = found.iter().map(Rat::to_f64).collect();
    found.sort_by(f64::total_cmp);
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() < 1e-6;
    assert!(
        found.len() == planted.len() && found.iter().zip(planted).all(is_near),
        "{equation}: {found:?}"
    );
}

#[test]
fn the_printed_formulas_give_planted_roots() {
    gives("ax+b=cx", &[("a", 5), ("b", 6), ("c", 1)], &[-1.5]);
    gives("ax^2+bx+c", &[("a", -2), ("b", 7), ("c", -3)], &[0.5, 3.0]);
    gives("kx^2+4x+k-3", &[("k", 3)], &[-4.0 / 3.0, 0.0]);
    gives("ax^2+ax+b", &[("a", -1), ("b", 6)], &[-3.0, 2.0]);
    gives("3ax^2=2b", &[("a", -2), ("b", -12)], &[-2.0, 2.0]);
    gives("x^3+px+q", &[("p", 6), ("q", -20)], &[2.0]);
    // (2x − 1)(x² + x + 3).
    let cubic = [("a", 2), ("b", 1), ("c", 5), ("d", -3)];
    gives("ax^3+bx^2+cx+d", &cubic, &[0.5]);
    gives(
        "x^4+px^2+q",
        &[("p", -13), ("q", 36)],
        &[-3.0, -2.0, 2.0, 3.0],
    );
    let reduced = [("p", -25), ("q", 60), ("r", -36)];
    gives("x^4+px^2+qx+r", &reduced, &[-6.0, 1.0, 2.0, 3.0]);
    // (2x − 1)(x − 1)(x − 3)(x + 1).
    let quartic = [("a", 2), ("b", -7), ("c", 1), ("d", 7), ("k", -3)];
    gives("ax^4+bx^3+cx^2+dx+k", &quartic, &[-1.0, 0.5, 1.0, 3.0]);
}

#[test]
fn the_square_is_completed_in_letters() {
    let steps = kept("ax^2+bx+c");
    says(&steps[0], "This needs a ≠ 0");
    assert_eq!(lines(&steps[0])[2], "(x + b/(2a))² = (b² − 4ac)/(4a²)");
    assert_eq!(lines(&steps[1])[1], "x = (−b ± √(b² − 4ac))/(2a)");
    assert_eq!(lines(&kept("x^2+2kx+1")[1])[1], "x = −k ± √(k² − 1)");
}

#[test]
fn factors_come_first_and_a_pole_is_no_root() {
    let split = kept("x^2-(a+b)x+ab");
    assert_eq!(lines(&split[0]).len(), 3);
    assert!(
        ["x = a", "x = b"]
            .iter()
            .all(|root| lines(&split[0]).contains(&root.to_string()))
    );
    let cancelled = kept("(x^2-a^2)/(x-a)=0");
    assert_eq!(lines(&cancelled[0])[1], "x = −a");
    says(&cancelled[0], "x − a ≠ 0");
}

#[test]
fn the_sliders_change_no_step_and_may_leave_the_formula_behind() {
    for equation in ["ax^3+bx+c", "ax^4+bx^2+c", "x^4+ax^2+bx+c"] {
        let titles = |values: [i64; 3]| {
            let mut settings = Settings::new(equation);
            settings.options.insert("letters".into(), "keep".into());
            let names = ["a", "b", "c"].map(letter);
            settings.values = names.into_iter().zip(values.map(Rat::int)).collect();
            let lesson = (super::super::VIEW.open)(&Request::new(&settings).unwrap()).unwrap();
            let titles = (0..lesson.step_count()).map(|k| lesson.step_in(k, &[]).title);
            titles.collect::<Vec<_>>()
        };
        let usual = titles([1, 1, 1]);
        for values in [[0, 1, 1], [1, 0, 0], [1, -3, 2], [1, -2, 1], [-2, 0, 1]] {
            assert_eq!(titles(values), usual, "{equation} at {values:?}");
        }
    }
}
