use super::{Graph, Outline};
use crate::algebra::{Interval, Rat};
use crate::figure::Axis;
use crate::figure::geometry::distance_to_line;
use crate::figure::ruler::Ruler;
use crate::function::Function;
use crate::function::exponential::exp_plus;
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
