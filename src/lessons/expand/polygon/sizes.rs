//! Without a letter, powers of ten take the part of its powers, and the vertices estimate how
//! large the roots are.

use super::FIGURE;
use super::diagram::{Diagram, vertex_tag};
use super::picture::Focus;
use crate::algebra::{Interval, Poly, Rat, Sorting};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Plot, Scene, Side, Ticks, frame};
use crate::lessons::{Control, Refusal, Request, Row, Step, Table, Theorem};
use crate::methods::heger::{SizeEnvelope, Vertex};
use crate::notation::{Tex, math, prose, tex};
use crate::roots::{complex_roots, real_roots};

pub struct Sizes {
    x: String,
    f: Poly,
    pub envelope: SizeEnvelope,
    diagram: Diagram,
    cursor: Rat,
}

/// 10^`exponent` to three digits.
fn power_of_ten(exponent: &Rat) -> String {
    let whole = Rat::from(exponent.floor());
    let mantissa = Rat::from_f64(10f64.powf((exponent - &whole).to_f64()));
    let value = mantissa * Rat::pow10(whole.to_i64().unwrap_or(0));
    tex::rounded(&value.significant(3).value(), 3)
}

impl Sizes {
    pub fn new(request: &Request) -> Result<Sizes, Refusal> {
        let (f, x) = (request.polynomial()?, request.x());
        let envelope = SizeEnvelope::new(&f);
        let term = |(r, c): &(usize, Rat)| {
            let power = tex::power(&x, &Rat::int(*r as i64));
            match c.bits() {
                ..=24 => tex::sum([(c.clone(), power)]),
                _ => format!("{}\\,{power}", tex::rounded(c, 3)),
            }
        };
        let diagram = Diagram {
            terms: envelope.terms.iter().map(term).collect(),
            envelope: envelope.rounded(),
            rounded: true,
            across: prose!("power of ${x}$"),
            up: math!("\\log_{{10}} |c|"),
        };
        // Beyond this, ten to the power ξ could not be written down.
        let cursor = request.option("xi", |text| {
            let xi: Rat = text.parse().ok()?;
            (xi.bits() < 200 && xi.abs() <= Rat::int(500_000)).then_some(xi)
        });
        Ok(Sizes {
            cursor: diagram.snapped(cursor.unwrap_or_else(|| diagram.resting_place())),
            x,
            f,
            envelope,
            diagram,
        })
    }

    pub fn steps(&self) -> usize {
        match self.envelope.vertices.len() {
            0 => 1,
            vertices => vertices + 2,
        }
    }

    pub fn step(&self, index: usize) -> Step {
        let step = match index.checked_sub(1) {
            None => self.lines_step(),
            Some(vertex) if vertex < self.envelope.vertices.len() => self.vertex_step(vertex),
            Some(_) => self.roots_step(),
        };
        step.controls([Control::Button {
            label: "Try one with a letter".into(),
            action: Action::set("eq", FIGURE).and("view", "polygon"),
        }])
    }

    pub fn theorem() -> Theorem {
        Theorem {
            statement: prose!(
                "Where one term outweighs all the others together, the sum cannot vanish. So every root lies near a size at which \
                 two terms lead together: a vertex of the envelope of the lines $\\log_{{10}}|c_r| + r\\xi$. A vertex at which the slope \
                 changes by $k$ stands for $k$ roots. For degree $n$ no estimate is out by more than a factor of $2n$, \
                 and a vertex far from the others is much better than that."
            ),
            source: "Ostrowski, *Recherches sur la méthode de Graeffe* (1940); the lines are those of Fourier (1831) and Heger (1856), §2".into(),
        }
    }

    fn lines_step(&self) -> Step {
        let (x, diagram, xi) = (&self.x, &self.diagram, &self.cursor);
        let dominant = diagram.dominant(xi);
        let (terms, size) = (diagram.listed(&dominant), power_of_ten(xi));
        let verdict = match (self.envelope.vertices.len(), dominant.len()) {
            (0, _) => {
                format!("A single term has nothing to cancel it, so the only root is ${x} = 0$.")
            }
            (_, 1) => format!(
                "At $|{x}| \\approx {size}$ the largest is {terms}. Roots lie near the sizes where two lines share the top: drag $\\xi$ there."
            ),
            _ => format!(
                "At $|{x}| \\approx {size}$, {terms} are equally large and can cancel: expect roots of about this size."
            ),
        };
        let caption = prose!(
            "If $|{x}| = 10^{{\\xi}}$, each term has a size $10^{{\\eta}}$, and $\\eta$ against $\\xi$ is a line. {verdict}"
        );
        let row = |index: usize| {
            let height = diagram.envelope.lines[index].at(xi);
            let cells = [
                diagram.terms[index].clone(),
                diagram.value(&height),
                power_of_ten(&height),
            ];
            Row::new(cells.map(Tex::math).into())
                .tag(index)
                .current(dominant.contains(&index))
        };
        let head = vec!["Term".into(), "$\\eta$".into(), "Size".into()];
        let title = prose!("The terms at $|{x}| \\approx {size}$, rounded");
        let table = Table::around(title, head, diagram.terms.len(), dominant[0], &row);
        Step::new(
            "One line for each term",
            caption,
            diagram.scene(Focus::Cursor(xi)),
        )
        .table(table)
        .controls([diagram.cursor_control(xi)])
    }

