use fastrand::Rng;

use super::Irreducibility;
use crate::algebra::{Int, Poly, Rat, ZPoly, split_square};
use crate::testing::poly;

#[track_caller]
fn assert_factors(equation: &str, expected: &[(&str, usize)]) {
    let expected: Vec<_> = expected.iter().map(|&(g, m)| (poly(g), m)).collect();
    assert_eq!(poly(equation).factors(), expected, "{equation}");
}

/// Irreducible by Eisenstein's criterion at 2.
fn eisenstein(rng: &mut Rng, degree: usize, size: i64) -> Poly {
    let mut coefficients: Vec<i64> = (0..=degree).map(|_| 2 * rng.i64(-size..size)).collect();
    coefficients[0] = 2 * coefficients[0] + 2;
    coefficients[degree] += 1;
    Poly::from_ints(&coefficients).numer().normalized().into()
}

/// The product of x ± √2 ± √3 ± ..., which is irreducible but splits modulo every prime.
fn swinnerton_dyer(primes: &[i64]) -> Poly {
    let x = poly("x");
    primes.iter().fold(x.clone(), |f, &p| {
        // f(x + √p) = a + b √p, by Horner's scheme.
        let (mut a, mut b) = (Poly::from_ints(&[]), Poly::from_ints(&[]));
        for c in f.coefficients().into_iter().rev() {
            (a, b) = (
                &a * &x + b.scaled(&Rat::int(p)) + Poly::constant(c),
                &b * &x + a,
            );
        }
        a.pow(2) - b.pow(2).scaled(&Rat::int(p))
    })
}

#[test]
fn factors_come_in_order() {
    assert_factors("x^4+4", &[("x^2-2*x+2", 1), ("x^2+2*x+2", 1)]);
    assert_factors("x^4+1", &[("x^4+1", 1)]);
    let expected = [("x+5", 1), ("x", 3), ("2*x-1", 2), ("x^2-2", 1)];
    assert_factors("-x^3*(x^2-2)*(x-0.5)^2*(x+5)", &expected);
    assert_eq!(Poly::from_ints(&[6]).factors(), []);
    assert_eq!(Poly::from_ints(&[]).factors(), []);
}

#[test]
fn planted_factors_are_recovered() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..80 {
        let constant = Rat::ratio(rng.i64(-9..0), rng.i64(1..9));
        let mut f = Poly::constant(constant.clone());
        let mut planted: Vec<(Poly, usize)> = Vec::new();
        for _ in 0..rng.usize(1..7) {
            let (degree, size) = (rng.usize(1..9), 1 << rng.u8(1..40));
            let g = eisenstein(&mut rng, degree, size);
            if planted.iter().all(|(other, _)| *other != g) {
                let multiplicity = rng.choice([1, 1, 1, 1, 2, 3]).unwrap();
                f = f * g.pow(multiplicity);
                planted.push((g, multiplicity));
            }
        }
        planted.sort_by(|a, b| super::order(&a.0, &b.0));
        assert_eq!(f.factors(), planted, "{f:?}");
        assert_eq!(f.factor_within(0).constant, constant, "{f:?}");
    }
}

#[test]
fn roots_of_unity_split_by_order() {
    let degrees: Vec<usize> = poly("x^120-1")
        .factors()
        .iter()
        .map(|f| f.0.degree())
        .collect();
    // Euler's function of the sixteen divisors of 120.
    assert_eq!(degrees, [1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32]);
}

#[test]
fn factors_that_split_modulo_every_prime_are_recombined() {
    let f = swinnerton_dyer(&[2, 3, 5, 7]).shifted(&Rat::one());
    let g = swinnerton_dyer(&[2, 3, 11]);
    assert_eq!((&f * &g).factors(), [(g, 1), (f, 1)]);
}

