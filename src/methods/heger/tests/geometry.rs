//! Singular values, closed forms and the traced curve.

use super::*;
use crate::algebra::Interval;

/// Each real singular value, with what happens there.
fn singular(text: &str) -> Vec<String> {
    let found = Singularities::new(&equation(text)).unwrap();
    let line = |s: &Singular| {
        let mut spots: Vec<_> = found
            .points
            .iter()
            .filter(|p| p.letter == s.value)
            .collect();
        spots.sort_by(|a, b| a.height.cmp(&b.height));
        let spots = spots.iter();
        let spots = spots.map(|p| format!(" {:?} {}", p.kind, p.height.significant(4).trimmed()));
        let asymptote = if s.asymptote { " asymptote" } else { "" };
        let spots: String = spots.collect();
        format!("{} {:?}{asymptote}{spots}", s.value.exact().0, s.kind)
    };
    found.real.iter().map(line).collect()
}

#[test]
fn singular_values_are_classified() {
    assert_eq!(
        singular("a*x^2-x+1"),
        ["0 Pole asymptote", "1/4 BranchPoint"]
    );
    assert_eq!(
        singular("x^2-a^3-a^2"),
        ["-1 BranchPoint", "0 Meeting Node 0"]
    );
    assert_eq!(
        singular("x^2-a^3+a^2"),
        ["0 Meeting Isolated 0", "1 BranchPoint"]
    );
    assert_eq!(singular("(x-1)^2-a^3"), ["0 BranchPoint Cusp 1"]);
    assert_eq!(singular("x^3-a"), ["0 BranchPoint"]);
    assert_eq!(
        singular("x^3+a^3-3*a*x"),
        ["0 BranchPoint Node 0", "4^(1/3) BranchPoint"]
    );
    assert_eq!(singular("a*x^2-1"), ["0 PoleAndBranchPoint asymptote"]);
    // The astroid is smooth in a^(1/3) at a = 0, but not in a.
    assert_eq!(
        singular("x^(2/3)+a^(2/3)-1")[1],
        "0 BranchPoint Cusp -1 Cusp 1"
    );
    // The unbounded roots are imaginary.
    assert_eq!(singular("a^2*x^2+1"), ["0 Pole"]);
    // The roots that meet are imaginary, so the real curve has no point there.
    assert_eq!(singular("(x^2+1)^2+a^2"), ["0 Meeting"]);
    assert_eq!(
        singular("(x^2-3)^2+(a^2-2)^2")[0],
        "-sqrt(2) Meeting Isolated -1.732 Isolated 1.732"
    );
    assert_eq!(
        singular("x^2-a^(1/2)+2"),
        ["0 BranchPoint", "4 BranchPoint"]
    );
    assert_eq!(singular("(x-a)^2*(x-a-1)"), [""; 0]);
}

#[test]
fn singular_points_are_named_by_their_branches() {
    use PointKind::*;
    for (text, kind) in [
        ("x^2-a^2", Some(Node)),
        ("x*(x-a)", Some(Node)),
        ("x^2-2*a^2-a^3", Some(Node)),
        ("x*(x^2-a)", Some(Node)),
        ("x^2-a^4", Some(Tacnode)),
        ("x^2-2*a^6", Some(Tacnode)),
        ("x*(x-a^2)", Some(Tacnode)),
        ("(x-a)^2-a^4-a^5", Some(Tacnode)),
        ("(x^2-a)*(x^2+a)", Some(Tacnode)),
        ("x^2-a^5", Some(Cusp)),
        ("(x-a^2)^2-a^5", Some(Cusp)),
        ("x^3-a^2", Some(Cusp)),
        ("x^2+a^4", Some(Isolated)),
        ("x^4+a^4", Some(Isolated)),
        // The trefoil, the four-leaved rose, and points that look plainer than they are.
        ("(x^2+a^2)^2+3*a^2*x-x^3", Some(Multiple(3))),
        ("(x^2+a^2)^3-4*a^2*x^2", Some(Multiple(4))),
        ("x^3-a^4", Some(Multiple(3))),
        ("x^3+a^2*x-a^4", Some(Multiple(3))),
        ("(x^2-a^3)*(x-a)", Some(Multiple(3))),
        ("x^4-a^4", Some(Multiple(4))),
        // A vertical line is one more arc.
        ("a*x", Some(Node)),
        ("a*(x^2-a)", Some(Tacnode)),
        ("a*(x^2-a^2)", Some(Multiple(3))),
        ("a*(x^2+a^2)", Some(Multiple(3))),
        ("x^2-a^(2/3)", Some(Junction)),
        ("x^3-a", None),
    ] {
        let points = Singularities::new(&equation(text)).unwrap().points;
        let at_origin = |p: &&SingularPoint| p.letter.sign().is_zero() && p.height.is_zero();
        let found = points.iter().find(at_origin).map(|p| p.kind);
        assert_eq!(found, kind, "{text}");
    }
}

