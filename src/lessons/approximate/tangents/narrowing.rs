//! The search for a safe arc, and its outer limit.

use super::{NARROWINGS, Safe};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scene, Side, frame};
use crate::lessons::approximate::shared::{board, close, rows, words};
use crate::lessons::landmarks::Landmark;
use crate::lessons::{Row, Step, Table};
use crate::methods::tangents::{End, Examined, Safety, Shape};
use crate::notation::{Tex, math, prose, tex};

/// The signs of f″ and f′ in Fourier's figures 9 to 12.
const CASES: [(Sign, Sign); 4] = [
    (Sign::Plus, Sign::Plus),
    (Sign::Plus, Sign::Minus),
    (Sign::Minus, Sign::Plus),
    (Sign::Minus, Sign::Minus),
];

fn name(order: usize) -> String {
    tex::derivative("f", order)
}

fn last_indices(examined: &Examined) -> String {
    [2, 1, 0]
        .map(|k| examined.indices.of(k).to_string())
        .join("\\;")
}

impl Safe {
    pub(super) fn narrowing_step(&self, k: usize) -> Step {
        let all = &self.prepared.narrowing;
        let examined = &all[k];
        let lead = match k {
            0 => "An *index* is the most roots that a curve can have in an interval. On".to_owned(),
            _ if k > NARROWINGS / 2 && k + NARROWINGS / 2 == all.len() => {
                format!("After {k} cuts, on")
            }
            _ => "On".to_owned(),
        };
        let cut = all.get(k + 1).map(|next| {
            let Interval { lo, hi } = &next.interval;
            if *lo == examined.interval.lo { hi } else { lo }
        });
        let next = cut.map_or("Cut the interval.".to_owned(), |cut| {
            format!(
                "Cut at ${}$, and keep the part where $f$ changes sign.",
                tex::number(cut)
            )
        });
        let verdict = match examined.safety {
            Safety::ByIndices => ": one root, no turn and no change of bend. Tangents are safe here.".to_owned(),
            Safety::ByRange => ", and may never fall to $0\\;0\\;1$. But a bound on their values keeps $f'$ and $f''$ off zero, so tangents are safe.".to_owned(),
            Safety::Doubtful(1) => format!(", so the curve may turn there. {next}"),
            Safety::Doubtful(_) => format!(", so the curve may change its bend there. {next}"),
            Safety::ZeroAtEnd(k) => format!(", but ${}$ is zero at an end. {next}", name(k)),
        };
        let caption = prose!(
            "{lead} ${}$ the indices of $f'', f', f$ are ${}${verdict}",
            tex::open(&examined.interval),
            last_indices(examined)
        );
        let title = if examined.is_safe() {
            "A safe arc"
        } else {
            "Not yet safe"
        };
        let row = |i: usize| {
            let cells = [tex::open(&all[i].interval), last_indices(&all[i])];
            Row::new(cells.map(Tex::math).to_vec())
        };
        let head = vec!["Interval".into(), math!("f''\\;f'\\;f")];
        let step = Step::new(title, caption, self.three_curves(examined, cut));
        let step = step.table(signs_table(examined));
        if k == 0 {
            return step;
        }
        step.table(rows::latest("The indices so far", head, k + 1, k, &row))
    }

    fn three_curves(&self, examined: &Examined, cut: Option<&Rat>) -> Scene {
        let interval = &examined.interval;
        let window = frame::padded(interval, 12);
        let panel = |(k, g): (usize, &Poly)| {
            let mut marks = vec![
                Mark::curve(g).ink(Ink::nth(k)).thin(),
                Mark::curve(g).over(interval).ink(Ink::nth(k)).bold().tag(k),
            ];
            if k == 0 {
                marks.push(self.chosen.dot(&window));
            } else if examined.indices.of(k) > 0
                || examined.rows.iter().any(|row| row.of(k).is_zero())
            {
                let zeros = Landmark::roots_of(g).into_iter();
                let zeros = zeros.map(|zero| zero.placed_in(&window));
                marks.extend(zeros.filter(|x| interval.contains(x)).map(|x| {
                    let cross = Mark::foot(&x, Glyph::Cross).ink(Ink::nth(k));
                    cross.label(math!("{} = 0", name(k)))
                }));
            }
            for x in [&interval.lo, &interval.hi] {
                let y = g.eval(x);
                let side = if y.is_negative() {
                    Side::Below
                } else {
                    Side::Above
                };
                let end = Mark::dot(x, &y, Glyph::Square).thin().ink(Ink::nth(k));
                marks.push(end.label(Tex::math(tex::sign(y.sign()))).side(side));
            }
            let heights = frame::padded(&frame::whole(g, interval), 12);
            let title = prose!("${}$, index {}", name(k), examined.indices.of(k));
            Panel::new(Axis::new(heights), marks).titled(title)
        };
        let family = self.prepared.f.derivatives();
        let panels = family.iter().enumerate().take(3).map(panel).collect();
        let cut = cut.map(|cut| Mark::vertical(cut).dashed().label("cut"));
        let plot = Plot::stacked(self.chosen.axis(window.clone()), panels)
            .across([Mark::band(interval).ink(Ink::Gold).thin()])
            .across(cut);
        Scene::new(
            plot,
            "The graphs of f and its first two derivatives over the interval, with their zeros marked.",
        )
    }

