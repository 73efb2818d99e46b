//! The steps that find a derivative to start the row, for a function that is no polynomial.

use super::Fourier;
use super::signs::table_row;
use crate::algebra::{Interval, Rat, Sign};
use crate::figure::{Axis, Ink, Mark, Panel, Plot, Scene, Shape, Side, frame};
use crate::lessons::Step;
use crate::lessons::separate::shared::{Graph, cut_mark, window, words};
use crate::methods::fourier::{self, Outcome, SignRow, Top};
use crate::methods::parabolas::shortened;
use crate::notation::{Tex, math, prose, tex};
use crate::subject::Subject;

/// More curves than this are too low to read.
const MOST_PANELS: usize = 4;
/// A band whose far edge is this many times as far from the axis as its near one seems to touch it.
const LINEAR_RANGE: i64 = 60;

fn sign_word(range: &Interval) -> &'static str {
    match range.sign() {
        Some(Sign::Plus) => "positive",
        Some(Sign::Minus) => "negative",
        _ => unreachable!("the range of a top does not hold 0"),
    }
}

impl Fourier {
    /// Says which derivative starts the rows of `step`, unless it is a polynomial's constant one.
    pub(super) fn top_sentence(&self, step: &fourier::Step) -> String {
        let Some(Top::Found { order, range }) = &step.top else {
            return String::new();
        };
        format!(
            "Here ${}$ stays {}, and starts the row. ",
            self.names.of(*order),
            sign_word(range)
        )
    }

    /// The derivative of this order, in the band that encloses it over `interval`.
    pub(super) fn band_panel(
        &self,
        order: usize,
        interval: &Interval,
        range: Option<&Interval>,
    ) -> Panel {
        Subject::Functions.require();
        let (g, name) = (&self.family[order], self.names.of(order));
        let mut heights = frame::whole(g, interval);
        let mut marks = Vec::new();
        if let Some(range) = range {
            let is_clear = range.sign().is_some_and(|sign| !sign.is_zero());
            let (xs, ys) = (interval, range);
            let corners = [
                (&xs.lo, &ys.lo),
                (&xs.hi, &ys.lo),
                (&xs.hi, &ys.hi),
                (&xs.lo, &ys.hi),
            ];
            let corners = corners.map(|(x, y)| (x.clone(), y.clone())).to_vec();
            let ink = if is_clear { Ink::Green } else { Ink::Red };
            marks.push(Mark::from(Shape::Area(corners.clone())).ink(ink));
            marks.push(
                Mark::path([&corners[..], &corners[..1]].concat())
                    .ink(ink)
                    .thin(),
            );
            // A loose band may run out of the picture, lest it flatten the curve.
            let limit = frame::padded(&heights, 100);
            let band = frame::padded(range, 10);
            let edges = [band.lo, band.hi].map(|y| y.clamp(limit.lo.clone(), limit.hi.clone()));
            heights = edges.iter().fold(heights, Interval::including);
        }
        let curve = Mark::curve(g).ink(Ink::Plain);
        marks.extend([
            curve.clone().thin(),
            curve.over(interval).bold().label(Tex::math(name)),
        ]);
        let seems_to_touch = |range: &&Interval| {
            let sizes = range.abs();
            sizes.lo.is_positive() && sizes.hi > sizes.lo * LINEAR_RANGE
        };
        let y = range.filter(seems_to_touch).map_or_else(
            || Axis::new(heights),
            |range| frame::signed_log(&[range.lo.clone(), range.hi.clone()]),
        );
        Panel::new(y, marks)
    }

    /// The derivative of this order in its band, above the lowest of those that follow it.
    fn stack(&self, order: usize, interval: &Interval, range: Option<&Interval>) -> Plot {
        let x = window(interval, &self.names.x);
        let mut panels = vec![self.band_panel(order, interval, range).share(3)];
        let lower = (0..order.min(MOST_PANELS - 1)).rev();
        panels.extend(lower.map(|k| self.panel(k, &x, Vec::new())));
        Plot::stacked(x, panels).across(self.names.verticals(interval))
    }

    pub(super) fn no_top_step(&self, step: &fourier::Step) -> Step {
        Subject::Functions.require();
        let (Some(Top::Missing { range }), Outcome::Cut(cut)) = (&step.top, &step.outcome) else {
            unreachable!("this step is shown for an interval that is cut for want of a top");
        };
        let (interval, bend) = (&step.interval, self.names.of(2));
        let (open, at) = (words::open(interval), words::point(&cut.x, interval));
        let need = "A row of signs must start from a derivative that is never 0.";
        let caption = match range {
            Some(_) => prose!(
                "{need} Our bounds on ${bend}$ over ${open}$, drawn as a band, may be too wide. They meet the axis, and no other derivative that we try does better. So cut at ${at}$, and try each part."
            ),
            None => prose!(
                "{need} On an interval as wide as ${open}$ we find no bounds that prove this of any derivative. So cut at ${at}$, and try each part."
            ),
        };
        let plot = self
            .stack(2, interval, range.as_ref())
            .across([cut_mark(&cut.x, interval)]);
        let description = prose!(
            "The graphs of ${bend}$ down to ${}$ over ${open}$, where ${bend}$ is not shown to keep its sign.",
            self.names.f
        );
        Step::new(
            "Too wide for one row",
            caption,
            Scene::new(plot, description.to_text()),
        )
    }