    fn width(&self, vertex: &Vertex) -> usize {
        self.diagram.envelope.width(vertex).to_i64().unwrap_or(0) as usize
    }

    fn vertex_step(&self, index: usize) -> Step {
        let (x, diagram) = (&self.x, &self.diagram);
        let vertex = &diagram.envelope.vertices[index];
        let width = self.width(vertex);
        let (xi, size) = (diagram.xi(&vertex.xi), power_of_ten(&vertex.xi));
        let caption = prose!(
            "Coming from the right along the line of ${}$, the first crossing is at ${xi}$, where {} are equally large. The slope changes by {width} there, so expect {} of size about $10^{{\\xi}} \\approx {size}$.",
            diagram.terms[vertex.marked[0]],
            diagram.listed(&vertex.marked),
            tex::count(width, "root", "roots"),
        );
        let terms = vertex.marked.iter().map(|&line| &self.envelope.terms[line]);
        let terms = terms.map(|(r, c)| (c.clone(), tex::power(x, &Rat::int(*r as i64))));
        Step::new(
            prose!("The vertex at ${xi}$"),
            caption,
            diagram.scene(Focus::Vertex(index)),
        )
        .formula(prose!("These terms alone: ${} = 0$", tex::sum(terms)))
        .table(diagram.quotient_table(index))
    }

    /// log₁₀ of the modulus of every root but 0, largest first, and whether the root is real.
    fn true_sizes(&self) -> Vec<(Rat, bool)> {
        let log = |square: Rat| Rat::from_f64(square.log2() * std::f64::consts::LOG10_2 / 2.0);
        let mut sizes = Vec::new();
        for mut root in real_roots(&self.f) {
            let value = root.approximation(40);
            if !value.is_zero() {
                sizes.extend(vec![(log(&value * &value), true); root.multiplicity()]);
            }
        }
        for root in complex_roots(&self.f, 12) {
            let square = &root.re * &root.re + &root.im * &root.im;
            sizes.extend(vec![(log(square), false); root.multiplicity]);
        }
        sizes.order_by(|a, b| b.cmp(a));
        sizes
    }

    fn roots_step(&self) -> Step {
        let (x, vertices) = (&self.x, &self.diagram.envelope.vertices);
        let owners = vertices
            .iter()
            .enumerate()
            .flat_map(|(index, v)| vec![index; self.width(v)]);
        let roots: Vec<(usize, (Rat, bool))> = owners.zip(self.true_sizes()).collect();
        let misses = roots
            .iter()
            .map(|(owner, (size, _))| (size - &vertices[*owner].xi).abs());
        let worst = misses.max().unwrap_or_default();
        let verdict = if worst < Rat::ratio(1, 250) {
            "agree with them to within one per cent".to_owned()
        } else {
            format!(
                "differ from them by a factor of at most about ${}$",
                power_of_ten(&worst)
            )
        };
        let zero = match self.f.degree() - roots.len() {
            0 => String::new(),
            _ => format!(" The root ${x} = 0$ has no vertex."),
        };
        let caption = prose!(
            "The estimates came from the coefficients alone. The true sizes of the roots, shown as dots if real and diamonds if imaginary, {verdict}.{zero}"
        );
        let mut marks = Vec::new();
        let mut rank = 0;
        for (index, vertex) in vertices.iter().enumerate() {
            let next = rank + self.width(vertex) as i64;
            let end = |rank: i64| (Rat::ratio(2 * rank + 1, 2), vertex.xi.clone());
            let estimate = Mark::segment(end(rank), end(next)).ink(Ink::Blue).bold();
            let label = Tex::math(power_of_ten(&vertex.xi));
            marks.push(
                estimate
                    .tag(vertex_tag(index))
                    .label(label)
                    .side(Side::Above),
            );
            rank = next;
        }
        let mut rows = Vec::new();
        for ((owner, (size, real)), rank) in roots.iter().zip(1..) {
            let glyph = if *real { Glyph::Solid } else { Glyph::Diamond };
            marks.push(
                Mark::dot(&Rat::int(rank), size, glyph)
                    .ink(Ink::Red)
                    .tag(vertex_tag(*owner)),
            );
            let sizes = [&vertices[*owner].xi, size].map(|size| Tex::math(power_of_ten(size)));
            let kind = if *real { "real" } else { "imaginary" };
            rows.push(Row::new([&sizes[..], &[kind.into()]].concat()).tag(vertex_tag(*owner)));
        }
        let window = self.diagram.window();
        let heights = roots
            .iter()
            .fold(window, |hull, (_, (size, _))| hull.including(size));
        let ranks = Interval::new(Rat::ratio(1, 4), Rat::int(rank) + Rat::ratio(3, 4));
        let plot = Plot::new(
            Axis::new(ranks)
                .named("largest root first")
                .ticks(Ticks::Integers),
            Axis::new(frame::padded(&heights, 3)).named(math!("\\log_{{10}} |{x}|")),
            marks,
        );
        let description = "The envelope, beside the estimated and the true size of each root.";
        let scene = Scene::new(self.diagram.lines(Focus::Envelope), description)
            .beside(plot.titled("Estimates and roots"));
        let head = vec!["Estimate".into(), prose!("True $|{x}|$"), "Kind".into()];
        Step::new("The estimates and the roots", caption, scene).table(Table::new(
            "Sizes, rounded",
            head,
            rows,
        ))
    }
}
