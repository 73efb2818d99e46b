//! Cardano's rule, and Viète's trisection where it passes through imaginary numbers.

use std::f64::consts::TAU;

use super::quadratic::reduction;
use super::scene::{
    arc, bounds, circle, complex_plane, graph, on_circle, place, plane, points, root_dot,
};
use super::writing::{about, exact, grouped, poly, root_lines, written};
use super::{Names, with_lines};
use crate::algebra::{Interval, Poly, Rat, Sign};
use crate::figure::{Glyph, Ink, Mark, Scene, Shape};
use crate::function::{Expr, Node};
use crate::lessons::Step;
use crate::methods::formula::radicals::{half, opposite, scaled, sign};
use crate::methods::formula::{ExactPoly, Root, Solved, Way, is_zero, plain, surd};
use crate::notation::{Tex, math, prose};

pub fn steps(solved: &Solved, names: &Names) -> Vec<Step> {
    let own = match &solved.way {
        Way::Cardano { delta, u, v } => [
            two_cubes(solved, delta, names),
            cube_roots(solved, [u, v], names),
            pair(solved, names),
        ]
        .into(),
        Way::Viete {
            delta,
            radius,
            cosine,
            angle,
        } => vec![
            two_cubes(solved, delta, names),
            trisection(solved, [radius, cosine, angle], names),
        ],
        _ => unreachable!("a cubic is solved in one of these ways"),
    };
    reduction(solved, names).into_iter().chain(own).collect()
}

pub fn two_cubes(solved: &Solved, delta: &Expr, names: &Names) -> Step {
    let Names { u, v, z, .. } = names;
    let (t, p, q) = (
        names.reduced(solved),
        solved.reduced.coefficient(1),
        solved.reduced.coefficient(0),
    );
    let product = scaled(&p, &Rat::ratio(-1, 3));
    let cubes = plain(&product.powi(3));
    let quadratic = ExactPoly::new(&[cubes.clone(), q.clone(), Expr::int(1)]);
    let is_real = sign(delta) == Some(Sign::Plus);
    let size = if is_real { delta } else { &opposite(delta) };
    let step = surd(size).expect("the method has found its sign");
    let middle = opposite(&half(&q));
    let [product, sum, cubes] = [product, opposite(&q), cubes].map(|x| exact(&x));
    let setting = format!(
        "Put ${t} = {u} + {v}$ with ${u}{v} = {product}$. Then ${u}^3$ and ${v}^3$ have the sum ${sum}$ and the product ${cubes}$, so they are the roots of a quadratic."
    );
    let start = if is_zero(&middle) {
        "{\\pm}".to_owned()
    } else {
        format!("{} \\pm ", written(&middle))
    };
    let (title, caption, unit, marks) = if is_real {
        let label = |sign: i64, name: &str| {
            Mark::foot(&(place(&middle) + place(&step) * sign), Glyph::Solid)
                .ink(Ink::Red)
                .label(math!("{name}^3"))
        };
        (
            "Two cubes",
            Tex::from(setting),
            "",
            vec![label(1, u), label(-1, v)],
        )
    } else {
        let caption = prose!(
            "{setting} Its roots are imaginary, although the cubic has three real ones: this is the *irreducible case*."
        );
        ("The irreducible case", caption, "i\\,", Vec::new())
    };
    let cubic = graph(&solved.reduced, t, &[], Vec::new()).titled("the cubic");
    let scene = Scene::new(
        cubic,
        "The cubic, and beside it the parabola whose roots are the two cubes.",
    );
    let scene = scene.beside(graph(&quadratic, z, &[], marks).titled("the quadratic"));
    let lines = [
        math!("{} = 0", poly(&solved.reduced, t)),
        math!("{} = 0", poly(&quadratic, z)),
        math!("{u}^3, {v}^3 = {start}{unit}{}", grouped(&step)),
    ];
    with_lines(Step::new(title, caption, scene), lines)
}

pub fn cube_roots(solved: &Solved, [first, second]: [&Expr; 2], names: &Names) -> Step {
    let (t, Names { x, u, v, .. }) = (names.reduced(solved), names);
    let (middle, end) = (place(first), place(first) + place(second));
    let bar = |from: &Rat, to: &Rat, lane, ink, name: &str| {
        Mark::from(Shape::Bar {
            x: Interval::new(from.clone(), to.clone()),
            y: Rat::zero(),
            lane,
        })
        .ink(ink)
        .label(Tex::math(name))
    };
    let marks = vec![
        bar(&Rat::zero(), &middle, 1, Ink::Red, u),
        bar(&middle, &end, -1, Ink::Green, v),
    ];
    let plot = graph(&solved.reduced, t, &[Rat::zero(), middle], marks);
    let caption = prose!(
        "Both cubes are real, and so are their cube roots ${u}$ and ${v}$. Their sum is the one real value of ${t}$."
    );
    let step = Step::new(
        "Cardano's rule",
        caption,
        Scene::new(
            plot,
            "The cubic, with two lengths along the axis that add up to its root.",
        ),
    );
    let lines = [(u, first), (v, second)]
        .map(|(name, value)| math!("{name} = {}{}", written(value), about(value)));
    let root = &solved.roots[0].re;
    with_lines(step, lines).formula(math!(
        "{x} = {}{u} + {v}{}",
        after_shift(solved),
        about(root)
    ))
}

