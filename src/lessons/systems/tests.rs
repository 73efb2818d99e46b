use crate::algebra::Rat;
use crate::figure::{Glyph, Ink, Point, Shape};
use crate::lessons::Step;
use crate::testing::{lesson, rat};

fn steps(view: &str, system: &str, options: &[(&str, &str)]) -> Vec<Step> {
    let lesson = lesson(view, system, options);
    (0..lesson.step_count())
        .map(|k| lesson.step_in(k, &[]))
        .collect()
}

/// The red dots of one kind in a panel, to four places.
fn dots(step: &Step, panel: usize, glyph: Glyph) -> Vec<Point> {
    let round = |x: &Rat| x.round_to(4).value();
    let marks = step.scene.plots[0].panels[panel].marks.iter();
    let dots = marks.filter_map(|mark| match &mark.shape {
        Shape::Dot((x, y), kind) if *kind == glyph && mark.ink == Ink::Red => {
            Some((round(x), round(y)))
        }
        _ => None,
    });
    dots.collect()
}

fn points(list: &[[&str; 2]]) -> Vec<Point> {
    list.iter().map(|[x, y]| (rat(x), rat(y))).collect()
}

#[test]
fn each_common_point_stands_above_a_root_of_the_resultant() {
    let steps = steps("elimination", "x^2 + y^2 = 25; y = x + 1", &[]);
    assert_eq!(
        dots(&steps[0], 0, Glyph::Solid),
        points(&[["-4", "-3"], ["3", "4"]])
    );
    assert_eq!(
        dots(&steps[1], 1, Glyph::Solid),
        points(&[["-4", "0"], ["3", "0"]])
    );
    assert_eq!(steps[1].formulas[0].to_text(), "R(x) = x² + x − 12");
    assert_eq!(steps[3].formulas[0].to_text(), "y = x + 1");
}

#[test]
fn a_real_root_with_imaginary_points_above_it_is_a_ring() {
    // The circles are apart. Their common points are x = 3/2, y = ±i√5/2.
    let steps = steps("elimination", "x^2 + y^2 = 1; (x-3)^2 + y^2 = 1", &[]);
    assert_eq!(dots(&steps[1], 1, Glyph::Ring), points(&[["1.5", "0"]]));
    assert!(dots(&steps[2], 1, Glyph::Ring).is_empty());
}

#[test]
fn a_shear_gives_each_point_its_own_shadow() {
    // The circles meet at (3, ±4), where x + y is -1 and 7.
    let steps = steps("elimination", "x^2 + y^2 = 25; (x-6)^2 + y^2 = 25", &[]);
    assert_eq!(dots(&steps[1], 1, Glyph::Solid), points(&[["3", "0"]]));
    assert_eq!(
        dots(&steps[2], 1, Glyph::Solid),
        points(&[["-1", "0"], ["7", "0"]])
    );
}

#[test]
fn contact_is_told_from_near_contact() {
    let last = |height: &str| {
        let steps = steps("elimination", &format!("x^2 + y^2 = 1; y = {height}"), &[]);
        (
            dots(&steps[0], 0, Glyph::Solid).len(),
            steps[steps.len() - 1].caption.to_text(),
        )
    };
    assert!(matches!(last("1"), (1, caption) if caption.contains("The curves touch")));
    assert!(matches!(last("1 - 1e-30"), (2, caption) if caption.contains("cross at an angle")));
    assert!(matches!(last("1 + 1e-30"), (0, caption) if caption.contains("no real root")));
}

#[test]
fn newtons_lines_meet_at_the_next_point() {
    let steps = steps("newton", "x^2 + y^2 = 4; xy = 1", &[("plane", "2,1")]);
    let marks = &steps[0].scene.plots[0].panels[0].marks;
    let heights = marks.iter().filter_map(|mark| match &mark.shape {
        Shape::Curve { numer, .. } => Some(numer.as_polynomial()?.eval(&rat("2"))),
        _ => None,
    });
    // By hand: 4h + 2k = -1 and h + 2k = -1.
    assert!(heights.eq([rat("0.5"), rat("0.5")]));
    assert!(steps[0].caption.to_text().contains("A₁ = (2,"));
}

#[test]
fn the_tangents_have_the_slopes_of_the_curves() {
    // At (3/5, 4/5) the circle falls by 3/4, and the line rises by 4/3.
    let steps = steps("elimination", "x^2 + y^2 = 1; 3y = 4x", &[]);
    let marks = &steps[3].scene.plots[0].panels[0].marks;
    let slopes = marks.iter().filter_map(|mark| match &mark.shape {
        Shape::Curve { numer, .. } => Some(numer.as_polynomial()?.leading().round_to(4).value()),
        _ => None,
    });
    assert!(slopes.eq([rat("-0.75"), rat("1.3333")]));
}

#[test]
fn awkward_systems_have_their_lessons() {
    let awkward = [
        "x + y = 3; x - y = 1",
        "x + y = 1; x + y = 2",
        "x + y = 1; 2x + 2y = 2",
        "x = 1; y^2 = 2",
        "x^2 = 1; x^2 + y - y = 4",
        "x^2 + y^2 = 0; x = y",
        "y^2 = x^3; x^2 = y^3",
        "(x - y)(x^2 + y^2 - 1) = 0; (x - y)(x - 1/2) = 0",
        "(x^2 + y^2)(x - 1) = 0; (x^2 + y^2)(y - 2) = 0",
        "1/x + y = 1; xy = x - 1 + x^2",
    ];
    for system in awkward {
        for view in ["elimination", "newton"] {
            assert!(lesson(view, system, &[]).step_count() >= 1);
        }
    }
}

#[test]
fn three_linear_equations_are_brought_to_a_staircase() {
    let system = "2x + y - z = 8; -3x - y + 2z = -11; -2x + y + 2z = -3";
    let steps = steps("elimination", system, &[]);
    let rows = steps[3].tables[0].rows.iter();
    // By hand: add 3/2 and 1 times the first equation, and then take off 4 times the second.
    assert_eq!(
        Vec::from_iter(rows.map(|row| row.cells[1].to_text())),
        ["2x + y − z = 8", "(1/2)y + (1/2)z = 1", "−z = 1"]
    );
    assert!(steps[6].caption.to_text().contains("gives x = 2."));
}

#[test]
fn linear_equations_in_like_letters_leave_one_free() {
    let free = |text: &str| crate::parse(text).unwrap().solve().unwrap().free;
    assert_eq!(free("a + b + c = 1; a - b = 2"), ["c"]);
    assert_eq!(free("x + y + z + w = 1; x = y; z = 2").len(), 1);
    assert!(free("x + y = a; x - y = 1").is_empty());
}