#[test]
fn the_factors_of_an_equation_cross_touch_and_share_poles() {
    // Two circles, which meet at a = 1/2 in two points.
    assert!(
        singular("(x^2+a^2-1)*(x^2+(a-1)^2-1)")
            .contains(&"1/2 Meeting Node -0.866 Node 0.866".into())
    );
    // The lines x = 1 and x = -2 cut the parabola a = x^2 - 2.
    assert_eq!(
        singular("(x^2-a-2)*(x^2+x-2)"),
        ["-2 BranchPoint", "-1 Meeting Node 1", "2 Meeting Node -2"]
    );
    assert_eq!(
        singular("(x-a^2)*(x-2)"),
        ["-sqrt(2) Meeting Node 2", "sqrt(2) Meeting Node 2"]
    );
    assert_eq!(singular("(x-a^2)*(x+a^2)"), ["0 Meeting Tacnode 0"]);
    // The resultant vanishes only because both roots are unbounded.
    assert_eq!(singular("(a*x-1)*(a*x-2)"), ["0 Pole asymptote"]);
    assert_eq!(equation("(x^2-a)*(x^2-2*a^3)*(a*x-1)").parts().len(), 3);
}

#[test]
fn roots_that_are_fractions_are_found_about_any_centre() {
    let text = "((2*a-1)*x-a-3)*((a+1)^2*x^2-2)*(x^2+a-2)*(x-a^2+1)";
    for at in ["infinity", "0", "1/2", "2", "sqrt(2)"] {
        let expansion = expand(text, at, 1);
        let side = |side: &[Written]| {
            side.iter()
                .map(Written::to_string)
                .collect::<Vec<_>>()
                .join(" ")
        };
        let forms = (0..expansion.branches.len()).filter_map(|b| expansion.closed_form(b));
        let mut forms: Vec<_> = forms
            .map(|f| side(&f.numer) + " : " + &side(&f.denom))
            .collect();
        forms.sort();
        let expected = [
            "-1 0 1 : 1",
            "-sqrt(2) : 1 1",
            "3 1 : -1 2",
            "sqrt(2) : 1 1",
        ];
        assert_eq!(forms, expected, "at {at}");
    }
    // One root agrees with the fraction 1/(1 - a) for twenty terms, and is not it.
    let expansion = expand("((1-a)*x-1)*((1-a)*x-1+a^20*x^2)", "0", 1);
    let rational = (0..3).filter(|&b| expansion.closed_form(b).is_some());
    assert_eq!(rational.count(), 1);
}

fn arcs(text: &str) -> Vec<Vec<(f64, f64)>> {
    let (equation, window) = (equation(text), Interval::ints(-3, 3));
    let arcs = equation.arcs(Singularities::new(&equation).as_ref(), &window, &window);
    let floats =
        |arc: &Vec<(Rat, Rat)>| arc.iter().map(|(a, x)| (a.to_f64(), x.to_f64())).collect();
    arcs.iter().map(floats).collect()
}

