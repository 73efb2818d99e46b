//! The roots of a determining equation: in radicals where it is a binomial after a shift, as every
//! quadratic is, and otherwise by name.

use std::cell::RefCell;
use std::rc::Rc;

use super::factors::factors;
use super::numbers::{Generator, Named, Numbers, Value};
use crate::algebra::{ComplexDecimal, Dense, Rat, Ring, Sign};
use crate::function::Expr;
use crate::function::irrational::{Basis, Formal, IrrationalPoly};
use crate::methods::heger::Error;
use crate::methods::heger::tower::{Budget, Coefficient, Ground, Solution, centred};
use crate::roots::COEFFICIENT_DIGITS;

/// Whether e^(2πi `turn`) can be written in square roots: the angle is a multiple of 30° or 45°.
fn is_surd(turn: &Rat) -> bool {
    (turn * 12).is_integer() || (turn * 8).is_integer()
}

impl Numbers {
    /// `f` is monic, and 0 is not a root.
    pub fn solutions(
        &mut self,
        budget: &mut Budget,
        f: &[Value],
    ) -> Result<Vec<Solution<Self>>, Error> {
        if f.iter().any(Value::has_roots) {
            let roots = self.in_radicals(budget, f)?;
            let roots = roots.filter(|roots| roots.len() + 1 == f.len());
            let roots = roots.ok_or(Error::SecondRoot)?.into_iter();
            return Ok(roots.map(|(numbers, h)| (numbers, h, 1)).collect());
        }
        let (numerators, _) = budget.cleared(&f.iter().collect::<Vec<_>>())?;
        let whole = numerators.iter().map(Dense::leading).collect();
        let factors = factors(&self.basis, whole);
        let mut all = Vec::new();
        for (factor, multiplicity) in factors.ok_or(Error::Undecided)? {
            let roots = self.clone().roots_of(budget, &factor)?.into_iter();
            all.extend(roots.map(|(numbers, h)| (numbers, h, multiplicity)));
        }
        Ok(all)
    }

    pub fn monic(&mut self, budget: &mut Budget, f: &Dense<Formal>) -> Result<Vec<Value>, Error> {
        let unit = self.reciprocal(budget, &Value::whole(f.leading()))?;
        let scaled = |c: &Formal| {
            Ok(self
                .field
                .product(budget, &Value::whole(c.clone()), &unit)?)
        };
        f.iter().map(scaled).collect()
    }

    /// `f` is square-free.
    fn roots_of(
        &mut self,
        budget: &mut Budget,
        f: &IrrationalPoly,
    ) -> Result<Vec<(Self, Value)>, Error> {
        let monic = self.monic(budget, f.formal())?;
        if f.degree() == 1 {
            return Ok(vec![(self.clone(), monic[0].negated())]);
        }
        let mut roots = self.in_radicals(budget, &monic)?.unwrap_or_default();
        if roots.len() == f.degree() {
            return Ok(roots);
        }
        if self.named().is_some() {
            return Err(Error::SecondRoot);
        }
        // The real roots are the only ones that radicals give without the others.
        roots.retain(|_| f.is_real());
        let has_real = !roots.is_empty();
        let (field, h) = self.field.adjoin(budget, &monic[..f.degree()])?;
        for mut root in f.roots().ok_or(Error::Undecided)? {
            if has_real && root.is_real() {
                continue;
            }
            let printed = root
                .rounded(COEFFICIENT_DIGITS)
                .ok_or(Error::Undecided)?
                .printed;
            let [re, im] = [printed.re, printed.im].map(|part| part.trimmed());
            let mut numbers = self.clone();
            numbers.field = field.clone();
            numbers.generators.push(Generator::Named(Rc::new(Named {
                equation: f.clone(),
                root: RefCell::new(root),
                value: ComplexDecimal { re, im },
            })));
            roots.push((numbers, h.clone()));
        }
        Ok(roots)
    }

    /// The roots of (h - m)ⁿ = c, where c is real or imaginary: all of them if their angles allow,
    /// and otherwise those for which h - m is real.
    fn in_radicals(
        &self,
        budget: &mut Budget,
        f: &[Value],
    ) -> Result<Option<Vec<(Self, Value)>>, Error> {
        let n = f.len() - 1;
        let (mean, moved) = centred(budget, &self.field, f)?;
        let mut power = moved[0].negated();
        let is_binomial = moved[1..n].iter().all(Value::is_zero) && !power.is_zero();
        let Some([real, imaginary]) = self.parts(&power).filter(|_| is_binomial) else {
            return Ok(None);
        };
        let (mut numbers, mut turn) = (self.clone(), Rat::zero());
        if !imaginary.is_zero() {
            if !real.is_zero() || power.has_roots() {
                return Ok(None);
            }
            turn = Rat::ratio(1, 4);
            power = numbers.turned(budget, &power, &-&turn)?;
        }
        let (size, is_opposite) = numbers.real_root(budget, &power, n)?;
        turn += &Rat::ratio(is_opposite.into(), 2);
        let mut turns: Vec<Rat> = (0..n as i64).map(|k| (&turn + k) / n as i64).collect();
        if !turns.iter().all(is_surd) {
            turns.retain(|turn| (turn * 2).is_integer());
        }
        let mut roots = Vec::new();
        for turn in turns {
            let offset = numbers.turned(budget, &size, &turn)?;
            roots.push((numbers.clone(), budget.sum(&mean, &offset)?));
        }
        Ok(Some(roots))
    }

