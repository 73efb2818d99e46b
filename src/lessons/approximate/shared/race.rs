//! Right digits against steps, for methods that are compared.

use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Dash, Glyph, Ink, Mark, Plot, Point, Ticks};
use crate::notation::Tex;

const GLYPHS: [Glyph; 4] = [Glyph::Solid, Glyph::Square, Glyph::Triangle, Glyph::Ring];

/// Each runner has a name and its digits after 0, 1, 2, … steps. Lines leave the plot at `top`.
pub fn plot(runners: &[(Tex, Vec<i64>)], steps: &str, top: i64) -> Plot {
    plot_by_cost(runners, &vec![1; runners.len()], steps, top)
}

/// The same where a step of each runner has its own cost, which is what the axis counts.
pub fn plot_by_cost(runners: &[(Tex, Vec<i64>)], costs: &[i64], steps: &str, top: i64) -> Plot {
    let mut marks = Vec::new();
    for (n, (name, digits)) in runners.iter().enumerate() {
        let point =
            |(&digits, step): (&i64, i64)| (Rat::int(step * costs[n]), Rat::int(digits.max(0)));
        let points: Vec<Point> = digits.iter().zip(0..).map(point).collect();
        let dots = points.iter().map(|(x, y)| Mark::dot(x, y, GLYPHS[n % 4]));
        marks.extend(dots.map(|dot| dot.ink(ink(n)).tag(n)));
        marks.push(
            Mark::path(points)
                .ink(ink(n))
                .dash(Dash::nth(n / 4))
                .label(name.clone())
                .tag(n),
        );
    }
    let lengths = runners
        .iter()
        .zip(costs)
        .map(|(runner, cost)| (runner.1.len() as i64 - 1) * cost);
    let across = Interval::new(
        Rat::ratio(-1, 4),
        Rat::ratio(4 * lengths.fold(1, i64::max) + 2, 4),
    );
    let up = Interval::new(Rat::ratio(-top, 25), Rat::ratio(top * 21, 20));
    let [across, up] = [across, up].map(|window| Axis::new(window).ticks(Ticks::Integers));
    Plot::new(across.named(steps), up, marks).titled("Right digits")
}

/// Of the n-th runner. Blue is kept for the curve.
pub fn ink(n: usize) -> Ink {
    Ink::nth(1 + n % 5)
}
