//! Without a letter, powers of ten take the part of its powers, and the vertices estimate how
//! large the roots are.

use super::FIGURE;
use super::diagram::{Diagram, order_letters, vertex_tag};
use super::picture::Focus;
use crate::algebra::{Int, Interval, Poly, Rat, Sorting};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Plot, Scene, Side, Ticks, frame};
use crate::lessons::{Control, Refusal, Request, Row, Step, Table, Theorem};
use crate::methods::heger::{SizeEnvelope, Vertex};
use crate::notation::{Tex, math, prose, tex};
use crate::roots::{complex_roots, real_roots};

pub struct Sizes {
    x: String,
    source: Source,
    pub envelope: SizeEnvelope,
    diagram: Diagram,
    cursor: Rat,
}

/// What the lesson needs of a polynomial besides the moduli of its coefficients.
pub struct Source {
    pub degree: usize,
    /// The terms as formulas: in full, and as they name the lines.
    pub exact: Vec<String>,
    pub labels: Vec<String>,
    pub squares: Box<dyn Fn() -> Option<Vec<RootSize>>>,
}

/// The square of the modulus of a root, and whether the root is real.
pub type RootSize = (Rat, bool);

/// Sizes are given to so many significant digits.
const DIGITS: usize = 3;
/// A longer coefficient is rounded where it names a line.
const SHORT_BITS: usize = 24;

/// The positive `n`th root of a positive number, correctly rounded.
fn root_of(x: &Rat, n: usize) -> Rat {
    // Digits cut off beyond the next one cannot change a rounding whose halves go up.
    let places = DIGITS as i64 + 1 - x.decimal_exponent().div_euclid(n as i64);
    let scaled: Int = (x * Rat::pow10(places * n as i64)).floor();
    let root = Rat::from(scaled.nth_root(n)) * Rat::pow10(-places);
    root.significant(DIGITS).value()
}

/// About 10^`exponent`, for a size that the cursor or a rounded logarithm gives.
fn power_of_ten(exponent: &Rat) -> String {
    let whole = Rat::from(exponent.floor());
    let mantissa = Rat::from_f64(10f64.powf((exponent - &whole).to_f64()));
    let value = mantissa * Rat::pow10(whole.to_i64().expect("the cursor is limited"));
    tex::rounded(&value.significant(3).value(), 3)
}

/// A formula as a term of [`tex::signed_sum`].
pub fn signed(formula: &str) -> (bool, String) {
    let size = formula.strip_prefix('-');
    (size.is_some(), size.unwrap_or(formula).to_owned())
}

/// One for each root, counted with multiplicity.
fn squares(f: &Poly) -> Vec<RootSize> {
    let mut squares = Vec::new();
    for mut root in real_roots(f) {
        let value = root.approximation(64);
        squares.extend(vec![(&value * &value, true); root.multiplicity()]);
    }
    for root in complex_roots(f, 20) {
        let square = &root.re * &root.re + &root.im * &root.im;
        squares.extend(vec![(square, false); root.multiplicity]);
    }
    squares
}

impl Sizes {
    pub fn new(request: &Request) -> Result<Sizes, Refusal> {
        let (f, x) = (request.polynomial()?, request.x());
        let envelope = SizeEnvelope::new(&f);
        let written = |(r, c): &(usize, Rat)| {
            let power = tex::power(&x, &Rat::int(*r as i64));
            let exact = tex::sum([(c.clone(), power.clone())]);
            match c.bits() {
                ..=SHORT_BITS => (exact.clone(), exact),
                _ => (exact, format!("{}\\,{power}", tex::rounded(c, DIGITS))),
            }
        };
        let (exact, labels) = envelope.terms.iter().map(written).unzip();
        let source = Source {
            degree: f.degree(),
            exact,
            labels,
            squares: Box::new(move || Some(squares(&f))),
        };
        Ok(Sizes::with(request, envelope, source))
    }

