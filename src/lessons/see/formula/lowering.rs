//! Substitutions that lower the degree, and the way back from them.

use super::quadratic::{moved, reduction};
use super::scene::{bounds, circle, complex_plane, graph, place, points, root_dot};
use super::writing::{exact, poly, root_lines};
use super::{Names, steps_of, with_lines};
use crate::algebra::Rat;
use crate::figure::{Mark, Scene};
use crate::lessons::Step;
use crate::methods::formula::{Solved, Way, is_zero};
use crate::notation::{Tex, math, prose, tex};

/// The given equation beside the lower one.
pub fn both_graphs(solved: &Solved, inner: &Solved, names: &Names) -> Scene {
    let given =
        graph(&solved.f, &names.x, &[], Vec::new()).titled(prose!("degree {}", solved.f.degree()));
    let lower = graph(&inner.f, &names.lower[0], &[], Vec::new())
        .titled(prose!("degree {}", inner.f.degree()));
    Scene::new(
        given,
        "The graph of the equation, and beside it that of the equation in the new unknown.",
    )
    .beside(lower)
}

/// The roots in the plane, on the circles where a substitution puts them. `None` for another way.
pub fn circles(solved: &Solved) -> Option<Scene> {
    let (centre, radii) = match &solved.way {
        Way::Power { exponent, inner } => {
            let radius = |(re, im): &(Rat, Rat)| {
                Rat::power_of_two((re.pow(2) + im.pow(2)).log2() / (2 * exponent) as f64, 30)
            };
            let radii = points(&inner.roots).iter().map(radius).collect();
            (&place(&solved.shift), radii)
        }
        Way::Reciprocal { .. } => (&Rat::zero(), vec![Rat::one()]),
        _ => return None,
    };
    let mut held = points(&solved.roots);
    let mut marks: Vec<Mark> = held.iter().map(root_dot).collect();
    for radius in &radii {
        marks.push(circle(centre, radius));
        held.extend(bounds(centre, radius));
    }
    let plot = complex_plane(&held, marks);
    Some(Scene::new(plot, "The roots in the complex plane."))
}

pub fn power(solved: &Solved, exponent: usize, inner: &Solved, names: &Names) -> Vec<Step> {
    let (x, t, w) = (&names.x, names.reduced(solved), &names.lower[0]);
    let mut steps = Vec::from_iter(reduction(solved, names));
    let scene = circles(solved).expect("the way is a substitution");
    let count = tex::cardinal(exponent);
    let (title, caption) = if inner.f.degree() == 1 {
        let caption = prose!(
            "The equation says that ${t}^{{{exponent}}} = {}$. Its {count} roots are evenly spaced on a circle.",
            exact(&inner.shift)
        );
        ("A pure power", caption)
    } else {
        let caption = prose!(
            "Every exponent of ${t}$ is a multiple of {exponent}, so ${w} = {t}^{{{exponent}}}$ leaves an equation of degree {}.",
            inner.f.degree()
        );
        let step = Step::new("A new unknown", caption, both_graphs(solved, inner, names));
        steps.push(with_lines(
            step,
            [
                math!("{} = 0", poly(&solved.reduced, t)),
                math!("{} = 0", poly(&inner.f, w)),
            ],
        ));
        steps.extend(steps_of(inner, &names.inner()));
        let base = if is_zero(&solved.shift) {
            x.clone()
        } else {
            format!("\\left({}\\right)", moved(solved, x))
        };
        let caption = prose!(
            "Each value of ${w}$ gives {count} roots of ${base}^{{{exponent}}} = {w}$, evenly spaced on a circle."
        );
        ("The way back", caption)
    };
    steps.push(with_lines(
        Step::new(title, caption, scene),
        root_lines(&solved.roots, x, ""),
    ));
    steps
}

/// Says how an equation that reads the same from both ends comes down to this `degree`.
pub fn folding(names: &Names, degree: usize) -> String {
    let (x, w) = (&names.x, &names.lower[0]);
    format!(
        "The coefficients read the same from both ends. Dividing by ${x}^{{{degree}}}$ and putting ${w} = {x} + 1/{x}$ leaves an equation of degree {degree}."
    )
}

pub fn reciprocal(solved: &Solved, inner: &Solved, names: &Names) -> Vec<Step> {
    let (x, w) = (&names.x, &names.lower[0]);
    let caption = folding(names, inner.f.degree());
    let step = Step::new("A new unknown", caption, both_graphs(solved, inner, names));
    let mut steps = vec![with_lines(
        step,
        [
            math!("{} = 0", poly(&solved.f, x)),
            math!("{} = 0", poly(&inner.f, w)),
        ],
    )];
    steps.extend(steps_of(inner, &names.inner()));
    let caption: Tex = prose!(
        "Each value of ${w}$ gives the quadratic ${x}^2 - {w}{x} + 1 = 0$, whose two roots have the product 1. If ${w}$ is real and lies between −2 and 2, they are on the circle of radius 1."
    );
    let step = Step::new(
        "The way back",
        caption,
        circles(solved).expect("the way is a substitution"),
    );
    let step = step.formula(math!("{x} = \\frac{{{w} \\pm \\sqrt{{{w}^2 - 4}}}}{{2}}"));
    steps.push(with_lines(step, root_lines(&solved.roots, x, "")));
    steps
}
