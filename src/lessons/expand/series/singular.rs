//! The step on the singular values.

use super::Series;
use super::picture::Region;
use crate::algebra::Rat;
use crate::figure::{Dash, Glyph, Ink, Mark, Scene, Shape, Side};
use crate::lessons::expand::shared::{self, centre};
use crate::lessons::{Row, Step, Table};
use crate::methods::heger::{Centre, Kind, Singular, Spot};
use crate::notation::{Tex, prose, tex};

/// Beyond this many, singular values are drawn without their labels.
const MOST_LABELS: usize = 6;

pub fn name(kind: Kind) -> &'static str {
    match kind {
        Kind::Pole => "pole",
        Kind::BranchPoint => "branch point",
        Kind::PoleAndBranchPoint => "pole and branch point",
        Kind::Crossing => "roots cross",
        Kind::Unexamined => "roots meet",
    }
}

pub fn style(kind: Kind) -> (Glyph, Ink) {
    match kind {
        Kind::Pole | Kind::PoleAndBranchPoint => (Glyph::Triangle, Ink::Purple),
        Kind::BranchPoint => (Glyph::Diamond, Ink::Red),
        Kind::Crossing | Kind::Unexamined => (Glyph::Square, Ink::Green),
    }
}

fn spot_name(spot: Spot) -> &'static str {
    match spot {
        Spot::Node => "node",
        Spot::Cusp => "cusp",
        Spot::Isolated => "isolated point",
    }
}

impl Series {
    pub(super) fn real_values(&self) -> &[Singular] {
        self.subject
            .singular()
            .map_or(&[], |singular| &singular.real)
    }

    pub(super) fn other_values(&self) -> &[(Rat, Rat, Kind)] {
        self.subject
            .singular()
            .map_or(&[], |singular| &singular.others)
    }

    /// A mark on the real axis that makes its value the centre.
    pub(super) fn button(&self, index: usize, height: &Rat) -> Mark {
        let singular = &self.real_values()[index];
        let (glyph, ink) = style(singular.kind);
        let action = shared::recentre(&Centre::At(singular.value.clone()));
        let dot = Mark::dot(&singular.value.approximation(64), height, glyph);
        dot.ink(ink).tag(index).on_click(action.and("step", 1))
    }

    pub(super) fn singular_marks(&self, region: &Region) -> Vec<Mark> {
        let mut marks = Vec::new();
        let values = self.real_values();
        // A name for each of many nodes would hide the curve.
        let mut named = vec![Spot::Isolated];
        let foot = region.x.at(&Rat::ratio(1, 14));
        for (index, singular) in values.iter().enumerate() {
            let a = singular.value.approximation(64);
            let line = Mark::vertical(&a).ink(style(singular.kind).1);
            marks.push(line.dash(Dash::Dashed).tag(index));
            let button = self.button(index, &foot);
            marks.push(match values.len() {
                ..=MOST_LABELS => button.label(name(singular.kind)).side(Side::Right),
                _ => button,
            });
            for (x, spot) in &singular.spots {
                if named.contains(spot) {
                    continue;
                }
                named.extend((values.len() > MOST_LABELS).then_some(*spot));
                marks.push(
                    Mark::from(Shape::Note((a.clone(), x.clone())))
                        .label(spot_name(*spot))
                        .ink(Ink::Blue),
                );
            }
        }
        marks
    }

    pub(super) fn singular_step(&self, scene: Scene) -> Step {
        let (w, values) = (&self.writer, self.real_values());
        let imaginary = self
            .other_values()
            .iter()
            .filter(|v| !v.1.is_zero())
            .count();
        let found = match (values, imaginary) {
            ([], 0) => format!(
                "Neither happens for any value of ${}$, real or imaginary.",
                w.a
            ),
            ([], _) => format!(
                "That happens at {} of ${}$, but at no real one, so the arcs never meet or end.",
                tex::count(imaginary, "imaginary value", "imaginary values"),
                w.a
            ),
            ([only], _) => format!(
                "The only such real value is ${} {}${}.",
                w.a,
                centre::equals(&only.value),
                if w.centre == Centre::At(only.value.clone()) {
                    ", the centre"
                } else {
                    ": click it to expand there"
                }
            ),
            _ => format!(
                "There are {} of ${}$ of these kinds: click one to expand there.",
                tex::count(values.len(), "real value", "real values"),
                w.a
            ),
        };
        let caption = prose!(
            "A root moves smoothly unless it runs off to infinity (a *pole*) or meets another root, real or imaginary. Unless they simply cross, that is a *branch point*. {found}"
        );
        let row = |(index, singular): (usize, &Singular)| {
            let centre = Centre::At(singular.value.clone());
            let mut features: Vec<&str> =
                singular.spots.iter().map(|(_, s)| spot_name(*s)).collect();
            features.extend(singular.asymptote.then_some("asymptote"));
            features.dedup();
            let cells = vec![
                Tex::math(centre::with_decimal(&singular.value)),
                name(singular.kind).into(),
                features.join(", ").into(),
            ];
            let row = Row::new(cells).tag(index).current(centre == w.centre);
            row.on_click(shared::recentre(&centre).and("step", 1))
        };
        let mut rows: Vec<Row> = values.iter().enumerate().map(row).collect();
        if imaginary > 0 && !rows.is_empty() {
            rows.push(Row::new(vec![prose!(
                "and {}",
                tex::count(imaginary, "imaginary value", "imaginary values")
            )]));
        }
        let step = Step::new("The singular values", caption, scene)
            .controls([shared::centre_field(&w.centre)]);
        if rows.is_empty() {
            return step;
        }
        let head = vec![Tex::math(&w.a), "Kind".into(), "On the curve".into()];
        step.table(Table::new(
            "Zeros of the leading coefficient and of the discriminant",
            head,
            rows,
        ))
    }
}
