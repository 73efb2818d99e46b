//! The figures of the `fourier` view.

use super::Fourier;
use super::signs::count;
use crate::algebra::{Interval, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scale, Scene, Side};
use crate::lessons::landmarks::Landmark;
use crate::lessons::separate::shared::board::SignBoard;
use crate::lessons::separate::shared::{Graph, cut_mark, height, turn_in, window, words};
use crate::methods::fourier::{IndexSeries, Outcome, Point, SignRow, Step, Top};
use crate::notation::{Tex, math, prose, tex};

/// More curves than this are too low to read under a board.
const MOST_PANELS: usize = 3;

fn indicatrix(x: &Rat) -> Mark {
    Mark::foot(x, Glyph::Diamond)
        .ink(Ink::Purple)
        .label("indicatrix")
}

impl Fourier {
    /// The names of this many columns, which end with f.
    fn heads(&self, columns: usize) -> Vec<String> {
        (0..columns).rev().map(|k| self.names.of(k)).collect()
    }

    pub(super) fn board(&self, columns: usize) -> SignBoard {
        SignBoard::new(&self.names.x, self.heads(columns), &self.v)
    }

    /// `None` stands for points left out.
    pub(super) fn table_scene(&self, points: &[Option<&Point>]) -> Scene {
        let mut board = self.board(self.family.len());
        let (mut marks, mut xs) = (Vec::new(), Vec::new());
        for (tag, point) in points.iter().enumerate() {
            let Some(Point { x, row }) = point else {
                board.gap();
                continue;
            };
            let (name, count) = (Tex::math(tex::number(x)), Tex::math(count(row)));
            board.counted_signs(name.clone(), row.signs(), row.signs(), count, tag);
            marks.push(Mark::vertical(x).label(name).tag(tag));
            xs.push(x.clone());
        }
        let rows: Vec<&Point> = points.iter().flatten().copied().collect();
        let mut inks = [Ink::Gold, Ink::Green];
        for pair in rows.windows(2) {
            let fall = IndexSeries::between(&pair[0].row, &pair[1].row).of(0);
            if fall > 0 {
                let band = Mark::band(&Interval::new(pair[0].x.clone(), pair[1].x.clone()));
                let band = band.label(prose!("{fall} lost")).side(Side::Below);
                marks.push(band.ink(inks[0]));
                inks.reverse();
            }
        }
        let graph = Graph::of(self.f());
        let mut plot = graph.plot(&self.names.f, graph.overview(&xs, &self.names.x), marks);
        // A trial at 10 would squeeze a curve whose waves all lie near 0.
        let reach = plot.x.window.magnitude();
        let is_near = |at: &Landmark| at.x.abs() * 3 < reach;
        let is_squeezed =
            reach > Rat::int(10) && graph.roots.iter().chain(&graph.turns).all(is_near);
        if is_squeezed && plot.x.scale == Scale::Linear {
            plot.x.scale = Scale::SignedLog { unit: 0 };
        }
        let description = format!(
            "A table of the signs of the function and its derivatives at {}, with a bow over each change.",
            tex::count(xs.len(), "point", "points")
        );
        board.scene(plot, description)
    }

    pub(super) fn double_sign_scene(&self, point: &Point, lines: &[(Tex, SignRow)]) -> Scene {
        let Point { x, row } = point;
        let mut board = self.board(row.signs().len());
        for (tag, (name, signs)) in lines.iter().enumerate() {
            let count = Tex::math(count(signs));
            board.counted_signs(name.clone(), signs.signs(), row.signs(), count, tag);
        }
        let mut orders = row.losses();
        orders.dedup();
        orders.truncate(MOST_PANELS);
        let reach = x.as_decimal().map_or(0, |decimal| decimal.trimmed().places);
        let near = Interval::around(x, &(Rat::pow10(-reach) * Rat::ratio(3, 4)));
        let sides = [
            Interval::new(near.lo.clone(), x.clone()),
            Interval::new(x.clone(), near.hi.clone()),
        ];
        let bands = [(0, Ink::Gold), (1, Ink::Green)]
            .map(|(n, ink)| Mark::band(&sides[n]).ink(ink).tag(2 * n));
        let axis = window(&near, &self.names.x);
        let panel = |k: usize, mark: Mark| self.panel(k, &axis, vec![mark.bold().tag(1)]);
        let mut panels: Vec<Panel> = orders
            .iter()
            .map(|&k| panel(k, indicatrix(x).label("pair lost")))
            .collect();
        if row.multiplicity() > 0 {
            let root = Mark::foot(x, Glyph::Solid).ink(Ink::Red);
            panels.push(panel(
                0,
                root.label(words::root(row.multiplicity()).as_str()),
            ));
        }
        if let ([], Some(k)) = (
            &panels[..],
            (0..row.signs().len()).find(|&k| row.of(k).is_zero()),
        ) {
            let zero = Mark::foot(x, Glyph::Ring).ink(Ink::Purple);
            panels.push(panel(k, zero.label(math!("{} = 0", self.names.of(k)))));
        }
        let description = prose!(
            "The rows of signs just before, at and just after ${}$, above a curve that meets the axis there.",
            tex::number(x)
        );
        board.scene(
            Plot::stacked(axis, panels).across(bands),
            description.to_text(),
        )
    }

