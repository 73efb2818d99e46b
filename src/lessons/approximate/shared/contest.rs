//! The race of all the methods, with which the textbook's lessons end.

use super::score::Score;
use super::{Chosen, opening, race as chart};
use crate::algebra::{Interval, Rat};
use crate::figure::{Ink, Scene, Weight};
use crate::lessons::{Refusal, Row, Step, Table};
use crate::methods::race::{DIGITS, Method, Runner, observed_order, race};
use crate::methods::tangents::{Finish, prepare};
use crate::notation::{Tex, prose, tex};

/// The plots stop at so many digits, and at so many steps and evaluations.
const TOP: i64 = 30;
const STEPS: i64 = 10;
const EVALUATIONS: i64 = 12;

/// Its name, and the order that the theory gives it at a simple root.
fn describe(method: Method) -> (&'static str, &'static str) {
    match method {
        Method::Bisection => ("bisection", "1"),
        Method::FalsePosition => ("false position", "1"),
        Method::FixedSlope => ("fixed slope", "1"),
        Method::Secant => ("secant", "1.618"),
        Method::Newton => ("Newton", "2"),
        Method::Parabola => ("parabola", "3"),
    }
}

/// The race to the chosen root, or the reason why there is none.
pub fn step(chosen: &Chosen) -> Step {
    contest(chosen).unwrap_or_else(|refusal| {
        let strip = Interval::from(&chosen.root().x);
        let scene = Scene::new(chosen.overview(&strip), "The graph of f with its roots.");
        Step::new("No race to this root", refusal.reason, scene)
    })
}

fn contest(chosen: &Chosen) -> Result<Step, Refusal> {
    let isolated = chosen.isolated()?;
    let prepared = prepare(&isolated).map_err(|doubt| chosen.undecided(doubt))?;
    let (name, f) = (chosen.name(), chosen.letters.one("f"));
    let Some(mut bracket) = prepared.arc else {
        let root = chosen.enclosure(chosen.places(20));
        let mut step = opening::line(chosen, &prepared.f, &root);
        step.title = "No race on a line".into();
        let lead = match prepared.reductions.is_empty() {
            true => format!("The root ${name}$ is that of the line given below."),
            false => format!(
                "The race runs on a simpler ${f}$ that has the root ${name}$ too, and here that is the line given below."
            ),
        };
        step.caption = prose!(
            "{lead} On a line the chord, the secant and the tangent are all the line itself. Each of them reaches it in one step, and only bisection would take its time."
        );
        return Ok(step);
    };
    // A round arc has an exact root in its very middle, which would hand bisection the race.
    if chosen.root().interval().exact() == Some(&bracket.midpoint()) {
        bracket.hi = bracket.at(&Rat::ratio(7, 8));
    }
    let runners = race(&prepared.f, &bracket).map_err(|doubt| chosen.undecided(doubt))?;
    let score = Score::against(chosen);
    let lines = |most: &dyn Fn(Method) -> i64| -> Vec<(Tex, Vec<i64>)> {
        let line = |runner: &Runner| {
            let shown = runner.values.iter().take(most(runner.method) as usize + 1);
            (
                describe(runner.method).0.into(),
                shown.map(|x| score.digits(x)).collect(),
            )
        };
        runners.iter().map(line).collect()
    };
    let top = TOP + score.digits(&bracket.lo);
    let costs: Vec<i64> = runners
        .iter()
        .map(|runner| runner.method.evaluations())
        .collect();
    let by_cost = lines(&|method| EVALUATIONS / method.evaluations());
    let description = "Right digits against steps, and against evaluations of f and its derivatives, with one line for each of six methods.";
    let mut scene = Scene::new(chart::plot(&lines(&|_| STEPS), "steps", top), description)
        .beside(chart::plot_by_cost(&by_cost, &costs, "evaluations", top));
    // Six runners need a sixth ink, and the three slow ones lie too close for large dots.
    for mark in scene
        .plots
        .iter_mut()
        .flat_map(|plot| &mut plot.panels[0].marks)
    {
        match mark.tag.map(|tag| runners[tag as usize].method) {
            Some(Method::Parabola) => mark.ink = Ink::Blue,
            Some(Method::Newton) => mark.ink = Ink::Plain,
            Some(Method::Secant) | None => {}
            Some(_) => mark.weight = Weight::Thin,
        }
    }
    let reduced = if prepared.reductions.is_empty() {
        String::new()
    } else {
        format!(" They run on the simpler ${f}$ given below, which has the same root.")
    };
    let caption = prose!(
        "Six methods close in on ${name}$, all starting from ${}$ and ${}$.{reduced} A step of *order* 2 doubles the right digits, and one of order 1 adds a fixed number. But a tangent takes two evaluations, of ${f}$ and ${f}'$, and a secant only one.",
        tex::number(&bracket.lo),
        tex::number(&bracket.hi)
    );
    let rows = runners.iter().enumerate().map(|(n, runner)| {
        let (name, known) = describe(runner.method);
        let cells = vec![
            name.into(),
            observed(runner, &score, &bracket).into(),
            known.into(),
        ];
        Row::new(cells).tag(n)
    });
    let head = ["Method", "Order seen", "Known"].map(Tex::from).to_vec();
    let title = match prepared.finish {
        Finish::Straight(_) => {
            "The order, from the last three errors, or moves of bisection. The curve is as good as straight at this root, which raises some orders"
        }
        _ => "The order, from the last three errors, or moves of bisection",
    };
    let table = Table::new(title, head, rows.collect());
    Ok(Step::new("The race", caption, scene)
        .formula(chosen.equation(&prepared.f))
        .table(table))
}

fn observed(runner: &Runner, score: &Score, bracket: &Interval) -> String {
    let mut errors: Vec<Rat> = match runner.method {
        // The error of a middle is erratic; its bound is what halves.
        Method::Bisection => runner.values[1..]
            .windows(2)
            .map(|pair| (&pair[0] - &pair[1]).abs())
            .collect(),
        _ => runner.values.iter().map(|x| score.error(x)).collect(),
    };
    let least = bracket.width() * Rat::pow10(-DIGITS);
    errors.retain(|error| *error > least);
    match observed_order(&errors) {
        Some(order) => tex::decimal(&Rat::from_f64(order).round_to(2)),
        None if runner.values.len() <= 3 && errors.len() < runner.values.len() => {
            "there at once".to_owned()
        }
        None => "too few steps".to_owned(),
    }
}
