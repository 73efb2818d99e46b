//! Rational roots, by Loos's method: a simple root modulo a prime lifts, by Newton's iteration,
//! to just one candidate. No integer is ever factored.

use crate::algebra::modular::{PrimeField, balanced};
use crate::algebra::{Int, Rat, ZPoly, bit_len};
use crate::progress;

/// When the lifting would go beyond this many bits, it pays to look for a prime without roots.
/// Up to there, it pays to try each stage for a short root.
const LONG_LIFT: usize = 128;

impl ZPoly {
    /// The primitive linear polynomial with this root.
    pub fn with_root(root: &Rat) -> ZPoly {
        ZPoly::new(vec![-root.numer(), root.denom().clone()])
    }

    /// Every rational root, in no order, and the polynomial divided by their linear factors.
    /// It must be square-free, with a constant term.
    pub fn split_rational_roots(&self) -> (Vec<Rat>, ZPoly) {
        let (mut roots, mut rest) = (Vec::new(), self.clone());
        let mut fields = PrimeField::growing(8 * self.degree());
        let rootless = |field: PrimeField| roots_modulo(self, field).is_some_and(|r| r.is_empty());
        if self.degree() > 1
            && lifting_bits(self) > LONG_LIFT
            && PrimeField::growing(0).take(8).any(rootless)
        {
            return (roots, rest);
        }
        while rest.degree() > 1 {
            let Some(field) = fields.next() else { break };
            let Some(mut residues) = roots_modulo(&rest, field) else {
                continue;
            };
            let slope = field.reduce(&rest.derivative());
            let count = residues.len();
            residues.retain(|&r| field.eval(&slope, r) != 0);
            lift(&mut rest, &residues, field, &mut roots);
            // Rational roots can hide only behind a repeated root modulo the prime.
            if residues.len() == count {
                break;
            }
        }
        if let [constant, leading] = rest.coefficients() {
            let root = Rat::new(-constant, leading.clone());
            rest = ZPoly::new(vec![leading / root.denom()]);
            roots.push(root);
        }
        (roots, rest)
    }
}

/// `None` if the prime divides the leading coefficient, and so perhaps a root's denominator.
fn roots_modulo(f: &ZPoly, field: PrimeField) -> Option<Vec<u32>> {
    let image = field.reduce(f);
    (image.len() > f.degree()).then(|| field.roots(&image))
}

/// A rational root times the leading coefficient is an integer of fewer bits than this.
fn lifting_bits(f: &ZPoly) -> usize {
    bit_len(&f.leading()) + f.root_bound_bits().min(bit_len(&f.coefficients()[0])) + 1
}

/// Moves to `roots` every rational root of `rest` with one of these residues, which are simple.
fn lift(rest: &mut ZPoly, residues: &[u32], field: PrimeField, roots: &mut Vec<Rat>) {
    if residues.is_empty() {
        return;
    }
    let (f, slope) = (rest.clone(), rest.derivative());
    let (image, sieve) = (field.reduce(&slope), PrimeField::LARGEST.reduce(&f));
    let mut take = |x: Rat| {
        let quotient = may_be_root(&sieve, &x).then(|| rest.divided_by(&ZPoly::with_root(&x)));
        let Some(quotient) = quotient.flatten() else {
            return false;
        };
        *rest = quotient;
        roots.push(x);
        progress::report(roots.len(), roots.len() + rest.degree());
        true
    };
    let start = |&r: &u32| (r.into(), field.inverse(field.eval(&image, r)).into());
    // Each root with the reciprocal of the slope there, which is lifted along with it.
    let mut lifted: Vec<(Int, Int)> = residues.iter().map(start).collect();
    let moduli = field.lifting_moduli(lifting_bits(&f));
    for pair in moduli.windows(2) {
        let (coarse, fine) = (&pair[0], &pair[1]);
        // Most roots are far shorter than the bound, and show themselves early.
        if bit_len(coarse) <= LONG_LIFT {
            lifted
                .retain(|(root, _)| !shortest_fraction(root, coarse, field).is_some_and(&mut take));
        }
        if lifted.is_empty() {
            return;
        }
        let (f, slope) = (f.modulo(fine), slope.modulo(coarse));
        for (root, reciprocal) in &mut lifted {
            let defect = Int::from(2) - eval_modulo(&slope, root, coarse) * &*reciprocal;
            *reciprocal = defect * &*reciprocal % coarse;
            *root = (&*root - eval_modulo(&f, root, fine) * &*reciprocal) % fine;
        }
    }
    let (leading, modulus) = (f.leading(), &moduli[moduli.len() - 1]);
    for (root, _) in lifted {
        take(Rat::new(
            balanced(root * &leading, modulus),
            leading.clone(),
        ));
    }
}

/// The fraction congruent to `residue` with a numerator below about the modulus's square root, by
/// Euclid's algorithm stopped half way (Wang, 1981).
fn shortest_fraction(residue: &Int, modulus: &Int, field: PrimeField) -> Option<Rat> {
    let (mut before, mut now) = ((modulus.clone(), Int::ZERO), (residue.clone(), Int::ONE));
    while 2 * bit_len(&now.0) > bit_len(modulus) {
        let quotient = &before.0 / &now.0;
        let next = (before.0 - &quotient * &now.0, before.1 - quotient * &now.1);
        before = std::mem::replace(&mut now, next);
    }
    (field.residue(&now.1) != 0).then(|| Rat::new(now.0, now.1))
}

fn eval_modulo(f: &ZPoly, x: &Int, modulus: &Int) -> Int {
    let from_top = f.coefficients().iter().rev();
    from_top.fold(Int::ZERO, |value, c| (value * x + c) % modulus)
}

/// Rules out nearly every false candidate by its value modulo the largest prime: a division that
/// fails builds up huge numbers first.
fn may_be_root(image: &[u32], x: &Rat) -> bool {
    let field = PrimeField::LARGEST;
    let [numer, denom] = [x.numer(), x.denom()].map(|n| field.residue(n));
    denom == 0 || field.eval(image, field.times(numer, field.inverse(denom))) == 0
}