    pub fn with(request: &Request, envelope: SizeEnvelope, source: Source) -> Sizes {
        let x = request.x();
        let [xi, eta] = order_letters(request);
        let diagram = Diagram {
            terms: source.labels.clone(),
            envelope: envelope.rounded(),
            vanishing: Vec::new(),
            rounded: true,
            across: prose!("power of ${x}$"),
            up: math!("\\log_{{10}} |{}|", request.spare(&["c", "a"])),
            xi,
            eta,
        };
        // Beyond this, ten to the power ξ could not be written down.
        let cursor = request.option("xi", |text| {
            let xi: Rat = text.parse().ok()?;
            (xi.bits() < 200 && xi.abs() <= Rat::int(500_000)).then_some(xi)
        });
        Sizes {
            cursor: diagram.snapped(cursor.unwrap_or_else(|| diagram.resting_place())),
            x,
            source,
            envelope,
            diagram,
        }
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
        let (order, height) = (&diagram.xi, &diagram.eta);
        let vertex = diagram.envelope.vertices.iter().find(|v| v.xi == *xi);
        let size = vertex.map_or_else(
            || power_of_ten(xi),
            |v| tex::rounded(&self.estimate(v), DIGITS),
        );
        let terms = diagram.listed(&dominant);
        let verdict = match (self.envelope.vertices.len(), dominant.len()) {
            (0, _) => {
                format!("A single term has nothing to cancel it, so the only root is ${x} = 0$.")
            }
            (_, 1) => format!(
                "At $|{x}| \\approx {size}$ the largest is {terms}. Roots lie near the sizes where two lines share the top: drag ${order}$ there."
            ),
            _ => format!(
                "At $|{x}| \\approx {size}$, {terms} are equally large and can cancel: expect roots of about this size."
            ),
        };
        let caption = prose!(
            "If $|{x}| = 10^{{{order}}}$, each term has a size $10^{{{height}}}$, and the graph of ${height}$ against ${order}$ is a line. {verdict}"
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
        let head = vec!["Term".into(), Tex::math(height), "Size".into()];
        let title = prose!("The terms at $|{x}| \\approx {size}$, rounded");
        let table = Table::around(title, head, diagram.terms.len(), dominant[0], &row);
        let mut step = Step::new(
            "One line for each term",
            caption,
            diagram.scene(Focus::Cursor(xi)),
        )
        .table(table)
        .controls([diagram.cursor_control(xi)]);
        if self.source.labels != self.source.exact {
            step =
                step.formula("Long coefficients are shortened in the names of the lines.".into());
        }
        step
    }

    /// The size of the unknown at which the terms through a vertex are equally large, rounded.
    fn estimate(&self, vertex: &Vertex) -> Rat {
        let ends = [vertex.marked[0], vertex.marked[vertex.marked.len() - 1]];
        let [high, low] = ends.map(|line| &self.envelope.terms[line].1);
        root_of(&(low / high).abs(), self.width(vertex))
    }

    fn width(&self, vertex: &Vertex) -> usize {
        let width = self.diagram.envelope.width(vertex).to_i64();
        width.expect("the powers of a polynomial are whole") as usize
    }

    fn vertex_step(&self, index: usize) -> Step {
        let diagram = &self.diagram;
        let vertex = &diagram.envelope.vertices[index];
        let width = self.width(vertex);
        let xi = diagram.located(&vertex.xi);
        let size = tex::rounded(&self.estimate(vertex), DIGITS);
        let caption = prose!(
            "Coming from the right along the line of ${}$, the first crossing is the *vertex* at ${xi}$, where {} are equally large. The slope of the top line falls by {width} there, so expect {} of size about ${size}$.",
            diagram.terms[vertex.marked[0]],
            diagram.listed(&vertex.marked),
            tex::count(width, "root", "roots"),
        );
        let terms = vertex
            .marked
            .iter()
            .map(|&line| signed(&self.source.exact[line]));
        Step::new(
            prose!("The vertex at ${xi}$"),
            caption,
            diagram.scene(Focus::Vertex(index)),
        )
        .formula(prose!(
            "These terms alone: ${} = 0$",
            tex::signed_sum(terms)
        ))
        .table(diagram.quotient_table(index))
    }

    fn roots_step(&self) -> Step {
        let (x, vertices) = (&self.x, &self.diagram.envelope.vertices);
        let Some(mut squares) = (self.source.squares)() else {
            let caption = "The estimates came from the coefficients alone. They cannot be set beside the true sizes, because it is undecided whether some of the roots are equal.";
            return Step::new(
                "The estimates",
                caption,
                self.diagram.scene(Focus::Envelope),
            );
        };
        squares.retain(|(square, _)| !square.is_zero());
        squares.order_by(|a, b| b.cmp(a));
        let estimates: Vec<Rat> = vertices.iter().map(|v| self.estimate(v)).collect();
        let owners = vertices
            .iter()
            .enumerate()
            .flat_map(|(index, v)| vec![index; self.width(v)]);
        let roots: Vec<(usize, RootSize)> = owners.zip(squares).collect();
        // The claim is made of the numbers in the table, and its factor is rounded up.
        let ratios = roots.iter().map(|(owner, (square, _))| {
            let ratio = root_of(square, 2) / &estimates[*owner];
            ratio.recip().max(ratio)
        });
        let worst = ratios.fold(Rat::one(), Rat::max);
        let verdict = match worst.is_one() {
            true => "To three digits the estimates are right.".to_owned(),
            false => format!(
                "To three digits, no estimate is out by more than a factor of ${}$.",
                tex::decimal(&worst.ceil_to(2 - worst.decimal_exponent()).trimmed())
            ),
        };
        let zero = match self.source.degree - roots.len() {
            0 => String::new(),
            _ => format!(" The root ${x} = 0$ has no vertex."),
        };
        let caption = prose!(
            "The estimates (blue bars) came from the coefficients alone. The true sizes are dots for real roots and diamonds for imaginary ones. {verdict}{zero}"
        );
        let log = |square: &Rat| Rat::from_f64(square.log2() * std::f64::consts::LOG10_2 / 2.0);
        let mut marks = Vec::new();
        let mut rank = 0;
        for (index, vertex) in vertices.iter().enumerate() {
            let next = rank + self.width(vertex) as i64;
            let end = |rank: i64| (Rat::ratio(2 * rank + 1, 2), vertex.xi.clone());
            let estimate = Mark::segment(end(rank), end(next)).ink(Ink::Blue).bold();
            let label = Tex::math(tex::rounded(&estimates[index], DIGITS));
            marks.push(
                estimate
                    .tag(vertex_tag(index))
                    .label(label)
                    .side(Side::Above),
            );
            rank = next;
        }
        let mut rows = Vec::new();
        for ((owner, (square, real)), rank) in roots.iter().zip(1..) {
            let glyph = if *real { Glyph::Solid } else { Glyph::Diamond };
            marks.push(
                Mark::dot(&Rat::int(rank), &log(square), glyph)
                    .ink(Ink::Red)
                    .tag(vertex_tag(*owner)),
            );
            let sizes = [&estimates[*owner], &root_of(square, 2)];
            let sizes = sizes.map(|size| Tex::math(tex::rounded(size, DIGITS)));
            let kind = if *real { "real" } else { "imaginary" };
            rows.push(Row::new([&sizes[..], &[kind.into()]].concat()).tag(vertex_tag(*owner)));
        }
        let window = self.diagram.window();
        let heights = roots.iter().fold(window, |hull, (_, (square, _))| {
            hull.including(&log(square))
        });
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
