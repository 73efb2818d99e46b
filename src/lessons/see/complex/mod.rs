//! Every root as a point of the complex plane, and how the roots move with a slider.

mod irrational;
mod motion;
mod pair;
mod placed_root;
mod polynomial;
mod scene;
mod steps;
#[cfg(test)]
mod tests;
mod trail;
mod window;

use std::rc::Rc;

use serde::Serialize;

use crate::algebra::Rat;
use crate::figure::Point;
use crate::function::Function;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::notation::{Letter, Tex, limits, prose};
use crate::problem::Kind;
use motion::Motion;
use placed_root::PlacedRoot;
use polynomial::Polynomial;
use window::{Crowd, Plane};

pub const VIEW: View = View {
    name: "complex",
    title: "Complex plane",
    summary: "All the roots as points of the plane, and how they move",
    group: Group::See,
    takes: &[
        Kind::Polynomial,
        Kind::IrrationalPolynomial,
        Kind::ComplexPolynomial,
    ],
    example: "x^5 + a x - 1",
    keys: &["pair", "level", "moving"],
    open: View::opener::<Complex>,
};

const MOST_CLOSE_UPS: usize = 6;

struct Complex {
    names: Names,
    f: Polynomial,
    roots: Vec<PlacedRoot>,
    plane: Plane,
    /// The place in `roots` of the chosen pair.
    pair: usize,
    letter: Option<Moving>,
    /// The c of f(x) = c, which moves the roots when no letter does.
    level: Rat,
    stages: Vec<Stage>,
}

/// The unknown, and the lesson's own letters. None of those is one that the equation uses.
struct Names {
    x: String,
    f: String,
    /// A root is p + qi.
    p: String,
    q: String,
    i: String,
    /// A rough value of a root.
    z: String,
    /// The height of the line in f(x) = c.
    c: String,
    /// The degree, and any one root.
    n: String,
    r: String,
}

impl Names {
    fn new(request: &Request) -> Names {
        // The two parts of a root change their letters together.
        let is_free = |name: &&str| request.spare(&[name]).trim() == *name;
        let parts = [["p", "q"], ["u", "v"], ["\\alpha", "\\beta"]];
        let [p, q] = parts
            .into_iter()
            .find(|pair| pair.iter().all(is_free))
            .unwrap_or(["\\xi", "\\eta"]);
        Names {
            x: request.x(),
            f: request.spare(&["f", "g", "h"]),
            p: request.spare(&[p]),
            q: request.spare(&[q]),
            i: request.spare(&["i", "j", "\\iota"]),
            z: request.spare(&["z", "w", "\\zeta"]),
            c: request.spare(&["c", "k"]),
            n: request.spare(&["n", "m"]),
            r: request.spare(&["r", "\\rho"]),
        }
    }
}

/// The letter whose trails are drawn.
struct Moving {
    letters: Vec<Letter>,
    chosen: usize,
    value: Rat,
    motion: Rc<Motion>,
}

enum Stage {
    Roots,
    CloseUp(Crowd),
    Mirror,
    Motion,
    Disc,
}

impl Moving {
    fn new(request: &Request) -> Option<Moving> {
        let main = request.equation.main_letter(&request.unknown)?;
        let mut letters = request.equation.letters().to_vec();
        letters.retain(|letter| *letter != request.unknown);
        let names: Vec<&str> = letters.iter().map(Letter::name).collect();
        let chosen = request.choice("moving", &names);
        let chosen = chosen.or_else(|| letters.iter().position(|letter| *letter == main))?;
        let value = request.values.get(&letters[chosen]);
        let value = value.map_or_else(Rat::one, Rat::clone);
        Some(Moving {
            motion: Motion::of_letter(request, &letters[chosen], &value),
            letters,
            chosen,
            value,
        })
    }

    fn name(&self) -> String {
        self.letters[self.chosen].tex()
    }

    fn control(&self) -> Option<Control> {
        let options = self.letters.iter().map(|l| (l.name(), Tex::math(l.tex())));
        let choice = Control::choice("moving", "Trails of", options, self.chosen);
        (self.letters.len() > 1).then(|| choice.keeping_step())
    }
}

impl Complex {
    fn real_function(&self) -> Function {
        self.f
            .function()
            .expect("the step is only for real coefficients")
    }
}

impl Lesson for Complex {
    fn new(request: &Request) -> Result<Complex, Refusal> {
        let f = Polynomial::of(request.problem()?)
            .ok_or_else(|| Refusal::new("This view needs a polynomial."))?;
        let names = Names::new(request);
        let roots = f.roots(&names.i).ok_or_else(|| Refusal::new("Some roots of this polynomial lie so close together that they could neither be told apart nor proved equal."))?;
        let points: Vec<Point> = roots.iter().flat_map(PlacedRoot::points).collect();
        let plane = Plane::of(&points);
        let real = roots.iter().filter(|placed| placed.is_real()).count();
        let pairs = roots.iter().filter(|placed| placed.is_pair()).count();
        // The first two steps are there for every value of a slider, so dragging it stays on them.
        let mut stages = vec![Stage::Roots];
        let explained = f.degree() <= limits::LESSON_DEGREE;
        if explained {
            stages.extend(f.function().map(|_| Stage::Motion));
            stages.extend((pairs > 0).then_some(Stage::Mirror));
            stages.extend((pairs > 0 && f.as_rational().is_some()).then_some(Stage::Disc));
            let crowds = Crowd::all(&roots, &plane).into_iter();
            stages.extend(crowds.take(MOST_CLOSE_UPS).map(Stage::CloseUp));
        }
        // A slider may take pairs away, which is no fault of the link.
        let chosen = request.count("pair", 1..=limits::DEGREE);
        let chosen = chosen
            .filter(|&pair| pair <= pairs)
            .map(|pair| real + pair - 1);
        let highest = (real..roots.len()).max_by_key(|&k| &roots[k].im);
        Ok(Complex {
            names,
            pair: chosen.or(highest).unwrap_or(0),
            letter: explained.then(|| Moving::new(request)).flatten(),
            level: request.number("level").unwrap_or_default(),
            f,
            roots,
            plane,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        match &self.stages[index] {
            Stage::Roots => self.roots_step(),
            Stage::CloseUp(crowd) => self.close_up_step(crowd),
            Stage::Mirror => self.mirror_step(),
            Stage::Motion => self.motion_step(),
            Stage::Disc => self.disc_step(),
        }
    }

    fn theorem(&self) -> Theorem {
        let Names {
            f,
            p,
            q,
            i,
            z,
            n,
            r,
            ..
        } = &self.names;
        Theorem {
            statement: prose!(
                "An equation of degree ${n}$ has exactly ${n}$ roots ${p} + {q}{i}$, a repeated root being counted each time, \
                 and they move continuously with its coefficients. If these are real, ${f}({p} - {q}{i})$ is the mirror image \
                 of ${f}({p} + {q}{i})$, so roots off the axis come in pairs. Since ${f}'({z})/{f}({z})$ is the sum of \
                 $1/({z} - {r})$ over the roots ${r}$, some root lies within ${n}|{f}({z})/{f}'({z})|$ of any point ${z}$."
            ),
            source: "Gauss, *Demonstratio nova* (1799); the roots are found by the iteration of Aberth, *Mathematics of Computation* 27 (1973)".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self.f.imaginary_roots(15)
    }
}
