//! What the tests of every module share: the cases, equations with planted roots, and PARI/GP.

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

use fastrand::Rng;
use serde_json::Value;

use crate::algebra::{Bivariate, Interval, Poly, Rat};
use crate::notation::{Letter, parse};

/// The entries of `tests/data/<name>.json`.
pub fn cases(name: &str) -> Vec<Value> {
    let path = format!("{}/tests/data/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// The entries of one `kind`, each with its equation. There is at least one.
#[track_caller]
pub fn cases_of_kind(name: &str, kind: &str) -> Vec<(Poly, Value)> {
    let chosen = cases(name).into_iter().filter(|case| case["kind"] == kind);
    let read = |case: Value| (poly(case["equation"].as_str().unwrap()), case);
    let chosen: Vec<_> = chosen.map(read).collect();
    assert!(!chosen.is_empty(), "no {kind} in {name}");
    chosen
}

#[track_caller]
pub fn entries(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

#[track_caller]
pub fn number(text: &Value) -> Rat {
    rat(text.as_str().unwrap())
}

/// The interval `["a", "b"]`.
#[track_caller]
pub fn ends(pair: &Value) -> Interval {
    Interval::new(number(&pair[0]), number(&pair[1]))
}

/// The interval `{"from": "a", "to": "b"}`.
#[track_caller]
pub fn span(entry: &Value) -> Interval {
    Interval::new(number(&entry["from"]), number(&entry["to"]))
}

#[track_caller]
pub fn rat(text: &str) -> Rat {
    text.parse().unwrap()
}

/// The polynomial of an equation in its default unknown, with 1 for any other letter.
#[track_caller]
pub fn poly(text: &str) -> Poly {
    match parse(text).and_then(|e| e.univariate(&e.unknown(), &BTreeMap::new())) {
        Ok(univariate) => univariate.poly,
        Err(error) => panic!("{text}: {}", error.message()),
    }
}

/// The terms of an equation in the unknown x and the letter a, with 1 for any other letter.
#[track_caller]
pub fn bivariate(text: &str) -> Bivariate {
    let [x, a] = ["x", "a"].map(|name| Letter::from_name(name).unwrap());
    match parse(text).and_then(|e| e.bivariate(&x, &a, &BTreeMap::new())) {
        Ok(bivariate) => bivariate,
        Err(error) => panic!("{text}: {}", error.message()),
    }
}

/// The lines that PARI/GP prints for this script.
pub fn gp(script: String) -> Vec<String> {
    let mut gp = Command::new("gp")
        .args(["-q", "-f", "-s", "256M"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("gp, from the package pari-gp");
    let mut stdin = gp.stdin.take().unwrap();
    let writer = std::thread::spawn(move || stdin.write_all(script.as_bytes()).unwrap());
    let output = String::from_utf8(gp.wait_with_output().unwrap().stdout).unwrap();
    writer.join().unwrap();
    output.lines().map(String::from).collect()
}

/// A polynomial whose real roots and imaginary pairs are known by construction.
#[derive(Debug)]
pub struct Planted {
    pub f: Poly,
    /// Ascending, with multiplicities.
    pub roots: Vec<(Rat, usize)>,
    pub pairs: usize,
}

/// Degree 1 to `max_degree`, with repeated roots, clusters, and roots on trial points.
pub fn planted(rng: &mut Rng, max_degree: usize) -> Planted {
    let degree = rng.usize(1..=max_degree);
    let mut f = Poly::constant(Rat::ratio(
        rng.choice([-3, -1, 1, 1, 2]).unwrap(),
        rng.i64(1..3),
    ));
    let mut roots = BTreeMap::new();
    let mut pairs = 0;
    let mut x = Rat::ratio(rng.i64(-20..20), 7);
    while f.degree() < degree {
        x = match rng.u8(0..7) {
            0 => x,
            1 => x + Rat::pow10(-rng.i64(1..7)) / 3,
            2 => Rat::int(rng.choice([-10, -1, 0, 1, 2, 10]).unwrap()),
            3 => Rat::ratio(rng.i64(-40..40), 10),
            _ => Rat::ratio(rng.i64(-60..60), rng.i64(1..13)),
        };
        if f.degree() + 2 <= degree && rng.u8(0..4) == 0 {
            let lift = Rat::int(rng.i64(1..9)) * Rat::pow10(-rng.i64(0..5));
            f = f * (Poly::with_root(&x).pow(2) + Poly::constant(lift));
            pairs += 1;
        } else {
            f = f * Poly::with_root(&x);
            *roots.entry(x.clone()).or_insert(0) += 1;
        }
    }
    Planted {
        f,
        roots: roots.into_iter().collect(),
        pairs,
    }
}

/// Opens a view, after checking that each of its steps can be typeset and drawn.
#[track_caller]
pub fn lesson(
    view: &str,
    equation: &str,
    options: &[(&str, &str)],
) -> Box<dyn crate::lessons::AnyLesson> {
    let mut settings = crate::lessons::Settings::new(equation);
    let group = crate::lessons::View::named(view).unwrap().group;
    settings.in_series = group == crate::lessons::Group::Expand;
    for &(key, value) in options {
        if key == "digits" {
            settings.digits = value.parse().unwrap();
        } else if key == "between" {
            let (a, b) = value.split_once(',').unwrap();
            settings.between = Some(Interval::new(rat(a), rat(b)));
        } else {
            settings.options.insert(key.into(), value.into());
        }
    }
    let request = crate::lessons::Request::new(&settings).unwrap();
    let lesson = crate::lessons::View::named(view)
        .unwrap()
        .teach(&request)
        .unwrap();
    assert_eq!(request.rejected(), [""; 0], "{view} of {equation}");
    crate::lessons::audit::audit(lesson.as_ref(), &format!("{view} of {equation}"));
    lesson
}
