//! Equations and roots on which the approximating methods are tested.

use fastrand::Rng;

use super::IsolatedRoot;
use crate::algebra::{Interval, Poly, Rat};
use crate::function::exponential::exp_plus;
use crate::methods::enclose::isolate;
use crate::methods::fourier::separate;
use crate::roots::{RealRoot, real_roots};
use crate::testing::{planted, poly, rat};

/// Planted roots, random irrational ones, and roots at which f″ or f‴ vanishes.
pub fn equations(seed: u64, count: usize) -> Vec<Poly> {
    let rng = &mut Rng::with_seed(seed);
    let random = |rng: &mut Rng, degree: usize| {
        let mut coefficients: Vec<i64> = (0..degree).map(|_| rng.i64(-20..20)).collect();
        coefficients.push(rng.i64(1..5));
        Poly::from_ints(&coefficients)
    };
    let one = |k| match k % 5 {
        0 | 1 => planted(rng, 6).f,
        2 => random(rng, 2 + k % 6),
        3 => {
            let scale = Rat::pow10(rng.i64(-9..9));
            (random(rng, 2).pow(1 + k % 2) * random(rng, 3)).affine(&Rat::zero(), &scale)
        }
        _ => {
            let mut coefficients = random(rng, 5).coefficients();
            coefficients[0] = Rat::zero();
            coefficients[rng.usize(2..4)] = Rat::zero();
            Poly::new(&coefficients).shifted(&Rat::ratio(rng.i64(-30..30), 7))
        }
    };
    let hard = [
        "x^4-12x^2+20",
        "x^4+x^2+x",
        "x^5-(100x-1)^2",
        "0.05x^3-5e15x^2-0.2x+0.5",
    ];
    (0..count).map(one).chain(hard.map(poly)).collect()
}

/// Each root as Fourier's separation gives it, with the solver's to check against.
pub fn roots(f: &Poly) -> Vec<(IsolatedRoot, RealRoot)> {
    let (separated, solved) = (separate(f).roots, real_roots(f));
    assert_eq!(separated.len(), solved.len(), "{f:?}");
    separated.into_iter().zip(solved).collect()
}

pub fn holds(interval: &Interval, root: &RealRoot) -> bool {
    root.cmp_rational(&interval.lo).is_ge() && root.cmp_rational(&interval.hi).is_le()
}

/// The coefficients of a polynomial added to eˣ, and a root of the sum from mpmath.
pub const EXPONENTIAL_ROOTS: [(&[i64], &str); 5] = [
    (
        &[0, -3],
        "0.6190612867359451121523269940209222333014717772629693525",
    ),
    (
        &[0, -3],
        "1.512134551657842473896739678072038704603650385135359454",
    ),
    (
        &[0, 1],
        "-0.5671432904097838729999686622103555497538157871865125081",
    ),
    (
        &[-2, 0, 1],
        "-1.315973777796290187887177387301271048018937856051152514",
    ),
    (
        &[1, 0, 0, -1],
        "2.081116467461713130627613203853257620137864161260705572",
    ),
];

pub fn exponential_root((coefficients, digits): (&[i64], &str)) -> (IsolatedRoot, Rat) {
    let digits = rat(digits);
    let place = |places: i64| Interval::around(&digits, &Rat::pow10(-places - 1));
    (
        isolate(&exp_plus(coefficients), 1, 0, &place).unwrap(),
        digits,
    )
}
