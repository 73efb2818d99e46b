use crate::algebra::{Interval, Rat};
use crate::figure::{Action, Ink, Mark, Point, Shape, Weight, Window};
use crate::lessons::{Control, Request, Settings, Step};
use crate::testing::{lesson, rat};

/// The first step whose title begins so.
fn step(equation: &str, options: &[(&str, &str)], title: &str) -> Step {
    let lesson = lesson("series", equation, options);
    let mut steps = (0..lesson.step_count()).map(|k| lesson.step_in(k, &[]));
    steps
        .find(|step| step.title.to_text().starts_with(title))
        .unwrap()
}

fn marks(step: &Step) -> &[Mark] {
    &step.scene.plots[0].panels[0].marks
}

fn points(step: &Step, keep: impl Fn(&Mark) -> bool) -> Vec<&Point> {
    let paths = marks(step).iter().filter(|mark| keep(mark));
    paths
        .flat_map(|mark| match &mark.shape {
            Shape::Path(points) => &points[..],
            _ => &[],
        })
        .collect()
}

fn formulas(step: &Step) -> Vec<String> {
    step.formulas.iter().map(|line| line.to_text()).collect()
}

fn rows(step: &Step) -> Vec<String> {
    let cells = |row: &crate::lessons::Row| {
        row.cells
            .iter()
            .map(|cell| cell.to_text())
            .collect::<Vec<_>>()
    };
    step.tables[0]
        .rows
        .iter()
        .map(|row| cells(row).join("|"))
        .collect()
}

#[test]
fn the_nodal_cubic_works_as_typed() {
    let step = step("y^2 = x^3 + x^2", &[("terms", "3")], "The roots near x = 0");
    // ±x times the binomial series of √(1 + x).
    assert_eq!(
        formulas(&step),
        [
            "y_(I) = x + (1/2)x² − (1/8)x³ + ⋯",
            "y_(II) = −x − (1/2)x² + (1/8)x³ + ⋯"
        ]
    );
    let band = Shape::Band(Interval::ints(-1, 1));
    assert!(marks(&step).iter().any(|mark| mark.shape == band));
    let inside = |p: &&&Point| p.1.abs() < Rat::one();
    let curve = points(&step, |mark| mark.weight == Weight::Broad);
    assert!(curve.len() > 50);
    for (x, y) in curve.iter().filter(inside) {
        assert!((y * y - x * x * (x + 1)).abs() < rat("0.002"), "{x}, {y}");
    }
    let sum = points(&step, |mark| mark.ink == Ink::Red);
    assert!(sum.len() > 50);
    for (x, y) in sum.iter().filter(inside) {
        assert!(
            (y - (x + x.pow(2) / 2 - x.pow(3) / 8)).abs() < rat("0.001"),
            "{x}, {y}"
        );
    }
}

#[test]
fn a_singular_value_is_one_click_from_being_the_centre() {
    let folium = "x^3 + y^3 = 3xy";
    let found = step(folium, &[("terms", "1")], "The singular values");
    assert_eq!(
        rows(&found),
        [
            "0|branch point|node",
            "³√4 ≈ 1.5874|branch point|",
            "and two imaginary values"
        ]
    );
    let Action(keys) = found.tables[0].rows[1].action.clone().unwrap();
    let at = &keys.iter().find(|key| key.0 == "at").unwrap().1;
    let there = step(folium, &[("at", at), ("terms", "1")], "Where");
    // The loop turns back here, at y = ∛2, and the third arc passes through.
    assert_eq!(
        rows(&there),
        [
            "y_(I)|real|imaginary|2",
            "y_(II)|real|imaginary|2",
            "y_(III)|real|real|1"
        ]
    );
}

#[test]
fn a_root_that_is_real_on_the_left_looks_real() {
    // x = 2/(1 ± 2√(1/4 - a)).
    let step = step(
        "a x^2 - x + 1",
        &[("at", "1/4"), ("terms", "3")],
        "The roots",
    );
    assert_eq!(
        formulas(&step)[0],
        "x_(I) = 2 − 4(1/4 − a)^(1/2) + 8(1/4 − a) + ⋯"
    );
}

