//! Umpfenbach's cascade: the curves filled in from the last derivative down to f.

mod scene;
#[cfg(test)]
mod tests;

use serde::Serialize;

use self::scene::Drawn;
use crate::algebra::{Interval, Sign};
use crate::figure::Axis;
use crate::lessons::separate::shared::{
    Graph, MOST_NAMED, Method, Names, Summary, polynomial, words,
};
use crate::lessons::{Group, Lesson, Refusal, Request, Row, Step, Table, Theorem, View};
use crate::methods::cascade::{self, Level, descend};
use crate::methods::isolated::RealPoly;
use crate::notation::{Tex, math, prose, tex};
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "cascade",
    title: "Cascade",
    summary: "Umpfenbach finds each curve's roots from those of its slope",
    group: Group::Separate,
    takes: &[Kind::Polynomial, Kind::IrrationalPolynomial],
    example: "x^4 - 8x^3 + 12x^2 + 16x - 39",
    keys: &["compare"],
    open: View::opener::<Cascade>,
};

/// A caption lists this many signs or roots at most.
const MOST_LISTED: usize = 4;

struct Cascade {
    names: Names,
    f: RealPoly,
    trace: cascade::Cascade,
    axis: Axis,
    summary: Summary,
}

impl Lesson for Cascade {
    fn new(request: &Request) -> Result<Cascade, Refusal> {
        let f = polynomial(request)?;
        let trace = descend(&f)?;
        // Roots of derivatives widen the picture, but do not force a logarithmic scale on it.
        let roots = trace.levels.iter().flat_map(|level| &level.roots);
        let hull = Interval::hull(roots.map(|root| root.isolated.interval.midpoint()));
        let ends = hull.map_or_else(Vec::new, |hull| vec![hull.lo, hull.hi]);
        Ok(Cascade {
            axis: Graph::of(&f).overview(&ends, &request.x()),
            names: Names::new(request),
            summary: Summary::new(request, f.function(), Method::Cascade, trace.effort),
            f,
            trace,
        })
    }

    /// The line, two steps for each later level, and the result.
    fn steps(&self) -> usize {
        2 * self.trace.levels.len()
    }

    fn step(&self, index: usize) -> Step {
        match index {
            0 => self.line_step(),
            _ if index + 1 == self.steps() => {
                self.summary
                    .step(self.f.function(), &self.names, &self.trace.roots(), &[])
            }
            _ if index % 2 == 1 => self.turns_step(index.div_ceil(2)),
            _ => self.roots_step(index / 2),
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "Between neighbouring real roots of its derivative, and beyond the outermost ones, a curve only rises or \
                 only falls. Such a stretch holds one root if the signs at its ends differ, and none if they agree; a zero at \
                 an end is a multiple root. So the roots of each derivative give those of the one before, from the linear \
                 derivative down to $f$. Here the sign at each turning point is found exactly, where Umpfenbach trusted one decimal."
                .into(),
            source: "Umpfenbach (1838), after Rolle's method of cascades in his *Traité d'algèbre* (1690)".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        &self.trace
    }
}

fn word(sign: Sign) -> String {
    let word = match sign {
        Sign::Minus => "negative",
        Sign::Zero => "zero",
        Sign::Plus => "positive",
    };
    word.into()
}

/// The chord's value to a place more than the trials gave, or else what the trials gave.
fn estimate(root: &cascade::Root) -> String {
    let interval = &root.isolated.interval;
    match &root.chord {
        Some(chord) => {
            let places = 1 - interval.width().decimal_exponent();
            format!("\\approx {}", tex::decimal(&chord.round_to(places)))
        }
        None => words::open(interval),
    }
}

impl Cascade {
    fn formula(&self, level: &Level) -> Tex {
        math!(
            "{}({}) {}",
            self.names.of(level.k),
            self.names.x,
            words::equals_real(&level.polynomial, &self.names.x)
        )
    }

    fn line_step(&self) -> Step {
        let Names { f, .. } = &self.names;
        let level = &self.trace.levels[0];
        let interval = &level.roots[0].isolated.interval;
        let root = match interval.exact() {
            Some(root) => format!("Its root is ${} {}$.", self.names.x, tex::equals(root)),
            None => format!("Trying values finds its root {}.", words::place(interval)),
        };
        let caption = match level.k {
            0 => prose!(
                "The graph of ${f}$ is a straight line, so there is nothing to descend through. {root}"
            ),
            k => prose!(
                "Differentiate {} and only a straight line is left. {root} From there we work back to ${f}$, one curve at a time.",
                words::times(k)
            ),
        };
        Step::new("Start with the line", caption, self.scene(0, Drawn::Curve))
            .formula(self.formula(level))
    }

