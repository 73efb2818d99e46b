//! The steps of the elimination, and the way back.

use super::{Region, Shadow};
use crate::algebra::{Interval, Rat};
use crate::figure::{Dash, Glyph, Ink, Mark, Point as Spot, Scene, frame};
use crate::lessons::inequalities::shared::{Plane, rows_named, seen, spot};
use crate::lessons::results::{linear, numbers};
use crate::lessons::{Control, Row as TableRow, Step, Table};
use crate::methods::inequalities::elimination::Stage;
use crate::methods::inequalities::shape::shape;
use crate::methods::inequalities::{Bound, Range, Relation};
use crate::notation::{Tex, math, prose, tex};

/// New rows beyond this many are left out of a table, and bounds out of a formula.
const MOST_LISTED: usize = 24;
const MOST_BOUNDS: usize = 6;

impl Region {
    pub(super) fn stage_step(&self, index: usize) -> Step {
        let (stage, n) = (&self.work.stages[index], self.stated.unknowns());
        let t = &self.stated.names[stage.unknown];
        let mut in_space = false;
        let scene = match &self.shadow {
            Some(shadow) if index + 2 == n => self.shadow_on_axis(shadow, stage),
            Some(shadow) if n == 3 => {
                in_space = true;
                self.shadow_on_floor(shadow)
            }
            _ => self.rows_on_board(&stage.after, &stage.new),
        };
        let mut step = Step::new(prose!("Remove ${t}$"), self.stage_caption(stage, t), scene);
        let bounding = stage
            .equation
            .iter()
            .chain(&stage.lower)
            .chain(&stage.upper);
        let lines = bounding
            .take(MOST_BOUNDS)
            .map(|&k| math!("({})\\quad {}", k + 1, self.solved(k, stage.unknown)));
        step.formulas.extend(lines);
        let line = |&k: &usize| {
            let [a, b] = self.work.rows[k].parents.expect("a new row has them");
            let fate = match stage.after.contains(&k) {
                _ if self.work.contradiction == Some(k) => "false",
                true => "kept",
                false
                    if self
                        .work
                        .contradiction
                        .is_some_and(|row| stage.new.contains(&row)) =>
                {
                    ""
                }
                false => "redundant",
            };
            let cells = vec![
                math!("({})", k + 1),
                math!("({}), ({})", a + 1, b + 1),
                Tex::math(self.stated.row(self.work.row(k))),
                fate.into(),
            ];
            TableRow::new(cells)
                .current(stage.after.contains(&k))
                .tag(k)
        };
        let is_listed = |k: &&usize| stage.new.len() <= MOST_LISTED || stage.after.contains(k);
        let lines: Vec<TableRow> = stage.new.iter().filter(is_listed).map(line).collect();
        if !lines.is_empty() {
            let title = if lines.len() == stage.new.len() {
                "The new rows, in lowest terms"
            } else {
                "The new rows that are kept, in lowest terms"
            };
            step = step.table(Table::new(
                title,
                ["Row", "From", "Says", ""].map(Tex::from).into(),
                lines,
            ));
        }
        step.controls(self.stated.controls(in_space))
    }

    fn stage_caption(&self, stage: &Stage, t: &str) -> Tex {
        let [lower, upper] = [&stage.lower, &stage.upper].map(Vec::len);
        let how = match stage.equation {
            Some(k) if stage.new.is_empty() => prose!(
                "Row ({}) is an equation that gives ${t}$, and no other row has ${t}$.",
                k + 1
            ),
            Some(k) => prose!(
                "Row ({}) is an equation that gives ${t}$. Putting it into the other rows removes ${t}$ from them.",
                k + 1
            ),
            None if lower + upper == 0 => {
                prose!("No row that is left has ${t}$, so it may take any value.")
            }
            None if lower == 0 || upper == 0 => prose!(
                "The rows bound ${t}$ on one side only, so a value for it can always be found, and those rows are dropped."
            ),
            None => prose!(
                "The rows give ${t}$ {} and {}. A value fits between them only if no lower bound exceeds an upper one, which makes {} without ${t}$.",
                tex::count(lower, "lower bound", "lower bounds"),
                tex::count(upper, "upper bound", "upper bounds"),
                tex::count(stage.new.len(), "new row", "new rows")
            ),
        };
        let dropped = stage
            .new
            .iter()
            .filter(|k| !stage.after.contains(k))
            .count();
        match self
            .work
            .contradiction
            .filter(|row| stage.new.contains(row))
        {
            Some(row) => prose!(
                "{how} In lowest terms, row ({}) says that ${}$, which is false.",
                row + 1,
                self.stated.row(self.work.row(row))
            ),
            None if dropped == 1 => {
                prose!("{how} One new row follows from the rest, and is dropped as *redundant*.")
            }
            None if dropped > 1 => prose!(
                "{how} {} new rows follow from the rest, and are dropped as *redundant*.",
                tex::capitalized(&tex::cardinal(dropped))
            ),
            None => how,
        }
    }

