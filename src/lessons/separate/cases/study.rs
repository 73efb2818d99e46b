//! All that does not change while the point is dragged, worked out once.

use std::cell::RefCell;
use std::rc::Rc;

use super::strips::Curve;
use super::writing::Writer;
use crate::algebra::{Interval, Rat, Ring, Sparse, Term};
use crate::figure::{Action, Mark};
use crate::lessons::landmarks::Landmark;
use crate::lessons::memory::remembered;
use crate::lessons::request::spelled;
use crate::lessons::{Refusal, Request};
use crate::methods::sturm::cases::{
    Cases, Coefficient, Family, family, in_one_letter, in_two_letters, value,
};
use crate::notation::{Letter, Tex, prose, tex};

const MOST_DEGREE: usize = 8;
const MOST_LETTERS: usize = 5;
/// The highest degree of a boundary that is drawn, or whose zeros are listed.
const MOST_BOUNDARY_DEGREE: i64 = 40;
const MOST_LINE_DEGREE: i64 = 200;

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
    terrain: RefCell<Option<(String, Rc<Terrain>)>>,
}

/// What the figure is drawn from.
pub struct Terrain {
    pub layout: Layout,
    /// `None` if it is too large to draw. On a line it is the curve of the roots, and in a plane
    /// the boundary between the counts.
    pub curve: Option<Curve>,
    /// The marks for the last window that was asked for.
    marks: RefCell<Option<([Interval; 2], Vec<Mark>)>>,
}

pub enum Layout {
    /// The values of the one letter at which the count may change; `None` if there are too many.
    Line(Option<Vec<Landmark>>),
    /// The positions of the letters that run across and up.
    Plane(usize, usize),
}

fn total_degree(c: &Coefficient) -> Rat {
    let degrees = c
        .terms()
        .iter()
        .map(|term| term.exponents().iter().cloned().sum());
    degrees.fold(Rat::zero(), Rat::max)
}

/// The equation with its denominators cleared and these `letters` kept, and those denominators.
fn read(request: &Request, letters: &[Letter]) -> Result<(Family, Vec<Family>), Refusal> {
    let all = [std::slice::from_ref(&request.unknown), letters].concat();
    let fraction = request.equation.in_letters(&all, &request.values)?;
    Ok((
        family(&fraction.numerator),
        fraction.divisors.iter().map(family).collect(),
    ))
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
        let (x, (f, denominators)) = (request.x(), read(request, letters)?);
        if denominators
            .iter()
            .any(|denominator| denominator.degree() > 0)
        {
            return Err(to_sturm(prose!(
                "The cases are found only when no denominator holds ${x}$, since a root might make it 0. Multiply the equation out first."
            )));
        }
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
            cases,
            examples: Vec::new(),
            denominators: denominators.iter().map(Family::leading).collect(),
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
    pub fn provisos(&self) -> Vec<Tex> {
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
        lines.extend((!fixed.is_empty()).then(|| {
            prose!(
                "Not every letter can be kept here: the sliders give {}.",
                tex::list(&fixed)
            )
        }));
        lines
    }

    /// The pairs of letters whose plane can be shown, each with its value of the link key `plane`.
    pub fn planes(&self) -> Vec<(String, [usize; 2])> {
        let pairs = (0..self.letters.len()).flat_map(|up| (0..up).map(move |across| [across, up]));
        let name = |pair: [usize; 2]| pair.map(|n| self.letters[n].name()).join(",");
        pairs.map(|pair| (name(pair), pair)).collect()
    }

    /// Reads the link key `plane`. The letters outside the plane have their `values`.
    pub fn terrain(&self, request: &Request, values: &[Rat]) -> Rc<Terrain> {
        let planes = self.planes();
        let chosen = request.option("plane", |text| planes.iter().find(|plane| plane.0 == text));
        let pair = chosen.or(planes.last()).map(|plane| plane.1);
        let is_still = |n: &usize| pair.is_some_and(|pair| !pair.contains(n));
        let still: Vec<(usize, &Rat)> = values
            .iter()
            .enumerate()
            .filter(|(n, _)| is_still(n))
            .collect();
        let key = format!("{pair:?} {still:?}");
        let known = self.terrain.take().filter(|(last, _)| *last == key);
        let terrain = known.map_or_else(
            || Rc::new(self.survey(pair, &still)),
            |(_, terrain)| terrain,
        );
        self.terrain.replace(Some((key, terrain.clone())));
        terrain
    }

    fn survey(&self, pair: Option<[usize; 2]>, still: &[(usize, &Rat)]) -> Terrain {
        let fixed = |c: &Coefficient| {
            Sparse::new(c.terms().iter().map(|term| {
                let (mut number, mut exponents) =
                    (term.coefficient.clone(), term.exponents().to_vec());
                for &(n, value) in still.iter().filter(|(n, _)| *n < term.exponents().len()) {
                    let exponent = std::mem::take(&mut exponents[n]).to_i64();
                    number = number * value.pow(exponent.expect("an exponent is whole"));
                }
                Term::new(number, exponents)
            }))
        };
        let boundary = self
            .cases
            .boundary(&fixed)
            .times(&fixed(&self.denominator()));
        let is_within =
            |c: &Coefficient, most: i64| !c.is_zero() && total_degree(c) <= Rat::int(most);
        let (layout, curve) = match pair {
            Some([across, up]) => (Layout::Plane(across, up), (boundary, across, up)),
            None => {
                let zeros = is_within(&boundary, MOST_LINE_DEGREE)
                    .then(|| Landmark::roots_of(&in_one_letter(&boundary)));
                let terms = self.f().iter().zip(0..).flat_map(|(c, power)| {
                    c.terms().iter().map(move |term| {
                        Term::new(
                            term.coefficient.clone(),
                            [term.exponent(0), Rat::int(power)],
                        )
                    })
                });
                (Layout::Line(zeros), (Sparse::new(terms), 0, 1))
            }
        };
        let (curve, across, up) = curve;
        let curve = is_within(&curve, MOST_BOUNDARY_DEGREE)
            .then(|| Curve::of(&in_two_letters(&curve, across, up)));
        Terrain {
            layout,
            curve: curve.flatten(),
            marks: RefCell::new(None),
        }
    }
}

impl Terrain {
    /// The marks that `draw` gives for this window. They are kept until it moves.
    pub fn marks(&self, window: [Interval; 2], draw: &dyn Fn() -> Vec<Mark>) -> Vec<Mark> {
        let known = self.marks.take().filter(|(last, _)| *last == window);
        let marks = known.map_or_else(draw, |(_, marks)| marks);
        self.marks.replace(Some((window, marks.clone())));
        marks
    }
}