    pub(super) fn indices_scene(&self, step: &Step) -> Scene {
        let Step {
            interval,
            indices,
            rows,
            ..
        } = step;
        let degree = indices.indices().len() - 1;
        // The rightmost 1 with its neighbours, unless it is the last index and settles the matter.
        let lit = match indices.rightmost_one() {
            Some(k) if k > 0 => degree - k - 1..degree - k + 2,
            _ => degree..degree + 1,
        };
        let name = |letter, x| Tex::math(words::point_or(letter, x, interval));
        let mut board = self.board(degree + 1);
        board.signs(
            name(&self.names.a, &interval.lo),
            rows[0].after().signs(),
            rows[0].signs(),
            0,
        );
        board.numbers("index", indices.indices(), lit, 2);
        board.signs(
            name(&self.names.b, &interval.hi),
            rows[1].before().signs(),
            rows[1].signs(),
            1,
        );

        let [left, right] = self.names.verticals(interval);
        let mut marks = vec![
            Mark::band(interval).ink(Ink::Gold).tag(2),
            left.tag(0),
            right.tag(1),
        ];
        if let (Outcome::Cut(point), []) = (&step.outcome, &step.tests[..]) {
            marks.insert(1, cut_mark(&point.x, interval));
        }
        // The curve that the indices put in doubt.
        let order = indices.rightmost_one().map_or(0, |k| k.saturating_sub(1));
        let graph = Graph::near(&self.family[order], interval);
        let mut plot = graph.plot(
            &self.names.of(order),
            graph.close(interval, &self.names.x),
            marks,
        );
        if let Some(Top::Found {
            order: top @ 1..,
            range,
        }) = &step.top
        {
            plot.panels[0].share = 4;
            plot.panels
                .insert(0, self.band_panel(*top, interval, Some(range)));
        }
        let description = prose!(
            "The rows of signs at the ends of ${}$, with the indices between them.",
            words::open(interval)
        );
        board.scene(plot, description.to_text())
    }

    pub(super) fn interval_scene(&self, interval: &Interval) -> Scene {
        let f = &self.names.f;
        let description = prose!("The graph of ${f}$ round ${}$.", words::open(interval));
        Scene::new(
            Graph::close_up(self.f(), f, interval, &self.names),
            description.to_text(),
        )
    }

    pub(super) fn panel(&self, k: usize, x: &Axis, marks: Vec<Mark>) -> Panel {
        Graph::near(&self.family[k], &x.window).panel(&self.names.of(k), x, marks)
    }

    /// The root of the k-th derivative in `interval`, shown by `mark`, under the turn it causes.
    fn turn_plot(&self, interval: &Interval, k: usize, mark: &dyn Fn(&Rat) -> Mark) -> Plot {
        let turn = turn_in(&self.family[k], interval);
        let root = mark(&turn).bold();
        let top = Mark::dot(&turn, &height(&self.family[k - 1], &turn), Glyph::Ring).ink(root.ink);
        let across = [
            Mark::band(interval).ink(Ink::Gold),
            Mark::vertical(&turn).dashed().ink(root.ink),
        ];
        let x = window(interval, &self.names.x);
        let panels = vec![
            self.panel(k - 1, &x, vec![top]),
            self.panel(k, &x, vec![root]),
        ];
        Plot::stacked(x, panels).across(across)
    }

    pub(super) fn common_root_scene(&self, interval: &Interval, k: usize) -> Scene {
        let mark = |x: &Rat| {
            Mark::foot(x, Glyph::Solid)
                .ink(Ink::Red)
                .label("common root")
        };
        let description = prose!(
            "The graph of ${}$ touches the axis, and below it that of ${}$ crosses at the same place.",
            self.names.of(k - 1),
            self.names.of(k)
        );
        Scene::new(self.turn_plot(interval, k, &mark), description.to_text())
    }

    /// The indices before and after the pair lost at the k-th derivative is taken away.
    pub(super) fn subtraction_scene(
        &self,
        interval: &Interval,
        k: usize,
        series: [&IndexSeries; 2],
    ) -> Scene {
        let columns = series[0].indices().len();
        let mut board = SignBoard::new("", self.heads(columns), "");
        board.numbers("index", series[0].indices(), 0..0, 1);
        board.numbers("less 2", series[1].indices(), columns - k..columns, 2);
        let description = prose!(
            "The indices before and after 2 is taken away, above the graphs of ${}$ and of ${}$, whose root is the indicatrix.",
            self.names.of(k - 1),
            self.names.of(k)
        );
        board.scene(
            self.turn_plot(interval, k, &indicatrix),
            description.to_text(),
        )
    }
}