#[test]
fn a_spent_budget_leaves_a_factor_unproved_but_finds_the_small_ones() {
    let hard = swinnerton_dyer(&[2, 3, 5, 7, 11, 13]);
    let found = (&hard * poly("(3*x-1)*(x^2-x-1)"))
        .factor_within(20_000_000)
        .factors;
    let found: Vec<_> = found
        .into_iter()
        .map(|f| (f.poly, f.irreducibility))
        .collect();
    let proved = |text| (poly(text), Irreducibility::Proved);
    assert_eq!(
        found,
        [
            proved("3*x-1"),
            proved("x^2-x-1"),
            (hard, Irreducibility::Unproved)
        ]
    );
}

#[test]
fn gcds_survive_unlucky_primes() {
    // The first two primes that are tried divide this.
    let unlucky = "2147483647*2147483629";
    let common = poly("3*x^2+1e40*x-7");
    for other in [format!("x+{unlucky}"), format!("{unlucky}*x+1")] {
        assert_eq!((&common * poly("x")).gcd(&(&common * poly(&other))), common);
    }
    let hidden = poly(&format!("{unlucky}*x+1"));
    assert_eq!(
        (&hidden * poly("x-1")).gcd(&(&hidden * poly("x+1"))),
        hidden
    );
    let near = poly(&format!("x+1+{unlucky}"));
    assert_eq!((&near * poly("x-3")).gcd(&(&near * poly("x+3"))), near);
}

#[test]
fn high_powers_of_long_factors_are_found() {
    let equation = "(x^3-1e60*x+1)^9*(7*x-1e40)^5*(x+1)";
    assert_factors(
        equation,
        &[("x+1", 1), ("7*x-1e40", 5), ("x^3-1e60*x+1", 9)],
    );
}

#[test]
fn long_products_agree_with_their_values() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..20 {
        let mut long = || {
            let (length, scale) = (rng.usize(30..70), rng.usize(0..100));
            ZPoly::new(
                (0..length)
                    .map(|_| Int::from(rng.i64(..)) << scale)
                    .collect(),
            )
        };
        let (f, g) = (long(), long());
        let at = |h: &ZPoly| h.homogeneous(&(Int::ONE << 400), &Int::ONE);
        assert_eq!(at(&(&f * &g)), at(&f) * at(&g), "{f:?} {g:?}");
    }
}

#[test]
fn squares_are_taken_out() {
    let big = 1_000_003i64;
    for (n, outside, inside) in [(1, 1, 1), (-4, 2, -1), (72, 6, 2), (30, 1, 30), (0, 1, 0)] {
        assert_eq!(
            split_square(&n.into()),
            (outside.into(), inside.into()),
            "{n}"
        );
    }
    assert_eq!(
        split_square(&(-12 * big * big).into()),
        ((2 * big).into(), (-3).into())
    );
}

#[test]
fn a_polynomial_in_a_power_is_proved_irreducible_only_if_it_is() {
    let mut rng = Rng::with_seed(3);
    let (mut proved, minus) = (0, Int::NEG_ONE);
    for _ in 0..40 {
        let degree = rng.usize(1..9);
        let h = eisenstein(&mut rng, degree, 50);
        // Eisenstein's criterion holds for h(x^k) too.
        let k = rng.choice([2, 3, 5, 7]).unwrap();
        proved += usize::from(super::capelli::stays_irreducible(h.numer(), k));
        let squares = (h.numer() * h.numer().stretched(&minus, &Int::ONE)).deflated(2);
        assert!(!super::capelli::stays_irreducible(&squares, 2), "{h:?}");
    }
    assert!(proved > 30, "{proved}");
    assert_factors("8*x^3-27", &[("2*x-3", 1), ("4*x^2+6*x+9", 1)]);
    let found = poly("x^9973-2").factor_within(0).factors;
    assert_eq!(found[0].irreducibility, Irreducibility::Proved);
}

#[test]
fn long_factors_of_unequal_degrees_are_recovered() {
    let mut rng = Rng::with_seed(4);
    for degrees in [[3, 4, 41], [9, 17, 18], [2, 16, 25]] {
        let planted = degrees.map(|degree| (eisenstein(&mut rng, degree, 9), 1));
        let f = &planted[0].0 * &planted[1].0 * &planted[2].0;
        assert_eq!(f.factors(), planted, "{f:?}");
    }
}
