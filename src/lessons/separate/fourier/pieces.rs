//! The steps that survey the whole stretch, for a function that is no polynomial.

use super::Fourier;
use crate::figure::{Ink, Mark, Plot, Scene};
use crate::lessons::separate::shared::{Graph, Ground, window, words};
use crate::lessons::{Row, Step, Table, Theorem};
use crate::methods::fourier::Top;
use crate::notation::{Tex, prose, tex};
use crate::subject::Subject;

/// More parts than this leave no room for a name on each.
const MOST_NAMED: usize = 16;

pub fn theorem() -> Theorem {
    Subject::Functions.require();
    Theorem {
        statement: "Let $f$ be analytic from $a$ to $b$, and let some derivative $f^{(n)}$ have no root there. If $V(x)$ counts the \
             changes of sign in the row $f^{(n)}(x), \\ldots, f'(x), f(x)$, the roots between $a$ and $b$ number $V(a) - V(b)$ less \
             an even number, and the subtangent test applies as it does to a polynomial. Fourier states this in the outline of his \
             Book V, which never appeared. The bounds that find $f^{(n)}$, the choice of cuts and the point at which to give up are \
             our completion. He also held that two lost roots are always imaginary; that is false for some functions, and is not \
             claimed here."
            .into(),
        source: "Fourier, *Analyse des équations déterminées* (1831), Synopsis, articles XIV–XVI".into(),
    }
}

pub fn alternate(n: usize) -> Ink {
    [Ink::Gold, Ink::Green][n % 2]
}

impl Fourier {
    pub(super) fn ground(&self) -> &Ground {
        Subject::Functions.require();
        self.ground
            .as_ref()
            .expect("a polynomial has none of these steps")
    }

    /// The whole graph after `marks`.
    pub(super) fn survey(&self, mut marks: Vec<Mark>, description: &str) -> Scene {
        let whole = &self.ground().window;
        let (graph, x) = (Graph::near(self.f(), whole), window(whole, &self.names.x));
        marks.push(graph.curve().bold().label(Tex::math(&self.names.f)));
        let plot = Plot::new(x.clone(), graph.y_axis(&x), marks);
        Scene::new(plot, description)
    }

    pub(super) fn ground_step(&self) -> Step {
        let (f, ground) = (&self.names.f, self.ground());
        let [a, b] = words::both(&ground.window);
        let pieces = match (ground.pieces.len(), ground.pieces[0] == ground.window) {
            (1, true) => format!("We examine it from ${a}$ to ${b}$, where it is smooth."),
            (1, false) => format!(
                "Between ${a}$ and ${b}$ it is smooth on one piece, which we examine up to a little short of any break."
            ),
            (count, _) => format!(
                "Between ${a}$ and ${b}$ it is smooth on {} pieces, and we examine each up to a little short of its breaks.",
                tex::cardinal(count)
            ),
        };
        let caption = prose!(
            "Fourier claimed that his rows of signs also serve a function like ${f}$, which is no polynomial. He left only an outline, so the details are our completion. {pieces}"
        );
        let bands = ground.pieces.iter().enumerate();
        let mut marks: Vec<_> = bands
            .map(|(n, piece)| Mark::band(piece).ink(alternate(n)).tag(n))
            .collect();
        marks.extend(self.names.verticals(&ground.window));
        let row =
            |n: usize| Row::new(words::both(&ground.pieces[n]).map(Tex::math).to_vec()).tag(n);
        let mut table = Table::around(
            "The pieces",
            vec!["From".into(), "To".into()],
            ground.pieces.len(),
            0,
            &row,
        );
        table.rows[0].current = false;
        let scene = self.survey(
            marks,
            "The graph, with each piece on which it is smooth tinted.",
        );
        let step = Step::new("Beyond polynomials", caption, scene).table(table);
        words::definition(f, self.f(), &self.names.x)
            .into_iter()
            .fold(step, Step::formula)
    }

    pub(super) fn parts_step(&self, parts: &[usize]) -> Step {
        Subject::Functions.require();
        let steps = &self.trace.steps;
        let top = |n: usize| match &steps[parts[n]].top {
            Some(Top::Found { order, .. }) => self.names.of(*order),
            _ => unreachable!("each of these parts has a top"),
        };
        let fall = |n: usize| steps[parts[n]].indices.of(0);
        let live = (0..parts.len()).filter(|&n| fall(n) > 0).count();
        let v = &self.v;
        let sequel = match live {
            0 => format!("Inside none of them does ${v}$ fall, so no root lies inside any."),
            1 => format!(
                "A root can lie inside a part only if ${v}$ falls there, as it does in the one tinted gold."
            ),
            _ => format!(
                "A root can lie inside a part only if ${v}$ falls there, as it does in the {} tinted gold.",
                tex::cardinal(live)
            ),
        };
        let caption = prose!(
            "There are now {} parts on which some derivative keeps its sign. Each part starts its row from its own, so the rows may differ in length. {sequel}",
            tex::cardinal(parts.len())
        );
        let mut marks = Vec::new();
        for (n, interval) in parts.iter().map(|&part| &steps[part].interval).enumerate() {
            let band = Mark::band(interval)
                .ink(if fall(n) > 0 { Ink::Gold } else { Ink::Muted })
                .tag(n);
            marks.push(if parts.len() <= MOST_NAMED {
                band.label(Tex::math(top(n)))
            } else {
                band
            });
            marks.extend([&interval.lo, &interval.hi].map(|x| Mark::vertical(x).ink(Ink::Muted)));
        }
        let row = |n: usize| {
            let cells = [
                words::open(&steps[parts[n]].interval),
                top(n),
                fall(n).to_string(),
            ];
            Row::new(cells.map(Tex::math).to_vec()).tag(n)
        };
        let head = vec!["Part".into(), "Starts from".into(), prose!("${v}$ falls")];
        let first_live = (0..parts.len()).find(|&n| fall(n) > 0).unwrap_or(0);
        let scene = self.survey(
            marks,
            "The graph cut into parts, each marked with the derivative that starts its row.",
        );
        Step::new("A row for each part", caption, scene).table(Table::around(
            "The parts",
            head,
            parts.len(),
            first_live,
            &row,
        ))
    }
}