/// What to put before a value of the reduced equation's unknown, to get one of the given unknown.
fn after_shift(solved: &Solved) -> String {
    if is_zero(&solved.shift) {
        String::new()
    } else {
        format!("{} + ", written(&solved.shift))
    }
}

fn pair(solved: &Solved, names: &Names) -> Step {
    let Names { x, u, v, .. } = names;
    let mut corners = points(&solved.roots);
    let mut marks: Vec<Mark> = corners.iter().map(root_dot).collect();
    corners.push(corners[0].clone());
    marks.push(Mark::path(corners.clone()).thin().dashed().ink(Ink::Muted));
    let caption = prose!(
        "A number has two more cube roots, each a third of a turn from the real one. Turning ${u}$ one way and ${v}$ the other keeps their product, and gives the imaginary pair."
    );
    let scene = Scene::new(
        complex_plane(&corners, marks),
        "The three roots in the complex plane.",
    );
    let start = after_shift(solved);
    let line = math!(
        "{x} = {}-\\frac{{{u} + {v}}}{{2}} \\pm i\\,\\frac{{\\sqrt{{3}}}}{{2}}\\left({u} - {v}\\right)",
        start.trim_end_matches("+ ")
    );
    Step::new("The other two roots", caption, scene).formula(line)
}

pub fn trisection(solved: &Solved, [radius, cosine, angle]: [&Expr; 3], names: &Names) -> Step {
    let (t, x, theta) = (names.reduced(solved), &names.x, &names.angle);
    let (centre, size, third) = (&place(&solved.shift), place(radius), place(angle).to_f64());
    let origin = (centre.clone(), Rat::zero());
    let ray =
        |angle: f64, ink| Mark::segment(origin.clone(), on_circle(centre, &size, angle)).ink(ink);
    let mut marks = vec![
        arc(centre, &(&size / 2), third)
            .ink(Ink::Red)
            .label(Tex::math(theta)),
        arc(centre, &(&size / 4), 3.0 * third)
            .ink(Ink::Green)
            .label(math!("3{theta}")),
        ray(third, Ink::Red),
        ray(3.0 * third, Ink::Green).dashed(),
        circle(centre, &size),
    ];
    let corners: Vec<_> = (0..=3)
        .map(|k| on_circle(centre, &size, third + TAU * f64::from(k) / 3.0))
        .collect();
    for (across, up) in &corners[..3] {
        marks.extend([
            Mark::ordinate(across, up).ink(Ink::Blue),
            Mark::dot(across, up, Glyph::Ring).ink(Ink::Purple),
        ]);
    }
    marks.extend(points(&solved.roots).iter().map(root_dot));
    marks.push(Mark::path(corners).ink(Ink::Purple));
    // At this scale the cubic's waves are as high as the circle's radius.
    let rough: Vec<Rat> = solved.reduced.coefficients().iter().map(place).collect();
    let rough = Poly::new(&rough).shifted(&-centre);
    marks.push(Mark::curve(rough.scaled(&(Rat::int(2) / size.pow(2)))).thin());
    let mut plot = plane(&bounds(centre, &size), marks);
    plot.x.name = Some(Tex::math(x).into());
    let scene = Scene::new(
        plot,
        "An equilateral triangle in a circle. Its corners stand over the three roots of the cubic, whose graph is drawn to a smaller height.",
    );
    let factor = if *radius == Expr::int(1) {
        String::new()
    } else {
        grouped(radius)
    };
    let caption = prose!(
        "With ${t} = {factor}\\cos {theta}$ the equation becomes $\\cos 3{theta} = {}$, so an angle has to be cut in three. The three answers are the corners of an equilateral triangle, and they stand over the roots.",
        written(cosine)
    );
    let step = Step::new("Viète's trisection", caption, scene)
        .formula(math!("\\cos 3{theta} = 4\\cos^3 {theta} - 3\\cos {theta}"))
        .formula(math!("{theta} = {}{}", written(angle), about(angle)));
    if !angle.any(&|node| matches!(node, Node::Call(..))) {
        return with_lines(step, root_lines(&solved.roots, x, ""));
    }
    // An angle that is an arc cosine is written out only once.
    let turned = |sign: &str| format!("\\left({theta} {sign} \\frac{{2\\pi}}{{3}}\\right)");
    let (start, angles) = (
        after_shift(solved),
        [turned("+"), turned("-"), theta.clone()],
    );
    let line = |(angle, root): (&String, &Root)| {
        math!("{x} = {start}{factor}\\cos {angle}{}", about(&root.re))
    };
    with_lines(step, angles.iter().zip(&solved.roots).map(line))
}
