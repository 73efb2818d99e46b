//! The numbers in which the coefficients of one root are worked out.

use std::cell::RefCell;
use std::rc::Rc;

use crate::algebra::{Ball, ComplexDecimal, Dense, Int, Number, Poly, Rat, Ring, Term};
use crate::function::irrational::{self, Basis, Formal, IrrationalPoly, rational};
use crate::function::{FIRST_BITS, MOST_BITS};
use crate::methods::heger::Error;
use crate::methods::heger::tower::{Budget, Coefficient, Factors, Field, Ground, Solution};

pub type Value = Coefficient<Number>;

/// A root that the basis cannot hold.
#[derive(Clone)]
pub enum Generator {
    /// The positive root of a positive number.
    Radical { radicand: Value, index: usize },
    /// A series has at most one of these.
    Named(Rc<Named>),
    /// The conjugate of that one, with its degree. Only a proof needs it.
    Mirror(Rc<Named>, usize),
}

pub struct Named {
    pub equation: IrrationalPoly,
    pub root: RefCell<irrational::Root>,
    pub value: ComplexDecimal,
}

impl Generator {
    pub fn degree(&self) -> usize {
        match self {
            Generator::Radical { index, .. } => *index,
            Generator::Named(named) => named.equation.degree(),
            Generator::Mirror(_, degree) => *degree,
        }
    }
}

#[derive(Clone)]
pub struct Numbers {
    pub basis: Rc<Basis>,
    pub field: Field<Number>,
    pub generators: Vec<Generator>,
    /// The sums divided by so far. They are real.
    divisors: Vec<Formal>,
}

/// 64 bits, and then four times as many each time.
pub fn precisions() -> impl Iterator<Item = usize> {
    std::iter::successors(Some(FIRST_BITS), |&bits| {
        (bits < MOST_BITS).then_some(4 * bits)
    })
}

/// The single term that leaves the sum of these, when divided by it, with coprime whole numbers and
/// with no letter for a factor. They are not all 0.
pub fn common_term(all: &[Formal], basis: &Basis) -> Formal {
    let terms: Vec<&Term<Number>> = all.iter().flat_map(Formal::terms).collect();
    let lowest = |k: usize| terms.iter().map(|term| term.exponent(k)).min();
    let exponents: Vec<Rat> = (0..basis.letters.len()).filter_map(lowest).collect();
    let numbers = terms
        .iter()
        .flat_map(|term| basis.monomials(&term.coefficient));
    let numbers = Poly::new(&numbers.map(|(c, _)| c).collect::<Vec<_>>());
    let content = Rat::new(numbers.numer().content(), numbers.denom().clone());
    Formal::new([Term::new(content.abs().into(), exponents)])
}

impl Numbers {
    pub fn new(basis: Rc<Basis>) -> Numbers {
        Numbers {
            basis,
            field: Field::plain(),
            generators: Vec::new(),
            divisors: Vec::new(),
        }
    }

    pub fn named(&self) -> Option<&Rc<Named>> {
        self.generators
            .iter()
            .find_map(|generator| match generator {
                Generator::Named(named) => Some(named),
                _ => None,
            })
    }

    /// A constant of the equation. Where that divides by a sum, the sum is a letter of its own, and
    /// here it becomes a true denominator.
    pub fn fraction(&mut self, budget: &mut Budget, c: &Formal) -> Result<Value, Error> {
        let Some(plain) = self.basis.without_sums(&[c.clone(), Formal::one()]) else {
            return Ok(Value::whole(c.clone()));
        };
        let [above, below] = [0, 1].map(|k| Value::whole(plain[k].clone()));
        let reciprocal = self.reciprocal(budget, &below)?;
        Ok(self.field.product(budget, &above, &reciprocal)?)
    }

