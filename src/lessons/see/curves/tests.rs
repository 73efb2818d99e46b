use crate::algebra::{Rat, Sign};
use crate::figure::{Glyph, Ink, Label, Scale, Shape};
use crate::lessons::{Request, Settings, Step};
use crate::notation::{Letter, Tex};
use crate::testing::{lesson, poly, rat};

fn captions(equation: &str, options: &[(&str, &str)]) -> Vec<String> {
    let lesson = lesson("curves", equation, options);
    (0..lesson.step_count())
        .map(|k| lesson.step_in(k, &[]).caption.to_text())
        .collect()
}

/// The abscissae of the dots with this glyph in the first panel, to four places.
fn dots(step: &Step, glyph: Glyph) -> Vec<Rat> {
    let marks = step.scene.plots[0].panels[0].marks.iter();
    let dots = marks.filter_map(|mark| match &mark.shape {
        Shape::Dot((x, _), kind) if *kind == glyph => Some(x.round_to(4).value()),
        _ => None,
    });
    dots.collect()
}

#[test]
fn the_cursor_reads_the_sign_row() {
    // Fourier, Book I, article XII: three changes at 2, one at 3.
    let equation = "x^5-3x^4-24x^3+95x^2-46x-101";
    assert!(captions(equation, &[("cursor", "2")])[0].contains("three changes"));
    assert!(captions(equation, &[("cursor", "3")])[0].contains("one change,"));
}

#[test]
fn each_root_of_the_slope_is_tied_to_a_turn() {
    let scene = lesson("curves", "x^3-3x+1", &[]).step_in(2, &[]).scene;
    let ties: Vec<_> = (scene.plots[0].ties.iter())
        .map(|tie| (tie.x.round_to(6).value(), tie.from.1.round_to(6).value()))
        .collect();
    assert_eq!(ties, [(rat("-1"), rat("3")), (rat("1"), rat("-1"))]);
}

#[test]
fn a_close_pair_gets_a_close_up() {
    let window = &lesson("curves", "x^5-(100x-1)^2", &[])
        .step_in(2, &[])
        .scene
        .plots[0]
        .x
        .window;
    assert!(window.contains(&rat("0.0099999")) && window.contains(&rat("0.0100001")));
    assert!(window.width() < rat("1e-6"));
}

#[test]
fn a_curve_without_roots_is_seen_to_bend_and_to_clear_the_axis() {
    // Each with its least value, and a point on either side where it has about doubled.
    for (equation, least, left, right) in [
        ("x^2+1e-6", "1e-6", "-0.001", "0.001"),
        ("x^4+x+5", "4.5", "-1.5", "0.9"),
        ("x^6-x^2+100", "99.6", "-2.2", "2.2"),
    ] {
        for (view, step) in [("curves", Some(1)), ("sturm", None), ("cascade", None)] {
            let lesson = lesson(view, equation, &[]);
            let step = step.unwrap_or(lesson.step_count() - 1);
            let plot = &lesson.step_in(step, &[]).scene.plots[0];
            let (x, y) = (&plot.x.window, &plot.panels[0].y.window);
            assert!(
                x.contains(&rat(left)) && x.contains(&rat(right)),
                "{view} {equation}"
            );
            assert!(y.width() < rat(least) * 12, "{view} {equation}");
        }
    }
}

#[test]
fn roots_of_very_different_sizes_get_a_signed_log_axis() {
    let scale = |equation| {
        lesson("curves", equation, &[]).step_in(0, &[]).scene.plots[0]
            .x
            .scale
    };
    assert_ne!(scale("0.05x^3-5e15x^2-0.2x+0.5"), Scale::Linear);
    assert_eq!(scale("x^3-x+0.001"), Scale::Linear);
}

