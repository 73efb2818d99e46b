use fastrand::Rng;

use super::*;
use crate::lessons::{Request, Settings};
use crate::testing::{cases, poly};

#[track_caller]
fn system(text: &str) -> System {
    Request::new(&Settings::new(text))
        .unwrap()
        .system()
        .unwrap()
        .clone()
}

/// Each point to 20 digits, with its multiplicity.
fn listed(solutions: &Solutions) -> Vec<(Vec<Rat>, Option<usize>)> {
    let values = |point: &Point| {
        point
            .coordinates
            .iter()
            .map(|x| x.decimal(20).value())
            .collect()
    };
    solutions
        .points
        .iter()
        .map(|point| (values(point), point.multiplicity))
        .collect()
}

#[test]
fn the_cases_have_their_shears_and_counts() {
    for case in cases("systems")
        .iter()
        .filter(|case| case["kind"] == "points")
    {
        let (id, found) = (
            &case["id"],
            system(case["equation"].as_str().unwrap()).solve().unwrap(),
        );
        assert_eq!(found.complex_count, case["complexCount"], "{id}");
        assert_eq!(
            found.elimination.as_ref().map(|work| work.shear),
            case["shear"].as_i64(),
            "{id}"
        );
        if let Some(resultant) = case["resultant"].as_str() {
            assert_eq!(
                found.elimination.unwrap().plain_resultant.monic(),
                poly(resultant).monic(),
                "{id}"
            );
        }
    }
}

fn random(rng: &mut Rng, degree: i64) -> Sparse<Rat> {
    let exponents = (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| [i, j].map(Rat::int)));
    Sparse::new(exponents.map(|r| Term::new(Rat::int(rng.i64(-2..=2) * rng.i64(0..=1)), r)))
}

#[test]
fn subresultants_and_traces_agree_and_keep_the_invariants() {
    let (mut rng, mut points) = (Rng::with_seed(19), 0);
    for _ in 0..60 {
        let [f, g, h] = [3, 3, 1].map(|degree| random(&mut rng, degree));
        let of = |equations: [&Sparse<Rat>; 2]| System {
            unknowns: 2,
            equations: equations.map(Clone::clone).into(),
            denominators: Vec::new(),
        };
        let found = of([&f, &g]).solve().unwrap();
        let by_traces = of([&f, &g]).solve_by_traces(&mut { BUDGET }).unwrap();
        assert_eq!(
            found.infinite.is_some(),
            by_traces.infinite.is_some(),
            "{f:?} {g:?}"
        );
        if found.infinite.is_some() {
            continue;
        }
        let mut mixed = g.clone();
        mixed.add_product(&f, &h);
        for other in [
            by_traces,
            of([&g, &f]).solve().unwrap(),
            of([&f, &mixed]).solve().unwrap(),
        ] {
            assert_eq!(
                (listed(&other), other.complex_count),
                (listed(&found), found.complex_count),
                "{f:?} {g:?}"
            );
        }
        let turned = |f: &Sparse<Rat>| {
            Sparse::new(
                f.terms()
                    .iter()
                    .map(|t| Term::new(t.coefficient.clone(), [t.alpha(), t.r()])),
            )
        };
        let mut exchanged = listed(&of([&turned(&f), &turned(&g)]).solve().unwrap());
        exchanged.iter_mut().for_each(|point| point.0.reverse());
        exchanged.sort();
        assert_eq!(exchanged, listed(&found), "{f:?} {g:?}");
        points += found.points.len();
    }
    assert!(points > 60, "{points}");
}

#[test]
fn planted_points_come_out() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..20 {
        // On the surface y = x², z = x + y, the point above each planted x has its multiplicity.
        let planted = crate::testing::planted(&mut rng, 5);
        let f = crate::notation::Tex::math(crate::notation::tex::poly(&planted.f, "x")).to_latex();
        let wanted = |with_z: bool| {
            let points = planted.roots.iter().map(|(x, multiplicity)| {
                let point = [x.clone(), x * x, x + x * x].map(|c| c.significant(20).value());
                (
                    point[..2 + usize::from(with_z)].to_vec(),
                    Some(*multiplicity),
                )
            });
            points.collect::<Vec<_>>()
        };
        let f = f.trim_start_matches("\\(").trim_end_matches("\\)");
        let pair = format!("{f} + (y - x^2)(x + 1) = 0; y = x^2");
        assert_eq!(
            listed(&system(&pair).solve().unwrap()),
            wanted(false),
            "{pair}"
        );
        let triple = format!("{pair}; z = x + y");
        assert_eq!(
            listed(&system(&triple).solve().unwrap()),
            wanted(true),
            "{triple}"
        );
    }
}

#[test]
fn a_denominator_excludes_points_and_curves() {
    let found = system("(x^2 - 1)/(x - 1) = 0; y = x").solve().unwrap();
    assert_eq!(listed(&found), [(vec![Rat::int(-1); 2], Some(1))]);
    assert!(found.excluded);
    let found = system("(x - y)(x - 2)/(x - y) = 0; (x - y)(y - 3) = 0")
        .solve()
        .unwrap();
    assert_eq!(listed(&found), [(vec![Rat::int(2), Rat::int(3)], Some(1))]);
    assert!(!found.is_infinite());
}

#[test]
fn a_point_on_the_common_curve_is_no_separate_solution() {
    let found = system("(x - y)(x - 1) = 0; (x - y)(y - 1) = 0")
        .solve()
        .unwrap();
    assert!(found.is_infinite() && found.points.is_empty());
}

#[test]
fn limits_are_checked_before_the_work() {
    assert_eq!(
        system("x^13 = y; y^12 = x").solve().err(),
        Some(Limit::Intersections(156))
    );
    assert_eq!(
        system("x^5 = 2; y^5 = 3; z^5 = 7").solve().err(),
        Some(Limit::Solutions)
    );
    assert_eq!(
        system("a^2 = b; b = c; c = d; d = u; u = 2").solve().err(),
        Some(Limit::Unknowns(5))
    );
}
