//! What became of the tangents, by name, and the cure for a multiple root.

use super::Newton;
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::Scene;
use crate::function::{Expr, Function};
use crate::lessons::Step;
use crate::lessons::approximate::shared::score::Score;
use crate::lessons::approximate::shared::{Chosen, orbit, race, words};
use crate::methods::iteration::{Fate, Map, Orbit};
use crate::notation::{Tex, math, prose, tex};
use crate::search::{self, PieceKind};
use crate::subject::Subject;

/// Counts of right digits that a caption lists.
const LISTED: usize = 7;
/// The plot of right digits stops at so many steps.
const PLOTTED: usize = 24;

/// Whether `x` is proved to lie outside the domain, with some room.
fn is_undefined_about(f: &Function, x: &Rat) -> bool {
    Subject::Functions.require();
    let room = if x.is_zero() { Rat::one() } else { x.abs() } * Rat::pow10(-30);
    f.as_expression().is_some_and(|f| {
        let pieces = search::domain(f, &Interval::around(x, &room)).pieces;
        pieces
            .iter()
            .all(|piece| piece.kind == PieceKind::Undefined)
    })
}

impl Newton {
    pub(super) fn verdict_step(&self) -> Step {
        let (run, f) = (&self.run, self.run.letters.one("f"));
        let last = run.orbit.values.len() - 1;
        let (title, reason) = match (&run.orbit.fate, &self.target) {
            (Fate::Settles(_), Some(target)) if last > 0 => return self.speed_step(target),
            (Fate::Settles(_), _) if last == 0 => ("A start on the root", "No tangent is needed.".to_owned()),
            (Fate::Settles(_), _) => ("A root beyond the list", "A tangent can lead far from its start, to a root that is not in the list above.".to_owned()),
            (Fate::Cycles(1), _) => ("Out of digits", "That is a limit of this page, and no fault of the method.".to_owned()),
            (Fate::Cycles(_), _) => ("A cycle", "The last tangent leads back to where an earlier one began, so the same tangents come round for ever.".to_owned()),
            (Fate::Undefined, _) => ("A flat tangent", format!("The rule divides by the slope ${f}'$, which is zero there. A start close by is little better: its tangent meets the axis far away.")),
            (Fate::Escapes, _) => ("Running away", "The tangents meet the axis ever further out.".to_owned()),
            (Fate::Leaves, _) if !is_undefined_about(&run.f, &run.orbit.values[last]) => (
"The rule cannot go on",
format!("It needs both ${f}$ and ${f}'$ at every value. There one of them does not exist, or is too large or too small to compute with."),
),
            (Fate::Leaves, _) => ("Leaving the domain", format!("A tangent runs on where the curve does not, and the rule needs both ${f}$ and ${f}'$ at every value.")),
            (Fate::Wanders, _) if run.chosen.is_none() => ("No root to find", "The tangents go on whether there is a root or not, and the list above has none.".to_owned()),
            (Fate::Wanders, _) => ("No end in sight", "Away from a simple root, nothing makes the tangents close in quickly, or at all.".to_owned()),
        };
        Step::new(title, prose!("{} {reason}", run.fate()), run.plain_scene(0))
            .table(self.table(last))
    }