    /// A real `f` that is not 0 as a single term times sums, among which are any known divisors.
    pub fn split(
        &mut self,
        budget: &mut Budget,
        f: &Formal,
    ) -> Result<(Formal, Factors<Number>), Error> {
        let (mut rest, mut factors) = (f.clone(), Factors::new());
        for divisor in &self.divisors {
            factors.push((divisor.clone(), budget.remove(&mut rest, divisor)?));
        }
        factors.retain(|factor| factor.1 > 0);
        if rest.terms().len() == 1 {
            return Ok((rest, factors));
        }
        let over = |f: &Formal, term: &Formal| f.quotient(term).expect("a term divides anything");
        let monic = over(
            &rest,
            &Formal::constant(rest.terms()[0].coefficient.clone()),
        );
        let sum = over(
            &monic,
            &common_term(std::slice::from_ref(&monic), &self.basis),
        );
        self.divisors.push(sum.clone());
        factors.push((sum.clone(), 1));
        Ok((rest.quotient(&sum).expect("it is a multiple"), factors))
    }

    /// Computed with `bits` bits. `None` if those are too few to divide or take a root with.
    pub fn ball(&self, c: &Value, bits: usize) -> Option<Ball> {
        let mut values: Vec<Ball> = c.above.iter().map(|f| self.basis.ball(f, bits)).collect();
        for generator in &self.generators {
            if values.len() > 1 {
                let root = self.generator_ball(generator, bits)?;
                let blocks = values.chunks(generator.degree());
                values = blocks.map(|f| Ball::horner(f, &root, bits)).collect();
            }
        }
        let mut ball = values.pop().unwrap_or(Ball::int(Int::ZERO));
        for (f, power) in &c.below {
            let divisor = Some(self.basis.ball(f, bits)).filter(|ball| !ball.may_vanish())?;
            let reciprocal = divisor.inverse_root(1, -divisor.polar().1, bits)?;
            ball = ball.mul(&reciprocal.pow(*power, bits), bits);
        }
        Some(ball)
    }

    fn generator_ball(&self, generator: &Generator, bits: usize) -> Option<Ball> {
        match generator {
            Generator::Radical { radicand, index } => {
                let power = self
                    .ball(radicand, bits)
                    .filter(|ball| !ball.may_vanish())?;
                let reciprocal = power.inverse_root(*index, 0.0, bits)?;
                Some(power.mul(&reciprocal.pow(index - 1, bits), bits))
            }
            Generator::Named(named) => {
                let mut root = named.root.borrow_mut();
                root.refine(bits);
                Some(root.ball().cut(bits + 8))
            }
            Generator::Mirror(named, _) => {
                let root = self.generator_ball(&Generator::Named(named.clone()), bits)?;
                Some(root.conjugate())
            }
        }
    }

    /// Right to `bits` bits of its modulus. `c` has been proved not to be 0.
    pub fn accurate(&self, c: &Value, bits: usize) -> Ball {
        let more = std::iter::successors(Some(bits + 32), |bits| Some(2 * bits));
        let mut balls = more.filter_map(|more| self.ball(c, more));
        let found = balls.find(|ball| ball.is_accurate(bits) && !ball.may_vanish());
        found.expect("the precisions have no end")
    }

    fn is_clear(&self, c: &Value, bits: usize) -> bool {
        self.ball(c, bits).is_some_and(|ball| !ball.may_vanish())
    }

    fn conjugate(&self, f: &Formal) -> Formal {
        let [re, _] = self.basis.parts(f);
        let mut conjugate = re.times(&rational(&Rat::int(2)));
        conjugate.increase(&f.negated());
        conjugate
    }

