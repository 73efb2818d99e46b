//! The step on the singular values.

use super::Series;
use super::picture::Region;
use crate::algebra::Rat;
use crate::figure::{Action, Dash, Glyph, Ink, Mark, Scene, Shape, Side};
use crate::lessons::expand::shared::{self, centre};
use crate::lessons::{Row, Step, Table};
use crate::methods::heger::{Centre, Kind, PointKind, Singular};
use crate::notation::expression::closed_form;
use crate::notation::{Tex, prose, tex};

/// Beyond this many, singular values are drawn without their labels.
const MOST_LABELS: usize = 6;

pub fn name(kind: Kind) -> &'static str {
    match kind {
        Kind::Pole => "pole",
        Kind::BranchPoint => "branch point",
        Kind::PoleAndBranchPoint => "pole and branch point",
        Kind::Meeting | Kind::Unexamined => "roots meet",
    }
}

pub fn style(kind: Kind) -> (Glyph, Ink) {
    match kind {
        Kind::Pole | Kind::PoleAndBranchPoint => (Glyph::Triangle, Ink::Purple),
        Kind::BranchPoint => (Glyph::Diamond, Ink::Red),
        Kind::Meeting | Kind::Unexamined => (Glyph::Square, Ink::Green),
    }
}

/// A value in the equation's constants, if that is short.
fn form(singular: &Singular) -> Option<String> {
    let form = singular
        .form
        .as_ref()
        .filter(|form| !singular.is_exact && shared::is_short(form));
    form.map(|form| closed_form(form, ""))
}

/// `= \sqrt{2}` or `\approx 1.1673`.
pub fn equals(singular: &Singular) -> String {
    form(singular).map_or_else(
        || centre::equals(&singular.value),
        |form| format!("= {form}"),
    )
}

/// Makes the value the centre, if it can be one.
fn expansion_at(singular: &Singular) -> Option<Action> {
    let centre = singular
        .is_exact
        .then(|| Centre::At(singular.value.clone()));
    centre.map(|centre| shared::recentre(&centre).and("step", 1))
}

fn point_name(kind: PointKind) -> String {
    match kind {
        PointKind::Node => "node".into(),
        PointKind::Tacnode => "tacnode".into(),
        PointKind::Cusp => "cusp".into(),
        PointKind::Isolated => "isolated point".into(),
        PointKind::Multiple(3) => "triple point".into(),
        PointKind::Multiple(4) => "quadruple point".into(),
        PointKind::Multiple(times) => format!("{times}-fold point"),
        PointKind::Junction => "arcs meet".into(),
    }
}