#[test]
fn the_slider_compares_and_leads_to_the_numeric_views() {
    // At a = 3/16 the small root is 4/3, and the Catalan numbers begin 1, 1, 2.
    let options = [("terms", "3"), ("value", "3/16"), ("branch", "2")];
    let step = step("a x^2 - x + 1", &options, "The sum of three");
    let rows = rows(&step);
    for (row, start) in rows.iter().zip([
        "1|1|0.33|",
        "2|1.1875|0.15|",
        "3|1.2578125|0.076|",
        "Root|1.3333333",
    ]) {
        assert!(row.starts_with(start), "{row}");
    }
    // All terms are positive, so a good bound is close to the error.
    let bound = rat(rows[2].rsplit('|').next().unwrap());
    assert!(rat("0.0755") < bound && bound < rat("0.08"), "{bound}");
    let solve = Action::set("view", "curves")
        .and("unknown", "x")
        .and("let.a", "0.1875");
    assert!(
        step.controls
            .iter()
            .any(|c| matches!(c, Control::Button { action, .. } if *action == solve))
    );
}

#[test]
fn nothing_is_promised_outside_the_radius() {
    let step = step(
        "(1-a)x - 1",
        &[("terms", "2"), ("value", "3")],
        "The sum of two",
    );
    assert!(step.caption.to_text().contains("need not help"));
    assert_eq!(rows(&step)[1], "2|4|4.5|–");
}

#[test]
fn an_imaginary_root_is_shown_in_the_complex_plane() {
    // x = i√(1 + a²), which is 1.25 i at a = 3/4.
    let options = [("at", "0"), ("terms", "2"), ("value", "0.75")];
    let step = step("x^2 + a^2 + 1", &options, "The sum of two");
    assert_eq!(step.scene.plots.len(), 2);
    assert!(rows(&step)[1].starts_with("2|1.281 i|0.031|"));
    assert!(rows(&step)[2].starts_with("Root|1.25 i"));
}

#[test]
fn asymptotes_and_closed_forms() {
    let asymptotes = |equation| rows(&step(equation, &[("terms", "1")], "Asymptotes"));
    assert_eq!(asymptotes("x^3 + y^3 = 3xy"), ["y = −x − 1|line"]);
    assert_eq!(
        asymptotes("(x-2)y = x^3"),
        ["y = x² + 2x + 4|curve", "x = 2|vertical line"]
    );
    assert_eq!(
        asymptotes("y^2 + x = 1"),
        ["y = −(−x)^(1/2)|curve", "y = (−x)^(1/2)|curve"]
    );
    let closed = step(
        "((1-a)x - 1)(x^2 - a)(x^2 - a - 2)",
        &[("terms", "1")],
        "Roots in closed",
    );
    assert_eq!(
        formulas(&closed),
        [
            "x_(II) = −1/(a − 1)",
            "x_(IV) = a^(1/2)",
            "x_(V) = −a^(1/2)"
        ]
    );
}

#[test]
fn without_a_closed_form_the_lesson_ends_on_the_series() {
    let lesson = lesson("series", "y^2 = x^3 + x^2", &[("terms", "2")]);
    let last = lesson.step_in(lesson.step_count() - 1, &[]);
    assert_eq!(last.title.to_text(), "The solution near x = 0");
    assert_eq!(formulas(&last)[0], "y_(I) = x + (1/2)x² + ⋯");
}