    /// A row as a bound on one unknown.
    fn solved(&self, number: usize, t: usize) -> String {
        let row = self.work.row(number);
        let mut rest = row.scaled(&-row.a[t].recip());
        rest.a[t] = Rat::zero();
        let sign = match (row.relation, row.a[t].is_negative()) {
            (Relation::Less, true) => ">",
            (Relation::AtMost, true) => "\\ge",
            (relation, _) => numbers::relation(relation),
        };
        format!(
            "{} {sign} {}",
            self.stated.names[t],
            self.stated.form(&rest.a, &-&rest.b)
        )
    }

    fn shadow_on_floor(&self, shadow: &Shadow) -> Scene {
        let (solid, rows) = (
            self.stated.solid(&[]),
            seen(self.stated.rows(), &self.stated.order()),
        );
        let mut marks = solid.shadow(&shadow.rows);
        let vertices = shape(&rows, 3).vertices;
        let casting = vertices.iter().filter(|x| {
            shadow
                .shape
                .vertices
                .iter()
                .any(|corner| corner[..] == x[..2])
        });
        marks.extend(casting.map(|x| {
            Mark::segment(solid.place(x), solid.under(x))
                .ink(Ink::Gold)
                .thin()
                .dashed()
        }));
        marks.extend(solid.body(&rows, None));
        Scene::new(
            solid.plot(marks),
            "The polyhedron, with lines from its outermost vertices down to its shadow.",
        )
    }

    /// The range of the unknown that is removed last.
    fn last_range(&self) -> Range {
        let last = self.work.stages.last().expect("there is a solution");
        self.work
            .range(last, &vec![Rat::zero(); self.stated.unknowns()])
    }

    /// The height at which a shadow is drawn: just above the foot of the figure.
    fn floor(shadow: &Shadow) -> Rat {
        let y = &shadow.plane.window[1];
        frame::rounded(&Interval::new(y.at(&Rat::ratio(1, 16)), y.hi.clone())).lo
    }

    fn shadow_on_axis(&self, shadow: &Shadow, stage: &Stage) -> Scene {
        let (
            Shadow {
                rows,
                numbers,
                plane,
                ..
            },
            floor,
        ) = (shadow, Region::floor(shadow));
        let mut marks = stretch(
            &self.last_range(),
            &plane.window[0],
            &|x| (x, floor.clone()),
            Ink::Gold,
        );
        let flat = |k: usize| seen(&[self.work.row(k).clone()], &self.stated.axes).remove(0);
        for &k in stage
            .new
            .iter()
            .filter(|k| stage.new.len() <= MOST_LISTED || stage.after.contains(k))
        {
            let [a, b] = self.work.rows[k]
                .parents
                .expect("a new row has them")
                .map(flat);
            let Some(meeting) = Plane::meeting(&a, &b) else {
                continue;
            };
            let ink = if stage.after.contains(&k) {
                Ink::Red
            } else {
                Ink::Muted
            };
            let drop = Mark::segment(spot(&meeting), (meeting[0].clone(), floor.clone()))
                .thin()
                .dash(Dash::Dotted);
            let dot = Mark::dot(&meeting[0], &meeting[1], Glyph::Ring).label(math!("({})", k + 1));
            marks.extend([drop, dot].map(|mark| mark.ink(ink).tag(k)));
            marks.extend(
                [a, b]
                    .iter()
                    .filter_map(Plane::border)
                    .map(|line| line.ink(Ink::Muted).thin().tag(k)),
            );
        }
        marks.extend(
            rows.iter()
                .zip(numbers)
                .filter_map(|(row, k)| Plane::numbered(row, *k, false)),
        );
        marks.extend(plane.region(rows));
        Scene::new(
            plane.plot(marks),
            "The region, and under it in gold its shadow on the horizontal axis. Each new row is where two borders meet.",
        )
    }

