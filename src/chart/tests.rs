use fastrand::Rng;

use super::*;
use crate::lessons::{Request, Settings, Solution};
use crate::testing::planted;

#[test]
fn planted_quotients_hold_where_their_values_say() {
    let mut rng = Rng::with_seed(3);
    let comparisons = [
        Comparison::Less,
        Comparison::AtMost,
        Comparison::Equal,
        Comparison::Unequal,
        Comparison::Greater,
    ];
    for _ in 0..60 {
        let (above, below) = (planted(&mut rng, 5), planted(&mut rng, 3));
        let comparison = rng.choice(comparisons).unwrap();
        let difference = Expr::polynomial(&above.f) / Expr::polynomial(&below.f);
        let chart = Chart::new(
            &[Condition {
                difference,
                comparison,
            }],
            None,
        )
        .unwrap();
        let at = |cut: usize| chart.cuts[cut].bracket().lo;
        let roots = above.roots.iter().chain(&below.roots);
        for x in roots.flat_map(|(x, _)| [-1, 0, 1].map(|side| x + Rat::pow10(-12) * side)) {
            let is_inside = |part: &Part| {
                part.lower
                    .is_none_or(|(cut, closed)| at(cut) < x || closed && at(cut) == x)
                    && part
                        .upper
                        .is_none_or(|(cut, closed)| x < at(cut) || closed && at(cut) == x)
            };
            let (top, bottom) = (above.f.sign_at(&x), below.f.sign_at(&x));
            let holds = !bottom.is_zero() && comparison.admits(top * bottom);
            assert_eq!(
                chart.solution().iter().any(is_inside),
                holds,
                "{above:?} over {below:?} at {x}"
            );
        }
    }
}

#[track_caller]
fn check(text: &str, line: &str) {
    let request = Request::new(&Settings::new(text)).unwrap();
    let listed = Solution::new(&request).unwrap().results(&request).to_text();
    let plain = |text: &str| text.replace(char::is_whitespace, "");
    assert_eq!(
        plain(listed.lines().nth(1).unwrap_or(&listed)),
        plain(line),
        "{listed}"
    );
}

#[test]
fn other_functions_keep_their_domain() {
    check("ln x < 1", "x ∈ (0, e)");
    check("sqrt(x) <= 2", "x ∈ [0, 4]");
    check("|x - 1| > 2", "x ∈ (−∞, −1) ∪ (3, ∞)");
    check("e^x/(x - 1) > 0", "x ∈ (1, ∞)");
    check("sqrt(x^2) <= x", "x ∈ [0, ∞)");
    check("x^2 < pi", "x ∈ (−√π, √π)");
    check("tan x >= 1, 0 <= x <= pi", "x ∈ [π/4, π/2)");
    check("e^x < 0", "No solutions");
}

#[test]
fn a_difference_that_cancels_holds_wherever_it_is_defined() {
    check("x/x >= 1", "x ∈ (−∞, 0) ∪ (0, ∞)");
    check("x + 1 < x", "No solutions");
    check("0 < x", "x ∈ (0, ∞)");
}

#[test]
fn periodic_relations_are_solved_for_one_period() {
    check("sin x > 1/2", "x ∈ (π/6, 5π/6)");
    check("cos x >= 1/2", "x ∈ [0, π/3] ∪ [5π/3, 2π]");
    check("tan x >= 1", "x ∈ [π/4, π/2)");
    check("sin 2x > 0, cos x < 0", "x ∈ (π, 3π/2)");
    check("sin(x/2) > 0, cos 2x >= 1", "x = π ≈ 3.14159265359");
    check("cos x >= 1", "x = 0");
    check("sin x <= 1", "x ∈ (−∞, ∞)");
    check("sin x > 1", "No solutions");
    let answer = crate::parse("tan x >= 1").unwrap().solve().unwrap();
    assert_eq!(answer.period.unwrap().exact.unwrap(), "pi");
}
