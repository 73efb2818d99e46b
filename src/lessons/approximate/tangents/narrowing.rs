//! The search for a safe arc.

use super::{NARROWINGS, Safe};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scene, Shape, Side, frame};
use crate::function::Function;
use crate::lessons::approximate::shared::{close, rows, words};
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Row, Step, Table};
use crate::methods::fourier::{IndexSeries, SignRow};
use crate::methods::tangents::{Evidence, Examined, Safety};
use crate::notation::{Tex, math, prose, tex};

fn last_indices(indices: &IndexSeries) -> String {
    [2, 1, 0].map(|k| indices.of(k).to_string()).join("\\;")
}

impl Safe {
    fn derivative_name(&self, order: usize) -> String {
        tex::derivative(self.letters().one("f"), order)
    }

    pub(super) fn narrowing_step(&self, k: usize) -> Step {
        let all = &self.prepared.narrowing;
        let examined = &all[k];
        let lead = match (k, &examined.evidence) {
            (0, Evidence::Indices { .. }) => "An *index* is the most roots that a curve can have in an interval. ".to_owned(),
            (0, Evidence::Bounds { .. }) => "Fourier's test counts exact signs of a polynomial; here we bound the derivatives instead. ".to_owned(),
            _ if k > NARROWINGS / 2 && k + NARROWINGS / 2 == all.len() => format!("We have now made {k} cuts. "),
            _ => String::new(),
        };
        let cut = all.get(k + 1).map(|next| {
            let Interval { lo, hi } = &next.interval;
            if *lo == examined.interval.lo { hi } else { lo }
        });
        let next = match cut {
            _ if examined.is_safe() => String::new(),
            Some(cut) => format!(
                " Cut at ${}$, and keep the part where ${}$ changes sign.",
                tex::number(cut),
                self.derivative_name(0)
            ),
            None => " Cut the interval.".to_owned(),
        };
        let caption = prose!(
            "{lead}{} {}{next}",
            self.evidence(examined),
            self.verdict(examined)
        );
        let title = if examined.is_safe() {
            "A safe arc"
        } else {
            "Not yet safe"
        };
        let mut step = Step::new(title, caption, self.three_curves(examined, cut));
        if let Evidence::Indices { rows, indices } = &examined.evidence {
            step = step.table(self.signs_table(&examined.interval, rows, indices));
        }
        if k > 0 || step.tables.is_empty() {
            step = step.table(self.so_far(k));
        }
        step
    }

    fn evidence(&self, examined: &Examined) -> String {
        let (on, f) = (tex::open(&examined.interval), self.derivative_name(0));
        match &examined.evidence {
            Evidence::Indices { indices, .. } => {
                format!(
                    "On ${on}$ the indices of ${f}'', {f}', {f}$ are ${}$.",
                    last_indices(indices)
                )
            }
            Evidence::Bounds {
                bounds: [Some(slope), Some(bend)],
            } => {
                let [slope, bend] = [slope, bend].map(|bounds| match bounds.exact() {
                    Some(value) => format!("at ${}$", tex::number(value)),
                    None => words::between(&words::outward(bounds)),
                });
                format!("On ${on}$ the slope ${f}'$ stays {slope}, and the bend ${f}''$ {bend}.")
            }
            Evidence::Bounds { .. } => {
                format!("On ${on}$ no bounds on both ${f}'$ and ${f}''$ were found.")
            }
        }
    }

    fn verdict(&self, examined: &Examined) -> String {
        let f = self.derivative_name(0);
        match (examined.safety, &examined.evidence) {
            (Safety::ByIndices, _) => "That means one root, no turn and no change of bend: tangents are safe here.".to_owned(),
            (Safety::ByRange, Evidence::Indices { .. }) => format!(
                "They may never fall further, but a bound on their values keeps ${f}'$ and ${f}''$ off zero, so tangents are safe here."
            ),
            (Safety::ByRange, _) => "Neither can be zero, so there is no turn and no change of bend: tangents are safe here.".to_owned(),
            (Safety::Doubtful(1), _) => "So the curve may turn there.".to_owned(),
            (Safety::Doubtful(_), _) => "So the curve may change its bend there.".to_owned(),
            (Safety::ZeroAtEnd(k), _) => format!("But ${}$ is zero at an end.", self.derivative_name(k)),
        }
    }

    /// The intervals up to the k-th.
    fn so_far(&self, k: usize) -> Table {
        let (all, f) = (&self.prepared.narrowing, self.derivative_name(0));
        let row = |i: usize| {
            let mut cells = vec![Tex::math(tex::open(&all[i].interval))];
            match &all[i].evidence {
                Evidence::Indices { indices, .. } => cells.push(Tex::math(last_indices(indices))),
                Evidence::Bounds { bounds } => cells.extend(bounds.iter().map(|bounds| {
                    match bounds
                        .as_ref()
                        .and_then(Interval::sign)
                        .filter(|sign| !sign.is_zero())
                    {
                        Some(sign) => Tex::math(tex::sign(sign)),
                        None => "may vanish".into(),
                    }
                })),
            }
            Row::new(cells)
        };
        let (title, head) = match all[k].evidence {
            Evidence::Indices { .. } => (
                "The indices so far",
                vec!["Interval".into(), math!("{f}''\\;{f}'\\;{f}")],
            ),
            Evidence::Bounds { .. } => (
                "The signs that the bounds prove",
                vec!["Interval".into(), math!("{f}'"), math!("{f}''")],
            ),
        };
        rows::latest(title, head, k + 1, k, &row)
    }

