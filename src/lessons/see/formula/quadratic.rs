//! Equations of degree 1 and 2, and the shift that removes the second term of any other.

use super::scene::{graph, place};
use super::writing::{Summands, exact, grouped, multiplied, poly, root_lines, summands, written};
use super::{Names, with_lines};
use crate::algebra::{Interval, Rat, Sign};
use crate::figure::{Glyph, Ink, Mark, Plot, Scene, Shape};
use crate::function::Expr;
use crate::lessons::Step;
use crate::methods::formula::radicals::{opposite, sign};
use crate::methods::formula::{ExactPoly, Solved, is_zero, plain, surd};
use crate::notation::{Tex, math, prose, tex};

pub fn linear(solved: &Solved, names: &Names) -> Step {
    let (x, root) = (&names.x, exact(&solved.shift));
    let scene = Scene::new(
        graph(&solved.f, x, &[], Vec::new()),
        "A straight line that crosses the axis once.",
    );
    let caption = prose!(
        "Dividing by the coefficient of ${x}$ and moving the constant across gives the one root, ${x} = {root}$."
    );
    Step::new("Degree 1", caption, scene).formula(math!("{} = 0", poly(&solved.f, x)))
}

/// As in `x + 5`.
pub fn moved(solved: &Solved, x: &str) -> String {
    poly(&ExactPoly::new(&[opposite(&solved.shift), Expr::int(1)]), x)
}

/// The step that makes the mean of the roots the origin, if it is not.
pub fn reduction(solved: &Solved, names: &Names) -> Option<Step> {
    let (x, t, shift) = (&names.x, &names.t, &solved.shift);
    (!is_zero(shift)).then_some(())?;
    let origin = Mark::vertical(&place(shift))
        .dashed()
        .ink(Ink::Red)
        .label(math!("{t} = 0"));
    let plot = graph(&solved.f, x, &[place(shift)], vec![origin]);
    let caption = prose!(
        "The mean of the roots, imaginary ones included, is ${}$. Measuring from there, with ${t} = {}$, removes the term in ${}$.",
        exact(shift),
        moved(solved, x),
        tex::power(t, &Rat::int(solved.f.degree() as i64 - 1))
    );
    let step = Step::new(
        "Remove the second term",
        caption,
        Scene::new(plot, "The graph, with a line at the mean of the roots."),
    );
    Some(with_lines(
        step,
        [
            math!("{} = 0", poly(&solved.f, x)),
            math!("{} = 0", poly(&solved.reduced, t)),
        ],
    ))
}

pub fn steps(solved: &Solved, names: &Names) -> Vec<Step> {
    let completion = (!is_zero(&solved.shift)).then(|| completion(solved, names));
    completion
        .into_iter()
        .chain([extraction(solved, names)])
        .collect()
}

fn squared(solved: &Solved, x: &str) -> String {
    if is_zero(&solved.shift) {
        format!("{x}^2")
    } else {
        format!("\\left({}\\right)^2", moved(solved, x))
    }
}

fn completion(solved: &Solved, names: &Names) -> Step {
    let (x, half) = (&names.x, opposite(&solved.shift));
    let [constant, square] = [&solved.f, &solved.reduced].map(|f| opposite(&f.coefficient(0)));
    let left = ExactPoly::new(&[Expr::int(0), solved.f.coefficient(1), Expr::int(1)]);
    let left = poly(&left, x);
    let corner = exact(&plain(&half.powi(2)));
    let scene = completion_scene(solved, x, summands(&half), &corner);
    let caption = prose!(
        "In ${left} = {}$, half the coefficient of ${x}$ is ${}$. Adding its square, ${corner}$, to both sides makes the left side a square.",
        exact(&constant),
        exact(&half)
    );
    Step::new("Complete the square", caption, scene).formula(math!(
        "{} = {}",
        squared(solved, x),
        exact(&square)
    ))
}

/// `half` is half the coefficient of `x` as it is to be written, and `corner` is its square.
pub fn completion_scene(solved: &Solved, x: &str, half: Summands, corner: &str) -> Scene {
    let width = -place(&solved.shift);
    let greater = solved.roots.last().filter(|root| root.im.is_none());
    let side = greater.map(|root| place(&root.re));
    // The figure of areas needs a positive root, and parts that are wide enough for their labels.
    match side.filter(|side| width.is_positive() && side * 5 > width && &width * 5 > *side) {
        Some(side) => Scene::new(
            areas([side, width], x, half, corner),
            "A square and two equal rectangles along its sides lack only a small square to make a large one.",
        ),
        None => parabola(solved, x, Vec::new()),
    }
}