    pub(super) fn false_rows_step(&self, interval: &Interval, rows: &[SignRow; 2]) -> Step {
        Subject::Functions.require();
        let (f, v, x) = (&self.names.f, &self.v, &self.names.x);
        let columns = rows[0].signs().len();
        let roots = tex::count(self.trace.roots_within(interval), "root", "roots");
        let [a, b] = words::both(interval);
        let caption = prose!(
            "Start the rows from ${}$ regardless, and let ${v}$ count their changes of sign. It goes from {} at ${a}$ to {} at ${b}$, yet we shall find {roots} of ${f}$ between. Fourier's own warning is $\\sin {x}$, whose rows repeat after every $2\\pi$.",
            self.names.of(columns - 1),
            rows[0].changes(),
            rows[1].changes()
        );
        let mut board = self.board(columns);
        let mut table = Vec::new();
        for (tag, (end, row)) in [a, b].into_iter().zip(rows).enumerate() {
            board.signs(
                Tex::math(self.names.ends()[tag]),
                row.signs(),
                row.signs(),
                tag,
            );
            table.push(table_row(Tex::math(end), row, tag));
        }
        let plot = Graph::close_up(self.f(), f, interval, &self.names);
        let description =
            format!("Two rows of signs, above a graph that has {roots} between them.");
        Step::new(
            "Why the start matters",
            caption,
            board.scene(plot, description),
        )
        .table(self.signs_table("Rows that prove nothing", &rows[0], table))
    }

    pub(super) fn top_step(&self, step: &fourier::Step) -> Step {
        Subject::Functions.require();
        let Some(Top::Found { order, range }) = &step.top else {
            unreachable!("this step is shown for an interval that has a top");
        };
        let (f, v, name) = (&self.names.f, &self.v, self.names.of(*order));
        let (interval, range) = (&step.interval, shortened(range));
        let (open, [lo, hi]) = (words::open(interval), words::both(&range));
        let bound = match range.is_point() {
            true => format!("On ${open}$ we have ${name} = {lo}$ throughout, so it is never 0."),
            false => format!(
                "On ${open}$ the curve ${name}$ stays in the band from ${lo}$ to ${hi}$, clear of the axis."
            ),
        };
        let caption = match (*order, step.index()) {
            (0, _) => prose!("{bound} So ${f}$ has no root there, and needs no row of signs."),
            (_, Some(0)) => prose!(
                "{bound} So it can start a row of signs down to ${f}$. The number ${v}$ of changes of sign in that row is the same just inside both ends, so no root lies between."
            ),
            _ => prose!(
                "{bound} So it can start a row of signs down to ${f}$. The number ${v}$ of changes of sign in that row falls by 1 at each root, and otherwise only by 2 at a time."
            ),
        };
        let mut plot = self.stack(*order, interval, Some(&range));
        let edge = if range.lo.is_positive() {
            &range.lo
        } else {
            &range.hi
        };
        let side = if range.lo.is_positive() {
            Side::Below
        } else {
            Side::Above
        };
        let note = Mark::from(Shape::Note((interval.at(&Rat::ratio(1, 2)), edge.clone())));
        plot.panels[0]
            .marks
            .push(note.ink(Ink::Green).side(side).label("clear of the axis"));
        let description =
            prose!("The graph of ${name}$ over ${open}$, in a band that does not meet the axis.");
        Step::new(
            "A derivative that keeps its sign",
            caption,
            Scene::new(plot, description.to_text()),
        )
        .formula(math!("{lo} \\le {name} \\le {hi}"))
    }

    pub(super) fn cluster_step(&self, step: &fourier::Step) -> Step {
        Subject::Functions.require();
        let (f, interval) = (&self.names.f, &step.interval);
        let index = step.index().expect("a cluster has rows");
        let width = words::exact(&interval.width());
        let proved = self
            .ground()
            .multiple_roots
            .iter()
            .find(|(x, _)| interval.contains(x));
        let sequel = match (proved, index % 2) {
            (Some((_, multiplicity)), _) => format!(
                "It takes exact algebra, beyond this method, to show that there is {} here.",
                words::root(*multiplicity)
            ),
            (None, 1) => "The ends differ in sign, so there is at least one.".into(),
            (None, _) => "There may be a multiple root, or close roots, or none at all.".into(),
        };
        let caption = prose!(
            "The interval is now only ${width}$ wide, and its index is still {index}. So it holds at most {}. Signs alone never prove that roots coincide, so the method leaves this undecided. {sequel}",
            tex::count(index, "root", "roots")
        );
        let x = window(interval, &self.names.x);
        let range = self.f().range(interval, 4 * interval.lo.bits().max(64));
        let mut panel = self.band_panel(0, interval, range.as_ref());
        let note = Mark::from(Shape::Note((interval.midpoint(), Rat::zero())));
        panel.marks.push(
            note.ink(Ink::Red)
                .label(prose!("at most {}", tex::count(index, "root", "roots"))),
        );
        let description =
            prose!("The graph of ${f}$, greatly magnified, in a band that still meets the axis.");
        Step::new(
            "Undecided",
            caption,
            Scene::new(Plot::stacked(x, vec![panel]), description.to_text()),
        )
    }
}