    fn three_curves(&self, examined: &Examined, cut: Option<&Rat>) -> Scene {
        let window = frame::padded(&examined.interval, 12);
        let family = self.curve().derivatives(2).into_iter().enumerate();
        let panels = family.map(|(order, g)| self.derivative_panel(examined, order, &g, &window));
        let cut = cut.map(|cut| Mark::vertical(cut).dashed().label("cut"));
        let plot = Plot::stacked(self.chosen.axis(window.clone()), panels.collect())
            .across([Mark::band(&examined.interval).ink(Ink::Gold).thin()])
            .across(cut);
        let description = match examined.evidence {
            Evidence::Indices { .. } => {
                "The graphs of f and its first two derivatives over the interval, with their zeros marked."
            }
            Evidence::Bounds { .. } => {
                "The graphs of f and its first two derivatives over the interval, each derivative between its two bounds."
            }
        };
        Scene::new(plot, description)
    }

    fn derivative_panel(
        &self,
        examined: &Examined,
        k: usize,
        g: &Function,
        window: &Interval,
    ) -> Panel {
        let (interval, ink, name) = (&examined.interval, Ink::nth(k), self.derivative_name(k));
        let mut marks = vec![
            Mark::curve(g).ink(ink).thin(),
            Mark::curve(g).over(interval).ink(ink).bold().tag(k),
        ];
        marks.extend((k == 0).then(|| self.chosen.dot(window)));
        let mut heights = frame::whole(g, interval);
        let title = match (&examined.evidence, g.as_polynomial()) {
            (Evidence::Indices { rows, indices }, Some(g)) => {
                if k > 0 && (indices.of(k) > 0 || rows.iter().any(|row| row.of(k).is_zero())) {
                    marks.extend(zeros_in(g, interval).map(|zero| {
                        let cross = Mark::foot(&zero.placed_in(window), Glyph::Cross).ink(ink);
                        cross.label(math!("{name} = 0"))
                    }));
                }
                prose!("${name}$, index {}", indices.of(k))
            }
            (
                Evidence::Bounds {
                    bounds: [Some(slope), Some(bend)],
                },
                _,
            ) if k > 0 => {
                let bounds = if k == 1 { slope } else { bend };
                let Interval { lo, hi } = words::outward(bounds);
                heights = heights.including(&lo).including(&hi);
                marks.extend(
                    [lo, hi].map(|y| Mark::from(Shape::Horizontal(y)).thin().dashed().ink(ink)),
                );
                prose!("${name}$ and its bounds")
            }
            _ => Tex::math(name),
        };
        for x in [&interval.lo, &interval.hi] {
            let y = close::height(g, x);
            let side = if y.is_negative() {
                Side::Below
            } else {
                Side::Above
            };
            let end = Mark::dot(x, &y, Glyph::Square).thin().ink(ink);
            let sign = g.sign_at(x).map_or("?".to_owned(), tex::sign);
            marks.push(end.label(Tex::math(sign)).side(side));
        }
        Panel::new(Axis::new(frame::padded(&heights, 12)), marks).titled(title)
    }

    /// The signs at both ends, as far up as a table has room for.
    fn signs_table(
        &self,
        interval: &Interval,
        signs: &[SignRow; 2],
        indices: &IndexSeries,
    ) -> Table {
        let degree = indices.indices().len() - 1;
        let orders = || (0..=degree.min(5)).rev();
        let row = |first: Tex, cell: &dyn Fn(usize) -> String| {
            let cells = orders().map(|k| Tex::math(cell(k)));
            Row::new([first].into_iter().chain(cells).collect())
        };
        let mut rows: Vec<Row> = ([&interval.lo, &interval.hi].into_iter().zip(signs))
            .map(|(x, signs)| row(Tex::math(tex::number(x)), &|k| tex::sign(signs.of(k))))
            .collect();
        rows.push(row("Index".into(), &|k| indices.of(k).to_string()).current(true));
        let head = row("At".into(), &|k| self.derivative_name(k)).cells;
        Table::new("Changes of sign lost between the ends", head, rows)
    }
}

/// The zeros of `g` in the closed interval, by exact comparison with its ends.
fn zeros_in(g: &Poly, interval: &Interval) -> impl Iterator<Item = Landmark> + use<> {
    let inside = Poly::with_root(&interval.lo) * Poly::with_root(&interval.hi);
    let zeros = Landmark::roots_of(g).into_iter();
    zeros.filter(move |zero| zero.sign_of(&inside) != Sign::Plus)
}
