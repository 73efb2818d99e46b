//! The steps that read rows of signs.

use super::Fourier;
use crate::algebra::Interval;
use crate::lessons::separate::shared::{Runs, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::fourier::{self, IndexSeries, Outcome, Point, SignRow};
use crate::notation::{Tex, math, prose, tex};

/// With more trial points than this, those that repeat their neighbours' count are left out.
const MOST_POINTS: usize = 8;

/// For a table; only the last indices of a long series.
pub fn spaced(indices: &IndexSeries) -> String {
    let all = indices.indices();
    let shown = &all[all.len().saturating_sub(words::LONGEST_ROW)..];
    let dots = (shown.len() < all.len()).then(|| "\\cdots".to_owned());
    let shown: Vec<_> = dots
        .into_iter()
        .chain(shown.iter().map(usize::to_string))
        .collect();
    shown.join("\\;")
}

/// V at a point, or `5 → 3` if it falls there.
pub fn count(row: &SignRow) -> String {
    match (row.before().changes(), row.changes()) {
        (before, after) if before == after => after.to_string(),
        (before, after) => format!("{before} \\to {after}"),
    }
}

pub fn table_row(at: Tex, row: &SignRow, tag: usize) -> Row {
    let signs = Tex::math(words::signs(row.signs()));
    Row::new(vec![at, signs, Tex::math(count(row))]).tag(tag)
}

impl Fourier {
    /// For rows as long as `like`.
    pub(super) fn signs_table(&self, title: &str, like: &SignRow, rows: Vec<Row>) -> Table {
        let (f, order) = (&self.names.f, like.signs().len() - 1);
        let columns = match order {
            0 => Tex::math(f),
            1 => math!("{}, {f}", self.names.of(1)),
            _ => math!("{}, \\ldots, {f}", self.names.of(order)),
        };
        Table::new(
            title,
            vec![Tex::math(&self.names.x), columns, Tex::math(&self.v)],
            rows,
        )
    }

    pub(super) fn table_step(&self) -> Step {
        let (f, v) = (&self.names.f, &self.v);
        let points = &self.trace.trial_points;
        let repeats = |n: usize| {
            let inner = n > 0 && n + 1 < points.len() && !points[n].x.is_zero();
            inner && points[n - 1].row.changes() == points[n + 1].row.before().changes()
        };
        let shown = |n| (points.len() <= MOST_POINTS || !repeats(n)).then(|| &points[n]);
        let mut shown: Vec<Option<&Point>> = (0..points.len()).map(shown).collect();
        shown.dedup_by(|a, b| a.is_none() && b.is_none());

        let degree = self.family.len() - 1;
        let span = Interval::new(points[0].x.clone(), points[points.len() - 1].x.clone());
        let [first, last] = words::both(&span);
        let fall = if span.is_point() {
            format!(
                "Here ${v}$ falls from {degree} to 0 at ${first}$ itself, so no other point is needed."
            )
        } else {
            format!(
                "From ${first}$ to ${last}$, ${v}$ falls from {degree} to 0: by 1 at each real root and by 2 for each imaginary pair."
            )
        };
        let caption = prose!(
            "At 0 and at powers of ten, write down the signs of ${f}$ and its derivatives, and let ${v}$ count the changes of sign in each row. {fall}"
        );
        let rows = shown.iter().enumerate().map(|(tag, point)| match point {
            Some(Point { x, row }) => table_row(Tex::math(tex::number(x)), row, tag),
            None => Row::gap(),
        });
        let step = Step::new("The table of signs", caption, self.table_scene(&shown));
        let formula = words::definition(f, self.f(), &self.names.x);
        formula
            .into_iter()
            .fold(step, Step::formula)
            .table(self.signs_table("Trial points", &points[0].row, rows.collect()))
    }

    pub(super) fn double_sign_step(&self, point: &Point, is_first: bool) -> Step {
        let v = &self.v;
        let Point { x, row } = point;
        let c = tex::number(x);
        let (before, after) = (row.before(), row.after());
        let (multiplicity, pairs) = (row.multiplicity(), row.losses().len());
        let (from, to) = (before.changes(), after.changes());
        let (root, lost) = (
            words::root(multiplicity),
            tex::count(pairs, "imaginary pair", "imaginary pairs"),
        );
        let finding = match (multiplicity, pairs) {
            (0, 0) => format!(
                "Here ${v} = {}$ either way: nothing is lost.",
                after.changes()
            ),
            (0, _) if !self.is_polynomial() => format!(
                "So ${v}$ falls from {from} to {to} with no root: {} roots are lost here.",
                tex::cardinal(2 * pairs)
            ),
            (_, 1..) if !self.is_polynomial() => format!(
                "So ${v}$ falls from {from} to {to}: ${} = {c}$ is {root}, and {} more roots are lost here.",
                self.names.x,
                tex::cardinal(2 * pairs)
            ),
            (0, _) => {
                format!("So ${v}$ falls from {from} to {to} with no root, which shows {lost}.")
            }
            (_, 0) => format!(
                "So ${v}$ falls from {from} to {to}: ${} = {c}$ is {root}.",
                self.names.x
            ),
            _ => format!(
                "So ${v}$ falls from {from} to {to}: ${} = {c}$ is {root}, and the rest of the fall shows {lost}.",
                self.names.x
            ),
        };
        let caption = if is_first {
            prose!(
                "A zero in the row stands for two signs: just before ${c}$ it is the opposite of its left neighbour in the row, and just after ${c}$ the same as that neighbour. {finding}"
            )
        } else {
            let zeros = row.signs().iter().filter(|sign| sign.is_zero()).count();
            prose!(
                "The row at ${c}$ has {}, to be read with a double sign as before. {finding}",
                tex::count(zeros, "zero", "zeros")
            )
        };
        let names = [math!("{{<}}\\,{c}"), Tex::math(&c), math!("{{>}}\\,{c}")];
        let lines: Vec<_> = names
            .into_iter()
            .zip([before, row.clone(), after])
            .collect();
        let rows = [0, 2].map(|tag| table_row(lines[tag].0.clone(), &lines[tag].1, tag));
        Step::new(
            prose!("The double sign at ${c}$"),
            caption,
            self.double_sign_scene(point, &lines),
        )
        .table(self.signs_table("Either side of the point", row, rows.to_vec()))
    }

    pub(super) fn indices_step(&self, step: &fourier::Step, is_first: bool) -> Step {
        let (interval, index) = (words::open(&step.interval), step.indices.of(0));
        let rows = &step.rows;
        let [a, b] = words::both(&step.interval);
        let fall = if is_first {
            format!(
                "Each *index* counts the changes lost over ${interval}$, from the left of the row up to its own column. The last is {index}."
            )
        } else {
            let (from, to) = (rows[0].changes(), rows[1].before().changes());
            format!("Over ${interval}$ the last index is ${from} - {to} = {index}$.")
        };
        let top = self.top_sentence(step);
        let caption = match index {
            1 if !self.is_polynomial() => prose!(
                "{top}{fall} Without a root, changes are lost only in twos, so there is exactly one root here."
            ),
            1 => prose!(
                "{fall} An imaginary pair would cost 2, so there is exactly one real root here."
            ),
            _ => prose!(
                "{top}{fall} That allows {}. {}",
                words::possible(index, "real root", "real roots"),
                self.prospect(step, &step.indices)
            ),
        };
        let table = vec![
            table_row(Tex::math(a), &rows[0].after(), 0),
            Row::new(vec![
                "index".into(),
                Tex::math(spaced(&step.indices)),
                Tex::default(),
            ])
            .tag(2),
            table_row(Tex::math(b), &rows[1].before(), 1),
        ];
        let title = if index == 1 {
            prose!("One root in ${interval}$")
        } else {
            prose!("The indices on ${interval}$")
        };
        Step::new(title, caption, self.indices_scene(step)).table(self.signs_table(
            "Just inside the ends",
            &rows[0],
            table,
        ))
    }

    /// What follows from `indices`, whose last is 2 or more.
    pub(super) fn prospect(&self, step: &fourier::Step, indices: &IndexSeries) -> String {
        let k = indices
            .rightmost_one()
            .expect("indices rise from 0 by steps of 1");
        let (g, bend) = (self.names.of(k - 1), self.names.of(k + 1));
        match indices.of(k + 1) {
            0 => format!(
                "The curve ${g}$ bends one way and turns once (the indices run $0, 1, 2$): does it reach the axis?"
            ),
            index => format!(
                "The signs do not rule out that ${g}$ changes its bend here (the index of ${bend}$ is {index}, not 0). {}",
                self.cutting(step)
            ),
        }
    }

    /// The sentences that say where the interval is cut, and what that leaves.
    pub(super) fn cutting(&self, step: &fourier::Step) -> String {
        let Outcome::Cut(Point { x, row }) = &step.outcome else {
            return "The cutting stops here.".into();
        };
        if !self.is_polynomial() {
            return format!(
                "So cut at ${}$, and give each part a row of its own.",
                words::point(x, &step.interval)
            );
        }
        let left = IndexSeries::between(&step.rows[0], row).of(0);
        let right = IndexSeries::between(row, &step.rows[1]).of(0);
        let parts = match step.tests.iter().any(|test| test.reduced.is_some()) {
            true => format!(
                "Counted afresh, with that pair put back, the parts have the indices {left} and {right}."
            ),
            false => format!("The parts have the indices {left} and {right}."),
        };
        let at_cut = match step.indices.of(0) - left - right {
            0 => String::new(),
            lost => format!(" At the cut itself ${}$ falls by {lost}.", self.v),
        };
        format!(
            "So cut at ${}$. {parts}{at_cut}",
            words::point(x, &step.interval)
        )
    }

    pub(super) fn run_step(&self, run: &[usize]) -> Step {
        let steps = &self.trace.steps;
        let kept = |n: usize| &steps[run[n]];
        let last = kept(run.len() - 1);
        let caption = prose!(
            "{} settle nothing: each time one part keeps the whole index {}. They narrow the search to ${}$.",
            tex::capitalized(&words::more(run.len(), "cut", "cuts")),
            last.indices.of(0),
            words::open(&last.interval)
        );
        Runs::step(
            caption,
            self.interval_scene(&last.interval),
            run.len(),
            &|n| kept(n).interval.clone(),
        )
    }
}
