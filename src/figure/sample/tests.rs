use std::f64::consts::PI;

use super::{Graph, Outline};
use crate::algebra::{Interval, Rat};
use crate::figure::Axis;
use crate::figure::geometry::distance_to_line;
use crate::figure::ruler::Ruler;
use crate::function::Function;
use crate::function::exponential::exp_plus;
use crate::function::testing::expr;
use crate::testing::{poly, rat};

const WIDTH: f64 = 400.0;
const HEIGHT: f64 = 200.0;

fn outline(f: &Function, x: Interval, y: Interval) -> Outline {
    let x = Ruler::new(&Axis::new(x), 0.0, WIDTH);
    let y = Ruler::new(&Axis::new(y), 0.0, HEIGHT);
    Graph::new(f, None, &x, &y).outline(None, &[])
}

/// Pixels from the curve to a point given as shares of the window.
fn miss(outline: &Outline, x: f64, y: f64) -> f64 {
    let lines = outline.lines.iter();
    let distances = lines.map(|line| distance_to_line((x * WIDTH, y * HEIGHT), line));
    distances.fold(f64::MAX, f64::min)
}

#[test]
fn any_function_is_drawn_to_a_fraction_of_a_pixel() {
    let curve = outline(
        &exp_plus(&[0, -3]),
        Interval::ints(-1, 3),
        Interval::ints(-1, 7),
    );
    assert_eq!(curve.lines.len(), 1);
    for k in 0..=35 {
        let x = f64::from(k) / 10.0 - 1.0;
        let y = x.exp() - 3.0 * x;
        assert!(miss(&curve, (x + 1.0) / 4.0, (y + 1.0) / 8.0) < 0.15, "{x}");
    }
}

#[test]
fn cancellation_in_a_deep_window_is_drawn_truly() {
    // Near 0, e^x - 1 - x is x²/2, of which floats see nothing.
    let radius = Rat::pow10(-40);
    let y = Interval::new(Rat::zero(), radius.pow(2) / 2);
    let curve = outline(
        &exp_plus(&[-1, -1]),
        Interval::around(&Rat::zero(), &radius),
        y,
    );
    for k in 1..20 {
        let t = f64::from(k) / 10.0 - 1.0;
        assert!(miss(&curve, (t + 1.0) / 2.0, t * t) < 0.15, "{t}");
    }
}

#[test]
fn a_polynomial_of_high_degree_is_drawn_truly() {
    // Multiplied out, its terms reach 3^200 at the window's edge.
    let f = poly("(x+1)^200 - x - 1").into();
    let curve = outline(&f, Interval::ints(-2, 0), Interval::ints(-1, 3));
    for k in 0..=100 {
        let t = f64::from(k) / 50.0 - 1.0;
        assert!(
            miss(&curve, (t + 1.0) / 2.0, (t.powi(200) - t + 1.0) / 4.0) < 0.15,
            "{t}"
        );
    }
    // At 0 the slope is 199.
    let x = Interval::around(&Rat::zero(), &rat("1e-100"));
    let close = outline(&f, x, Interval::around(&Rat::zero(), &rat("199e-100")));
    assert!(miss(&close, 0.25, 0.25) < 0.1);
}

fn of(text: &str, x: [i64; 2], y: [i64; 2]) -> Outline {
    outline(
        &expr(text).into(),
        Interval::ints(x[0], x[1]),
        Interval::ints(y[0], y[1]),
    )
}

#[track_caller]
fn assert_near(pixels: &[f64], shares: &[f64]) {
    assert_eq!(pixels.len(), shares.len(), "{pixels:?}");
    for (px, share) in pixels.iter().zip(shares) {
        assert!((px - share * WIDTH).abs() < 0.05, "{pixels:?}");
    }
}

#[test]
fn a_curve_breaks_at_each_pole_and_gets_an_asymptote() {
    let tangent = of("tan(x)", [0, 5], [-4, 4]);
    assert_eq!(tangent.lines.len(), 3);
    assert_near(&tangent.asymptotes, &[PI / 10.0, 3.0 * PI / 10.0]);
    // An even pole, one that samples 7 pixels apart would miss, and one that is slow to show.
    for text in ["1/x^2", "x + 1/(100000*x)", "ln(abs(x))"] {
        let curve = of(text, [-1, 3], [-40, 40]);
        assert_eq!(curve.lines.len(), 2, "{text}");
        assert_near(&curve.asymptotes, &[0.25]);
    }
}

#[test]
fn only_a_jump_breaks_a_bounded_curve() {
    for (text, lines) in [
        ("abs(x)", 1),
        ("x^(1/3)", 1),
        ("sin(x)/x", 1),
        ("(x-sin(x))/x^3", 1),
        ("abs(x)/x", 2),
        ("atan(1/x)", 2),
    ] {
        let curve = of(text, [-2, 2], [-2, 2]);
        assert_eq!(curve.lines.len(), lines, "{text}");
        assert!(
            curve.asymptotes.is_empty() && curve.undefined.is_empty() && curve.bands.is_empty(),
            "{text}"
        );
    }
}

#[test]
fn a_curve_reaches_the_ends_of_its_domain() {
    let arc = of("sqrt(1-x^2)", [-2, 2], [-1, 1]);
    let ends: Vec<f64> = arc
        .undefined
        .iter()
        .flat_map(|&(from, to)| [from, to])
        .collect();
    assert_near(&ends, &[0.0, 0.25, 0.75, 1.0]);
    assert!(miss(&arc, 0.25, 0.5) < 0.1 && miss(&arc, 0.75, 0.5) < 0.1);
    assert!(arc.asymptotes.is_empty());
}

#[test]
fn swings_faster_than_the_pixels_become_a_band() {
    let extent = |outline: &Outline| {
        let xs = || {
            outline
                .bands
                .iter()
                .flatten()
                .map(|corner| corner.0 / WIDTH)
        };
        (xs().fold(1.0, f64::min), xs().fold(0.0, f64::max))
    };
    let chirp = of("sin(1/x)", [-1, 1], [-2, 2]);
    let (from, to) = extent(&chirp);
    assert!(
        (0.45..0.49).contains(&from) && (0.51..0.55).contains(&to),
        "{from} {to}"
    );
    assert!(miss(&chirp, 0.5 + 1.0 / PI, 0.75) < 0.15 && chirp.asymptotes.is_empty());
    assert_eq!(extent(&of("sin(10^50*x)", [-1, 1], [-2, 2])), (0.0, 1.0));
}

#[test]
fn a_spike_between_the_samples_is_found() {
    let spike = of("exp(-100000*(x-1/3)^2)", [0, 1], [0, 2]);
    assert!(miss(&spike, 1.0 / 3.0, 0.5) < 0.5);
}

#[test]
fn a_root_is_crossed_in_a_window_1e_minus_100_wide() {
    // PARI/GP: solve(x = 0, 1, cos(x) - x), where the slope is -1.673612.
    let root = rat(
        "0.73908513321516064165531208767387340401341175890075746496568063577328465488354759459937610693176653184980124664",
    );
    let radius = Rat::pow10(-100);
    let y = Interval::around(&Rat::zero(), &(&radius * rat("1.673612")));
    let curve = outline(
        &expr("cos(x) - x").into(),
        Interval::around(&root, &radius),
        y,
    );
    assert!(miss(&curve, 0.5, 0.5) < 0.1 && miss(&curve, 0.25, 0.75) < 0.1);
}
