//! The roots as series, laid term by term over the true curve.

mod asymptotes;
mod convergence;
mod overlay;
mod overview;
mod picture;
mod singular;
mod sums;
#[cfg(test)]
mod tests;
pub mod window;

use std::rc::Rc;

use serde::Serialize;

use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Action, Scene, Window};
use crate::lessons::expand::further::{Further, Kept, KeptReport};
use crate::lessons::expand::shared::{self, DEFAULT_TERMS, Subject, Terms, Writer};
use crate::lessons::{Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::heger::{Branch, Centre, Expansion, MAX_TERMS, Report, Side};
use crate::notation::{Letter, prose};
use crate::problem::Kind;
use crate::roots::Algebraic;

const FOLIUM: &str = "x^3 + y^3 = 3xy";

/// A value is raised to high powers, so it must be short.
const VALUE_BITS: usize = 400;

pub const VIEW: View = View {
    name: "series",
    title: "Series",
    summary: "Each root as a series in a letter, drawn on the true curve",
    group: Group::Expand,
    takes: &[Kind::WithLetter, Kind::IrrationalWithLetter],
    example: FOLIUM,
    keys: &["at", "terms", "branch", "value", "letters", "main"],
    open: View::opener::<Series>,
};

struct Series {
    letter: Letter,
    unknown: Letter,
    writer: Writer,
    subject: Rc<Subject>,
    expansion: Rc<Expansion>,
    /// Of the guaranteed region of convergence; `None` if nothing bounds it, or it is not known.
    radius: Option<Interval>,
    /// The centre, near enough for drawing.
    middle: Rat,
    branch: usize,
    terms: usize,
    /// The value of the letter at which sums and roots are compared.
    value: Rat,
    /// The values of the letter on view about the centre.
    near: Interval,
    stages: Vec<Stage>,
    further: Further,
}

#[derive(Serialize)]
struct Trace {
    #[serde(flatten)]
    series: Report,
    #[serde(skip_serializing_if = "Option::is_none")]
    letters: Option<KeptReport>,
}

#[derive(Clone, Copy)]
enum Stage {
    Overview,
    Singular,
    Convergence,
    /// The sums of so many terms.
    Sum(usize),
    Asymptotes,
    Closed,
}

impl Series {
    /// The step that keeps the further letters comes before the stages, and shares the first's figure.
    fn lettered_steps(&self) -> usize {
        usize::from(self.further.kept.is_some())
    }

    /// Without a closed form the lesson ends on the series. The search waits for the last step.
    fn stage(&self, index: usize) -> Stage {
        let expansion = &self.expansion;
        let closed =
            |b: usize| expansion.branches[b].terminates() || expansion.closed_form(b).is_some();
        match self.stages[index.saturating_sub(self.lettered_steps())] {
            Stage::Closed if !(0..expansion.branches.len()).any(closed) => Stage::Overview,
            stage => stage,
        }
    }
}

impl Lesson for Series {
    fn new(request: &Request) -> Result<Series, Refusal> {
        let Some((letter, equation)) = Terms::read(request)? else {
            let reason = prose!(
                "A series expresses ${}$ in powers of a second letter, and this equation has none.",
                request.x()
            );
            let sizes = Action::set("view", "polygon");
            return Err(Refusal::new(reason).offer("Estimate the sizes of its roots", sizes));
        };
        crate::subject::Subject::Series.require();
        let subject = Subject::of(&equation)?;
        if !subject.equation.is_real() {
            let reason = "The series are drawn on a real curve, and this equation has a coefficient that is not real.";
            return Err(Refusal::new(reason).offer(
                "Find its series term by term",
                Action::set("view", "polygon"),
            ));
        }
        let terms = request.count("terms", 1..=MAX_TERMS);
        let terms = terms.unwrap_or(DEFAULT_TERMS);
        let centre = match shared::chosen_centre(request) {
            Some(centre) => centre,
            None => natural_centre(&subject, terms)?,
        };
        let expansion = subject.expansion(&centre, terms)?;
        if expansion.branches.is_empty() {
            return Err(Refusal::new("This equation has no roots to expand."));
        }
        let branch = shared::chosen_branch(request, &expansion);
        let radius = subject
            .singular()
            .map_or(Ok(None), |s| s.radius(&subject.equation, &centre));
        let radius = radius.map_err(shared::refusal)?;
        let near = window::near(&subject, &centre, radius.as_ref());
        let chosen = &expansion.branches[branch];
        let side = match chosen.is_real(Side::Left) && !chosen.is_real(Side::Right) {
            true => Side::Left,
            false => Side::Right,
        };
        let resting = || window::resting_place(&centre, radius.as_ref(), &near, side);

        let of_letter = request
            .values
            .get(&letter)
            .filter(|value| value.bits() <= VALUE_BITS);
        let given = request.option("value", read_value).or(of_letter.cloned());

        let longest = expansion.branches.iter().map(Branch::known).max();
        let mut stages = vec![Stage::Overview];
        if subject.singular().is_some() {
            stages.extend([Stage::Singular, Stage::Convergence]);
        }
        stages.extend((1..=terms.min(longest.unwrap_or(0))).map(Stage::Sum));
        stages.extend([Stage::Asymptotes, Stage::Closed]);
        let mut writer = Writer::new(request, &letter, &centre);
        writer.real_forms = true;
        Ok(Series {
            further: Further::new(request, &letter, &writer),
            middle: window::middle(&centre),
            writer,
            value: given.unwrap_or_else(resting),
            letter,
            unknown: request.unknown.clone(),
            subject,
            expansion,
            radius,
            branch,
            terms,
            near,
            stages,
        })
    }

    fn steps(&self) -> usize {
        self.lettered_steps() + self.stages.len()
    }

    fn step(&self, index: usize) -> Step {
        let stage = self.stage(index);
        let scene = self.scene(stage, None);
        let before = self.lettered_steps();
        let mut step = match stage {
            _ if index < before
                && let Some(kept) = &self.further.kept =>
            {
                let (letters, values) = (kept.introduction(), kept.values_in_words());
                kept.step(&format!("{letters} The figure has {values}."), scene)
            }
            Stage::Overview if index > before => self.solution_step(scene),
            Stage::Overview => self.overview_step(scene),
            Stage::Singular => self.singular_step(scene),
            Stage::Convergence => self.convergence_step(scene),
            Stage::Sum(count) => self.sum_step(count, scene),
            Stage::Asymptotes => self.asymptotes_step(scene),
            Stage::Closed => self.closed_step(scene),
        };
        // The slider of a sum leaves no room for the menu.
        if !matches!(stage, Stage::Sum(_)) {
            let centres = shared::centre_control(&self.writer.centre, self.subject.singular());
            step.controls.insert(0, centres);
        }
        self.further.complete(step, index, before)
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "Near any value $c$ of the letter, each root of $F(x, a) = 0$ is a convergent series in some root of $a - c$, \
                 and for large $a$ in some root of $1/a$. A root can fail to be smooth only where the leading coefficient or the \
                 discriminant vanishes, so every series converges at least as far as the nearest such value, real or imaginary. \
                 If $|x| \\le M$ on a circle within that distance, the terms are at most those of a geometric series, which bounds the remainder."
            ),
            source: "Heger, *Auflösungsmethode für algebraische Buchstabengleichungen* (1856), §7–22; convergence after Puiseux (1850) and Cauchy".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        Trace {
            series: Report::new(&self.expansion, self.terms),
            letters: self.further.kept.as_ref().map(Kept::report),
        }
    }

    fn retrace(&self, index: usize, windows: &[Option<Window>]) -> Option<Scene> {
        Some(self.scene(self.stage(index), Some(windows.first()?.as_ref()?)))
    }
}

