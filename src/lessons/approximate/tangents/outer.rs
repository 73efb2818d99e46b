//! The outer limit of a safe arc, and Fourier's four cases.

use super::Safe;
use crate::algebra::{Rat, Sign};
use crate::figure::{Glyph, Ink, Mark, Plot, Scene, Side};
use crate::lessons::approximate::shared::letters::Letters;
use crate::lessons::approximate::shared::{board, close, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::tangents::{End, Feet, Shape};
use crate::notation::{Tex, math, prose, tex};

/// The signs of f″ and f′ in Fourier's figures 9 to 12.
const CASES: [(Sign, Sign); 4] = [
    (Sign::Plus, Sign::Plus),
    (Sign::Plus, Sign::Minus),
    (Sign::Minus, Sign::Plus),
    (Sign::Minus, Sign::Minus),
];

impl Safe {
    pub(super) fn outer_step(&self) -> Step {
        let (curve, arc) = (self.curve(), self.arc());
        let Feet {
            shape,
            inner,
            outer,
            ..
        } = &self.feet[0];
        let ([alpha, beta], f) = (self.letters().limits(), self.letters().one("f"));
        let between = words::between(arc);
        let lead = match self.prepared.narrowing.last().map(|last| &last.interval) {
            Some(safe) if safe != arc && !self.passes.is_empty() => {
                match safe.union(arc) == *safe {
                    true => format!("A few trials leave the arc {between}."),
                    false => format!("Just as safe, and easier to see, is the arc {between}."),
                }
            }
            _ => format!("Take the arc {between}."),
        };
        let (course, agreed) = match (shape.slope, shape.bend) {
            (Sign::Plus, Sign::Plus) => ("It rises and bends upward.", "positive"),
            (Sign::Plus, _) => ("It rises and bends downward.", "negative"),
            (_, Sign::Plus) => ("It falls and bends upward.", "positive"),
            _ => ("It falls and bends downward.", "negative"),
        };
        let caption = prose!(
            "{lead} {course} At ${beta} = {}$ both ${f}$ and ${f}''$ are {agreed}: that end is the *outer* limit, and ${alpha} = {}$ the *inner*.",
            tex::number(outer),
            tex::number(inner),
        );
        let mut marks = close::end(curve, outer, prose!("${beta}$, outer")).to_vec();
        marks.extend(close::end(curve, inner, prose!("${alpha}$, inner")));
        let rows = CASES.iter().enumerate().map(|(i, &(bend, slope))| {
            let case = Shape { bend, slope };
            let (end, way) = match case.outer() {
                End::Upper => ("right", "fall"),
                End::Lower => ("left", "rise"),
            };
            let [bend, slope] = [bend, slope].map(|sign| Tex::math(tex::sign(sign)));
            Row::new(vec![bend, slope, end.into(), way.into()])
                .current(case == *shape)
                .tag(i)
        });
        let head = vec![
            math!("{f}''"),
            math!("{f}'"),
            "Outer end".into(),
            "Tangents' feet".into(),
        ];
        let description =
            "The arc with its outer and inner limits, beside sketches of the four possible cases.";
        let scene = Scene::new(close::arc(&self.chosen, curve, arc, marks), description);
        Step::new(
            "The outer limit",
            caption,
            scene.beside(four_cases(*shape, self.letters())),
        )
        .table(Table::new("The four cases", head, rows.collect()))
    }
}

/// One sketch to a quarter of the board, each with the tangent from its outer end.
fn four_cases(current: Shape, letters: &Letters) -> Plot {
    let [f, beta] = letters.of(["f", "\\beta"]);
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
        let signs = prose!(
            "${f}'' {} 0$ and ${f}' {} 0$",
            relation(bend),
            relation(slope)
        );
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
                .label(Tex::math(beta))
                .side(away),
            board::text(column..column + 6, row, 14, signs).ink(ink(Ink::Plain)),
        ]);
    }
    board::plot(0..12, 12, marks)
}

fn relation(sign: Sign) -> char {
    if sign == Sign::Plus { '>' } else { '<' }
}
