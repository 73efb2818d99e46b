use fastrand::Rng;

use super::words;
use crate::algebra::Interval;
use crate::lessons::{AnyLesson, Request, Settings, Step, View};
use crate::testing::{lesson, planted, poly, rat};

const VIEWS: [&str; 4] = ["descartes", "fourier", "sturm", "cascade"];

pub fn steps(view: &str, equation: &str, options: &[(&str, &str)]) -> Vec<Step> {
    let lesson = lesson(view, equation, options);
    (0..lesson.step_count())
        .map(|k| lesson.step_in(k, &[]))
        .collect()
}

/// The one step with this title.
#[track_caller]
pub fn titled<'a>(steps: &'a [Step], title: &str) -> &'a Step {
    let found: Vec<_> = steps
        .iter()
        .filter(|step| step.title.to_text() == title)
        .collect();
    assert_eq!(found.len(), 1, "{title} in {:?}", titles(steps));
    found[0]
}

pub fn titles(steps: &[Step]) -> Vec<String> {
    steps.iter().map(|step| step.title.to_text()).collect()
}

#[track_caller]
pub fn says(step: &Step, phrase: &str) {
    let caption = step.caption.to_text();
    assert!(caption.contains(phrase), "“{phrase}” is not in “{caption}”");
}

/// The text of one column of a step's table.
pub fn column(step: &Step, table: usize, column: usize) -> Vec<String> {
    let rows = step.tables[table].rows.iter();
    rows.map(|row| row.cells[column].to_text()).collect()
}

fn last(lesson: &dyn AnyLesson) -> Step {
    lesson.step_in(lesson.step_count() - 1, &[])
}

#[test]
fn awkward_equations_give_short_lessons_with_the_right_result() {
    for (equation, result) in [
        ("2x-1", "one real root"),
        ("x^5", "a root of multiplicity 5"),
        ("x^4+1", "two imaginary pairs"),
        ("-(3x-1)^2", "a double root"),
        ("x^5-(100x-1)^2", "leaves one imaginary pair"),
        ("0.05x^3-5e15x^2-0.2x+0.5", "all that degree 3 allows"),
        ("(3x-1)^2+1e-60", "no real root"),
        ("(x^2-2)^2-1e-40", "There are four"),
    ] {
        for view in VIEWS {
            let lesson = lesson(view, equation, &[]);
            assert!(lesson.step_count() <= 30, "{view} of {equation}");
            says(&last(lesson.as_ref()), result);
        }
    }
}

#[test]
fn planted_equations_can_be_set_and_drawn() {
    let mut rng = Rng::with_seed(41);
    for _ in 0..12 {
        let case = planted(&mut rng, 6);
        let terms = case.f.coefficients().into_iter().enumerate();
        let terms: Vec<_> = terms.map(|(k, c)| format!("({c})x^{k}")).collect();
        for view in VIEWS {
            let result = last(lesson(view, &terms.join("+"), &[]).as_ref());
            let expected: Vec<_> = case.roots.iter().map(|(_, m)| m.to_string()).collect();
            if expected.is_empty() {
                says(&result, "no real root");
            } else {
                assert_eq!(column(&result, 0, 2), expected, "{view} of {case:?}");
            }
        }
    }
}

#[test]
fn every_tagged_row_lights_a_mark() {
    for view in VIEWS.into_iter().chain(["parabolas"]) {
        let equations = ["x^5-3x^4-24x^3+95x^2-46x-101", "(3x-1)^2(x+5)-1e-30"];
        for step in equations.iter().flat_map(|f| steps(view, f, &[])) {
            if ["Closing in", "The result"].contains(&&*step.title.to_text()) {
                let lit = step
                    .tables
                    .iter()
                    .filter(|table| !table.title.to_text().starts_with("Lagrange"));
                let mut rows = lit.flat_map(|table| &table.rows);
                assert!(rows.all(|row| row.tag.is_some() || row.cells.len() == 1));
            }
            let plots = step.scene.plots.iter();
            let marks = plots.flat_map(|p| p.panels.iter().flat_map(|p| &p.marks).chain(&p.across));
            let tags: Vec<_> = marks.filter_map(|mark| mark.tag).collect();
            for tag in step
                .tables
                .iter()
                .flat_map(|t| &t.rows)
                .filter_map(|row| row.tag)
            {
                assert!(tags.contains(&tag), "{view}: {}, {tag}", step.title);
            }
        }
    }
}

#[test]
fn long_runs_are_folded_unless_asked_for() {
    for view in ["descartes", "fourier", "sturm", "parabolas"] {
        let count = |runs| lesson(view, "(3x-1)^2(x+5)-1e-30", &[("runs", runs)]).step_count();
        assert!(count("folded") < 20 && count("all") > 30, "{view}");
    }
}