fn read_value(text: &str) -> Option<Rat> {
    let value: Rat = (text.len() <= 200).then(|| text.parse().ok())??;
    (value.bits() <= VALUE_BITS).then_some(value)
}

/// 0 if the curve has a real arc near it; otherwise the nearest singular value with one, or else
/// infinity.
fn natural_centre(subject: &Subject, terms: usize) -> Result<Centre, Refusal> {
    let origin = shared::origin();
    let has_arc = |expansion: Rc<Expansion>| expansion.branches.iter().any(Branch::is_ever_real);
    let values = subject
        .singular()
        .map_or(&[][..], |singular| &singular.real);
    let mut points = subject.points().iter();
    let special = points.any(|point| point.letter.sign().is_zero());
    if has_arc(subject.expansion(&origin, terms)?) || special {
        return Ok(origin);
    }
    let simple = values
        .iter()
        .filter(|s| s.is_exact && s.value.minimal.degree() <= 2);
    let mut simple: Vec<_> = simple.map(|s| s.value.clone()).rev().collect();
    simple.order_by_key(|value| value.approximation(16).abs());
    // A singular value that holds a constant cannot be a centre, but a number between two can.
    let rounded = values
        .windows(2)
        .filter(|pair| !pair[0].is_exact && !pair[1].is_exact);
    let between = rounded.map(|pair| {
        let [lo, hi] = [0, 1].map(|k| pair[k].value.approximation(64));
        Algebraic::rational(
            &lo.midpoint(&hi)
                .round_to(-((&hi - &lo) / 2).decimal_exponent())
                .value(),
        )
    });
    let mut centres = simple.into_iter().chain(between).take(4).map(Centre::At);
    let found = centres.find(|centre| subject.expansion(centre, terms).is_ok_and(has_arc));
    Ok(found.unwrap_or(Centre::Infinity))
}