    fn turns_step(&self, n: usize) -> Step {
        let (level, above) = (&self.trace.levels[n], &self.trace.levels[n - 1]);
        let (g, slope) = (self.names.of(level.k), self.names.of(above.k));
        let signs = &level.signs;
        let (left, right) = (word(signs[0]), word(signs[signs.len() - 1]));
        let inner: Vec<String> = signs[1..signs.len() - 1]
            .iter()
            .copied()
            .map(word)
            .collect();
        let far = match left == right {
            true => format!("Its leading term makes it {left} far out on both sides."),
            false => format!(
                "Its leading term makes it {left} far to the left and {right} far to the right."
            ),
        };
        let caption = match inner.len() {
            0 => prose!(
                "The curve ${g}$ never turns, since its slope ${slope}$ has no real root. {far}"
            ),
            1 => prose!(
                "The curve ${g}$ is level only where its slope ${slope}$ is 0, which happens once. There ${g}$ is {}. {far}",
                inner[0]
            ),
            count if inner.iter().all(|sign| *sign == inner[0]) => prose!(
                "The curve ${g}$ is level only at the {} of its slope ${slope}$, and it is {} at each. {far}",
                tex::count(count, "root", "roots"),
                inner[0]
            ),
            2..=MOST_LISTED => prose!(
                "The curve ${g}$ is level only at the {} of its slope ${slope}$, where from left to right it is {}. {far}",
                tex::count(inner.len(), "root", "roots"),
                tex::list(&inner)
            ),
            count => prose!(
                "The curve ${g}$ is level only at the {} of its slope ${slope}$; the figure gives its sign at each. {far}",
                tex::count(count, "root", "roots")
            ),
        };
        let places = above
            .roots
            .iter()
            .map(|root| prose!("{}", words::place(&root.isolated.interval)));
        let places = ["far left".into()]
            .into_iter()
            .chain(places)
            .chain(["far right".into()]);
        let rows = places.zip(signs).enumerate();
        let rows = rows.map(|(tag, (place, sign))| {
            Row::new(vec![place, Tex::math(tex::sign(*sign))]).tag(tag)
        });
        let head = vec!["Where".into(), prose!("Sign of ${g}$")];
        Step::new(
            prose!("Where ${g}$ is level"),
            caption,
            self.scene(n, Drawn::Turns),
        )
        .formula(self.formula(level))
        .table(Table::new(
            "The ends of the stretches",
            head,
            rows.collect(),
        ))
    }

    fn roots_step(&self, n: usize) -> Step {
        let level = &self.trace.levels[n];
        let g = self.names.of(level.k);
        let touches = match level.signs.contains(&Sign::Zero) {
            true => " A level point on the axis is a multiple root.",
            false => "",
        };
        let found = match level.roots.len() {
            0 => format!("There is no change, so ${g}$ has no real root."),
            1..MOST_LISTED
                if level
                    .roots
                    .iter()
                    .all(|root| root.isolated.multiplicity == 1) =>
            {
                let each: Vec<_> = level
                    .roots
                    .iter()
                    .map(|root| words::place(&root.isolated.interval))
                    .collect();
                format!(
                    "Trying values finds {}: {}.",
                    tex::count(each.len(), "root", "roots"),
                    tex::list(&each)
                )
            }
            1..MOST_LISTED => {
                let each: Vec<_> = level
                    .roots
                    .iter()
                    .map(|root| words::located(&root.isolated))
                    .collect();
                format!("So ${g}$ has {}.", tex::list(&each))
            }
            count => format!(
                "So ${g}$ has {}, found by trying values.",
                tex::count(count, "root", "roots")
            ),
        };
        let has_chord = level.roots.iter().any(|root| root.chord.is_some());
        let chords = match has_chord && level.roots.len() <= MOST_NAMED {
            true => {
                " The straight line through two tried points, a *chord*, gives a rough next digit."
            }
            false => "",
        };
        let stretches = match level.signs.len() {
            2 => format!(
                "The curve ${g}$ only rises or only falls, so it crosses the axis once if its far ends differ in sign."
            ),
            3 => format!(
                "On each side of its level point ${g}$ only rises or only falls, so each change of sign gives one root."
            ),
            _ => {
                format!(
                    "From one level point to the next ${g}$ only rises or only falls, so each change of sign gives one root."
                )
            }
        };
        let caption = prose!("{stretches}{touches} {found}{chords}");
        let step = Step::new(
            prose!("The roots of ${g}$"),
            caption,
            self.scene(n, Drawn::Curve),
        )
        .formula(self.formula(level));
        if level.roots.is_empty() {
            return step;
        }
        let rows = level.roots.iter().enumerate().map(|(tag, root)| {
            let estimate = match (&root.chord, root.isolated.multiplicity) {
                (Some(_), _) => prose!("${}$, by the chord", estimate(root)),
                (None, 1) => "exact".into(),
                (None, m) => words::root(m).into(),
            };
            Row::new(vec![
                Tex::math(words::open(&root.isolated.interval)),
                estimate,
            ])
            .tag(tag)
        });
        let head = ["By trials", "Result"].map(Tex::from).to_vec();
        step.table(Table::new(prose!("Where ${g} = 0$"), head, rows.collect()))
    }
}
