//! All that does not change while the point is dragged, worked out once.

use std::cell::RefCell;
use std::rc::Rc;

use super::terrain::Terrain;
use super::writing::Writer;
use crate::algebra::{Rat, Ring};
use crate::figure::Action;
use crate::lessons::memory::remembered;
use crate::lessons::request::spelled;
use crate::lessons::{Refusal, Request};
use crate::methods::formula::letters::factored;
use crate::methods::sturm::cases::{Cases, Coefficient, Family, family, in_one_letter, value};
use crate::notation::{Letter, Tex, prose, tex};
use crate::roots::real_roots;

const MOST_DEGREE: usize = 8;
const MOST_LETTERS: usize = 5;
const MOST_POLES: usize = 4;

pub struct Study {
    /// The letters that are kept, in the order of the alphabet.
    pub letters: Vec<Letter>,
    /// Letters that stay at their sliders' values, because keeping them would take too long or
    /// because they stand in an exponent.
    pub fixed: Vec<Letter>,
    pub writer: Writer,
    pub cases: Cases,
    pub examples: Vec<Option<Vec<Rat>>>,
    /// Those of the equation as typed. None holds the unknown.
    denominators: Vec<Coefficient>,
    /// The values of the unknown at which a denominator is 0.
    pub poles: Vec<Coefficient>,
    /// The latest, with the plane and the other letters' values that it was surveyed for.
    pub terrain: RefCell<Option<(String, Rc<Terrain>)>>,
}

pub fn total_degree(c: &Coefficient) -> Rat {
    let degrees = c
        .terms()
        .iter()
        .map(|term| term.exponents().iter().cloned().sum());
    degrees.fold(Rat::zero(), Rat::max)
}

/// The equation with its denominators cleared and these `letters` kept, and those denominators, in
/// which the unknown is the first letter.
fn read(request: &Request, letters: &[Letter]) -> Result<(Family, Vec<Coefficient>), Refusal> {
    let all = [std::slice::from_ref(&request.unknown), letters].concat();
    let fraction = request.equation.in_letters(&all, &request.values)?;
    Ok((family(&fraction.numerator), fraction.divisors))
}

/// The factors of the `divisors` that are free of the unknown, and the real roots of the others.
/// `None` if those are too many, or are not polynomials in the letters.
fn denominators_and_poles(
    divisors: &[Coefficient],
) -> Option<(Vec<Coefficient>, Vec<Coefficient>)> {
    let (mut denominators, mut poles) = (Vec::new(), Vec::new());
    let is_number = |c: &Coefficient| total_degree(c).is_zero();
    for divisor in divisors {
        if let [constant] = &family(divisor)[..] {
            denominators.push(constant.clone());
            continue;
        }
        for (factor, _) in factored(divisor).1 {
            match &family(&factor)[..] {
                [constant] => denominators.push(constant.clone()),
                [constant, slope] if is_number(slope) => {
                    let pole = constant.negated().quotient(slope)?;
                    poles.extend((!poles.contains(&pole)).then_some(pole));
                }
                all if all.iter().all(is_number)
                    && real_roots(&in_one_letter(&factor)).is_empty() => {}
                _ => return None,
            }
        }
    }
    (poles.len() <= MOST_POLES).then_some((denominators, poles))
}

pub fn without_letters() -> Refusal {
    let reason = "The cases are those of the letters in the coefficients, and this equation has none that can be kept.";
    to_sturm(reason.into())
}

fn to_sturm(reason: Tex) -> Refusal {
    Refusal::new(reason).offer("See Sturm’s chain", Action::set("view", "sturm"))
}