#[test]
fn every_curve_shows_its_sign_even_outside_its_panel() {
    for layout in ["stacked", "overlaid"] {
        let options = [("cursor", "-9"), ("layout", layout)];
        let scene = lesson("curves", "x^3-3x+1", &options).step_in(0, &[]).scene;
        let mut signs = Vec::new();
        for panel in &scene.plots[0].panels {
            for mark in &panel.marks {
                if let Shape::Note((_, y)) = &mark.shape {
                    assert!(panel.y.window.contains(y));
                    signs.push(y.is_positive());
                }
            }
        }
        assert_eq!(signs, [false, true, false], "{layout}");
        let heading = Tex::from("Signs of $f''', \\ldots, f', f$: ");
        let text = |label: &Label| label.0.iter().map(|run| &*run.text).collect::<String>();
        let title = text(scene.plots[0].panels[0].title.as_ref().unwrap());
        assert!(title.starts_with(text(&heading.into()).trim()), "{title}");
    }
}

#[test]
fn the_first_caption_says_what_f_is() {
    let caption = &captions("1/x+x=3", &[])[0];
    assert!(
        caption.starts_with(
            "Cleared of denominators, the equation asks where f(x) = x² − 3x + 1 is zero."
        ),
        "{caption}"
    );
    assert!(captions("f^2=2", &[])[0].contains("g(f) = f² − 2"));
}

#[test]
fn a_loan_of_degree_360_is_drawn_and_its_rate_magnified() {
    // PARI/GP: solve(r = 0.001, 0.01, 1200*(1 - (1+r)^-360)/r - 200000) is 0.005005825.
    let loan = lesson("curves", "200000 = 1200(1 - (1+r)^-360)/r", &[]);
    let step = loan.step_in(2, &[]);
    assert!(step.caption.to_text().contains("r₂ ≈ 0.00500583"));
    let plot = &step.scene.plots[0];
    assert!(plot.x.window.surrounds(&rat("0.005")) && plot.x.window.width() < rat("0.02"));
}

#[test]
fn the_walls_of_a_high_power_do_not_flatten_its_curve() {
    // Between -1 and 1 both run close to a line, from about 0 to -2.
    for equation in ["x^2000-x-1", "x^361-x-1"] {
        let plot = &lesson("curves", equation, &[]).step_in(1, &[]).scene.plots[0];
        let y = &plot.panels[0].y.window;
        assert!(plot.x.window.contains(&rat("-1")) && plot.x.window.contains(&rat("1.002")));
        assert!(
            y.lo < rat("-1.9") && y.width() < rat("20"),
            "{equation}: {y:?}"
        );
    }
}

#[test]
fn the_sides_as_typed_meet_above_the_roots() {
    let scene = lesson("curves", "x^2 = x + 6", &[("layout", "typed")])
        .step_in(0, &[])
        .scene;
    let marks = &scene.plots[0].panels[0].marks;
    let rings = marks.iter().filter_map(|mark| match &mark.shape {
        Shape::Dot(point, Glyph::Ring) => Some(point.clone()),
        _ => None,
    });
    assert!(rings.eq([(rat("-2"), rat("4")), (rat("3"), rat("9"))]));
    let curves = marks.iter().filter_map(|mark| match &mark.shape {
        Shape::Curve { numer, .. } => numer.as_polynomial().cloned(),
        _ => None,
    });
    assert!(curves.eq([poly("x^2"), poly("x+6")]));
}

#[test]
fn an_equation_in_x_and_y_is_one_click_from_its_round_circle() {
    assert!(captions("x^2+y^2=25", &[])[0].starts_with("Choose “As typed”"));
    let circle = lesson("curves", "x^2+y^2=25", &[("layout", "typed")]);
    let plot = &circle.step_in(0, &[]).scene.plots[0];
    assert!(plot.equal_units && plot.x.window.contains(&rat("-5.5")));
    let points = plot.panels[0]
        .marks
        .iter()
        .flat_map(|mark| match &mark.shape {
            Shape::Path(points) => points.clone(),
            _ => Vec::new(),
        });
    let misses: Vec<Rat> = points
        .map(|(x, y)| (x.pow(2) + y.pow(2) - 25).abs())
        .collect();
    assert!(misses.len() > 60 && misses.iter().all(|miss| *miss < rat("0.02")));
}

