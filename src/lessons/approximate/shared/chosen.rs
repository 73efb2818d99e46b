//! The root that a lesson follows.

use std::cmp::Ordering;

use super::letters::Letters;
use super::words;
use crate::algebra::{Interval, Rat};
use crate::figure::Action;
use crate::function::Function;
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Control, Refusal, Request};
use crate::methods::isolated::{IsolatedRoot, Undecided};
use crate::methods::iteration::{Fate, Orbit};
use crate::methods::{enclose, fourier};
use crate::notation::{Tex, math, prose, tex};
use crate::search::{self, Scope, Solutions};
use crate::subject::Subject;

/// The work on a polynomial grows with the degree times the digits.
const DEGREE_TIMES_DIGITS: usize = 30_000;
/// The most digits that are worked out from enclosures, which cost far more.
const MOST_ENCLOSED_DIGITS: usize = 1_000;
/// So that Newton's equation runs to the book's 32 places.
const FEWEST_DIGITS: usize = 25;
/// Other roots that a refusal offers.
const MOST_OFFERS: usize = 3;

/// The real roots of the equation, of which the link key `root` picks one.
#[derive(Clone)]
pub struct Chosen {
    /// The unknown, for a formula.
    pub x: String,
    pub letters: Letters,
    pub f: Function,
    /// From the solver. They number the roots, frame the figures and say where to look.
    pub roots: Vec<Landmark>,
    /// The roots repeat with a period, and these are the first from 0 on.
    pub repeat: bool,
    pub index: usize,
}

/// The listed roots, and whether they repeat. If they do, the first root of the next period comes
/// too, since the list of sin x = 0 holds nothing but 0.
fn roots_of(f: &Function, between: Option<&Interval>) -> (Vec<Landmark>, bool) {
    let expression = f.degree().is_none().then(|| f.as_expression()).flatten();
    let Some(expression) = expression else {
        return (Landmark::of(f, between), false);
    };
    Subject::Functions.require();
    let Solutions {
        mut roots, scope, ..
    } = search::solve(expression, between);
    let Scope::Period(period) = scope else {
        return (Landmark::found(&roots), false);
    };
    let end = (period.enclosure(8).hi * 2).significant(3).value();
    let two_periods = Interval::new(Rat::zero(), end);
    let mut further = search::solve(expression, Some(&two_periods)).roots;
    further.truncate(roots.len() + 1);
    let is_next = |next: &search::Root| next.at.compare(&period).is_some_and(Ordering::is_ge);
    roots.extend(further.pop().filter(is_next));
    (Landmark::found(&roots), true)
}

/// The root to follow if none is asked for. That of a polynomial is the greatest. Another function
/// may have no greatest, so it is the first positive one that leaves something to approximate.
fn usual_root(f: &Function, roots: &[Landmark]) -> usize {
    if f.degree().is_some() {
        return roots.len() - 1;
    }
    let dullness = |&k: &usize| {
        let root = &roots[k];
        let is_rational = root.interval().is_point();
        (
            root.order().is_none(),
            is_rational,
            root.x.is_negative(),
            root.x.abs(),
        )
    };
    (0..roots.len())
        .min_by_key(dullness)
        .expect("there is a root")
}

impl Chosen {
    pub fn new(request: &Request) -> Result<Chosen, Refusal> {
        let f = request.function()?;
        let (roots, repeat) = roots_of(&f, request.between.as_ref());
        if roots.is_empty() && f.degree().is_some() {
            let reason = "This equation has no real root, so there is none to approximate.";
            let see = Action::set("view", "complex");
            return Err(Refusal::new(reason).offer("See its imaginary roots", see));
        }
        if roots.is_empty() {
            let reason =
                "No root is listed on its own for this equation, so there is none to approximate.";
            return Err(Refusal::new(reason).offer("See its curve", Action::set("view", "curves")));
        }
        let asked = request.count("root", 1..=roots.len());
        Ok(Chosen {
            x: request.x(),
            letters: Letters::new(request),
            index: asked.map_or_else(|| usual_root(&f, &roots), |number| number - 1),
            f,
            roots,
            repeat,
        })
    }

    /// The chosen root as a method may start from it: as Fourier's separation leaves it, or else
    /// set apart by bounds on a derivative.
    pub fn isolated(&self) -> Result<IsolatedRoot, Refusal> {
        match self.f.as_polynomial() {
            Some(f) => Ok(fourier::try_separate(f)?.roots.swap_remove(self.index)),
            None => self.set_apart(self.index),
        }
    }