#[test]
fn arcs_reach_their_singular_points_and_never_jump_a_pole() {
    let ends_at = |text, a: f64, x: f64| {
        let arcs = arcs(text);
        let ends = arcs.iter().flat_map(|arc| [arc[0], arc[arc.len() - 1]]);
        ends.filter(|end| (end.0 - a).hypot(end.1 - x) < 3e-3)
            .count()
    };
    assert_eq!(ends_at("x^2-a^3-a^2", 0.0, 0.0), 4);
    assert_eq!(ends_at("x^2-a^3-a^2", -1.0, 0.0), 2);
    assert_eq!(ends_at("x^2-a^3+a^2", 0.0, 0.0), 0);
    assert_eq!(ends_at("x^10+a^10-1", 1.0, 0.0), 2);
    // An oval far smaller than the spacing of the samples.
    assert_eq!(ends_at("x^2+(a-1/7)^2-1e-12", 1.0 / 7.0, 0.0), 4);
    let hyperbola = arcs("(3*a-1)*x-1");
    assert_eq!(hyperbola.len(), 2);
    assert!(hyperbola[0].iter().all(|p| p.1 < 0.0) && hyperbola[1].iter().all(|p| p.1 > 0.0));
}

#[test]
fn arcs_stay_close_to_the_curve() {
    for edge in arcs("x^2+a^2-4").iter().flat_map(|arc| arc.windows(2)) {
        let middle = (edge[0].0 + edge[1].0).hypot(edge[0].1 + edge[1].1) / 2.0;
        assert!((middle - 2.0).abs() < 4e-3, "{edge:?}");
    }
    // A spike a millionth wide.
    let spike = arcs("(1+1e12*(a-1/7)^2)*x-1").concat();
    assert!(spike.iter().any(|p| p.1 > 0.99));
}

#[test]
fn a_branch_point_on_another_sheet_limits_the_radius() {
    // x = √(2 + √a) is singular where √a = -2.
    let f = equation("x^2-a^(1/2)-2");
    let singular = Singularities::new(&f).unwrap();
    assert_eq!(
        singular.radius(&f, &centre("0")).unwrap(),
        Some(Interval::point(rat("4")))
    );
    let others: Vec<_> = singular
        .others
        .iter()
        .map(|v| v.0.round_to(9).value())
        .collect();
    assert_eq!(others, [rat("4")]);
}

#[test]
fn a_sum_is_compared_with_its_own_root_even_if_another_is_nearer() {
    // The first term of both roots is 1, and they are (1 ± a^(9/2))/(1 - a).
    let expansion = expand("((1-a)*x-1)^2-a^9", "0", 8);
    let singular = Singularities::new(&expansion.local.equation);
    for (index, root) in [(0, "513/384"), (1, "511/384")] {
        let mut trial = expansion
            .trial(index, 1, &rat("1/4"), singular.as_ref())
            .unwrap();
        let found = trial.compare(1).unwrap();
        assert!(trial.own);
        assert_eq!(found.root.0.round_to(9), rat(root).round_to(9));
    }
    // Past the pole at 1 the order of the roots tells nothing.
    assert!(
        !expansion
            .trial(0, 1, &rat("2"), singular.as_ref())
            .unwrap()
            .own
    );
}

#[test]
fn graphs_of_sums_are_right_where_floats_would_cancel() {
    let window = |lo, hi| Interval::new(rat(lo), rat(hi));
    let on_the_graph = |text, a: Interval, x: Interval, f: &dyn Fn(&Rat) -> Rat| {
        let points = expand(text, "0", 40).graph(0, 40, &a, &x).concat();
        let shown: Vec<_> = points.iter().filter(|p| x.contains(&p.1)).collect();
        assert!(shown.len() > 20, "{text}");
        for (a, height) in shown {
            assert!((height - f(a)).abs() * 10_000 < x.width(), "{text} at {a}");
        }
    };
    on_the_graph(
        "x-(a-1)^30",
        window("0.5", "1.5"),
        window("-1e-10", "1e-9"),
        &|a| (a - 1).pow(30),
    );
    on_the_graph("a*x-1-a^2", window("-3", "3"), window("-5", "5"), &|a| {
        a.recip() + a
    });
    let [a, x] = ["1", "2"].map(|at| Interval::around(&rat(at), &rat("1e-40")));
    on_the_graph("x-1-a^3", a, x, &|a| a.pow(3) + 1);
}