/// The square of the root, the two rectangles beside it, and the corner that completes them.
fn areas([side, width]: [Rat; 2], x: &str, half: Summands, corner: &str) -> Plot {
    let whole = &side + width;
    let (near, far) = (
        Interval::new(Rat::zero(), side.clone()),
        Interval::new(side.clone(), whole.clone()),
    );
    let strip = tex::signed_sum(multiplied(half.clone(), x));
    let cells = [
        (&near, &near, format!("{x}^2"), Ink::Blue),
        (&far, &near, strip.clone(), Ink::Green),
        (&near, &far, strip, Ink::Green),
        (&far, &far, corner.to_owned(), Ink::Red),
    ];
    let mut marks = Vec::new();
    for (across, up, area, ink) in cells {
        let corners = [
            (&across.lo, &up.lo),
            (&across.hi, &up.lo),
            (&across.hi, &up.hi),
            (&across.lo, &up.hi),
            (&across.lo, &up.lo),
        ];
        let corners: Vec<_> = corners.map(|(x, y)| (x.clone(), y.clone())).into();
        let outline = Mark::path(corners.clone()).ink(ink);
        marks.extend([
            Mark::from(Shape::Area(corners)).ink(ink),
            if ink == Ink::Red {
                outline.dashed()
            } else {
                outline
            },
        ]);
        let cell = Shape::Cell {
            x: across.clone(),
            y: Interval::around(&up.midpoint(), &(&whole / 18)),
        };
        marks.push(Mark::from(cell).ink(ink).label(Tex::math(area)));
    }
    for (length, name) in [(&near, x.to_owned()), (&far, tex::signed_sum(half))] {
        let (margin, line) = (Interval::new(-&whole / 7, Rat::zero()), &whole / 25);
        let (beside, below) = (
            Interval::around(&length.midpoint(), &line),
            Interval::around(&(-&whole / 16), &line),
        );
        let cells = [
            Shape::Cell {
                x: margin,
                y: beside,
            },
            Shape::Cell {
                x: length.clone(),
                y: below,
            },
        ];
        marks.extend(cells.map(|cell| Mark::from(cell).label(Tex::math(&name))));
    }
    let window = Interval::new(-&whole / 6, &whole * 13 / 12);
    Plot::board(window.clone(), window, marks).equal_units()
}

fn parabola(solved: &Solved, x: &str, mut marks: Vec<Mark>) -> Scene {
    let (shift, height) = (&place(&solved.shift), place(&solved.reduced.coefficient(0)));
    marks.push(
        Mark::vertical(shift)
            .dashed()
            .ink(Ink::Red)
            .label(math!("{x} = {}", exact(&solved.shift))),
    );
    marks.push(Mark::dot(shift, &height, Glyph::Ring).ink(Ink::Red));
    Scene::new(
        graph(&solved.f, x, &[], marks),
        "A parabola with its axis of symmetry and its lowest point.",
    )
}

pub fn extraction(solved: &Solved, names: &Names) -> Step {
    let (x, square) = (&names.x, opposite(&solved.reduced.coefficient(0)));
    let (centre, middle) = (exact(&solved.shift), place(&solved.shift));
    let mut marks = Vec::new();
    let caption = match sign(&square).expect("the method has found it") {
        Sign::Plus => {
            let size = surd(&square).expect("the method has found it");
            for end in [&middle - place(&size), &middle + place(&size)] {
                let bar = Shape::Bar {
                    x: Interval::new(middle.clone(), end),
                    y: Rat::zero(),
                    lane: 1,
                };
                marks.push(
                    Mark::from(bar)
                        .ink(Ink::Green)
                        .label(Tex::math(written(&size))),
                );
            }
            prose!(
                "The square roots of ${}$ are ${{\\pm}}{}$, so the roots lie that far on each side of ${centre}$.",
                exact(&square),
                grouped(&size)
            )
        }
        Sign::Zero => prose!(
            "Only 0 has the square 0, so ${centre}$ is a double root: the parabola touches the axis."
        ),
        Sign::Minus => prose!(
            "No real number has the negative square ${}$, so the parabola misses the axis. The roots are an imaginary pair.",
            exact(&square)
        ),
    };
    let step = Step::new("Take the square root", caption, parabola(solved, x, marks));
    with_lines(
        step.formula(math!("{} = {}", squared(solved, x), exact(&square))),
        root_lines(&solved.roots, x, ""),
    )
}
