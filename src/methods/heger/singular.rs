//! The values of the letter at which roots meet or run off to infinity. They are the zeros of the
//! leading coefficient and of the discriminant, and the nearest of them bounds the convergence.

use super::cycle::{Cycle, Scope, cycles};
use super::discriminant::{self, Factor};
use super::equation::BUDGET;
use super::local::LocalPoly;
use super::points::Survey;
use super::{Centre, Equation, Error, PointKind, SingularPoint};
use crate::algebra::{Ball, Field, Interval, LetterPoly, Poly, Rat, ZPoly, split_square};
use crate::function::Expr;
use crate::progress;
use crate::roots::{Algebraic, AllRoots};

/// The roots are followed at a singular value of at most this degree over the rationals.
const MAX_EXAMINED: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A root is unbounded, and no roots change places.
    Pole,
    /// Roots change places when the letter goes round the value.
    BranchPoint,
    PoleAndBranchPoint,
    /// Roots meet, and each passes through as a Taylor series.
    Meeting,
    /// Roots meet at a number of too high a degree to tell whether they change places.
    Unexamined,
}

impl Kind {
    /// `ramified` says whether roots change places, if that is known.
    pub(super) fn of(is_pole: bool, ramified: Option<bool>) -> Kind {
        match (is_pole, ramified) {
            (true, Some(true)) => Kind::PoleAndBranchPoint,
            (true, _) => Kind::Pole,
            (false, Some(true)) => Kind::BranchPoint,
            (false, Some(false)) => Kind::Meeting,
            (false, None) => Kind::Unexamined,
        }
    }
}

/// A real singular value.
pub struct Singular {
    pub value: Algebraic,
    /// False where the equation has irrational coefficients and `value` is only a long rounding.
    pub is_exact: bool,
    /// The value in the equation's constants, if it has such a form.
    pub form: Option<Expr>,
    /// The value of s.
    pub(super) place: Algebraic,
    /// No root arrives more slowly than the nth root of the distance, for this n.
    pub(super) slowness: usize,
    pub kind: Kind,
    /// Whether a real root is unbounded here.
    pub asymptote: bool,
}

pub struct Singularities {
    /// Ascending.
    pub real: Vec<Singular>,
    /// The others, each as real and imaginary part to about twenty digits. One of them is real if
    /// it belongs to a value of a fractional power of the letter other than the real one.
    pub others: Vec<(Rat, Rat, Kind)>,
    /// The singular points of the real curve, those on its vertical lines included.
    pub points: Vec<SingularPoint>,
    /// Of every singular value, the minimal polynomial, its roots and their kind.
    all: Vec<(Poly, AllRoots, Kind)>,
}

impl Singularities {
    /// `None` if there are too many to locate.
    pub fn new(equation: &Equation) -> Option<Singularities> {
        if let Some(constants) = &equation.constants {
            let (real, others) = constants.singular_values()?;
            let (points, all) = Default::default();
            return Some(Singularities {
                real,
                others,
                points,
                all,
            });
        }
        let (f, n) = (&equation.reduced, equation.letter_root);
        let mut factors = discriminant::factors(equation)?;
        let poles = Poly::from(f.leading()).factors();
        let origin = Poly::from_ints(&[0, 1]);
        let radical = (n > 1).then_some(&origin);
        for g in poles.iter().map(|(g, _)| g).chain(radical) {
            match factors.iter_mut().find(|known| known.minimal == *g) {
                Some(known) => known.crossing = None,
                None => factors.push(Factor {
                    minimal: g.clone(),
                    order: 0,
                    crossing: None,
                }),
            }
        }
        let mut found = Singularities {
            real: Vec::new(),
            others: Vec::new(),
            points: Vec::new(),
            all: Vec::new(),
        };
        let polys: Vec<Poly> = factors.iter().map(|g| g.minimal.clone()).collect();
        let places = Algebraic::roots_of_all(&polys);
        let verticals = equation.vertical_places();
        let is_vertical = |g: &Poly| verticals.iter().any(|place| place.minimal == *g);
        let mut kinds = Vec::new();
        for Factor {
            minimal: g,
            order,
            crossing,
        } in &factors
        {
            progress::report(kinds.len(), factors.len());
            let pole = poles.iter().any(|(known, _)| known == g);
            let real = places.iter().any(|place| place.minimal == *g);
            let cycles = match order {
                _ if is_vertical(g) && (Some(g) != radical || n % 2 == 1) => {
                    examine(f, g, Scope::All)
                }
                _ if crossing.is_some() => None,
                // At s = 0 an arc that is smooth in s may have a cusp in a. Under an even root arcs end there.
                _ if Some(g) == radical => {
                    (n % 2 == 1).then(|| examine(f, g, Scope::All)).flatten()
                }
                2.. if real || order % 2 == 0 => examine(f, g, Scope::Singular),
                _ => None,
            };
            // The square root of the discriminant changes sign round a zero of odd order.
            let ramified = match order {
                _ if order % 2 == 1 || Some(g) == radical => Some(true),
                _ if *order == 0 || crossing.is_some() => Some(false),
                _ => cycles
                    .as_ref()
                    .map(|cycles| cycles.iter().any(|cycle| cycle.stem.e > 1)),
            };
            let kind = Kind::of(pole, ramified);
            kinds.push((kind, cycles));
            found.add_factor(g, n, kind)?;
        }
        for place in places {
            let index = polys.iter().position(|g| *g == place.minimal)?;
            if n % 2 == 1 || place.cmp_rational(&Rat::zero()).is_ge() {
                let (kind, cycles) = &kinds[index];
                found.add_real(equation, place, &factors[index], *kind, cycles.as_deref());
            }
        }
        for place in verticals.iter().filter(|s| !polys.contains(&s.minimal)) {
            if let Some(cycles) = examine(f, &place.minimal, Scope::All) {
                found.survey(equation, place, &cycles);
            }
        }
        for (minimal, roots, kind) in &found.all {
            for index in 0..roots.real {
                let is_this = |s: &Singular| s.value.minimal == *minimal && s.value.index == index;
                if !found.real.iter().any(is_this) {
                    let value = roots.ball(index, 64).re().midpoint();
                    found.others.push((value, Rat::zero(), *kind));
                }
            }
        }
        Some(found)
    }

