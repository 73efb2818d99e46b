use fastrand::Rng;
use serde_json::Value;

use super::*;
use crate::notation::{Letter, parse};
use crate::testing::{cases, entries, gp, number, rat};

fn system(text: &str) -> [Sparse<Rat>; 2] {
    let letters = ["x", "y", "a"].map(|name| Letter::from_name(name).unwrap());
    let read = parse(text).unwrap();
    [0, 1].map(|k| {
        read.relations()[k]
            .equation
            .in_letters(&letters, &Default::default())
            .unwrap()
            .numerator
    })
}

fn expanded(text: &str, is_large: bool, terms: usize) -> Creases {
    Creases::new(&system(text), is_large, terms).unwrap()
}

/// Each term as its exponent and its coefficient to twelve places.
fn rounded(coordinate: &Coordinate) -> Vec<String> {
    let term = |term: &SeriesTerm| {
        let [re, im] =
            [&term.value.re, &term.value.im].map(|part| part.value().round_to(12).mantissa);
        format!("{} {re} {im}", term.exponent)
    };
    coordinate.terms.iter().map(term).collect()
}

/// The same of a branch of a case, for each of its conjugates, as PARI works them out.
fn expected(branch: &Value) -> Vec<[Vec<String>; 2]> {
    let coordinate = |name: &str| {
        let term = |term: &Value| {
            let [c, exponent] = [0, 1].map(|k| term[k].as_str().unwrap());
            format!(
                "print1(\"{exponent} \", round(10^12 * real({c})), \" \", round(10^12 * imag({c})), \",\");"
            )
        };
        String::from_iter(entries(&branch[name]).iter().map(term))
    };
    let roots = branch["rootOf"].as_str().unwrap_or("w");
    let script = format!(
        "foreach(polroots({roots}), w, {} print1(\";\"); {} print())\n",
        coordinate("x"),
        coordinate("y")
    );
    let read = |line: &String| {
        let (x, y) = line.split_once(';').unwrap();
        [x, y].map(|terms| terms.split_terminator(',').map(String::from).collect())
    };
    gp(script).iter().map(read).collect()
}

#[test]
fn the_worked_cases() {
    let cases = Vec::from_iter(
        cases("systems")
            .into_iter()
            .filter(|case| case["kind"] == "series"),
    );
    assert_eq!(cases.len(), 5);
    for case in cases {
        let text = case["equation"].as_str().unwrap();
        let found = expanded(text, case["expansion"] == "infinity", 4);
        assert_eq!(
            found.solutions.len() as u64,
            case["complexCount"].as_u64().unwrap(),
            "{text}"
        );
        for branch in entries(&case["branches"]) {
            for wanted in expected(branch) {
                let agrees = |solution: &&Solution| {
                    (0..2).all(|j| {
                        rounded(&solution.coordinates[j]).starts_with(&wanted[j])
                            && solution.coordinates[j].terms.is_empty() == wanted[j].is_empty()
                    })
                };
                let [solution] = Vec::from_iter(found.solutions.iter().filter(agrees))[..] else {
                    panic!("{text} lacks {wanted:?}");
                };
                for (j, coordinate) in solution.coordinates.iter().enumerate() {
                    let next = coordinate
                        .terms
                        .get(wanted[j].len())
                        .map(|term| term.exponent.clone());
                    assert_eq!(
                        next,
                        Some(&branch["next"][j])
                            .filter(|next| !next.is_null())
                            .map(number),
                        "{text}"
                    );
                    assert!(next.is_some() || coordinate.rest == Rest::Nothing, "{text}");
                }
            }
        }
    }
}

#[test]
fn fouriers_system_needs_no_elimination() {
    let found = expanded(
        "x^3y^3 - a^5xy^3 + 1 = 0; ax^4y^2 - a^2xy^4 + 3 = 0",
        true,
        1,
    );
    let counts = found
        .crossings
        .iter()
        .map(|crossing| (crossing.at.clone(), found.count_at(&crossing.at)));
    let wanted = [
        (["5/2", "13/4"], 4),
        (["7/10", "-19/10"], 10),
        (["-14", "3"], 1),
    ];
    assert!(counts.eq(wanted.map(|(at, count)| (at.map(rat), count))));
    assert!(
        found
            .solutions
            .iter()
            .all(|solution| solution.crossing.is_some())
    );
    assert_eq!(
        found
            .solutions
            .iter()
            .filter(|solution| solution.is_real)
            .count(),
        3
    );
}

