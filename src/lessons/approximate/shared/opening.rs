//! The steps that lead up to a safe arc, for the views that draw tangents and parabolas on one.

use super::{Chosen, close, words};
use crate::algebra::{Interval, Rat, Sign};
use crate::figure::{Axis, Glyph, Ink, Mark, Panel, Plot, Scene, frame};
use crate::function::{FIRST_BITS, Function};
use crate::lessons::Step;
use crate::lessons::landmarks::Landmark;
use crate::methods::tangents::{Cause, Preparation};
use crate::notation::{Tex, math, prose, tex};
use crate::subject::Subject;

/// `aim` is a sentence on what the view will do.
pub fn choice(chosen: &Chosen, strip: &Interval, aim: &str) -> Step {
    let (count, name) = (chosen.roots.len(), chosen.name());
    let description = format!(
        "The graph of f with {}, of which number {} is chosen.",
        tex::count(count, "real root", "real roots"),
        chosen.index + 1
    );
    let mut scene = Scene::new(chosen.overview(strip).share(3), description);
    let window = &scene.plots[0].x.window;
    let number = tex::cardinal(count);
    let which = match (count, chosen.f.degree()) {
        (2.., _) if chosen.repeat => format!(
            "The roots repeat for ever. Of the first {number} from $0$ on we follow ${name}$; click another to follow that."
        ),
        (1, Some(_)) => format!("There is one real root, ${name}$."),
        (1, None) => format!("We follow the root ${name}$."),
        (_, Some(_)) => {
            format!("Of the {number} real roots we follow ${name}$; click another to follow that.")
        }
        (_, None) => format!(
            "Of the {number} roots listed we follow ${name}$; click another to follow that."
        ),
    };
    let place = match strip.exact() {
        Some(root) => format!("It is ${}$ exactly.", tex::number(root)),
        None if window.contains(&strip.lo) && window.contains(&strip.hi) => {
            format!(
                "It lies alone {}, in the strip shaded gold.",
                words::between(strip)
            )
        }
        None => format!(
            "It lies alone {}, a strip of which the figure shows a part in gold.",
            words::between(strip)
        ),
    };
    let close_up = chosen.close_up(&scene.plots[0].x);
    scene.plots.extend(close_up);
    Step::new(
        "The root to approach",
        prose!("{which} {place} {aim}"),
        scene,
    )
    .formula(chosen.equation(&chosen.f))
}

/// Why the `k`-th divisor or derivative takes the place of f.
pub fn reduction(chosen: &Chosen, prepared: &Preparation, k: usize) -> Step {
    let (cause, after) = &prepared.reductions[k];
    let before = k
        .checked_sub(1)
        .map_or(&chosen.f, |k| &prepared.reductions[k].1);
    replacement(chosen, *cause, before, after)
}

pub fn replacement(chosen: &Chosen, cause: Cause, before: &Function, after: &Function) -> Step {
    let (name, f, multiplicity) = (
        chosen.name(),
        chosen.letters.one("f"),
        chosen.root().multiplicity(),
    );
    let times = if multiplicity == 2 {
        "twice".to_owned()
    } else {
        tex::count(multiplicity, "time", "times")
    };
    let flat = format!(
        "The root ${name}$ counts {times}, so the curve lies flat on the axis and ${f}'$ vanishes there."
    );
    let (title, caption) = match cause {
        Cause::MultipleRoot if before.as_polynomial().is_none() => (
            "A multiple root",
            prose!(
                "{flat} But the derivative ${}$ has it just once. From here on ${f}$ stands for that derivative.",
                tex::derivative(f, multiplicity - 1)
            ),
        ),
        Cause::MultipleRoot => (
            "A multiple root",
            prose!(
                "{flat} One factor of ${f}$ has it just once. From here on ${f}$ stands for that factor."
            ),
        ),
        Cause::SharedWith(2) => (
            "A root where the curve is straight",
            prose!(
                "The method needs an arc on which ${f}''$ keeps off zero, and at ${name}$ itself ${f}'' = 0$. But then ${name}$ is a root of the common divisor of ${f}$ and ${f}''$. From here on ${f}$ stands for that simpler polynomial."
            ),
        ),
        Cause::SharedWith(_) => (
            "A root shared with the third derivative",
            prose!(
                "The bound on the error needs ${f}'''$ to keep off zero, and at ${name}$ itself ${f}''' = 0$. But then ${name}$ is a root of the common divisor of ${f}$ and ${f}'''$. From here on ${f}$ stands for that simpler polynomial."
            ),
        ),
    };
    let root = &chosen.root().x;
    let others = before
        .as_polynomial()
        .map_or_else(|| chosen.roots.clone(), Landmark::roots_of);
    let others = others.iter().filter(|other| !other.is(chosen.root()));
    let reach = others
        .map(|other| (&other.x - root).abs())
        .filter(Rat::is_positive)
        .min();
    let reach = reach.unwrap_or_else(|| root.abs().max(Rat::one())) / 2;
    let window = frame::rounded(&Interval::around(root, &reach));
    let plot = |curve: &Function, title: &str, ink| {
        let marks = vec![Mark::curve(curve).bold().ink(ink), chosen.dot(&window)];
        let heights = frame::whole(curve, &window);
        Plot::new(chosen.axis(window.clone()), Axis::new(heights), marks).titled(title)
    };
    let description =
        "The graph of f beside that of the function that takes its place, which has the same root.";
    let scene = Scene::new(plot(before, "Until now", Ink::Muted), description).beside(plot(
        after,
        "From here on",
        Ink::Blue,
    ));
    Step::new(title, caption, scene).formula(chosen.equation(after))
}

