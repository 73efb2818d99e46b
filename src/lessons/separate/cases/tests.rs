use super::VIEW;
use crate::algebra::Rat;
use crate::figure::{Ink, Shape, Weight};
use crate::lessons::separate::shared::tests::{column, says, steps};
use crate::lessons::{Request, Settings};

#[test]
fn the_quadratic_shows_its_discriminant_and_its_degenerate_cases() {
    let steps = steps("cases", "ax^2+bx+c", &[]);
    assert_eq!(column(&steps[0], 0, 0)[2], "f₂ = a(b² − 4ac)");
    let conditions = [
        "a ≠ 0, b² − 4ac > 0",
        "a ≠ 0, b² − 4ac = 0",
        "a ≠ 0, b² − 4ac < 0",
        "a = 0, b ≠ 0",
        "a = 0, b = 0, c ≠ 0",
        "a = 0, b = 0, c = 0",
    ];
    assert_eq!(column(&steps[2], 0, 0), conditions);
    assert_eq!(column(&steps[2], 0, 1), ["2", "1", "0", "1", "0", "all"]);
    says(&steps[2], "there is no real root");
}

#[test]
fn the_border_of_the_cubic_is_its_cusp() {
    let map = steps("cases", "x^3+px+q", &[]).remove(2);
    let conditions = [
        "4p³ + 27q² > 0",
        "4p³ + 27q² = 0, p = 0",
        "4p³ + 27q² = 0, p < 0",
        "4p³ + 27q² < 0",
    ];
    assert_eq!(column(&map, 0, 0), conditions);
    assert_eq!(column(&map, 0, 1), ["1", "1", "2", "3"]);
    let mut points = 0;
    for mark in &map.scene.plots[0].panels[0].marks {
        let (Shape::Path(path), Weight::Bold) = (&mark.shape, mark.weight) else {
            continue;
        };
        for (p, q) in path.iter().map(|(p, q)| (p.to_f64(), q.to_f64())) {
            assert!(
                (q.abs() - (-4.0 * p.powi(3) / 27.0).sqrt()).abs() < 1e-3,
                "{p}, {q}"
            );
            points += 1;
        }
    }
    assert!(points > 50);
}

#[test]
fn a_line_for_each_root_passes_through_the_point() {
    // At p = q = 1 this is (x + 1)(x − 1)(x − 2), and the line of a root t has the slope −t.
    let map = steps("cases", "x^3-2x^2+(p-2)x+q+1", &[]).remove(2);
    let marks = map.scene.plots[0].panels[0].marks.iter();
    let slopes: Vec<f64> = marks
        .filter_map(|mark| match (&mark.shape, mark.ink) {
            (Shape::Path(ends), Ink::Red) => Some(&ends[..]),
            _ => None,
        })
        .map(|ends| {
            let [first, second] = [0, 1].map(|n| ((&ends[n].1 - 1) / (&ends[n].0 - 1)).to_f64());
            assert!((first - second).abs() < 1e-9);
            first
        })
        .collect();
    assert_eq!(slopes, [1.0, -1.0, -2.0]);
}

#[test]
fn one_letter_gets_the_count_on_each_stretch_and_at_each_border() {
    let falling = steps("cases", "(a-1)x^2+2ax+a+3", &[]).remove(2);
    assert_eq!(
        column(&falling, 0, 0),
        ["a < 1", "a = 1", "1 < a < 1.5", "a = 1.5", "a > 1.5"]
    );
    assert_eq!(column(&falling, 0, 1), ["2", "1", "2", "1", "0"]);
    let irrational = steps("cases", "x^4-2x^2+ax+1/2", &[]).remove(2);
    assert_eq!(column(&irrational, 0, 0)[1], "a = −0.518028…");
    assert_eq!(column(&irrational, 0, 1), ["2", "3", "4", "3", "2"]);
    let divided = steps("cases", "x^2=1/a", &[]).remove(2);
    assert_eq!(column(&divided, 0, 1), ["0", "not defined", "2"]);
}

#[test]
fn a_border_in_radicals_is_written_exactly() {
    let map = steps("cases", "x^2+kx+2", &[]).remove(2);
    assert_eq!(column(&map, 0, 0)[2], "−2√2 < k < 2√2");
    // The case of a double root has no rational example.
    assert_eq!(column(&map, 1, 2)[1], "2√2");
}

#[test]
fn a_root_that_makes_a_denominator_zero_is_not_counted() {
    // The numerator has the roots 1 and 2.
    let moving = steps("cases", "(x^2-3x+2)/(x-a)=0", &[]).remove(2);
    assert_eq!(column(&moving, 0, 1), ["2", "1", "2", "1", "2"]);
    // At a = 1 the two poles are one, and take only one root away.
    let meeting = steps("cases", "(x^2-3x+2)/((x-1)(x-a))=0", &[]).remove(2);
    assert_eq!(column(&meeting, 0, 0)[3], "a = 2");
    assert_eq!(column(&meeting, 0, 1), ["1", "1", "1", "0", "1"]);
    let reciprocal = steps("cases", "x+1/x=k", &[]).remove(2);
    assert_eq!(column(&reciprocal, 0, 1), ["2", "1", "0", "1", "2"]);
}

#[test]
fn the_point_stops_exactly_on_the_border() {
    let stops = |equation: &str| {
        let map = steps("cases", equation, &[]).remove(2);
        let mut marks = map.scene.plots[0].panels[0].marks.iter();
        marks.next_back().unwrap().stops.clone()
    };
    let cusp = stops("x^3+px+q");
    assert!(cusp.len() > 50 && cusp.contains(&(Rat::int(-3), Rat::int(2))));
    assert!(
        cusp.iter()
            .all(|(p, q)| (p.pow(3) * 4 + q.pow(2) * 27).is_zero())
    );
    let cross = stops("x^2+2px+q^2");
    assert!(cross.len() > 50 && cross.iter().all(|(p, q)| p.abs() == q.abs()));
}

#[test]
fn awkward_families_can_be_drawn() {
    for equation in [
        "ax+b",
        "ax",
        "x^4+px^2+q",
        "(x-a)^2(x^2-b)",
        "x^5+px+q",
        "x^2+p^2+q^2",
        "x^2+a+0b",
        "x^4+px^2+qx+r",
    ] {
        assert_eq!(steps("cases", equation, &[]).len(), 3);
    }
}

#[test]
fn what_cannot_be_counted_is_refused_with_its_reason() {
    for (equation, reason) in [
        ("x^2-2", "has none"),
        ("x^9+a", "up to degree 8"),
        ("1/(x^2-a)=x", "denominator"),
    ] {
        let request = Request::new(&Settings::new(equation)).unwrap();
        let refusal = (VIEW.open)(&request).err().unwrap();
        assert!(refusal.reason.to_text().contains(reason), "{equation}");
    }
}