#[test]
fn multiple_solutions_and_common_factors_are_left_to_elimination() {
    // The line touches the parabola at (a, a²).
    let touching = expanded("y = x^2; y = 2ax - a^2", true, 3);
    let [solution] = &touching.solutions[..] else {
        panic!("there is one point of contact")
    };
    assert_eq!(
        (
            solution.multiplicity,
            solution.crossing,
            touching.crossings[0].is_regular
        ),
        (2, None, false)
    );
    assert_eq!(
        solution.coordinates.each_ref().map(rounded),
        [["1 1000000000000 0"], ["2 1000000000000 0"]]
    );
    for text in [
        "(x - ay)(x + 1) = 0; (x - ay)(y - 2) = 0",
        "xy = ax; x^2 = x",
    ] {
        assert_eq!(
            Creases::new(&system(text), true, 3).err(),
            Some(Error::CommonFactor),
            "{text}"
        );
    }
    assert_eq!(
        Creases::new(&system("x^8 = a; y^8 = x"), true, 3).err(),
        Some(Error::Degree)
    );
}

#[test]
fn the_rule_and_elimination_agree() {
    let mut rng = Rng::with_seed(19);
    let mut by_rule = 0;
    for _ in 0..20 {
        let equations = [(); 2].map(|()| {
            let mut powers = [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]];
            rng.shuffle(&mut powers);
            let term = |&[m, n]: &[i64; 2]| {
                Term::new(
                    Rat::int(rng.choice([-2, -1, 1, 3]).unwrap()),
                    [m, n, rng.i64(0..4)].map(Rat::int),
                )
            };
            Sparse::new(powers[..3].iter().map(term))
        });
        let is_large = rng.bool();
        let Ok(found) = Creases::new(&equations, is_large, 2) else {
            continue;
        };
        let families = elimination::families(&equations, found.direction, 3).unwrap();
        let others = Vec::from_iter(
            families
                .iter()
                .flat_map(|family| family.solutions(found.direction, None, 2)),
        );
        let listed = |solutions: &[Solution]| {
            let mut all = Vec::from_iter(solutions.iter().map(|s| {
                (
                    s.coordinates.each_ref().map(rounded),
                    s.multiplicity,
                    s.is_real,
                )
            }));
            all.sort();
            all
        };
        assert_eq!(listed(&found.solutions), listed(&others), "{equations:?}");
        by_rule += found
            .solutions
            .iter()
            .filter(|solution| solution.crossing.is_some())
            .count();
    }
    assert!(by_rule >= 30, "{by_rule}");
}

/// Twice the area of the convex hull: what lies under its upper chain, and over its lower.
fn twice_hull_area(mut points: Vec<[i64; 2]>) -> i64 {
    let cross = |o: [i64; 2], a: [i64; 2], b: [i64; 2]| {
        (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0])
    };
    points.sort();
    let mut area = 0;
    for _ in 0..2 {
        let mut chain: Vec<[i64; 2]> = Vec::new();
        for &point in &points {
            while matches!(chain[..], [.., a, b] if cross(a, b, point) <= 0) {
                chain.pop();
            }
            chain.push(point);
        }
        area += chain
            .windows(2)
            .map(|pair| cross([0, 0], pair[0], pair[1]))
            .sum::<i64>();
        points.reverse();
    }
    area
}

#[test]
fn the_crossings_give_bernsteins_count() {
    let (mut rng, mut checked) = (Rng::with_seed(75), 0);
    for _ in 0..20 {
        let supports = [(); 2].map(|()| {
            let mut powers = [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]];
            rng.shuffle(&mut powers);
            powers[..3].to_vec()
        });
        let equations = supports.each_ref().map(|powers| {
            let term = |&[m, n]: &[i64; 2]| {
                Term::new(Rat::int(rng.i64(1..4)), [m, n, rng.i64(0..6)].map(Rat::int))
            };
            Sparse::new(powers.iter().map(term))
        });
        let is_plain = |found: &Creases| {
            found.overlaps.is_empty() && found.crossings.iter().all(|at| at.is_regular)
        };
        let Some(found) = Creases::new(&equations, true, 1).ok().filter(is_plain) else {
            continue;
        };
        let [p, q] = supports;
        let sums = p
            .iter()
            .flat_map(|a| q.iter().map(move |b| [a[0] + b[0], a[1] + b[1]]))
            .collect();
        let mixed = (twice_hull_area(sums) - twice_hull_area(p) - twice_hull_area(q)) / 2;
        let by_rule = found
            .solutions
            .iter()
            .filter(|solution| solution.crossing.is_some());
        assert_eq!(by_rule.count() as i64, mixed, "{equations:?}");
        checked += 1;
    }
    assert!(checked >= 8, "{checked}");
}
