use crate::algebra::{Interval, Rat};
use crate::function::Expression;
use crate::function::testing::expr;
use crate::search::{Point, Scope, Solutions, solve};

/// The whole answer in one line, with six digits or a closed form for each number.
pub fn summary(solutions: &Solutions) -> String {
    let point = |at: &Point| {
        at.exact()
            .map_or_else(|| digits(at, 6), |exact| exact.to_string())
    };
    let end = |at: &Option<Point>| at.as_ref().map_or("inf".into(), point);
    let edge = |x: &Option<Rat>| {
        x.as_ref().map_or("inf".into(), |x| {
            x.significant(3).trimmed().value().to_short()
        })
    };
    let mut parts: Vec<String> = Vec::new();
    parts.extend(solutions.roots.iter().map(|root| match root.multiplicity {
        Some(1) => point(&root.at),
        Some(count) => format!("{} x{count}", point(&root.at)),
        None => format!("{} corner", point(&root.at)),
    }));
    parts.extend(solutions.everywhere.iter().map(|stretch| {
        let open = if stretch.lower_closed { '[' } else { '(' };
        let close = if stretch.upper_closed { ']' } else { ')' };
        format!(
            "all {open}{}, {}{close}",
            end(&stretch.lower),
            end(&stretch.upper)
        )
    }));
    parts.extend(solutions.undecided.iter().map(|cluster| {
        let most = cluster
            .at_most
            .map_or(String::new(), |most| most.to_string());
        let least = usize::from(cluster.at_least_one);
        format!(
            "{least}..{most} near {}",
            cluster.interval.midpoint().significant(6)
        )
    }));
    parts.extend(solutions.unsearched.iter().map(|gap| {
        format!(
            "{:?} {}..{}",
            gap.reason,
            edge(&gap.lower),
            edge(&gap.upper)
        )
    }));
    parts.extend(
        solutions
            .extraneous
            .iter()
            .map(|root| format!("not {}", point(&root.at))),
    );
    match &solutions.scope {
        Scope::WholeLine => {}
        Scope::Period(period) => parts.push(format!("period {}", point(period))),
        Scope::Between { lower, upper } => {
            let more = if solutions.infinitely_many {
                " of endless"
            } else {
                ""
            };
            parts.push(format!("in {}..{}{more}", edge(lower), edge(upper)));
        }
    }
    parts.join("; ")
}

pub fn digits(at: &Point, count: usize) -> String {
    at.rounded(count)
        .map_or("?".into(), |decimal| decimal.to_string())
}

pub fn solved(text: &str, between: Option<Interval>) -> Solutions {
    solve(&Expression::new(expr(text)), between.as_ref())
}
