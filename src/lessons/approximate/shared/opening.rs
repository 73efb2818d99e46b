//! The steps that lead up to a safe arc, for the views that draw tangents and parabolas on one.

use super::{Chosen, close, whole_curve};
use crate::algebra::{Interval, Poly, Rat};
use crate::figure::{Axis, Glyph, Ink, Mark, Plot, Scene, frame};
use crate::lessons::Step;
use crate::lessons::landmarks::Landmark;
use crate::methods::tangents::{Cause, Preparation};
use crate::notation::{prose, tex};

/// `aim` is a sentence on what the view will do.
pub fn choice(chosen: &Chosen, strip: &Interval, aim: &str) -> Step {
    let description = format!(
        "The graph of f with {}, of which number {} is chosen.",
        tex::count(chosen.roots.len(), "real root", "real roots"),
        chosen.index + 1
    );
    let mut scene = Scene::new(chosen.overview(strip).share(3), description);
    let window = &scene.plots[0].x.window;
    let beyond = if window.contains(&strip.lo) && window.contains(&strip.hi) {
        ""
    } else {
        " The gold strip runs on past the edge."
    };
    let caption = prose!("{}{beyond} {aim}", chosen.introduce(strip));
    let close_up = chosen.close_up(&scene.plots[0].x);
    scene.plots.extend(close_up);
    Step::new("The root to approach", caption, scene).formula(chosen.equation(&chosen.f))
}

/// Why the `k`-th divisor takes the place of f.
pub fn reduction(chosen: &Chosen, prepared: &Preparation, k: usize) -> Step {
    let (cause, divisor) = &prepared.reductions[k];
    let before = k
        .checked_sub(1)
        .map_or(&chosen.f, |k| &prepared.reductions[k].1);
    let (name, root) = (chosen.name(), &chosen.root().x);
    let (title, reason) = match cause {
        Cause::MultipleRoot => (
            "A multiple root",
            format!(
                "The root ${name}$ counts {}, so the curve lies flat on the axis and $f'$ vanishes there. One factor of $f$ has it just once.",
                tex::count(chosen.root().multiplicity(), "time", "times")
            ),
        ),
        Cause::SharedWith(2) => (
            "A root where the curve is straight",
            format!(
                "At ${name}$ itself $f'' = 0$, so every arc about it fails the test, however short. But then ${name}$ is a root of the common divisor of $f$ and $f''$."
            ),
        ),
        Cause::SharedWith(_) => (
            "A root shared with the third derivative",
            format!(
                "The bound on the error needs $f'''$ to keep off zero, and at ${name}$ itself $f''' = 0$. But then ${name}$ is a root of the common divisor of $f$ and $f'''$."
            ),
        ),
    };
    let others = Landmark::roots_of(before).into_iter();
    let gaps = others.map(|other| (other.x - root).abs());
    let blur = root.abs() * Rat::pow10(-(chosen.root().digits() as i64) - 4);
    let reach = gaps.filter(|gap| *gap > blur).min();
    let reach = reach.unwrap_or_else(|| root.abs().max(Rat::one())) / 2;
    let window = frame::rounded(&Interval::around(root, &reach));
    let plot = |f: &Poly, title: &str, ink| {
        let marks = vec![Mark::curve(f).bold().ink(ink), chosen.dot(&window)];
        let heights = Axis::new(frame::whole(f, &window));
        Plot::new(chosen.axis(window.clone()), heights, marks).titled(title)
    };
    let description = "The graph of f beside that of its divisor, which has the same root.";
    let scene = Scene::new(plot(before, "Until now", Ink::Muted), description).beside(plot(
        divisor,
        "From here on",
        Ink::Blue,
    ));
    let caption = prose!("{reason} From here on $f$ stands for this simpler polynomial.");
    Step::new(title, caption, scene).formula(chosen.equation(divisor))
}

/// The whole lesson, once f has degree 1.
pub fn line(chosen: &Chosen, f: &Poly, root: &Rat) -> Step {
    let caption = prose!(
        "The graph is a straight line, and so its own tangent. One division gives the root exactly: ${} = {}$.",
        chosen.name(),
        tex::number(root)
    );
    let dot = Mark::foot(root, Glyph::Solid)
        .bold()
        .label(prose!("${}$", chosen.name()));
    let plot = whole_curve(f, &chosen.x, vec![root.clone(), Rat::zero()], vec![dot]);
    let scene = Scene::new(plot, "A straight line that crosses the axis at the root.");
    Step::new("Nothing to approximate", caption, scene).formula(chosen.equation(f))
}

/// A trial has hit the root before any construction began.
pub fn hit(chosen: &Chosen, f: &Poly, root: &Rat, arc: &Interval) -> Step {
    let caption = prose!(
        "A trial gives $f({0}) = 0$, so the root is ${0}$ exactly, and in earnest we would stop. To see the method at work we go on, {1}, where the curve neither turns nor changes its bend.",
        tex::number(root),
        super::words::between(arc)
    );
    let plot = close::arc(chosen, f, arc, vec![Mark::band(arc).ink(Ink::Gold).thin()]);
    let scene = Scene::new(plot, "An arc of the curve about its exact root.");
    Step::new("A trial hits the root", caption, scene)
}