#[test]
fn growth_is_shown_from_its_start_and_the_cursor_keeps_off_a_corner() {
    let growth = lesson("curves", "1000 e^(x/20) = 2500", &[]).step_in(0, &[]);
    assert!(growth.scene.plots[0].x.window.contains(&Rat::zero()));
    assert!(captions("|x - 1| = x/2", &[])[0].contains("so f is"));
}

#[test]
fn a_curve_is_drawn_where_its_slider_leaves_nothing_to_solve() {
    let mut settings = Settings::new("xy = y + 1");
    settings.unknown = Letter::from_name("y");
    let request = Request::new(&settings).unwrap();
    assert!(super::VIEW.applies(&request.kinds()));
    let lesson = super::VIEW.teach(&request);
    let step = lesson.unwrap().step_in(0, &[]);
    assert!(step.caption.to_text().contains("x = 1 no equation in y"));
    let marks = &step.scene.plots[0].panels[0].marks;
    assert!(
        marks
            .iter()
            .any(|mark| matches!(mark.shape, Shape::Path(_)))
    );

    let hopeless = Request::new(&Settings::new("x + y = 1/0")).unwrap();
    assert!(super::VIEW.teach(&hopeless).is_err());
}

#[test]
fn a_curve_that_is_not_algebraic_is_traced_and_its_poles_are_not() {
    let curve = lesson("curves", "tan x + y = 0", &[("layout", "typed")]);
    let marks = &curve.step_in(0, &[]).scene.plots[0].panels[0].marks;
    let points = marks.iter().flat_map(|mark| match &mark.shape {
        Shape::Path(points) => points.clone(),
        _ => Vec::new(),
    });
    let misses: Vec<f64> = points
        .map(|(x, y)| (x.to_f64() + y.to_f64().atan()).sin().abs())
        .collect();
    assert!(misses.len() > 500 && misses.iter().all(|&miss| miss < 0.002));
}

#[test]
fn handles_stand_at_the_ends_of_the_search() {
    let step = lesson("curves", "tan x = x", &[("between", "1,8")]).step_in(1, &[]);
    let ends = step.scene.plots[0]
        .across
        .iter()
        .filter_map(|mark| match &mark.shape {
            Shape::Handle { x, key, .. } if key == "between" => Some(x.clone()),
            _ => None,
        });
    assert!(ends.eq([rat("1"), rat("8")]));
    // The roots are 4.4934 and 7.7253. The sign changes at three poles too.
    assert_eq!(dots(&step, Glyph::Solid), [rat("4.4934"), rat("7.7253")]);
}

#[test]
fn an_undecided_place_gets_a_strip_and_no_dot() {
    // The constant is 0, by Euler's formula for a quarter of π, which the solver does not know.
    let equation = "e^x - 1 - x = atan(1/2) + atan(1/3) - pi/4";
    let step = lesson("curves", equation, &[]).step_in(2, &[]);
    assert!(step.caption.to_text().contains("at most two roots"));
    assert!(dots(&step, Glyph::Solid).is_empty());
    let plot = &step.scene.plots[0];
    assert!(plot.x.window.contains(&Rat::zero()) && plot.x.window.width() < rat("1e-40"));
    assert!(matches!(plot.across[0].shape, Shape::Band(_)));
}

#[test]
fn an_extraneous_root_is_a_ring_on_the_conjugate_curve() {
    let step = lesson("curves", "sqrt(x+2) = x", &[]).step_in(3, &[]);
    assert_eq!(dots(&step, Glyph::Ring), [rat("-1")]);
    assert_eq!(dots(&step, Glyph::Solid), [rat("2")]);
    let mut marks = step.scene.plots[0].panels[0].marks.iter();
    let grey = marks.find(|mark| mark.ink == Ink::Muted).unwrap();
    let Shape::Curve { numer, .. } = &grey.shape else {
        panic!("no conjugate curve");
    };
    assert_eq!(numer.sign_at(&rat("-1")), Some(Sign::Zero));
}

#[test]
fn meetings_are_counted_in_plain_words() {
    assert!(captions("x^4+1", &[])[2].ends_with("at most twice. Here it never does."));
    assert!(captions("x^3-3x+3", &[])[2].ends_with("at most three times. Here it does so once."));
}