    fn speed_step(&self, target: &Chosen) -> Step {
        let (values, score) = (&self.run.orbit.values, Score::against(target));
        let (name, multiplicity) = (target.name(), target.root().multiplicity());
        let digits = |orbit: &Orbit| -> Vec<i64> {
            orbit
                .values
                .iter()
                .take(PLOTTED + 1)
                .map(|x| score.digits(x))
                .collect()
        };
        let mut runners = vec![(Tex::from("tangents"), digits(&self.run.orbit))];
        let mut formulas = Vec::new();
        let (title, caption) = if multiplicity > 1 {
            let [f, c, k] = self.run.letters.of(["f", "c", "k"]);
            let cured = self.cured(target, multiplicity);
            let outcome = match target.reached_by(&cured.orbit) {
                Some(root) if root.index == target.index => format!(
                    "From ${}$ that takes {}.",
                    orbit::name(&self.run.letters, cured.from),
                    tex::count(cured.orbit.values.len() - 1, "step", "steps")
                ),
                _ => "That needs a start near the root.".to_owned(),
            };
            let times = if multiplicity == 2 {
                "twice".to_owned()
            } else {
                format!("{multiplicity} times")
            };
            let line = [
                &runners[0].1[..cured.from.min(PLOTTED)],
                &digits(&cured.orbit),
            ]
            .concat();
            runners.push((prose!("{times} as far"), line));
            formulas.push(math!(
                "{c}_{{{k}+1}} = {c}_{k} - {multiplicity} \\frac{{{f}({c}_{k})}}{{{f}'({c}_{k})}}"
            ));
            (
                "Slow at a multiple root",
                prose!(
                    "The root ${name}$ has multiplicity {multiplicity}, so near it each tangent only multiplies the error by about ${}$, and {} were needed. The cure is to go {times} as far as the tangent says. {outcome}",
                    tex::fraction(&Rat::ratio(multiplicity as i64 - 1, multiplicity as i64)),
                    tex::count(values.len() - 1, "step", "steps")
                ),
            )
        } else if values.len() == 2
            && (self.run.f.degree() == Some(1) || score.error(&values[1]).is_zero())
        {
            (
                "One tangent is enough",
                prose!("The first tangent meets the axis at the root ${name}$ itself."),
            )
        } else {
            let counts: Vec<String> = values[values.len().saturating_sub(LISTED)..]
                .iter()
                .map(|x| score.count(x))
                .collect();
            let tally = match values.len() > LISTED {
                true => format!(
                    "In the last steps the right digits ran {}.",
                    counts.join(", ")
                ),
                false => format!("The right digits ran {}.", counts.join(", ")),
            };
            let law = match target.is_smooth() {
                true => format!(
                    "Near the simple root ${name}$ each tangent about squares the error, or better, and so doubles them."
                ),
                false => format!(
                    "The curve is not smooth at ${name}$, so the usual doubling is not promised."
                ),
            };
            ("How fast it closes in", prose!("{tally} {law}"))
        };
        let reached = runners[0].1.iter().copied().fold(0, i64::max);
        let top = reached.clamp(12, 24 + target.root().digits() as i64);
        let scene = Scene::new(
            race::plot(&runners, "steps", top),
            "Right digits against steps.",
        );
        let mut step = Step::new(title, caption, scene).table(self.table(values.len() - 1));
        step.formulas = formulas;
        step
    }

    /// The rule with its step taken `times` over, from the first value that is well on its way.
    fn cured(&self, target: &Chosen, times: usize) -> Cured {
        let (f, values, score) = (&self.run.f, &self.run.orbit.values, Score::against(target));
        let share = Rat::ratio(1, times as i64);
        let map = match f.as_polynomial() {
            Some(f) => {
                let below = f.derivative().scaled(&share);
                Map::rational(&(&below * Poly::from_ints(&[0, 1]) - f), below)
            }
            None => Map::enclosed(
                f,
                (words::expression_of(&f.derivative()) * Expr::number(share)).into(),
            ),
        };
        let others = target
            .roots
            .iter()
            .map(|other| (&other.x - &target.root().x).abs());
        let gap = others.filter(Rat::is_positive).min();
        let is_near = |x: &Rat| gap.as_ref().is_none_or(|gap| score.error(x) * 2 < *gap);
        let from = values.iter().position(is_near).unwrap_or(values.len() - 1);
        Cured {
            orbit: orbit::of(f, Some(target), &map, &values[from]),
            from,
        }
    }
}

struct Cured {
    /// The number of the plain rule's value from which it starts.
    from: usize,
    orbit: Orbit,
}