    pub(super) fn way_back_step(&self, shadow: &Shadow) -> Step {
        let (stated, range) = (&self.stated, self.last_range());
        let ([x, y], floor) = (stated.plane_names(), Region::floor(shadow));
        let value = self.value.clone().unwrap_or_else(|| range.sample());
        let mut marks = stretch(
            &range,
            &shadow.plane.window[0],
            &|x| (x, floor.clone()),
            Ink::Gold,
        );
        marks.extend(shadow.plane.region(&shadow.rows));
        let opening = prose!(
            "The rows that are left say that ${x} \\in {}$, the gold shadow.",
            linear::interval(&range)
        );
        let (mut point, mut lines) = (vec![Rat::zero(); stated.unknowns()], Vec::new());
        let caption = if range.contains(&value) {
            let mut left = String::new();
            for stage in self.work.stages.iter().rev() {
                let (t, range) = (stage.unknown, self.work.range(stage, &point));
                point[t] = if t == stated.axes[0] {
                    value.clone()
                } else {
                    range.sample()
                };
                if t == stated.axes[1] {
                    left = match range.only_value() {
                        Some(only) => format!("only ${}$", tex::number(only)),
                        None => format!("the red stretch ${}$", linear::interval(&range)),
                    };
                    marks.splice(
                        0..0,
                        stretch(
                            &range,
                            &shadow.plane.window[1],
                            &|y| (value.clone(), y),
                            Ink::Red,
                        ),
                    );
                }
                let cells = [
                    stated.names[t].clone(),
                    linear::interval(&range),
                    tex::number(&point[t]),
                ];
                lines.push(cells.map(Tex::math));
            }
            prose!(
                "{opening} For ${x} = {}$ the bounds on ${y}$ leave {left}. Choosing each unknown within its bounds in turn gives every solution; one is ${}$.",
                tex::number(&value),
                stated.at(&point)
            )
        } else {
            let last = self.work.stages.last().expect("there is a solution");
            point[stated.axes[0]] = value.clone();
            let broken: Vec<usize> = last
                .before
                .iter()
                .copied()
                .filter(|&k| !self.work.row(k).holds_at(&point))
                .collect();
            prose!(
                "{opening} The value ${x} = {}$ breaks {}, so no solution has it.",
                tex::number(&value),
                rows_named(&broken)
            )
        };
        let plot = shadow
            .plane
            .plot(marks)
            .across([Mark::handle(&value, "value")]);
        let mut step = Step::new(
            "The way back",
            caption,
            Scene::new(
                plot,
                "The region, its shadow, and the solutions above one value in the shadow.",
            ),
        );
        if !lines.is_empty() {
            let lines = lines
                .into_iter()
                .map(|cells| TableRow::new(cells.into()))
                .collect();
            step = step.table(Table::new(
                "Each unknown, given those above it",
                ["Unknown", "May be", "Chosen"].map(Tex::from).into(),
                lines,
            ));
        }
        step.controls([Control::number("value", Tex::math(x), &value)])
            .controls(stated.controls(false))
    }
}

/// A range as a thick line with its ends, running far beyond `window` where it has none.
fn stretch(range: &Range, window: &Interval, place: &dyn Fn(Rat) -> Spot, ink: Ink) -> Vec<Mark> {
    let far = window.width() * 200;
    let end = |end: &Option<Bound>, beyond: Rat| {
        place(end.as_ref().map_or(beyond, |end| end.value.clone()))
    };
    let line = Mark::segment(
        end(&range.lower, &window.lo - &far),
        end(&range.upper, &window.hi + &far),
    );
    let dots = range.lower.iter().chain(&range.upper).map(|end| {
        let (x, y) = place(end.value.clone());
        let glyph = if end.closed {
            Glyph::Solid
        } else {
            Glyph::Ring
        };
        Mark::dot(&x, &y, glyph).label(Tex::math(tex::number(&end.value)))
    });
    [line.bold()]
        .into_iter()
        .chain(dots)
        .map(|mark| mark.ink(ink))
        .collect()
}