    /// Any of the roots of a function that is not a rational polynomial.
    pub fn set_apart(&self, index: usize) -> Result<IsolatedRoot, Refusal> {
        Subject::Functions.require();
        let (root, f) = (&self.roots[index], self.letters.one("f"));
        let Some(multiplicity) = root.order() else {
            return Err(self.refuse(prose!(
                "At the root ${} {}$ the curve ends, or has a corner or a cusp, or is not smooth in some other way. This method needs the derivatives of ${f}$ on both sides of its root.",
                self.name_of(index),
                root.equals()
            )));
        };
        // No cell much wider than the distance to a neighbour could hold this root alone.
        let gaps = self.roots.iter().map(|other| (&other.x - &root.x).abs());
        let gap = gaps.filter(Rat::is_positive).min();
        let coarsest = gap.map_or(i64::MIN, |gap| -gap.decimal_exponent() - 1);
        enclose::isolate(&self.f, multiplicity, coarsest, &|places| {
            enclosure(root, places)
        })
        .map_err(|doubt| self.undecided(doubt))
    }

    /// Why a method could not go on.
    pub fn undecided(&self, Undecided(x): Undecided) -> Refusal {
        let f = self.letters.one("f");
        self.refuse(prose!(
            "The method stops at ${} {}$. It needs the sign of ${f}$ or of a derivative there, and bounds did not decide it. Bounds can show that a value is not zero, but never that it is.",
            self.x,
            tex::equals(&x)
        ))
    }

    /// With offers to follow the nearest other roots.
    fn refuse(&self, reason: Tex) -> Refusal {
        let others = (self.index.saturating_sub(1)..self.roots.len()).filter(|&k| k != self.index);
        let smooth = others.filter(|&k| self.roots[k].order().is_some());
        let refusal = smooth
            .take(MOST_OFFERS)
            .fold(Refusal::new(reason), |refusal, k| {
                refusal.offer(
                    prose!("Follow ${}$", self.name_of(k)),
                    Action::set("root", k + 1),
                )
            });
        refusal.offer("See the curve", Action::set("view", "curves"))
    }

    /// The same roots, with another one chosen.
    pub fn following(&self, index: usize) -> Chosen {
        Chosen {
            index,
            ..self.clone()
        }
    }

    /// The root on which an orbit has settled, if it is one of those listed.
    pub fn reached_by(&self, orbit: &Orbit) -> Option<Chosen> {
        match &orbit.fate {
            Fate::Settles(near) => self.root_in(near).map(|index| self.following(index)),
            _ => None,
        }
    }

    /// Whether f is analytic at the chosen root.
    pub fn is_smooth(&self) -> bool {
        self.root().order().is_some()
    }

    pub fn root(&self) -> &Landmark {
        &self.roots[self.index]
    }

    /// Holds the chosen root, and is narrower than a unit in this decimal place.
    pub fn enclosure(&self, places: i64) -> Interval {
        enclosure(self.root(), places)
    }

    /// The number of the root in `near`, which holds one root and is far from any other.
    pub fn root_in(&self, near: &Interval) -> Option<usize> {
        let wider = Interval::around(&near.midpoint(), &near.width());
        self.roots.iter().position(|root| {
            root.interval().intersection(near).is_some()
                && (near.is_point() || wider.contains(&root.placed_in(near)))
        })
    }

    /// The decimal places that a fast method should reach.
    pub fn goal(&self, request: &Request) -> i64 {
        let most = match self.f.as_polynomial() {
            Some(f) => DEGREE_TIMES_DIGITS / f.degree().max(3),
            None => MOST_ENCLOSED_DIGITS,
        };
        self.places(request.digits.clamp(FEWEST_DIGITS, most))
    }

    /// The decimal places that give the root this many significant digits.
    pub fn places(&self, digits: usize) -> i64 {
        digits as i64 - 1 - self.root().x.decimal_exponent()
    }

    pub fn name_of(&self, index: usize) -> String {
        format!("{}_{{{}}}", self.x, index + 1)
    }

    /// As in the list of roots.
    pub fn name(&self) -> String {
        self.name_of(self.index)
    }

    pub fn control(&self) -> Option<Control> {
        let options = (0..self.roots.len()).map(|i| (i + 1, Tex::math(self.name_of(i))));
        (self.roots.len() > 1).then(|| Control::choice("root", "Root", options, self.index))
    }

    /// `f(x) = …`, for the equation's own function or one that has taken its place.
    pub fn equation(&self, function: &Function) -> Tex {
        let (f, x) = (self.letters.one("f"), &self.x);
        math!("{f}({x}) = {}", words::function(function, x))
    }
}

fn enclosure(root: &Landmark, places: i64) -> Interval {
    if root.interval().is_point() {
        return root.interval().clone();
    }
    // A landmark is placed to about five places beyond the width of its window.
    let unit = Rat::pow10(-places);
    let near = root.placed_in(&Interval::new(Rat::zero(), unit.clone()));
    Interval::around(&near, &(unit / 1_000))
}
