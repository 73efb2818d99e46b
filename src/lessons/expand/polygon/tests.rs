use crate::figure::{Ink, Mark, Shape};
use crate::lessons::{Step, Table};
use crate::testing::{cases, lesson, rat};

use super::FIGURE;

fn steps(equation: &str, options: &[(&str, &str)]) -> Vec<Step> {
    let lesson = lesson("polygon", equation, options);
    (0..lesson.step_count())
        .map(|k| lesson.step_in(k, &[]))
        .collect()
}

fn marks(step: &Step, plot: usize) -> &[Mark] {
    &step.scene.plots[plot].panels[0].marks
}

fn column(table: &Table, index: usize) -> Vec<String> {
    table
        .rows
        .iter()
        .map(|row| row.cells[index].to_text())
        .collect()
}

#[test]
fn hegers_figure_has_his_lines_and_his_quotients() {
    let steps = steps(FIGURE, &[]);
    let lines = marks(&steps[1], 0)
        .iter()
        .filter_map(|mark| match &mark.shape {
            Shape::Curve { numer, .. } => {
                let numer = numer.as_polynomial()?;
                Some(format!("{}+{}", numer.coefficient(0), numer.coefficient(1)))
            }
            _ => None,
        });
    let mut lines: Vec<String> = lines.collect();
    lines.sort();
    // §3: the height and the slope of each line.
    assert_eq!(
        lines,
        [
            "0+2", "0+3", "0+4", "1+0", "1+1", "1+4", "2+0", "2+1", "2+2"
        ]
    );
    let quotients = &steps[3].tables[0];
    assert_eq!(column(quotients, 1), ["pivot", "−1", "1/2 ✓", "1/3", "1/4"]);
    assert_eq!(column(quotients, 2), ["", "", "pivot", "0 ✓", "0 ✓"]);
    assert!(steps[2].caption.to_text().contains("h² + 1 = 0"));
    assert!(steps[3].caption.to_text().contains("h² − h + 1 = 0"));
    assert_eq!(
        column(&steps[4].tables[0], 1),
        ["h² + h − 1 = 0", "−h² − 1 = 0"]
    );
}

#[test]
fn every_line_is_named_and_linked_to_its_point_and_its_row() {
    let step = &steps(FIGURE, &[])[0];
    for row in &step.tables[0].rows {
        for plot in [0, 1] {
            let name = Some(row.cells[0].clone().into());
            assert!(
                marks(step, plot)
                    .iter()
                    .any(|mark| mark.tag == row.tag && mark.label == name)
            );
        }
    }
}

#[test]
fn the_cursor_shows_which_terms_lead() {
    let leading = |equation, xi| {
        let step = &steps(equation, &[("xi", xi), ("terms", "1")])[0];
        let rows = step.tables[0].rows.iter().filter(|row| row.current);
        let red = |mark: &&Mark| mark.ink == Ink::Red && mark.tag.is_some();
        assert_eq!(
            marks(step, 1).iter().filter(red).count(),
            rows.clone().count()
        );
        rows.map(|row| row.cells[0].to_text()).collect::<Vec<_>>()
    };
    assert_eq!(leading(FIGURE, "0.25"), ["a²x²"]);
    assert_eq!(leading(FIGURE, "0"), ["a²x²", "−a²x", "a²"]);
    assert_eq!(leading(FIGURE, "-5"), ["a²"]);
    // A drag cannot reach a third exactly.
    assert_eq!(leading("x^3-a", "0.33"), ["x³", "−a"]);
}

#[test]
fn fouriers_figure_has_his_six_lines() {
    let cases = cases("classical");
    let case = cases
        .iter()
        .find(|case| case["id"] == "fourier-fig3")
        .unwrap();
    let steps = steps(case["equation"].as_str().unwrap(), &[]);
    assert_eq!(
        column(&steps[0].tables[0], 1),
        ["5ξ", "2 + 4ξ", "3 + 3ξ", "1 + 2ξ", "3 + ξ", "4"]
    );
    assert_eq!(column(&steps[1].tables[0], 0), ["2", "1", "1/3"]);
}

#[test]
fn a_singular_origin_is_the_first_centre() {
    let steps = steps("y^3-xy+x^4", &[]);
    // y³ = xy, and xy = x⁴.
    assert_eq!(column(&steps[1].tables[0], 0), ["1/2", "3"]);
    assert!(steps[5].caption.to_text().contains("put y = x^(1/2) + z"));
}