#[test]
fn a_trace_too_long_to_keep_is_refused() {
    let request = Request::new(&Settings::new("(3x-1)^2-1e-3200")).unwrap();
    for view in ["descartes", "fourier", "sturm"] {
        let refusal = (View::named(view).unwrap().open)(&request).err().unwrap();
        assert!(refusal.reason.to_text().contains("intervals"), "{view}");
    }
}

#[test]
fn the_comparison_counts_intervals_and_signs() {
    // Fourier reads four rows of four signs and cuts nothing; Sturm needs only his two bounds.
    let result = last(lesson("sturm", "x^3-2x-5", &[]).as_ref());
    assert_eq!(column(&result, 1, 1)[1..3], ["3", "1"]);
    assert_eq!(column(&result, 1, 2)[1..3], ["16", "8"]);
}

#[test]
fn a_costly_comparison_waits_to_be_asked_for() {
    let tables = |options| {
        last(lesson("descartes", "x^21-2", options).as_ref())
            .tables
            .len()
    };
    assert_eq!((tables(&[]), tables(&[("compare", "yes")])), (1, 3));
}

#[test]
fn long_numbers_are_cut_off_where_the_ends_differ() {
    let interval = Interval::new(rat("1398101/4194304"), rat("699051/2097152"));
    let expected = "(0.333333253{\\ldots}, 0.333333492{\\ldots})";
    assert_eq!(words::open(&interval), expected);
    let long = poly("(x+1)^40");
    assert_eq!(
        words::equals_poly(&long, "x"),
        "= x^{40} + 40x^{39} + 780x^{38} + \\cdots"
    );
}

#[test]
fn no_lesson_takes_a_letter_of_the_equation_for_its_own() {
    let words = |step: &Step| {
        let heads = step.tables.iter().flat_map(|table| &table.head);
        let texts = [&step.title, &step.caption]
            .into_iter()
            .chain(&step.formulas)
            .chain(heads);
        texts.map(ToString::to_string).collect::<Vec<_>>().join(" ")
    };
    // The letters are given the value 1, so none of them should appear in a formula again.
    let taken = "abcfgkqrstvJKPV";
    for letters in taken.as_bytes().chunks(5) {
        let product = std::str::from_utf8(letters)
            .unwrap()
            .chars()
            .map(|c| format!("*{c}"));
        let equation = format!("(x^3-7x+7)(x+5)^2{}", product.collect::<String>());
        for view in VIEWS.into_iter().chain(["parabolas"]) {
            for text in steps(view, &equation, &[]).iter().map(words) {
                for formula in text.split('$').skip(1).step_by(2) {
                    let formula = crate::notation::Tex::math(formula).to_spans();
                    let mut italic = formula
                        .iter()
                        .filter(|span| span.italic)
                        .flat_map(|span| span.text.bytes());
                    assert!(!italic.any(|c| letters.contains(&c)), "{view}: {text}");
                }
            }
        }
    }
    let golden = steps("sturm", "r^2-r-1", &[]);
    assert_eq!(golden[1].formulas[3].to_text(), "R = −5/4");
}

#[test]
fn the_comparison_says_what_lagranges_differences_would_cost() {
    // The inverses of the squared differences satisfy y³ - 9y² + … - 1/49, so Cauchy bounds them by
    // 18 and the gap is at least 1/5. The roots lie between -4 and 3.
    let result = last(lesson("fourier", "x^3-7x+7", &[]).as_ref());
    let cells = result.tables[2]
        .rows
        .iter()
        .map(|row| row.cells.last().unwrap().to_text());
    let cells: Vec<_> = cells.collect();
    assert_eq!(cells[1], "d³ − 42d² + 441d − 49 = 0");
    assert_eq!(
        cells[2..],
        [
            "real roots are at least 1/5 apart",
            "36 trials from −4 to 3"
        ]
    );
}

#[test]
fn irrational_coefficients_keep_their_exact_multiplicities() {
    for (equation, multiplicities) in [
        ("x^2-sqrt(2)x+1/4", &["1", "1"][..]),
        ("x^2-2sqrt(2)x+2", &["2"]),
        ("x^3-3pi^2 x+2pi^3", &["1", "2"]),
        ("x^2-(pi+e)x+pi*e", &["1", "1"]),
        ("-sqrt(3)x(x-1)^2(x^2+pi)", &["1", "2"]),
        ("pi x = 1", &["1"]),
    ] {
        for view in VIEWS {
            let result = last(lesson(view, equation, &[]).as_ref());
            assert_eq!(
                column(&result, 0, 2),
                multiplicities,
                "{view} of {equation}"
            );
        }
    }
    let chain = steps("sturm", "x^2-sqrt(2)x+1/4", &[]);
    assert_eq!(chain[0].formulas[0].to_text(), "f₁ = 2x − √2");
    assert_eq!(
        titles(&steps("parabolas", "x^2-2sqrt(2)x+2", &[]))
            .pop()
            .unwrap(),
        "A multiple root"
    );
}