#[test]
fn zooming_traces_the_curve_afresh() {
    let lesson = lesson("series", "x^2 + y^2 = 1", &[("terms", "1")]);
    let [x, y] = ["0.6", "0.8"].map(|at| Interval::around(&rat(at), &rat("1e-30")));
    let window = Window {
        x: x.clone(),
        y: Some(y.clone()),
    };
    let step = lesson.step_in(0, &[Some(window)]);
    let curve = points(&step, |mark| mark.weight == Weight::Broad);
    let shown: Vec<_> = curve
        .iter()
        .filter(|p| x.contains(&p.0) && y.contains(&p.1))
        .collect();
    assert!(shown.len() > 20);
    assert!(
        shown
            .iter()
            .all(|(x, y)| (x * x + y * y - 1).abs() < rat("1e-32"))
    );
}

#[test]
fn refusals_name_their_cause() {
    for (equation, at, cause) in [
        ("x^3 - 2", "0", "second letter"),
        ("x - a^(1/2)", "-1", "negative centre"),
        ("x - a^201", "0", "degree 200"),
    ] {
        let mut settings = Settings::new(equation);
        settings.options.insert("at".into(), at.into());
        let refusal = (super::VIEW.open)(&Request::new(&settings).unwrap())
            .err()
            .unwrap();
        assert!(refusal.reason.to_text().contains(cause), "{equation}");
    }
}

#[test]
fn a_tacnode_is_no_node() {
    let step = step("y^2 = x^4", &[], "The singular values");
    assert_eq!(rows(&step), ["0|roots meet|tacnode"]);
    let caption = step.caption.to_text();
    assert!(caption.contains("share a tangent") && !caption.contains("cross"));
}

#[test]
fn a_vertical_line_is_mentioned() {
    for (equation, words) in [
        ("xy = x", "At x = 0 every y solves"),
        ("(x^2-2)(y-x)", "At x = −√2 and x = √2 every y solves"),
    ] {
        let caption = step(equation, &[], "The roots").caption.to_text();
        assert!(caption.contains(words), "{caption}");
    }
}

#[test]
fn a_graph_is_expanded_as_typed() {
    let first = |equation| formulas(&step(equation, &[("terms", "3")], "The roots")).remove(0);
    assert_eq!(first("y = x^2"), "y_(I) = x²");
    assert_eq!(first("y = 1/(1-x)"), "y_(I) = 1 + x + x² + ⋯");
}

#[test]
fn a_pole_is_left_out_of_the_region_of_convergence() {
    let caption = step("a x^2 - x + 1", &[], "Where").caption.to_text();
    assert!(caption.contains("0 < |a| < 0.25"), "{caption}");
}

#[test]
fn a_root_just_off_the_real_axis_is_imaginary() {
    let options = [("at", "0"), ("terms", "1"), ("value", "0.5")];
    let step = step("(x-1)^2 + 1e-80(1+a)", &options, "The sum of one");
    assert!(step.caption.to_text().contains("nearest imaginary root"));
}

#[test]
fn constants_stay_constants() {
    let words = |equation: &str, options: &[(&str, &str)]| {
        let lesson = crate::testing::lesson("series", equation, options);
        let steps = (0..lesson.step_count()).map(|index| lesson.step_in(index, &[]));
        let rows = steps
            .flat_map(|step| step.tables)
            .flat_map(|table| table.rows);
        Vec::from_iter(rows.flat_map(|row| row.cells).map(|cell| cell.to_text()))
    };
    // The hyperbola (x + π/2)² - y² = π²/4 has its vertices at 0 and -π.
    let cells = words("y^2 = pi x + x^2", &[("terms", "1")]);
    for wanted in ["−π ≈ −3.1416", "y = x + π/2"] {
        assert!(cells.iter().any(|cell| cell == wanted), "{cells:?}");
    }
    let text = crate::Question::new("(a - pi)(x^2 - a)")
        .series()
        .unwrap()
        .to_string();
    assert!(text.contains("At a = π every x"), "{text}");
    // The circle has no point near x = 0, and is expanded at its top, y = √π.
    let cells = words("(x-3)^2 + y^2 = pi", &[("terms", "1")]);
    assert!(cells.iter().any(|cell| cell == "1.7724539"), "{cells:?}");
}
