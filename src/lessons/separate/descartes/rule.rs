//! The steps that need only the coefficients: the rule of signs and Cauchy's bounds.

use super::Descartes;
use crate::algebra::{Interval, Rat};
use crate::figure::{Ink, Mark, Scene};
use crate::lessons::separate::shared::board::SignBoard;
use crate::lessons::separate::shared::{Graph, Names, board, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::cauchy::Bound;
use crate::notation::{Tex, math, prose, tex};

/// More possible counts than this are not all listed.
const MOST_COUNTS: usize = 8;

impl Descartes {
    /// The rule for f(x) or for f(-x).
    pub(super) fn signs_step(&self, positive: bool) -> Step {
        let Names { x, f, .. } = &self.names;
        let (g, name, count, kind) = match positive {
            true => (
                self.f.clone(),
                format!("{f}({x})"),
                self.trace.positive,
                "positive",
            ),
            false => (
                self.f.reflected(),
                format!("{f}(-{x})"),
                self.trace.negative,
                "negative",
            ),
        };
        let roots = words::possible(count, &format!("{kind} root"), &format!("{kind} roots"));
        let changes = words::change_sign(count);
        let repeats = match count > 1 && self.trace.square_free.degree() < self.f.degree() {
            true => " A repeated root counts as often as it repeats.",
            false => "",
        };
        let caption = match positive {
            true => prose!(
                "Read in order, the terms of ${f}$ {changes}. Positive roots are as many as these changes, or fewer by an even number, so ${f}$ has {roots}.{repeats}"
            ),
            false => prose!(
                "Putting $-{x}$ for ${x}$ mirrors the curve and flips the sign of each odd power. Now the terms {changes}, so ${f}$ has {roots}.{repeats}"
            ),
        };
        let graph = Graph::of(&g);
        let axis = graph.overview(&[Rat::zero()], x);
        let side = Interval::new(Rat::zero(), axis.window.magnitude() * 1_000_000);
        let band = Mark::band(&side).ink(Ink::Gold).label(math!("{x} > 0"));
        let description = format!(
            "The terms, with {} of sign marked, above the graph with its positive side tinted.",
            tex::count(count, "change", "changes")
        );
        let plot = graph.plot(&name, axis, vec![band]);
        Step::new(
            prose!("The {kind} roots"),
            caption,
            board::terms(&g, x, &name, plot, description),
        )
        .formula(math!("{name} {}", words::equals_real(&g, x)))
    }

    pub(super) fn counts_step(&self) -> Step {
        let Names { f, .. } = &self.names;
        let (trace, degree) = (&self.trace, self.f.degree());
        let downwards = |most: usize| (0..=most).rev().step_by(2);
        let counts =
            downwards(trace.positive).flat_map(|p| downwards(trace.negative).map(move |n| (p, n)));
        let counts: Vec<_> = counts
            .map(|(p, n)| [p, n, degree - trace.zero - p - n])
            .collect();
        let all = tex::count(degree, "root", "roots");
        let total = match trace.zero {
            0 => format!("Degree {degree} means {all} in all."),
            m => format!(
                "Degree {degree} means {all} in all, and 0 is {}.",
                words::root(m)
            ),
        };
        let sequel = match counts[..] {
            [[_, _, 0]] => "Here the signs leave no choice: every root is real.".to_owned(),
            [[_, _, imaginary]] => {
                format!(
                    "Here the signs leave no choice: there must be {}.",
                    tex::count(imaginary / 2, "imaginary pair", "imaginary pairs")
                )
            }
            _ => format!(
                "Roots that are not real come in imaginary pairs, so the signs leave {}.",
                tex::count(counts.len(), "case", "cases")
            ),
        };
        let caption = prose!("{total} {sequel}");

        let heads = ["positive", "negative", "imaginary"];
        let shown = &counts[..counts.len().min(MOST_COUNTS)];
        let more = if counts.len() > MOST_COUNTS {
            "\\cdots"
        } else {
            ""
        };
        let cases = (1..=shown.len()).map(|n| format!("\\text{{case {n}}}"));
        let mut board = SignBoard::new("\\text{roots}", cases.collect(), more);
        for (kind, head) in heads.into_iter().enumerate() {
            board.by_column(
                head,
                &shown.iter().map(|case| case[kind]).collect::<Vec<_>>(),
            );
        }
        let row = |(tag, case): (usize, &[usize; 3])| {
            Row::new(case.map(|n| math!("{n}")).to_vec()).tag(tag)
        };
        let mut rows: Vec<Row> = shown.iter().enumerate().map(row).collect();
        rows.extend((counts.len() > MOST_COUNTS).then(Row::gap));
        let graph = Graph::of(&self.f);
        let zero = Mark::vertical(&Rat::zero()).dashed().ink(Ink::Muted);
        let plot = graph.plot(
            &self.names.f,
            graph.overview(&[Rat::zero()], &self.names.x),
            vec![zero],
        );
        let description = prose!(
            "A table of the possible numbers of positive, negative and imaginary roots, above the graph of ${f}$."
        );
        let scene = board.scene(plot, description.to_text());
        let head = heads.map(|head| tex::capitalized(head).into()).to_vec();
        Step::new("The possible counts", caption, scene).table(Table::new(
            "Roots of each kind",
            head,
            rows,
        ))
    }

    pub(super) fn bounds_step(&self) -> Step {
        let Names { x, f, .. } = &self.names;
        let bounds = &self.trace.bounds;
        let closed = bounds.closed();
        let [lo, hi] = words::both(&closed);
        let upper = match bounds.positive.as_ref().map(|bound| bound.negatives) {
            Some(1) => format!(
                "Beyond ${hi}$ the leading term of ${f}$ outweighs the one term of the opposite sign, so no root is greater than ${hi}$."
            ),
            Some(count) => format!(
                "Beyond ${hi}$ the leading term of ${f}$ outweighs the {} terms of the opposite sign together, so no root is greater than ${hi}$.",
                tex::cardinal(count)
            ),
            None => format!(
                "No term of ${f}$ has the opposite sign to the leading one, so no root is positive."
            ),
        };
        let lower = match &bounds.negative {
            Some(_) => format!(
                "Weighing the terms of ${f}(-{x})$ against its leading term shows that no root is less than ${lo}$."
            ),
            None => format!("In ${f}(-{x})$ all terms agree in sign, so no root is negative."),
        };
        let sides = [
            ("", &bounds.positive, &closed.hi),
            ("-", &bounds.negative, &closed.lo),
        ];
        let mut marks = vec![Mark::band(&closed).ink(Ink::Gold)];
        let mut rows = Vec::new();
        for (tag, (sign, bound, end)) in sides.into_iter().enumerate() {
            let value = Tex::math(tex::number(end));
            marks.push(
                Mark::vertical(end)
                    .ink(Ink::Red)
                    .label(prose!("{} bound {value}", ["upper", "lower"][tag]))
                    .tag(tag),
            );
            let opposing = bound.as_ref().map_or(0, |bound| bound.negatives);
            let cells = vec![
                math!("{f}({sign}{x})"),
                math!("{opposing}"),
                bound.as_ref().map_or_else(
                    || "none".into(),
                    |bound| radical(bound, self.f.as_rational().is_some()),
                ),
                value,
            ];
            rows.push(Row::new(cells).tag(tag));
        }
        let graph = Graph::of(&self.f);
        let axis = graph.overview(&[closed.lo.clone(), closed.hi.clone()], &self.names.x);
        let description =
            prose!("The graph of ${f}$, with all its roots between ${lo}$ and ${hi}$.").to_text();
        let head = ["For", "Opposing", "Largest", "Bound"]
            .map(Tex::from)
            .to_vec();
        let title = "Each opposing term gives a bound; the largest is rounded up";
        Step::new(
            "Cauchy's bounds",
            prose!("{upper} {lower}"),
            Scene::new(graph.plot(&self.names.f, axis, marks), description),
        )
        .table(Table::new(title, head, rows))
    }
}

fn radical(
    Bound {
        radicand, index, ..
    }: &Bound,
    is_exact: bool,
) -> Tex {
    let value = tex::brief(radicand);
    let (roughly, value) = match value.strip_prefix("\\approx ") {
        Some(value) => ("\\approx ", value),
        None if !is_exact => ("\\le ", value.as_str()),
        None => ("", value.as_str()),
    };
    match index {
        1 => math!("{roughly}{value}"),
        2 => math!("{roughly}\\sqrt{{{value}}}"),
        _ => math!("{roughly}\\sqrt[{index}]{{{value}}}"),
    }
}
