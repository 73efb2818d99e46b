//! Ferrari's rule.

use super::quadratic::reduction;
use super::scene::{graph, place, points};
use super::writing::{about, by_powers, exact, poly, root_lines, summands, written};
use super::{Names, with_lines};
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Plot, Scene, frame};
use crate::function::Expr;
use crate::lessons::{Control, Step};
use crate::methods::formula::radicals::{half, opposite};
use crate::methods::formula::{ExactPoly, Root, Solved};
use crate::notation::expression::closed_form;
use crate::notation::{Tex, math, prose};

pub fn steps(
    solved: &Solved,
    resolvent: &ExactPoly,
    z: &Expr,
    named: &[Root],
    names: &Names,
) -> Vec<Step> {
    let own = [
        choice(solved, resolvent, z, names),
        splitting(solved, z, named, names),
    ];
    reduction(solved, names).into_iter().chain(own).collect()
}

/// The coefficients p, q and r of t⁴ + pt² + qt + r.
fn coefficients(solved: &Solved) -> [Expr; 3] {
    [2, 1, 0].map(|power| solved.reduced.coefficient(power))
}

/// (z + p)/2, the constant in the square on the left.
fn lift(p: &Expr, z: &str) -> String {
    format!(
        "\\frac{{{}}}{{2}}",
        poly(&ExactPoly::new(&[p.clone(), Expr::int(1)]), z)
    )
}

pub fn choice(solved: &Solved, resolvent: &ExactPoly, value: &Expr, names: &Names) -> Step {
    let (t, z, [p, q, r]) = (names.reduced(solved), &names.z, coefficients(solved));
    let chosen = Mark::foot(&place(value), Glyph::Solid)
        .ink(Ink::Red)
        .bold()
        .label(Tex::math(z));
    let plot = graph(resolvent, z, &[Rat::zero()], vec![chosen]).titled("the resolvent");
    let found = match value.as_number() {
        Some(_) => prose!("It has the positive root ${z} = {}$.", exact(value)),
        None => "It is negative at 0, so it has a positive root, which the rules for lower degrees give.".into(),
    };
    let caption = prose!(
        "For any ${z}$ the equation can be written with a square on the left. The right side is a square too if ${z}$ solves a cubic, the *resolvent*. {found}"
    );
    let constant = ExactPoly::new(&[
        half(&p).powi(2) - r,
        half(&p),
        Expr::number(Rat::ratio(1, 4)),
    ]);
    let right = [
        Vec::new(),
        summands(&opposite(&q)),
        vec![(false, z.clone())],
    ];
    let right = by_powers(right.into(), t);
    let lines = [
        math!(
            "\\left({t}^2 + {}\\right)^2 = {right} + \\left({}\\right)",
            lift(&p, z),
            poly(&constant, z)
        ),
        math!("{} = 0", poly(resolvent, z)),
        math!("{z} = {}{}", written(value), about(value)),
    ];
    let action = Action::set("eq", resolvent.to_expr()).and("view", "formula");
    let step = Step::new(
        "Ferrari's resolvent",
        caption,
        Scene::new(
            plot,
            "The graph of the resolvent cubic, with the positive root that is used.",
        ),
    );
    with_lines(step, lines).controls([Control::Button {
        label: "Solve the resolvent".into(),
        action,
    }])
}

pub fn splitting(solved: &Solved, value: &Expr, named: &[Root], names: &Names) -> Step {
    let (t, x, z, [p, q, _]) = (
        names.reduced(solved),
        &names.x,
        &names.z,
        coefficients(solved),
    );
    let (slope, height) = (place(&value.sqrt()), (place(value) + place(&p)) / 2);
    let crossing = place(&q) / place(value) / 2;
    let parabola = Poly::new(&[height.clone(), Rat::zero(), Rat::one()]);
    let mut marks = vec![Mark::curve(&parabola).bold().label("left side")];
    for (sign, ink, name) in [(1, Ink::Red, "+"), (-1, Ink::Green, "-")] {
        let line = Mark::curve(Poly::line(&crossing, &Rat::zero(), &(&slope * sign))).ink(ink);
        marks.push(
            if sign > 0 { line } else { line.dashed() }
                .label(prose!("right side with ${{{name}}}$")),
        );
    }
    let roots: Vec<_> = points(&solved.roots)
        .into_iter()
        .map(|(re, im)| (re - place(&solved.shift), im))
        .collect();
    let real: Vec<&Rat> = roots
        .iter()
        .filter(|root| root.1.is_zero())
        .map(|root| &root.0)
        .collect();
    for &at in &real {
        let meeting = parabola.eval(at);
        marks.extend([
            Mark::ordinate(at, &meeting),
            Mark::dot(at, &meeting, Glyph::Ring),
            Mark::foot(at, Glyph::Solid).ink(Ink::Blue),
        ]);
    }
    let reach = roots
        .iter()
        .map(|root| root.0.abs() + root.1.abs() / 2)
        .max()
        .expect("there are roots");
    let window = frame::padded(&Interval::around(&Rat::zero(), &reach), 15);
    let heights = [
        height,
        Rat::zero(),
        parabola.eval(&window.hi),
        -(&slope * crossing.abs()).min(reach.pow(2)),
    ];
    let plot = Plot::new(
        Axis::new(window).named(Tex::math(t)),
        Axis::new(frame::around(heights)),
        marks,
    );
    let seen = match real.len() {
        4 => "Each line meets the parabola twice, so all four roots are real.",
        2 => {
            "One line meets the parabola, at the two real roots. The other misses it, and gives an imaginary pair."
        }
        _ => "Both lines miss the parabola, so the roots are two imaginary pairs.",
    };
    let caption = prose!(
        "The square roots of the two sides are equal or opposite, which makes two quadratic equations. {seen}"
    );
    let (sign, size) = match place(&q).is_negative() {
        true => ("+", opposite(&q)),
        false => ("-", q),
    };
    let offset = closed_form(&(size / Expr::int(2) / Expr::unknown().sqrt()), z);
    let line = math!(
        "{t}^2 + {} = {{\\pm}}\\left({t}\\sqrt{{{z}}} {sign} {offset}\\right)",
        lift(&p, z)
    );
    let with_shift = |root: &Root| root.clone().shifted(&solved.shift);
    let forms: Vec<Root> = if named.is_empty() {
        solved.roots.clone()
    } else {
        named.iter().map(with_shift).collect()
    };
    let scene = Scene::new(
        plot,
        "A parabola and two straight lines, which meet it at the real roots.",
    );
    with_lines(
        Step::new("Two quadratics", caption, scene).formula(line),
        root_lines(&forms, x, z),
    )
}
