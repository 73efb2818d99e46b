//! The steps that build the chain.

use std::ops::Range;

use super::Sturm;
use crate::algebra::Rat;
use crate::figure::{Action, Glyph, Ink, Mark, Panel, Plot, Scene};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::{Graph, MOST_NAMED, Names, height, sign_dot, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::isolated::RealPoly;
use crate::notation::{Tex, math, prose, tex};

impl Sturm {
    /// Only the members that are `drawn` have a curve to light; earlier ones lead to their own step.
    fn chain_table(&self, members: &[RealPoly], current: usize, drawn: Range<usize>) -> Table {
        let row = |i: usize| {
            let value = words::equals_real(&members[i], &self.names.x);
            let row = Row::new(vec![math!("{} {value}", self.member(i))]);
            match i {
                _ if i < drawn.start => row.on_click(Action::set("step", i.max(1))),
                _ if i < drawn.end => row.tag(i),
                _ => row,
            }
        };
        Table::around(
            "The chain",
            vec!["Member".into()],
            members.len(),
            current,
            &row,
        )
    }

    pub(super) fn start_step(&self) -> Step {
        let members = &self.trace.chain.members;
        let (f, first, second) = (&self.names.f, self.member(0), self.member(1));
        let sequel = match members[1].degree() {
            0 => format!("As ${second}$ is a constant, the chain is complete."),
            _ if members.len() == 2 => format!("Now divide ${first}$ by ${second}$."),
            _ => "More members will follow, built so that a change of sign is lost nowhere else."
                .into(),
        };
        let caption = prose!(
            "Sturm builds a *chain* of polynomials. Its first members are ${first} = {f}$, of degree {}, and the slope ${second} = {f}'$. Their signs differ just before any root of ${f}$ and agree just after. {sequel}",
            self.f().degree()
        );
        Step::new(
            "The chain begins",
            caption,
            self.members_scene(members, 0..2, 0),
        )
        .formula(math!(
            "{second} {}",
            words::equals_real(&members[1], &self.names.x)
        ))
        .table(self.chain_table(&members[..2], 1, 0..2))
    }

    pub(super) fn division_step(&self, i: usize) -> Step {
        let members = &self.trace.chain.members;
        let (dividend, divisor, next) = (self.member(i - 2), self.member(i - 1), self.member(i));
        let (outcome, working) = self.working(i);
        let sequel = match members[i].degree() {
            0 => "It is a constant, so the chain ends.".to_owned(),
            degree if i + 1 == members.len() => format!("It has degree {degree}."),
            degree if self.trace.chain.divided.is_some() => format!(
                "It has degree {degree}, and its sign is opposite to that of ${dividend}$ wherever ${divisor} = 0$, unless all three vanish."
            ),
            degree => format!(
                "It has degree {degree}, and its sign is opposite to that of ${dividend}$ wherever ${divisor} = 0$."
            ),
        };
        let caption = prose!("Divide ${dividend}$ by ${divisor}$. {outcome} {sequel}");
        let scene = self.members_scene(members, i - 2..i + 1, i - 1);
        let step = Step::new(prose!("Division {}", i - 1), caption, scene)
            .formula(math!(
                "{next} {}",
                words::equals_real(&members[i], &self.names.x)
            ))
            .table(self.chain_table(&members[..=i], i, i - 2..i + 1));
        working.into_iter().fold(step, Step::formula)
    }

    /// The sentence and the formulas that say how member `i` comes from the two before it.
    fn working(&self, i: usize) -> (String, Vec<Tex>) {
        let (members, x) = (&self.trace.chain.members, &self.names.x);
        let (dividend, divisor, next) = (self.member(i - 2), self.member(i - 1), self.member(i));
        let (q, r, c) = (&self.q, &self.r, &self.names.c);
        let division = math!("{dividend} = {q}\\,{divisor} + {r}");
        let rational = [i - 2, i - 1, i].map(|k| members[k].as_rational());
        let (Some(_), [Some(first), Some(second), Some(third)]) =
            (self.f().as_rational(), rational)
        else {
            let sentence = format!(
                "The remainder with its sign reversed, times a positive number that keeps it short, is ${next}$."
            );
            return (
                sentence,
                vec![division, math!("{next} = -{c}\\,{r}, \\quad {c} > 0")],
            );
        };
        let (quotient, remainder) = first.div_rem(second);
        let scale = -third.leading() / remainder.leading();
        let sentence = match scale.is_one() {
            true => format!("The remainder with its sign reversed is ${next}$."),
            false => format!(
                "The remainder with its sign reversed, scaled to whole numbers, is ${next}$."
            ),
        };
        let factor = match scale.bits() {
            _ if scale.is_one() => format!("-{r}"),
            0..=48 => format!("-{}\\,{r}", tex::fraction(&scale)),
            _ => format!("-{c}\\,{r}, \\quad {c} {}", tex::equals(&scale)),
        };
        let formulas = vec![
            division,
            math!("{q} {}", words::equals_poly(&quotient, x)),
            math!("{r} {}", words::equals_poly(&remainder, x)),
            math!("{next} = {factor}"),
        ];
        (sentence, formulas)
    }

    pub(super) fn common_factor_step(&self) -> Step {
        let Names { f, .. } = &self.names;
        let chain = &self.trace.chain;
        let last = chain.members.len() - 1;
        let common = &chain.members[last];
        let common = common
            .as_rational()
            .map_or_else(|| common.clone(), |common| common.monic().into());
        let caption = prose!(
            "Dividing by ${}$ leaves no remainder, so that member, of degree {}, divides all the others: ${f}$ has a repeated root, real or imaginary. Divide the whole chain by that factor, and it counts each root once.",
            self.member(last),
            chain.members[last].degree()
        );
        Step::new(
            "A common factor",
            caption,
            self.members_scene(chain.counted(), 0..2, 0),
        )
        .formula(math!(
            "\\gcd({f}, {f}') {}",
            words::equals_real(&common, &self.names.x)
        ))
        .table(Table {
            title: "The chain, divided".into(),
            ..self.chain_table(chain.counted(), 0, 0..2)
        })
    }

    /// The members `shown`, with their signs at the roots of the member `vanishing`.
    fn members_scene(&self, members: &[RealPoly], shown: Range<usize>, vanishing: usize) -> Scene {
        let zeros = Graph::of(&members[vanishing]).roots;
        let xs: Vec<Rat> = zeros.iter().map(|zero| zero.x.clone()).collect();
        let x = Graph::of(&members[shown.start]).overview(&xs, &self.names.x);
        let panels = shown.clone().map(|i| {
            let graph = Graph::of(&members[i]);
            let dot = |zero: &Landmark| {
                let value = graph.value_at(zero, members[vanishing].function());
                if value.is_zero() {
                    return Mark::foot(&zero.x, Glyph::Solid).ink(Ink::nth(i)).tag(i);
                }

                let name = (zeros.len() <= MOST_NAMED).then(|| self.member(i));
                sign_dot(&zero.x, &value, name).ink(Ink::nth(i)).tag(i)
            };

            let curve = graph.curve().ink(Ink::nth(i)).bold().tag(i);
            let marks = zeros
                .iter()
                .map(dot)
                .chain([curve.label(Tex::math(self.member(i)))]);
            let mut panel = Panel::new(graph.y_axis(&x), marks.collect());
            let heights = xs
                .iter()
                .map(|x| height(members[i].function(), x) * Rat::ratio(5, 4));
            panel.y.window = heights.fold(panel.y.window, |window, y| window.including(&y));
            panel
        });
        let verticals = xs
            .iter()
            .map(|x| Mark::vertical(x).dashed().ink(Ink::Muted));
        let names: Vec<_> = shown.map(|i| format!("${}$", self.member(i))).collect();
        let description = prose!(
            "The graphs of {}, with their signs where ${}$ is zero.",
            tex::list(&names),
            self.member(vanishing)
        );
        Scene::new(
            Plot::stacked(x.clone(), panels.collect()).across(verticals),
            description.to_text(),
        )
    }
}