/// A sentence that says what the name means, unless it speaks for itself.
fn point_meaning(kind: PointKind) -> Option<String> {
    Some(match kind {
        PointKind::Node => "At a *node* two arcs cross.".into(),
        PointKind::Tacnode => "At a *tacnode* two arcs share a tangent.".into(),
        PointKind::Cusp => "At a *cusp* an arc turns back.".into(),
        PointKind::Isolated => "An *isolated point* solves the equation but lies on no arc.".into(),
        PointKind::Multiple(times) => format!(
            "A *{}* counts {} times where a line through it meets the curve, or more for a tangent.",
            point_name(kind),
            tex::cardinal(times)
        ),
        PointKind::Junction => return None,
    })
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
        let dot = Mark::dot(&singular.value.approximation(64), height, glyph);
        let dot = dot.ink(ink).tag(index);
        expansion_at(singular).into_iter().fold(dot, Mark::on_click)
    }

    pub(super) fn singular_marks(&self, region: &Region) -> Vec<Mark> {
        let mut marks = Vec::new();
        let values = self.real_values();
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
        }
        // A name for each of many nodes would hide the curve. Isolated points have theirs already.
        let (points, mut named) = (self.subject.points(), vec![PointKind::Isolated]);
        for point in points {
            if !named.contains(&point.kind) {
                named.extend((values.len().max(points.len()) > MOST_LABELS).then_some(point.kind));
                let place = (point.letter.approximation(64), point.height.clone());
                let note = Mark::from(Shape::Note(place)).ink(Ink::Blue);
                marks.push(note.label(point_name(point.kind).as_str()));
            }
        }
        marks
    }

    /// What a singular value is, and how many this equation has.
    fn singular_caption(&self, imaginary: usize) -> String {
        let w = &self.writer;
        let (a, values) = (&w.a, self.real_values());
        let definition = match self.subject.equation.letter_root {
            1 => format!(
                "A value of ${a}$ is *singular* if a root runs off to infinity there, or if two roots meet, real or imaginary."
            ),
            _ => format!(
                "A value of ${a}$ is *singular* if a root runs off to infinity there, if two roots meet, or if it makes a fractional power of ${a}$ vanish."
            ),
        };
        let found = match (values, imaginary) {
            ([], 0) => "This equation has no such value.".to_owned(),
            ([], _) => format!(
                "This equation has {} imaginary ones, and no real one.",
                tex::cardinal(imaginary)
            ),
            ([only], _) if w.centre == Centre::At(only.value.clone()) => format!(
                "The only real one is the centre, ${a} {}$.",
                centre::equals(&only.value)
            ),
            ([only], _) if !only.is_exact => {
                format!("The only real one is ${a} {}$.", equals(only))
            }
            ([only], _) => format!(
                "The only real one is ${a} {}$: click it to expand there.",
                centre::equals(&only.value)
            ),
            _ if values.iter().any(|singular| !singular.is_exact) => {
                format!(
                    "This equation has {} real ones.",
                    tex::cardinal(values.len())
                )
            }
            _ => format!(
                "This equation has {} real ones: click one to expand there.",
                tex::cardinal(values.len())
            ),
        };
        format!("{definition} {found}")
    }

    /// A sentence for each name that the figure and the table use.
    fn glossary(&self) -> Vec<String> {
        let occurs = |kind: Kind| {
            let mut kinds = self.real_values().iter().map(|value| value.kind);
            kinds.any(|known| known == kind || known == Kind::PoleAndBranchPoint)
        };
        let mut sentences = Vec::new();
        if occurs(Kind::Pole) {
            sentences.push("At a *pole* a root runs off to infinity.".to_owned());
        }
        if occurs(Kind::BranchPoint) {
            sentences.push("At a *branch point* a root needs fractional powers.".to_owned());
        }
        for point in self.subject.points() {
            let meaning = point_meaning(point.kind);
            sentences.extend(meaning.filter(|meaning| !sentences.contains(meaning)));
        }
        sentences
    }

    pub(super) fn singular_step(&self, scene: Scene) -> Step {
        let (w, values) = (&self.writer, self.real_values());
        let others = self.other_values().iter();
        let imaginary = others.filter(|(_, im, _)| !im.is_zero()).count();
        // A projector shows the caption alone, so it takes as many of the names as it can.
        let verticals = w.verticals(&self.subject.equation);
        let verticals = verticals.iter().map(Tex::to_string);
        let mut glossary = verticals.chain(self.glossary());
        let caption = [self.singular_caption(imaginary)].into_iter();
        let caption: Vec<String> = caption.chain(glossary.by_ref().take(2)).collect();
        let row = |(index, singular): (usize, &Singular)| {
            let centre = Centre::At(singular.value.clone());
            let points = self.subject.points().iter();
            let here = points.filter(|point| point.letter == singular.value);
            let mut features: Vec<String> = here.map(|point| point_name(point.kind)).collect();
            features.extend(singular.asymptote.then(|| "vertical asymptote".to_owned()));
            features.dedup();
            let value = centre::with_decimal(&singular.value);
            let cells = vec![
                Tex::math(
                    form(singular).map_or_else(|| value.clone(), |form| format!("{form} {value}")),
                ),
                name(singular.kind).into(),
                features.join(", ").into(),
            ];
            let row = Row::new(cells).tag(index).current(centre == w.centre);
            Row {
                action: expansion_at(singular),
                ..row
            }
        };
        let mut rows: Vec<Row> = values.iter().enumerate().map(row).collect();
        if imaginary > 0 && !rows.is_empty() {
            rows.push(Row::new(vec![prose!(
                "and {}",
                tex::count(imaginary, "imaginary value", "imaginary values")
            )]));
        }
        let mut step = Step::new("The singular values", caption.join(" "), scene)
            .controls([shared::centre_field(&w.centre)]);
        step.formulas = glossary.map(Tex::from).collect();
        if rows.is_empty() {
            return step;
        }
        let mut head = vec![Tex::math(&w.a), "Kind".into(), "On the curve".into()];
        if rows
            .iter()
            .all(|row| row.cells.get(2).is_none_or(Tex::is_empty))
        {
            head.pop();
            rows.iter_mut().for_each(|row| row.cells.truncate(2));
        }
        step.table(Table::new("The real singular values", head, rows))
    }
}