    /// Records a real zero of `factor`, given the roots there if they were followed.
    fn add_real(
        &mut self,
        equation: &Equation,
        place: Algebraic,
        factor: &Factor,
        kind: Kind,
        cycles: Option<&[Cycle]>,
    ) {
        let mut singular = Singular {
            value: equation.letter_of(&place),
            // One root that is unbounded alone is real, and so are two that change places.
            asymptote: matches!(kind, Kind::Pole | Kind::PoleAndBranchPoint),
            slowness: equation.reduced.degree().min(factor.order + 1),
            is_exact: true,
            form: None,
            place,
            kind,
        };
        if let Some(cycles) = cycles {
            let survey = self.survey(equation, &singular.place, cycles);
            (singular.asymptote, singular.slowness) = (survey.asymptote, survey.slowness);
        } else if let Some(common) = &factor.crossing {
            let height = common.solution(&singular.place.approximation(128));
            let on_line = equation.vertical_places().contains(&singular.place);
            self.points.push(SingularPoint {
                letter: singular.value.clone(),
                height: height.significant(24).value(),
                kind: match on_line {
                    true => PointKind::Multiple(3),
                    false => PointKind::Node,
                },
            });
            singular.slowness = 1;
        }
        self.real.push(singular);
    }

    /// Records the singular points at a real value of s, about which the roots have these cycles.
    fn survey(&mut self, equation: &Equation, place: &Algebraic, cycles: &[Cycle]) -> Survey {
        let radical = match place.sign().is_zero() {
            true => equation.letter_root,
            false => 1,
        };
        let vertical = equation.vertical_places().contains(place);
        let survey = Survey::new(&place.embedded().0, cycles, radical, vertical);
        for (height, kind) in survey.points.iter().cloned() {
            self.points.push(SingularPoint {
                letter: equation.letter_of(place),
                height,
                kind,
            });
        }
        survey
    }

    /// Records the values of a = s^n at the roots s of `g`.
    fn add_factor(&mut self, g: &Poly, n: usize, kind: Kind) -> Option<()> {
        let constants = g.numer().coefficients().iter();
        let in_unknown = LetterPoly::new(constants.map(|c| ZPoly::new(vec![c.clone()])).collect());
        let powers = in_unknown.powers_of_roots(n, BUDGET)?.at(&Rat::zero());
        let minimal = powers.square_free().monic().primitive();
        if self.all.iter().all(|(known, ..)| *known != minimal) {
            let roots = AllRoots::new(&minimal);
            for index in roots.real..minimal.degree() {
                let ball = roots.ball(index, 64);
                let (re, im) = (ball.re(), ball.im());
                let re = if re.contains(&Rat::zero()) {
                    Rat::zero()
                } else {
                    re.midpoint()
                };
                self.others.push((re, im.midpoint(), kind));
            }
            self.all.push((minimal, roots, kind));
        }
        Some(())
    }

    /// Every series converges while the letter is nearer than this to a finite centre, or farther
    /// than this from 0 for the centre at infinity. `None` if no singular value stands in the way.
    pub fn radius(&self, equation: &Equation, centre: &Centre) -> Result<Option<Interval>, Error> {
        if let Some(constants) = &equation.constants {
            return constants.radius(centre).ok_or(Error::Undecided);
        }
        let origin = Algebraic::rational(&Rat::zero());
        let from = match centre {
            Centre::Infinity => &origin,
            Centre::At(c) => c,
        };
        let mut distances = Vec::new();
        for (minimal, roots, _) in &self.all {
            let own = |index: &usize| *minimal == from.minimal && *index == from.index;
            for index in (0..minimal.degree()).filter(|index| !own(index)) {
                distances.push(distance(from, minimal, roots, index));
            }
        }
        Ok(centre.radius(distances))
    }
}

/// To 64 bits, and exact in the plainest cases. The two numbers must differ.
fn distance(from: &Algebraic, minimal: &Poly, roots: &AllRoots, index: usize) -> Interval {
    if let Some(c) = from.as_rational() {
        // The product of the distances to all the roots.
        let product = minimal.monic().eval(&c).abs();
        if minimal.degree() == 1 {
            return Interval::point(product);
        }
        if minimal.degree() == 2 && roots.real == 0 {
            let (root, rest) = split_square(&(product.numer() * product.denom()));
            if rest.is_one() {
                return Interval::point(Rat::new(root, product.denom().clone()));
            }
        }
    }
    let mut bits = 128;
    loop {
        let difference: Ball = roots.ball(index, bits).sub(&from.ball(bits), bits);
        if difference.is_accurate(64) {
            return difference.modulus();
        }
        bits *= 2;
    }
}

/// The roots about a zero of the irreducible `g`. The same cycles serve every zero.
fn examine(f: &LetterPoly, g: &Poly, scope: Scope) -> Option<Vec<Cycle>> {
    if g.degree() > MAX_EXAMINED {
        return None;
    }
    let (field, place) = Field::default().adjoin(&g.monic().numbers());
    cycles(&LocalPoly::about(f, Some(&place)), &field, scope).ok()
}
