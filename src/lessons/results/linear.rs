//! What linear inequalities allow: each unknown's range and the optimum, or a contradiction.

use super::{Entry, Results, numbers};
use crate::algebra::Rat;
use crate::methods::inequalities::{Bound, Objective, Optimum, Program, Range, Row, Verdict};
use crate::notation::{Tex, math, prose, tex};
use crate::subject::Subject;

pub fn results(program: &Program, verdict: &Verdict, names: &[String]) -> Results {
    Subject::Inequalities.require();
    let (ranges, optimum) = match verdict {
        Verdict::Solvable { ranges, optimum } => (ranges, optimum),
        Verdict::Contradiction(multipliers) => return contradiction(program, multipliers),
    };
    let entries = names.iter().zip(ranges).map(|(name, range)| Entry {
        name: Tex::math(name),
        value: match range.only_value() {
            Some(x) => math!("= {}", tex::number(x)),
            None => math!("\\in {}", interval(range)),
        },
        multiplicity: 1,
    });
    let mut results = Results {
        summary: match ranges.iter().all(|range| range.only_value().is_some()) {
            true => "One solution".into(),
            false => "A region of solutions".into(),
        },
        entries: entries.collect(),
        ..Results::default()
    };
    if let Some((objective, optimum)) = program.objective.as_ref().zip(optimum.as_ref()) {
        tell_optimum(&mut results, objective, optimum, names);
    } else if ranges.iter().filter(|x| x.only_value().is_none()).count() > 1 {
        let remark = "Each range holds the values that one unknown takes in the region. Values picked from several ranges need not make a solution.";
        results.remarks.push(remark.into());
    }
    results
}

pub fn interval(range: &Range) -> String {
    let end = |end: &Option<Bound>| {
        end.as_ref()
            .map(|end| (tex::number(&end.value), end.closed))
    };
    numbers::interval(end(&range.lower), end(&range.upper))
}

fn tell_optimum(results: &mut Results, objective: &Objective, optimum: &Optimum, names: &[String]) {
    let (extreme, side) = if objective.maximize {
        ("greatest", "upper")
    } else {
        ("least", "lower")
    };
    let Some(best) = &optimum.best else {
        results.summary = prose!("No {extreme} value: the expression has no {side} bound");
        return;
    };
    let value = tex::number(&best.value);
    let grouped = |parts: Vec<String>| match &parts[..] {
        [only] => only.clone(),
        _ => numbers::tuple(parts),
    };
    let point = grouped(best.at.iter().map(tex::number).collect());
    if !best.attained {
        results.summary = prose!("No {extreme} value: ${value}$ is approached but never reached");
        return;
    }
    results.summary = prose!("The {extreme} value is ${value}$");
    let at = Entry {
        name: prose!("at ${}$", grouped(names.to_vec())),
        value: math!("= {point}"),
        multiplicity: 1,
    };
    results.entries.insert(0, at);
    results.remarks.push(match best.unique {
        true => "The ranges are those of all solutions, not only of the best.".into(),
        false => {
            "Other solutions have that value too. The ranges are those of all solutions.".into()
        }
    });
}

fn contradiction(program: &Program, multipliers: &[Rat]) -> Results {
    let sum = Row::sum(multipliers.iter().zip(&program.rows), program.unknowns);
    let used = multipliers.iter().zip(1..).filter(|(m, _)| !m.is_zero());
    let terms = tex::sum(used.map(|(m, k)| (m.clone(), format!("\\,({k})"))));
    Results {
        summary: "No solution".into(),
        remarks: vec![prose!(
            "Number the relations in order, and turn any with $>$ or $\\ge$ round. Then the sum ${terms}$ says that $0 {} {}$, which is false.",
            numbers::relation(sum.relation),
            tex::number(&sum.b)
        )],
        ..Results::default()
    }
}
