//! Factors, real roots and complex roots of random polynomials, against PARI/GP.

use fastrand::Rng;
use serde_json::Value;

use super::{assert_disjoint, assert_isolating, within};
use crate::algebra::{Decimal, Poly, Rat};
use crate::roots::{complex_roots, real_roots};
use crate::testing::{entries, gp, number, planted};

/// PARI works to 500 digits of each root's modulus, and is trusted to this many.
const TRUSTED_DIGITS: i64 = 450;

/// For each irreducible factor: its coefficients, multiplicity, real roots and roots above the axis.
const SCRIPT: &str = r#"
default(realprecision, 500);
exact(x) = if (type(x) != "t_REAL", Str(x), x == 0, "0", \
  my(e = 1600 - exponent(x)); Str(truncate(shift(x, e)) / 2^e));
upper(g, r) = vecsort(Vec(polroots(g)), z -> -imag(z))[1 .. (poldegree(g) - r) / 2];
one(g, m) = my(r = Vec(polrootsreal(g))); \
  if (poldegree(g) == 1, r = [-polcoef(g, 0) / pollead(g)]); \
  [apply(exact, Vecrev(g)), m, apply(exact, r), [[exact(real(z)), exact(imag(z))] | z <- upper(g, #r)]];
solve_all(v) = my(F = factor(Pol(v))); print(vector(#F~, k, one(F[k, 1], F[k, 2])));
"#;

fn ask_pari(polynomials: &[Poly]) -> Vec<Value> {
    let calls = polynomials.iter().map(|f| format!("solve_all({f:?})\n"));
    let input = SCRIPT.to_owned() + &calls.collect::<String>();
    let answers: Vec<Value> = gp(input)
        .iter()
        .map(|l| serde_json::from_str(l).unwrap())
        .collect();
    assert_eq!(answers.len(), polynomials.len());
    answers
}

fn dense(rng: &mut Rng, degree: usize, spread: i64, zeros: u8) -> Poly {
    let coefficient = |k| {
        let size = if k < degree && rng.u8(0..10) < zeros {
            0
        } else {
            rng.i64(1..100)
        };
        Rat::int(if rng.bool() { size } else { -size }) * Rat::pow10(rng.i64(-spread..=spread))
    };
    Poly::new(&(0..=degree).map(coefficient).collect::<Vec<_>>())
}

fn random(rng: &mut Rng) -> Poly {
    let degree = rng.usize(1..=12);
    let small = |rng: &mut Rng| {
        let degree = rng.usize(1..=4);
        dense(rng, degree, 0, 2)
    };
    let tiny = |rng: &mut Rng| Rat::pow10(-rng.i64(1..60)) * rng.choice([-3, -1, 1, 2]).unwrap();
    match rng.u8(0..11) {
        0 => dense(rng, 3 * degree, 0, 1),
        1 => dense(rng, degree, 100, 1),
        2 => dense(rng, 2 * degree, 10, 7),
        // Repeated factors.
        3 => (0..4).fold(small(rng), |f, _| f * small(rng).pow(rng.usize(0..4))),
        // Clusters: repeated roots nudged apart, and two factors that are nearly the same.
        4 => small(rng).pow(rng.usize(2..5)) * small(rng) + small(rng).scaled(&tiny(rng)),
        5 => {
            let f = small(rng);
            (&f + Poly::constant(tiny(rng))).pow(rng.usize(1..3)) * f
        }
        6 => planted(rng, 12).f + Poly::constant(tiny(rng)),
        // Mignotte's kind.
        7 => {
            let line = Poly::from_ints(&[-1, rng.i64(2..300)]);
            Poly::from_ints(&[0, 1]).pow(degree + 4)
                + line.pow(rng.usize(2..4)) * dense(rng, 0, 2, 0)
        }
        // Roots on a circle away from 0.
        8 => dense(rng, 1, 0, 0).pow(2 * degree) + small(rng),
        // Wilkinson's kind, with fractions for roots.
        9 => {
            let times_line = |f, k: i64| f * Poly::from_ints(&[-k, rng.i64(1..4)]);
            let f = (1..=2 * degree as i64).fold(Poly::from_ints(&[1]), times_line);
            f + small(rng).scaled(&(tiny(rng) * rng.i64(0..3)))
        }
        _ => (small(rng) * small(rng))
            .numer()
            .inflated(rng.usize(2..6))
            .into(),
    }
}

/// Whether `printed` is a correct rounding of a number within `doubt` of `value`.
fn rounds_to(value: &Rat, doubt: &Rat, printed: &Decimal, digits: usize) -> bool {
    if value.abs() <= *doubt {
        return printed.value().abs() <= doubt * 3;
    }
    [value - doubt, value + doubt]
        .iter()
        .any(|x| x.significant(digits) == *printed)
}

fn doubt(size: &Rat) -> Rat {
    Rat::dyadic(
        1.into(),
        size.log2().max(-1e6) as i64 - TRUSTED_DIGITS * 10 / 3,
    )
}

fn compare(f: &Poly, digits: usize, answer: &Value) {
    let (mut factors, mut real, mut upper) = (Vec::new(), Vec::new(), Vec::new());
    for factor in entries(answer) {
        let m = factor[1].as_u64().unwrap() as usize;
        let coefficients: Vec<Rat> = entries(&factor[0]).iter().map(number).collect();
        factors.push((Poly::new(&coefficients), m));
        real.extend(entries(&factor[2]).iter().map(|x| (number(x), m)));
        upper.extend(
            entries(&factor[3])
                .iter()
                .map(|z| (number(&z[0]), number(&z[1]), m)),
        );
    }
    let ours = f.factors();
    assert_eq!(ours.len(), factors.len(), "{f:?}");
    assert!(factors.iter().all(|factor| ours.contains(factor)), "{f:?}");

    real.sort();
    let mut ours = real_roots(f);
    assert_isolating(f, &ours);
    assert_eq!(ours.len(), real.len(), "{f:?}");
    for (root, (x, multiplicity)) in ours.iter_mut().zip(&real) {
        assert_eq!(root.multiplicity(), *multiplicity, "{f:?}");
        assert!(
            rounds_to(x, &doubt(x), &root.decimal(digits), digits),
            "{f:?} to {digits}"
        );
    }
    assert_isolating(f, &ours);

    let ours = complex_roots(f, digits);
    assert_disjoint(f, &ours);
    assert_eq!(ours.len(), 2 * upper.len(), "{f:?}");
    for (re, im, multiplicity) in &upper {
        let doubt = doubt(&(re.abs() + im));
        let own = ours
            .iter()
            .find(|z| within((&z.re, &z.im), (re, im), &(&z.radius + &doubt)));
        let own = own.unwrap_or_else(|| panic!("{f:?} to {digits} misses a root"));
        assert_eq!(own.multiplicity, *multiplicity, "{f:?}");
        assert!(
            rounds_to(re, &doubt, &own.printed.re, digits),
            "{f:?} to {digits}"
        );
        assert!(
            rounds_to(im, &doubt, &own.printed.im, digits),
            "{f:?} to {digits}"
        );
    }
}

fn differential(seed: u64, count: usize) {
    let mut rng = Rng::with_seed(seed);
    let polynomials = std::iter::repeat_with(|| random(&mut rng)).filter(|f| f.degree() > 0);
    let polynomials: Vec<Poly> = polynomials.take(count).collect();
    for (f, answer) in polynomials.iter().zip(ask_pari(&polynomials)) {
        compare(f, rng.choice([1, 3, 12, 38, 90]).unwrap(), &answer);
    }
}

#[test]
fn a_few_polynomials_agree_with_pari() {
    differential(0, 150);
}

#[test]
#[ignore = "takes minutes"]
fn ten_thousand_polynomials_agree_with_pari() {
    for seed in 1..=20 {
        differential(seed, 500);
    }
}

/// Long and dense, with short coefficients: smooth ones, as in 1 + 2x + 3x² + ..., or random ones.
fn long(rng: &mut Rng, most: usize) -> Poly {
    let (degree, power) = (rng.usize(most / 2..=most), rng.i64(-1..4));
    match rng.u8(0..4) {
        0 => Poly::new(&Vec::from_iter(
            (1..=degree as i64).map(|k| Rat::int(k).pow(power)),
        )),
        1 => dense(rng, degree / 3, 0, 1) * dense(rng, degree / 2, 1, 1),
        2 => dense(rng, degree / 2, 0, 1).numer().inflated(2).into(),
        _ => dense(rng, degree, 2, 3),
    }
}

fn long_differential(seed: u64, count: usize, degree: usize) {
    let mut rng = Rng::with_seed(seed);
    let polynomials: Vec<Poly> = (0..count).map(|_| long(&mut rng, degree)).collect();
    for (f, answer) in polynomials.iter().zip(ask_pari(&polynomials)) {
        compare(f, rng.choice([3, 38, 400]).unwrap(), &answer);
    }
}

#[test]
fn a_few_long_polynomials_agree_with_pari() {
    long_differential(0, 4, 70);
}

#[test]
#[ignore = "takes minutes"]
fn many_long_polynomials_agree_with_pari() {
    long_differential(1, 150, 200);
}