#[test]
fn roots_are_followed_until_they_part() {
    let steps = steps("((1-a)x-1)^2-a^9", &[("at", "0"), ("terms", "1")]);
    let ending = |words| {
        steps
            .iter()
            .filter(|s| s.caption.to_text().contains(words))
            .count()
    };
    assert_eq!([ending("stay together"), ending("Here they part")], [4, 1]);
    let tree = marks(steps.last().unwrap(), 0);
    for term in ["a^{9/2}", "-a^{9/2}"] {
        let label = Some(crate::notation::Tex::math(term).into());
        assert!(tree.iter().any(|mark| mark.label == label), "{term}");
    }
}

#[test]
fn an_exact_root_ends_while_its_sibling_goes_on() {
    let steps = steps("(x-a)(x-a-a^2-a x^2)", &[("at", "0"), ("branch", "3")]);
    let caption = steps[steps.len() - 2].caption.to_text();
    assert!(
        caption.contains("series ends here") && caption.contains("one other root"),
        "{caption}"
    );
}

#[test]
fn without_a_letter_the_vertices_estimate_the_sizes_of_the_roots() {
    let steps = steps("x(x-1000)(x^2+1)(x+0.001)", &[]);
    let last = steps.last().unwrap();
    assert_eq!(column(&last.tables[0], 1), ["1000", "1", "1", "0.001"]);
    assert_eq!(
        column(&last.tables[0], 2),
        ["real", "imaginary", "imaginary", "real"]
    );
    for (estimate, size) in column(&last.tables[0], 0)
        .iter()
        .zip(["1000", "1", "1", "0.001"])
    {
        assert!((rat(estimate) / rat(size) - 1).abs() < rat("0.01"));
    }
    assert!(last.caption.to_text().contains("x = 0 has no vertex"));
    assert_eq!(self::steps("3x^4", &[]).len(), 1);
}

#[test]
fn the_worst_estimate_is_rounded_up() {
    // The vertices give 3 and 2/3, and the roots are 2 and 1.
    let steps = steps("x^2 - 3x + 2", &[]);
    let last = steps.last().unwrap();
    assert_eq!(column(&last.tables[0], 0), ["3", "0.667"]);
    assert!(last.caption.to_text().contains("a factor of 1.5."));
}

#[test]
fn the_letters_of_the_equation_are_not_reused() {
    let steps = steps("x^2 - F x - \\xi + \\eta + h", &[]);
    let all: String = steps.iter().map(|step| step.caption.to_text()).collect();
    assert!(all.contains("G(x) = 0") && all.contains("order μ"), "{all}");
    assert!(!all.contains(['ξ', 'η']) && !all.contains("= h"), "{all}");
}

#[test]
fn irrational_coefficients_give_sizes_too() {
    let sizes = |equation| {
        let steps = steps(equation, &[]);
        let table = &steps.last().unwrap().tables[0];
        [column(table, 0), column(table, 1)]
    };
    assert_eq!(sizes("(x - 1000pi)(x + sqrt(2))"), [["3140", "1.41"]; 2]);
    assert_eq!(sizes("z^3 = 8i"), [["2"; 3]; 2]);
    // The moduli 1, √2 and 2 put three lines through one point, and a hair more parts them.
    assert_eq!(steps("x^2 + sqrt(2)x + 2", &[]).len(), 3);
    assert!(
        steps("x^2 + (1+i)x + 2", &[])[1].formulas[0]
            .to_text()
            .contains(")x")
    );
    assert_eq!(steps("x^2 + (sqrt(2) + 1e-60)x + 2", &[]).len(), 4);
}

#[test]
fn with_irrational_coefficients_and_a_letter_the_terms_are_exact() {
    // For large a, x² ≈ πa or πax ≈ √2.
    let steps = steps("x^3 - pi a x + sqrt(2)", &[]);
    assert_eq!(column(&steps[1].tables[0], 0), ["1/2", "−1"]);
    assert_eq!(column(&steps[2].tables[1], 2), ["1.772", "−1.772"]);
    assert_eq!(column(&steps[3].tables[1], 2), ["0.4502"]);
    // The next term of x = √(πa) + z has 2πaz + √2 ≈ 0.
    let caption = steps[5].caption.to_text();
    assert!(caption.contains("begins with −(√2/(2π))"), "{caption}");
    let stopped = self::steps("(x^3 + pi x + 1)^2 = a", &[("at", "0")]);
    let caption = stopped.last().unwrap().caption.to_text();
    assert!(caption.contains("two auxiliary equations"), "{caption}");
    let double = self::steps("(x - sqrt(2a))^2 = 1", &[]);
    assert!(
        double[2]
            .caption
            .to_text()
            .contains("two roots begin alike")
    );
}
