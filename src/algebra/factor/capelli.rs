//! A quick proof that g(x^k) is irreducible, which its images modulo primes can seldom give.

use crate::algebra::ZPoly;
use crate::algebra::modular::PrimeField;

const PRIMES: usize = 48;
/// After this many primes at which every root is a power, g(x^k) very likely splits.
const SETBACKS: usize = 6;

/// True only if g(x^k) is irreducible. `g` must be irreducible, and `k` a prime.
///
/// By Capelli's theorem g(x^k) splits only if a root of g is a kth power in its own field. A simple
/// root modulo p lifts to a p-adic root, so it would then be a kth power modulo p.
pub fn stays_irreducible(g: &ZPoly, k: usize) -> bool {
    let slope = g.derivative();
    let verdicts = PrimeField::one_modulo(k).take(PRIMES).filter_map(|field| {
        let (mut roots, slope) = (field.roots(&field.reduce(g)), field.reduce(&slope));
        roots.retain(|&r| r != 0 && field.eval(&slope, r) != 0);
        let is_power = |&r: &u32| field.power(r, field.p / k as u32) == 1;
        (!roots.is_empty()).then(|| !roots.iter().all(is_power))
    });
    verdicts.take(SETBACKS).any(|proved| proved)
}