    /// `c` times e^(2πi `turn`). The basis grows to hold that.
    pub fn turned(&mut self, budget: &mut Budget, c: &Value, turn: &Rat) -> Result<Value, Error> {
        let unit = is_surd(turn).then(|| Rc::make_mut(&mut self.basis).root_of_unity(turn));
        let unit = Value::whole(unit.flatten().ok_or(Error::Undecided)?);
        Ok(self.field.product(budget, c, &unit)?)
    }

    fn is_negative(&self, budget: &mut Budget, real: &Value) -> Result<bool, Error> {
        match self.vanishes(budget, real)? {
            true => Err(Error::Undecided),
            false => Ok(self.accurate(real, 8).re().hi.is_negative()),
        }
    }

    /// A real number whose nth power is the real `c`, or else its opposite, and whether it is that.
    fn real_root(
        &mut self,
        budget: &mut Budget,
        c: &Value,
        n: usize,
    ) -> Result<(Value, bool), Error> {
        if c.has_roots() {
            return self.radical(budget, c, n);
        }
        // Whole nth powers come out from under the sign, which is left with no denominator.
        let (mut outside, mut inside) = (Value::one(), c.above.leading());
        for (f, power) in &c.below {
            let times = power.div_ceil(n);
            outside.below.push((f.clone(), times));
            inside = budget.times(&inside, &f.power(times * n - power))?;
        }
        let mut is_opposite = false;
        if let Some((root, opposite)) = self.root_in_basis(&inside, n) {
            let root = self.field.product(budget, &outside, &Value::whole(root))?;
            return Ok((root, opposite));
        }
        let (term, mut sums) = self.split(budget, &inside)?;
        let mut factor = Formal::one();
        for (f, power) in &mut sums {
            factor = budget.times(&factor, &f.power(*power / n))?;
            *power %= n;
        }
        inside = budget.multiplied_out(&sums)?;
        match self.root_in_basis(&term, n) {
            Some((root, opposite)) => (factor, is_opposite) = (factor.times(&root), opposite),
            None => inside = inside.times(&term),
        }
        outside = self
            .field
            .product(budget, &outside, &Value::whole(factor))?;
        if inside == Formal::one() {
            return Ok((outside, is_opposite));
        }
        let (root, opposite) = self.radical(budget, &Value::whole(inside), n)?;
        let root = self.field.product(budget, &outside, &root)?;
        Ok((root, is_opposite != opposite))
    }

    /// As [`Numbers::real_root`], if that takes no new letter, of which nothing would be known.
    fn root_in_basis(&mut self, c: &Formal, n: usize) -> Option<(Formal, bool)> {
        let is_negative = self.basis.sign(c)? == Sign::Minus;
        let mut basis = Basis::clone(&self.basis);
        let root = basis.real_root(&if is_negative { c.negated() } else { c.clone() }, n)?;
        let new = &basis.letters[self.basis.letters.len()..];
        new.iter()
            .all(|letter| letter.value == Expr::pi())
            .then_some(())?;
        self.basis = Rc::new(basis);
        Some((root, is_negative))
    }

    /// As [`Numbers::real_root`], by a generator.
    fn radical(
        &mut self,
        budget: &mut Budget,
        c: &Value,
        n: usize,
    ) -> Result<(Value, bool), Error> {
        let is_negative = self.is_negative(budget, c)?;
        let positive = if is_negative { c.negated() } else { c.clone() };
        let mut place = 1;
        for generator in &self.generators {
            if matches!(generator, Generator::Radical { radicand, index } if *index == n && *radicand == positive)
            {
                return Ok((Coefficient::at(place, Formal::one()), is_negative));
            }
            place *= generator.degree();
        }
        let mut lower = vec![Value::zero(); n];
        lower[0] = positive.negated();
        let root;
        (self.field, root) = self.field.adjoin(budget, &lower)?;
        self.generators.push(Generator::Radical {
            radicand: positive,
            index: n,
        });
        Ok((root, is_negative))
    }
}