    /// The conjugate of `c`, among numbers that hold the conjugate of the named root too.
    pub fn mirrored(&self, budget: &mut Budget, c: &Value) -> Result<(Numbers, Value), Error> {
        let named = self.named().expect("there is a named root");
        let earlier = self
            .generators
            .iter()
            .take_while(|g| !matches!(g, Generator::Named(_)));
        let stride: usize = earlier.map(Generator::degree).product();
        let (mut numbers, degree) = (self.clone(), named.equation.degree());
        let conjugate = named.equation.formal().map(|f| self.conjugate(f));
        let mut equation = numbers.monic(budget, &conjugate)?;
        if named.equation.is_real() {
            // The named root itself is divided out.
            let root = Value::at(stride, Formal::one());
            for k in (1..degree).rev() {
                let carried = self.field.product(budget, &equation[k + 1], &root)?;
                equation[k] = budget.sum(&equation[k], &carried)?;
            }
            equation.remove(0);
        }
        equation.pop();
        let mirror;
        (numbers.field, mirror) = self.field.adjoin(budget, &equation)?;
        numbers
            .generators
            .push(Generator::Mirror(named.clone(), equation.len()));
        let mut sum = Value::zero();
        for power in (0..degree).rev() {
            let coordinate = |place: usize| match c.above.get(place + power * stride) {
                Some(f) if (place / stride).is_multiple_of(degree) => self.conjugate(f),
                _ => Formal::zero(),
            };
            let part = c.with((0..c.above.len()).map(coordinate).collect());
            sum = numbers.field.product(budget, &sum, &mirror)?;
            sum = budget.sum(&sum, &part)?;
        }
        Ok((numbers, sum))
    }

    /// Two terms whose sum is `c`, the first real and the second imaginary. `None` if a named root
    /// lies on neither axis.
    pub fn parts(&self, c: &Value) -> Option<[Value; 2]> {
        let (mut stride, mut imaginary) = (1, None);
        for generator in &self.generators {
            if let Generator::Named(named) = generator
                && !named.value.im.mantissa.is_zero()
                && c.above.len() > stride
            {
                named.value.re.mantissa.is_zero().then_some(())?;
                imaginary = Some((stride, generator.degree()));
            }
            stride *= generator.degree();
        }
        let mut parts = [Vec::new(), Vec::new()];
        for (place, f) in c.above.iter().enumerate() {
            let [real, _] = self.basis.parts(f);
            let mut rest = real.negated();
            rest.increase(f);
            // Times an odd power of an imaginary root, the two change places.
            let odd = imaginary.map_or(0, |(stride, degree)| place / stride % degree % 2);
            parts[odd].push(real);
            parts[1 - odd].push(rest);
        }
        Some(parts.map(|part| c.with(Dense::new(part))))
    }
}

impl Ground for Numbers {
    type Number = Number;
    type Error = Error;

    fn field(&self) -> &Field<Number> {
        &self.field
    }

    /// Only a divisor of 0 can be 0 at one root and not at the others.
    fn vanishes(&self, budget: &mut Budget, c: &Value) -> Result<bool, Error> {
        if !c.has_roots() {
            return self
                .basis
                .vanishes(&c.above.leading())
                .ok_or(Error::Undecided);
        }
        if precisions().take(2).any(|bits| self.is_clear(c, bits)) {
            return Ok(false);
        }
        // The letters may satisfy an identity that their arithmetic does not know.
        if c.above.iter().all(|f| self.basis.vanishes(f) == Some(true)) {
            return Ok(true);
        }
        let annihilator = self.field.norm(budget, c)?.annihilator;
        let decided = |bits: usize| match self.is_clear(c, bits) {
            true => Some(false),
            false => self.is_clear(annihilator.as_ref()?, bits).then_some(true),
        };
        precisions().find_map(decided).ok_or(Error::Undecided)
    }

    fn reciprocal(&mut self, budget: &mut Budget, c: &Value) -> Result<Value, Error> {
        let norm = self.field.norm(budget, c)?;
        let mut divisor = norm.product.above.leading();
        if self.basis.vanishes(&divisor) != Some(false) {
            return Err(Error::Undecided);
        }
        let mut above = budget.multiplied_out(&norm.product.below)?;
        let conjugate = self.conjugate(&divisor);
        if divisor.terms().len() > 1 && conjugate != divisor {
            above = budget.times(&above, &conjugate)?;
            divisor = budget.times(&divisor, &conjugate)?;
        }
        let (term, below) = self.split(budget, &divisor)?;
        let above = Dense::constant(above.quotient(&term).expect("a term divides anything"));
        Ok((self.field).product(budget, &norm.cofactor, &Coefficient { above, below })?)
    }

    fn solve(&mut self, budget: &mut Budget, f: &[Value]) -> Result<Vec<Solution<Self>>, Error> {
        self.solutions(budget, f)
    }
}