    pub(super) fn outer_step(&self) -> Step {
        let (f, arc) = (&self.prepared.f, self.arc());
        let shape = Shape::at(f, &arc.lo);
        let (inner, outer) = shape.limits(arc);
        let lead = match self.prepared.narrowing.last().map(|last| &last.interval) {
            _ if self.passes.is_empty() => "Take the arc",
            Some(safe) if safe == arc => "Take the arc",
            Some(safe) if safe.contains(&arc.lo) && safe.contains(&arc.hi) => {
                "A few trials leave the arc"
            }
            _ => "Just as safe, and easier to see, is the arc",
        };
        let caption = prose!(
            "{lead} {}. It {} and bends {}. At $\\beta = {}$ both $f$ and $f''$ are {}: that end is the *outer* limit, and $\\alpha = {}$ the *inner*.",
            words::between(arc),
            if shape.slope == Sign::Plus {
                "rises"
            } else {
                "falls"
            },
            if shape.bend == Sign::Plus {
                "upward"
            } else {
                "downward"
            },
            tex::number(&outer),
            if shape.bend == Sign::Plus {
                "positive"
            } else {
                "negative"
            },
            tex::number(&inner),
        );
        let mut marks = close::end(f, &outer, prose!("$\\beta$, outer")).to_vec();
        marks.extend(close::end(f, &inner, prose!("$\\alpha$, inner")));
        let rows = CASES.iter().enumerate().map(|(i, &(bend, slope))| {
            let case = Shape { bend, slope };
            let (end, way) = match case.outer() {
                End::Upper => ("right", "fall"),
                End::Lower => ("left", "rise"),
            };
            let [bend, slope] = [bend, slope].map(|sign| Tex::math(tex::sign(sign)));
            Row::new(vec![bend, slope, end.into(), way.into()])
                .current(case == shape)
                .tag(i)
        });
        let head = vec![
            math!("f''"),
            math!("f'"),
            "Outer end".into(),
            "Values".into(),
        ];
        let description =
            "The arc with its outer and inner limits, beside sketches of the four possible cases.";
        let scene = Scene::new(close::arc(&self.chosen, f, arc, marks), description);
        Step::new("The outer limit", caption, scene.beside(four_cases(shape))).table(Table::new(
            "The four cases",
            head,
            rows.collect(),
        ))
    }
}

/// The signs at both ends, as far up as a table has room for.
fn signs_table(examined: &Examined) -> Table {
    let degree = examined.indices.indices().len() - 1;
    let orders = || (0..=degree.min(5)).rev();
    let row = |first: Tex, cell: &dyn Fn(usize) -> String| {
        let cells = orders().map(|k| Tex::math(cell(k)));
        Row::new([first].into_iter().chain(cells).collect())
    };
    let ends = [&examined.interval.lo, &examined.interval.hi];
    let mut rows: Vec<Row> = (ends.into_iter().zip(&examined.rows))
        .map(|(x, signs)| row(Tex::math(tex::number(x)), &|k| tex::sign(signs.of(k))))
        .collect();
    rows.push(row("Index".into(), &|k| examined.indices.of(k).to_string()).current(true));
    Table::new(
        "Changes of sign lost between the ends",
        row("At".into(), &name).cells,
        rows,
    )
}

/// One sketch to a quarter of the board, each with the tangent from its outer end.
fn four_cases(current: Shape) -> Plot {
    let mut marks = Vec::new();
    for (i, &(bend, slope)) in CASES.iter().enumerate() {
        let case = Shape { bend, slope };
        let (column, row) = (i as i64 % 2 * 6, i as i64 / 2 * 6);
        let (up, right) = (
            bend as i64 - 1,
            if case.outer() == End::Upper { 1 } else { -1 },
        );
        // The arc v = u² − 1/4 for u from 0 to 1, whose tangent at 1 meets the axis at 5/8.
        let place = |u: Rat, v: Rat| {
            let (x, y) = board::point(10 * column + 30, 10 * row + 35);
            (
                x + (u * 4 - 2) * right,
                y + (v * 7 / 2 - Rat::ratio(7, 8)) * up,
            )
        };
        let on_arc = |k| place(Rat::ratio(k, 16), Rat::ratio(k * k - 64, 256));
        let on_axis = |k| place(Rat::ratio(k, 8), Rat::zero());
        let ink = |own| if case == current { own } else { Ink::Muted };
        if case == current {
            marks.push(board::tint(column..column + 6, row..row + 6).ink(Ink::Gold));
        }
        let signs = prose!("$f'' {} 0$ and $f' {} 0$", relation(bend), relation(slope));
        let (x, y) = on_arc(16);
        let away = if right > 0 { Side::Left } else { Side::Right };
        marks.extend([
            Mark::segment(on_axis(-1), on_axis(9))
                .thin()
                .ink(ink(Ink::Plain)),
            Mark::path((0..=16).map(on_arc).collect())
                .ink(ink(Ink::Blue))
                .tag(i),
            Mark::segment(on_arc(16), on_axis(5))
                .thin()
                .ink(ink(Ink::Red)),
            Mark::dot(&x, &y, Glyph::Solid)
                .thin()
                .ink(ink(Ink::Red))
                .label("$\\beta$")
                .side(away),
            board::text(column..column + 6, row, 14, signs).ink(ink(Ink::Plain)),
        ]);
    }
    board::plot(0..12, 12, marks)
}

fn relation(sign: Sign) -> char {
    if sign == Sign::Plus { '>' } else { '<' }
}
