//! Fourier's ordered division, laid out as on paper, on an equation or on two numbers.

mod cross;
mod digits;
mod paper;
mod setting;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Interval, Rat};
use crate::figure::Action;
use crate::lessons::approximate::shared::{Chosen, opening, words};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::division::{Division, Form, Problem, Recast, Settings, divide, recast};
use crate::notation::{prose, tex};

pub const VIEW: View = View {
    name: "division",
    title: "Ordered division",
    summary: "Ordered division, which solves equations digit by digit",
    group: Group::Approximate,
    takes: super::shared::POLYNOMIALS,
    example: "x^3 + 345x = 12",
    keys: &[
        "root",
        "divide",
        "dividend",
        "divisor",
        "designated",
        "widen",
    ],
    open: View::opener::<Ordered>,
};

const MODES: [&str; 2] = ["equation", "numbers"];
/// Fourier's first example, in article XXI.
const NUMBERS: [i64; 2] = [123_456_789_873_647, 234_567_898_765];
const MOST_DESIGNATED: usize = 6;
/// Of the quotient. More would not fit across the paper.
const MOST_DIGITS: usize = 20;

#[derive(Serialize)]
struct Ordered {
    subject: Subject,
    /// `None` if a trial has hit the root.
    work: Option<Work>,
    #[serde(skip)]
    settings: Settings,
    /// The user's digits, which may exceed [`MOST_DIGITS`].
    #[serde(skip)]
    asked: usize,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
enum Subject {
    Root {
        #[serde(skip)]
        chosen: Box<Chosen>,
        separated: Interval,
    },
    Numbers([Rat; 2]),
}

/// A division, and what its quotient h stands for.
#[derive(Serialize)]
struct Work {
    form: Form,
    division: Division,
}

impl Lesson for Ordered {
    fn new(request: &Request) -> Result<Ordered, Refusal> {
        let settings = Settings {
            designated: request
                .count("designated", 1..=MOST_DESIGNATED)
                .unwrap_or(3),
            digits: request.digits.min(MOST_DIGITS),
            widen: request.choice("widen", &["0", "1"]) == Some(1),
        };
        let typed = ["dividend", "divisor"].map(|key| request.nonzero(key));
        let implied = usize::from(typed.iter().any(Option::is_some));
        let (subject, form) = if request.choice("divide", &MODES).unwrap_or(implied) == 1 {
            let [a, b] = [0, 1].map(|k| typed[k].clone().unwrap_or_else(|| Rat::int(NUMBERS[k])));
            let form = Form {
                negative: a.is_negative() != b.is_negative(),
                known: Rat::zero().floor_to(0),
                problem: Problem::numbers(&a.abs(), &b.abs()),
                enclosed: None,
            };
            (Subject::Numbers([a, b]), Some(form))
        } else {
            let numbers = Action::set("divide", "numbers");
            request.function()?;
            let chosen = Chosen::new(request)
                .map_err(|refusal| refusal.offer("Divide two numbers", numbers))?;
            let isolated = chosen.isolated()?;
            let (separated, form) = match recast(&isolated, settings.designated)
                .map_err(|doubt| chosen.undecided(doubt))?
            {
                Recast::Exact(root) => (Interval::point(root), None),
                Recast::Form(form) => (isolated.interval, Some(*form)),
            };
            (
                Subject::Root {
                    chosen: Box::new(chosen),
                    separated,
                },
                form,
            )
        };
        let work = form.map(|form| Work {
            division: divide(&form.problem, settings),
            form,
        });
        if let (Subject::Root { chosen, .. }, Some(work)) = (&subject, &work) {
            work.form
                .confirm(&work.division)
                .map_err(|doubt| chosen.undecided(doubt))?;
        }
        Ok(Ordered {
            subject,
            work,
            settings,
            asked: request.digits,
        })
    }

    fn steps(&self) -> usize {
        self.work
            .as_ref()
            .map_or(1, |work| self.opening() + work.division.rows.len() + 3)
    }

    fn step(&self, index: usize) -> Step {
        let step = match (&self.subject, &self.work) {
            (Subject::Root { chosen, separated }, None) => {
                let aim = "A trial has hit it, so nothing is left to divide.";
                let example = Control::Button {
                    label: "Try Fourier's cubic".into(),
                    action: Action::set("eq", VIEW.example),
                };
                opening::choice(chosen, separated, aim).controls([example])
            }
            (Subject::Root { chosen, separated }, _) if index == 0 => opening::choice(
                chosen,
                separated,
                "A single division will give its digits, one by one.",
            ),
            (Subject::Root { chosen, .. }, Some(work)) if index == 1 => work.setting_step(chosen),
            (_, Some(work)) => self.work_step(work, index - self.opening()),
            (Subject::Numbers(_), None) => unreachable!("two numbers always give a division"),
        };
        step.controls(self.controls())
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "Divisor times quotient is the dividend, column by column. Each column needs only one new digit of the \
                 divisor, so its products can be taken off when their turn comes. All later corrections together come \
                 to less than the sum of the quotient's digits, so a remainder that large makes a digit certain. \
                 Otherwise the digit is checked exactly: Fourier's own rule for that case can fail."
            ),
            source: "Fourier, *Analyse des équations déterminées* (1831), Book II, articles XX–XXIII, with Loewy's notes 59 and 60".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Ordered {
    /// The steps before the paper.
    fn opening(&self) -> usize {
        match self.subject {
            Subject::Root { .. } => 2,
            Subject::Numbers(_) => 0,
        }
    }

    fn work_step(&self, work: &Work, index: usize) -> Step {
        let rows = work.division.rows.len();
        match index {
            0 => work.start_step(),
            _ if index <= rows => work.row_step(
                index - 1,
                match &self.subject {
                    Subject::Root { chosen, .. } => Some(chosen.name()),
                    Subject::Numbers(_) => None,
                },
            ),
            _ if index == rows + 1 => work.cross_step(),
            _ => work.result_step(
                &match &self.subject {
                    Subject::Root { chosen, .. } => chosen.name(),
                    Subject::Numbers([a, b]) => {
                        let [a, b] = [a, b].map(tex::number);
                        format!("{a} \\div {}", words::operand(b))
                    }
                },
                self.asked,
            ),
        }
    }

    fn controls(&self) -> Vec<Control> {
        let modes = MODES.into_iter().zip(["The equation", "Two numbers"]);
        let mut controls = vec![Control::choice(
            "divide",
            "",
            modes,
            usize::from(self.opening() == 0),
        )];
        match &self.subject {
            Subject::Root { chosen, .. } => controls.extend(chosen.control()),
            Subject::Numbers([a, b]) => controls.extend([
                Control::number("dividend", "Divide", a),
                Control::number("divisor", "by", b),
            ]),
        }
        if self.work.is_some() {
            let counts = (1..=MOST_DESIGNATED).map(|n| (n, n.to_string()));
            let widths = [(0, "Fixed"), (1, "Widening")];
            controls.extend([
                Control::choice(
                    "designated",
                    "Designated digits",
                    counts,
                    self.settings.designated - 1,
                )
                .keeping_step(),
                Control::choice("widen", "", widths, usize::from(self.settings.widen))
                    .keeping_step(),
            ]);
        }
        controls
    }
}