/// The whole lesson, once f has degree 1.
pub fn line(chosen: &Chosen, line: &Function, root: &Interval) -> Step {
    let (name, f) = (chosen.name(), chosen.letters.one("f"));
    let result = match root.exact() {
        Some(root) => format!(
            "One division gives the root exactly: ${name} = {}$.",
            tex::number(root)
        ),
        None => format!(
            "One division gives the root: ${name} {}$.",
            words::about(root, 12)
        ),
    };
    let caption = prose!("The graph is a straight line, and so its own tangent. {result}");
    let root = root.midpoint();
    let mut marks = vec![
        Mark::foot(&root, Glyph::Solid)
            .bold()
            .label(Tex::math(name)),
    ];
    let plot = match line.as_polynomial() {
        Some(line) => super::whole_curve(line, [f, &chosen.x], vec![root, Rat::zero()], marks),
        None => {
            let window = frame::padded(&Interval::new(root, Rat::zero()), 40);
            marks.push(Mark::curve(line).bold().label(Tex::math(f)));
            Plot::new(
                chosen.axis(window.clone()),
                Axis::new(frame::whole(line, &window)),
                marks,
            )
        }
    };
    let scene = Scene::new(plot, "A straight line that crosses the axis at the root.");
    Step::new("Nothing to approximate", caption, scene).formula(chosen.equation(line))
}

/// A trial has hit the root before any construction began.
pub fn hit(chosen: &Chosen, curve: &Function, root: &Rat, arc: &Interval) -> Step {
    let caption = prose!(
        "A trial gives ${}({1}) = 0$, so the root is ${1}$ exactly, and in earnest we would stop. To see the method at work we go on, {2}, where the curve neither turns nor changes its bend.",
        chosen.letters.one("f"),
        tex::number(root),
        words::between(arc)
    );
    let plot = close::arc(
        chosen,
        curve,
        arc,
        vec![Mark::band(arc).ink(Ink::Gold).thin()],
    );
    let scene = Scene::new(plot, "An arc of the curve about its exact root.");
    Step::new("A trial hits the root", caption, scene)
}

/// No arc is safe, since f″ cannot be told from 0 on `near`. `sequel` says what is done instead.
pub fn straight(
    chosen: &Chosen,
    curve: &Function,
    near: &Interval,
    arc: &Interval,
    sequel: &str,
) -> Step {
    Subject::Functions.require();
    let (name, f) = (chosen.name(), chosen.letters.one("f"));
    let family = curve.derivatives(2);
    let is_line = family[2].range(arc, FIRST_BITS) == Some(Interval::point(Rat::zero()));
    let finding = match near.exact() {
        _ if is_line => {
            format!("But this piece of the graph is straight, with ${f}'' = 0$ all along.")
        }
        Some(root) if family[2].sign_at(root) == Some(Sign::Zero) => {
            format!(
                "But at the root ${}$ itself ${f}'' = 0$, so there is no such arc.",
                tex::number(root)
            )
        }
        Some(root) => format!(
            "But at the root ${}$ no bound tells ${f}''$ from zero.",
            tex::number(root)
        ),
        None => format!(
            "But no bound keeps ${f}''$ off zero, even within ${}$ of ${name}$.",
            tex::number(&Rat::pow10(near.width().decimal_exponent() + 1))
        ),
    };
    let caption = prose!(
        "Fourier needs an arc about the root on which ${f}''$ keeps its sign. {finding} {sequel}"
    );
    let window = frame::padded(arc, 25);
    let panel = |order: usize| {
        let (g, ink) = (&family[order], Ink::nth(order));
        let mut marks = vec![
            Mark::curve(g).ink(ink).thin(),
            Mark::curve(g).over(arc).ink(ink).bold(),
        ];
        marks.extend((order == 0).then(|| chosen.dot(&window)));
        let heights = Axis::new(frame::padded(&frame::whole(g, arc), 12));
        Panel::new(heights, marks).titled(math!("{}", tex::derivative(f, order)))
    };
    let plot = Plot::stacked(chosen.axis(window.clone()), vec![panel(0), panel(2)])
        .across([Mark::vertical(&chosen.root().placed_in(&window)).dashed()]);
    let description =
        "The graph of f above that of its second derivative. Both meet the axis at the root.";
    Step::new(
        "A root where the curve is straight",
        caption,
        Scene::new(plot, description),
    )
}
