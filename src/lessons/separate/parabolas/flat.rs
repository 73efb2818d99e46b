//! The step that narrows an interval on which no parabolas can be drawn yet.

use super::doubtful::Doubtful;
use crate::algebra::Sign;
use crate::lessons::Step;
use crate::lessons::separate::shared::{Graph, words};
use crate::methods::parabolas::{Outcome, Round, bend_bounds};
use crate::notation::{prose, tex};

impl Doubtful {
    /// The bend is 0 somewhere, or its bounds are too rough.
    pub(super) fn flat_step(&self, round: &Round, next: &str) -> Step {
        let (name, interval) = (self.name(2), &round.interval);
        let (bend, open) = (
            self.decision.curve.derivative().derivative(),
            words::open(interval),
        );
        let ends = [interval.lo.clone(), interval.hi.clone()].into_iter();
        let mut zeros: Vec<_> = ends
            .filter(|end| bend.sign_at(end) == Some(Sign::Zero))
            .collect();
        if !matches!(round.outcome, Outcome::MovedEnd(_)) {
            zeros.extend(Graph::near(&bend, interval).roots_in(interval));
        }
        let need = "We shall trap the arc between parabolas, and for that it must bend throughout.";
        let mut bounds = Vec::new();
        let caption = match &round.outcome {
            Outcome::MovedEnd(c) => {
                prose!(
                    "{need} But its second derivative ${name}$ is 0 at one end of ${open}$. Move that end in to ${}$; the turn is still inside.",
                    words::point(c, interval)
                )
            }
            _ if !zeros.is_empty() => {
                prose!(
                    "{need} But its second derivative ${name}$ is 0 at a point of ${open}$. {next}"
                )
            }
            _ if !self.is_polynomial() => prose!(
                "We shall trap the arc between parabolas, and for that we need bounds on its second derivative that exclude 0. On ${open}$ we find none. {next}"
            ),
            _ => {
                let range = bend_bounds(&bend, interval).expect("a polynomial is bounded");
                let places = 1 - range.width().decimal_exponent();
                bounds = vec![
                    range.lo.floor_to(places).value(),
                    range.hi.ceil_to(places).value(),
                ];
                prose!(
                    "We shall trap the arc between parabolas, and for that we need bounds on its second derivative that exclude 0. In fact ${name}$ is never 0 on ${open}$, but a quick estimate gives only ${} \\le {name} \\le {}$. {next}",
                    tex::number(&bounds[0]),
                    tex::number(&bounds[1])
                )
            }
        };
        let scene = self.flat_scene(round, &zeros, &bounds);
        Step::new("First, a narrower interval", caption, scene)
    }
}