impl Study {
    /// Keeps as many of the last letters as the limits allow.
    pub fn of(request: &Request) -> Result<Rc<Study>, Refusal> {
        let others = request
            .equation
            .letters()
            .iter()
            .filter(|&letter| *letter != request.unknown);
        // A letter in an exponent or under a root cannot be kept.
        let can_stay = |letter: &&Letter| read(request, std::slice::from_ref(letter)).is_ok();
        let free: Vec<Letter> = others.filter(can_stay).cloned().collect();
        if free.is_empty() {
            read(request, &[])?;
            return Err(without_letters());
        }
        let free = &free[free.len().saturating_sub(MOST_LETTERS)..];
        // Dragging the point asks for the same study many times a second.
        let key = (
            read(request, free)?,
            request.equation.letters().to_vec(),
            free.to_vec(),
            request.x(),
        );
        if let Some(study) = remembered(key.clone(), &|_| Study::keeping(request, free))? {
            return Ok(study);
        }
        remembered((key, request.values.clone()), &|_| {
            let mut fewer = (1..free.len())
                .filter_map(|first| Study::keeping(request, &free[first..]).transpose());
            let reason = "The chain grows too long with even one letter kept. It can still be run at the sliders' values.";
            fewer.next().unwrap_or_else(|| Err(to_sturm(reason.into())))
        })
    }

    /// `None` if it is too much work to keep these `letters`.
    fn keeping(request: &Request, letters: &[Letter]) -> Result<Option<Rc<Study>>, Refusal> {
        let (x, (f, divisors)) = (request.x(), read(request, letters)?);
        let Some((denominators, poles)) = denominators_and_poles(&divisors) else {
            return Err(to_sturm(prose!(
                "A root that makes a denominator 0 must not be counted. That is allowed for only where the denominators have up to {MOST_POLES} real roots ${x}$, each a polynomial in the letters with rational numbers."
            )));
        };
        if f.degree() == 0 {
            return Err(Refusal::new(prose!(
                "The unknown ${x}$ cancels out of this equation, so there are no roots to count."
            )));
        }
        if f.degree() > MOST_DEGREE {
            return Err(to_sturm(prose!(
                "The letters are kept up to degree {MOST_DEGREE}, and this equation has degree {}. Sturm's chain can still be run at the sliders' values.",
                f.degree()
            )));
        }
        let Some(cases) = Cases::of(&f) else {
            return Ok(None);
        };
        let mut fixed = request.equation.letters().to_vec();
        fixed.retain(|letter| *letter != request.unknown && !letters.contains(letter));
        let mut study = Study {
            writer: Writer {
                letters: letters.iter().map(spelled).collect(),
            },
            letters: letters.to_vec(),
            fixed,
            cases: cases.excluding(&poles),
            examples: Vec::new(),
            denominators,
            poles,
            terrain: RefCell::new(None),
        };
        study.examples = study
            .cases
            .examples(letters.len(), &|values| study.allows(values));
        Ok(Some(Rc::new(study)))
    }

    pub fn f(&self) -> &Family {
        &self.cases.chains[0].members[0]
    }

    /// Whether the equation as typed has a meaning at these values.
    pub fn allows(&self, values: &[Rat]) -> bool {
        self.denominators
            .iter()
            .all(|c| !value(c, values).is_zero())
    }

    pub fn denominator(&self) -> Coefficient {
        self.denominators
            .iter()
            .fold(Coefficient::one(), |all, c| all.times(c))
    }

    /// What every step takes for granted.
    pub fn provisos(&self, x: &str) -> Vec<Tex> {
        let nonzero = self
            .denominators
            .iter()
            .filter(|c| total_degree(c).is_positive());
        let nonzero: Vec<_> = nonzero
            .map(|c| format!("${} \\ne 0$", self.writer.sum(c)))
            .collect();
        let fixed: Vec<_> = self
            .fixed
            .iter()
            .map(|letter| format!("${}$", spelled(letter)))
            .collect();
        let mut lines = Vec::from_iter((!nonzero.is_empty()).then(|| {
            prose!(
                "The denominators are cleared, so all this needs {}.",
                tex::list(&nonzero)
            )
        }));
        let poles: Vec<_> = (self.poles.iter())
            .map(|pole| format!("${x} = {}$", self.writer.sum(pole)))
            .collect();
        lines.extend((!poles.is_empty()).then(|| {
            prose!(
                "The chain is that of the numerator. A denominator is 0 at {}, so a root there is not counted.",
                tex::list(&poles)
            )
        }));
        lines.extend((!fixed.is_empty()).then(|| {
            prose!(
                "Not every letter can be kept here: the sliders give {}.",
                tex::list(&fixed)
            )
        }));
        lines
    }
}
