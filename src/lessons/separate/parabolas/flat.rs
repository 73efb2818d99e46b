//! The step that narrows an interval on which no parabolas can be drawn yet.

use super::Parabolas;
use crate::lessons::Step;
use crate::lessons::landmarks::places;
use crate::lessons::separate::shared::{Graph, words};
use crate::methods::parabolas::{Outcome, Round};
use crate::notation::{prose, tex};

impl Parabolas {
    /// The bend is 0 somewhere, or its bounds are too rough.
    pub(super) fn flat_step(&self, round: &Round, next: &str) -> Step {
        let (name, interval) = (self.name(2), &round.interval);
        let (bend, open) = (
            self.decision.curve.derivative().derivative(),
            words::open(interval),
        );
        let mut zeros = places(&Graph::near(&bend, interval).roots);
        zeros.retain(|zero| interval.contains(zero));
        let need = "The parabolas need an arc that bends throughout";
        let mut bounds = Vec::new();
        let caption = match &round.outcome {
            Outcome::MovedEnd(c) => {
                let ends = [interval.lo.clone(), interval.hi.clone()];
                zeros = ends
                    .into_iter()
                    .filter(|end| bend.sign_at(end).is_zero())
                    .collect();
                prose!(
                    "{need}, but ${name} = 0$ at one end of ${open}$. Move that end in to ${}$; the turn is still inside.",
                    words::point(c, interval)
                )
            }
            _ if !zeros.is_empty() => {
                prose!("{need}, but ${name} = 0$ at a point of ${open}$. {next}")
            }
            _ => {
                let range = bend.range(interval);
                let places = 1 - range.width().decimal_exponent();
                bounds = vec![
                    range.lo.floor_to(places).value(),
                    range.hi.ceil_to(places).value(),
                ];
                prose!(
                    "The bend ${name}$ is never 0 on ${open}$, but the parabolas need bounds on it that exclude 0. Its end values may not be its extremes, and a quick estimate gives only ${} \\le {name} \\le {}$. {next}",
                    tex::number(&bounds[0]),
                    tex::number(&bounds[1])
                )
            }
        };
        let scene = self.flat_scene(round, &zeros, &bounds);
        Step::new("First, a narrower interval", caption, scene)
    }
}
