//! The steps of each rule, in letters. There are as many at all values of the sliders. A step has
//! the figure of the same step with numbers, wherever the numbers take the same way.

use super::writing::{either_side, followed_by};
use super::{Lettering, present_graph};
use crate::algebra::{Poly, Rat, Ring, Sign, Term};
use crate::figure::{Scene, Shape};
use crate::lessons::see::formula::writing::by_powers;
use crate::lessons::see::formula::{Names, cubic, lowering, quadratic, quartic, with_lines};
use crate::lessons::{Control, Step};
use crate::methods::formula::letters::{Abridged, Lettered, Quotient, Rule, Surd, scaled};
use crate::methods::formula::{self, Solved, Way};
use crate::methods::sturm::cases::{Coefficient, Condition, Family, value};
use crate::notation::{Tex, math, prose, tex};

/// A label in letters that has more characters than this stays a number.
const LONGEST_LABEL: usize = 22;
const LONGEST_QUOTED: usize = 44;

/// One equation of a derivation: the given one, a factor, or one in a new unknown.
struct Stage<'a> {
    whole: &'a Lettering,
    solved: &'a Lettered,
    names: &'a Names,
    /// The equation at the sliders' values, unless its degree falls there.
    present: Option<Poly>,
    /// Its solution with those numbers, unless it has a repeated root.
    numeric: Option<Solved>,
    /// What the formula needs, to be said where it is reached.
    proviso: String,
}

/// The value of q²/4 + p³/27 for a cubic.
fn delta_at(solved: &Lettered, values: &[Rat]) -> Option<Rat> {
    let (p, q) = (
        solved.reduced[1].value(values)?,
        solved.reduced[0].value(values)?,
    );
    Some(q.pow(2) / 4 + p.pow(3) / 27)
}

/// On a phone the lines below a caption are out of sight, so it quotes the one that matters:
/// ": x = …", or nothing if that is long.
pub fn quoted(line: &Tex) -> String {
    match line.to_text().chars().count() {
        ..=LONGEST_QUOTED => format!(": {line}"),
        _ => String::new(),
    }
}

impl Lettering {
    /// With `is_outer`, the unknown is that of the given equation.
    pub(super) fn derivation(&self, solved: &Lettered, names: &Names, is_outer: bool) -> Vec<Step> {
        let numbers: Option<Vec<Rat>> = solved.f.iter().map(|c| c.value(&self.values)).collect();
        let present = numbers.map(|numbers| Poly::new(&numbers));
        let is_solvable = |f: &&Poly| f.degree() == 2 || f.gcd(&f.derivative()).degree() == 0;
        let stage = Stage {
            whole: self,
            solved,
            names,
            numeric: (present.as_ref().filter(is_solvable)).and_then(|f| formula::solve(&f.into())),
            present,
            proviso: match is_outer && !self.is_split() {
                true => self.proviso(),
                false => String::new(),
            },
        };
        match &solved.rule {
            Rule::Linear => vec![stage.linear()],
            Rule::Square(surd) => stage.square(surd),
            Rule::Cardano { abridged, delta } => stage.cubic(abridged, delta),
            Rule::Ferrari {
                abridged,
                resolvent,
            } => stage.quartic(abridged, resolvent),
            Rule::Power { exponent, inner } => stage.power(*exponent, inner),
            Rule::Reciprocal { inner } => stage.reciprocal(inner),
        }
    }

    /// The quadratic with a square on the left.
    pub(super) fn completed(&self, solved: &Lettered, x: &str) -> Tex {
        let right = self.writer.written(&solved.reduced[0].negated());
        match solved.shift.is_zero() {
            true => math!("{x}^2 = {right}"),
            false => math!(
                "\\left({}\\right)^2 = {right}",
                self.writer.moved(solved, x)
            ),
        }
    }

    /// Says where the roots of a quadratic are real.
    pub(super) fn reality(&self, solved: &Lettered, surd: &Surd, x: &str) -> String {
        let inside = surd.inside.same_sign();
        if Condition::vanishing(&inside).is_some() {
            let test = self.writer.sum(&solved.reduced[0].negated().same_sign());
            return format!(
                "The two values of ${x}$ are real where ${test} \\ge 0$, and equal where it is 0."
            );
        }
        let outside = &surd.outside.above;
        match (
            value(&inside, &vec![Rat::zero(); self.values.len()]).sign(),
            Condition::vanishing(outside),
        ) {
            (Sign::Plus, _) => format!("Both values of ${x}$ are real, whatever the letters are."),
            (_, None) => format!("The values of ${x}$ are imaginary, whatever the letters are."),
            (_, Some(zero)) => format!(
                "The values of ${x}$ are imaginary, unless ${} = 0$.",
                self.writer.sum(&zero.quantity)
            ),
        }
    }
}

impl Stage<'_> {
    /// The unknown of the reduced equation.
    fn t(&self) -> &str {
        match self.solved.shift.is_zero() {
            true => &self.names.x,
            false => &self.names.t,
        }
    }

    /// `figure` gives the scene of the same step with numbers, if they take the same way.
    fn step(
        &self,
        title: &str,
        caption: String,
        figure: &dyn Fn(&Solved) -> Option<Scene>,
        lines: impl IntoIterator<Item = Tex>,
    ) -> Step {
        let scene = self.numeric.as_ref().and_then(figure);
        let scene = scene.unwrap_or_else(|| match &self.present {
            Some(f) => present_graph(f, &self.names.x),
            None => self.whole.graph(),
        });
        let caption = prose!("{caption} {}", self.whole.drawn());
        with_lines(Step::new(title, caption, scene), lines)
    }

    fn equation(&self) -> Tex {
        math!(
            "{} = 0",
            self.whole.writer.polynomial(&self.solved.f, &self.names.x)
        )
    }

    /// Says how the leading coefficient is made 1, if it is not.
    fn division(&self) -> String {
        let has_fractions = self.solved.f.iter().any(|c| {
            let is_fraction = |term: &Term| !term.coefficient.is_integer();
            !c.below.is_empty() || c.above.terms().iter().any(is_fraction)
        });
        let top = tex::power(&self.names.x, &Rat::int(self.solved.f.len() as i64 - 1));
        match has_fractions {
            true => format!("Divide by the coefficient of ${top}$.{} ", self.proviso),
            false => String::new(),
        }
    }

    fn linear(&self) -> Step {
        let root = self.whole.writer.root_line(self.solved, self.names);
        let caption = format!(
            "Dividing by the coefficient of ${}$ and moving the constant across gives the one root{}.{}",
            self.names.x,
            quoted(&root),
            self.proviso
        );
        let left = self
            .whole
            .writer
            .family(&Quotient::cleared(&self.solved.f).0, &self.names.x);
        self.step("Degree 1", caption, &|_| None, [math!("{left} = 0"), root])
    }

    /// Names a parabola's axis, and the distance of its roots from there, by their formulas.
    fn with_letters(&self, mut scene: Scene) -> Scene {
        let writer = &self.whole.writer;
        for mark in &mut scene.plots[0].panels[0].marks {
            let formula = match (&mark.shape, &self.solved.rule) {
                (Shape::Vertical(_), _) => {
                    math!("{} = {}", self.names.x, writer.written(&self.solved.shift))
                }
                (Shape::Bar { .. }, Rule::Square(_)) => {
                    math!(
                        "\\sqrt{{{}}}",
                        writer.written(&self.solved.reduced[0].negated())
                    )
                }
                _ => continue,
            };
            if formula.to_text().chars().count() <= LONGEST_LABEL {
                mark.label = Some(formula.into());
            }
        }
        scene
    }

    fn square(&self, surd: &Surd) -> Vec<Step> {
        let (solved, names, writer) = (self.solved, self.names, &self.whole.writer);
        let (x, completed) = (&names.x, self.whole.completed(solved, &names.x));
        let mut steps = Vec::new();
        let mut lines = vec![completed.clone()];
        if !solved.shift.is_zero() {
            let mut left: Vec<_> = solved.f.iter().map(|c| writer.quotient(c)).collect();
            left[0].clear();
            let (left, right) = (by_powers(left, x), writer.written(&solved.f[0].negated()));
            let half = writer.written(&solved.shift.negated());
            let caption = format!(
                "{}Half the coefficient of ${x}$ is ${half}$. Adding its square to both sides makes the left side a square.",
                self.division()
            );
            let square = format!("\\left({half}\\right)^2");
            let sum = followed_by(writer.quotient(&solved.f[0].negated()), &[&square]);
            let own = [
                math!("{left} = {right}"),
                math!("{left} + {square} = {sum}"),
                completed,
            ];
            let figure = |numeric: &Solved| {
                let half = writer.quotient(&solved.shift.negated());
                Some(self.with_letters(quadratic::completion_scene(numeric, x, half, &square)))
            };
            steps.push(self.step("Complete the square", caption, &figure, own));
            let size = writer.either_side_of(None, surd);
            lines = vec![math!("{} = {size}", writer.moved(solved, x))];
        }
        lines.push(writer.root_line(solved, names));
        let caption = format!(
            "Taking square roots gives the formula{}.{} {}",
            quoted(&writer.root_line(solved, names)),
            self.proviso,
            self.whole.reality(solved, surd, x)
        );
        let figure =
            |numeric: &Solved| Some(self.with_letters(quadratic::extraction(numeric, names).scene));
        let step = self.step("Take the square root", caption, &figure, lines);
        let square = |values: &[Rat]| solved.reduced[0].value(values).map(|c| -c.sign());
        let kinds = [
            (Sign::Plus, "Try two real roots"),
            (Sign::Zero, "Try a double root"),
        ];
        let others = kinds
            .into_iter()
            .filter(|kind| square(&self.whole.values) != Some(kind.0));
        let tries = others.filter_map(|(sign, label)| {
            (self.whole).example(label, &|values| square(values) == Some(sign))
        });
        steps.push(step.controls(tries));
        steps
    }

    /// The step that makes the mean of the roots the origin or names long coefficients, if either
    /// is needed.
    fn reduction(&self, abridged: Option<&Abridged>) -> Vec<Step> {
        let (solved, writer, t) = (self.solved, &self.whole.writer, self.t());
        let meanings = abridged.map_or(Vec::new(), |abridged| writer.meanings(abridged));
        let naming = match meanings.is_empty() {
            true => "",
            false => "The coefficients get short names.",
        };
        let (title, caption) = match solved.shift.is_zero() {
            true if meanings.is_empty() => return Vec::new(),
            true => ("Name the coefficients", naming.to_owned()),
            false => (
                "Remove the second term",
                format!(
                    "The mean of the roots, imaginary ones included, is ${}$. Measuring from there, with ${t} = {}$, removes the term in ${}$. {naming}",
                    writer.written(&solved.shift),
                    writer.moved(solved, &self.names.x),
                    tex::power(t, &Rat::int(solved.f.len() as i64 - 2))
                ),
            ),
        };
        let lines = [self.reduced(abridged)].into_iter().chain(meanings);
        let figure = |numeric: &Solved| Some(quadratic::reduction(numeric, self.names)?.scene);
        let caption = self.division() + caption.trim_end();
        vec![self.step(title, caption, &figure, lines)]
    }

    fn reduced(&self, abridged: Option<&Abridged>) -> Tex {
        let writer = &self.whole.writer;
        let left = match abridged {
            None => writer.polynomial(&self.solved.reduced, self.t()),
            Some(abridged) => {
                let lower = abridged.terms.iter().rev().cloned();
                let all: Vec<_> = lower.chain([Ring::zero(), Ring::one()]).collect();
                writer.family(&all, self.t())
            }
        };
        math!("{left} = 0")
    }

    fn cubic(&self, abridged: &Abridged, delta: &Coefficient) -> Vec<Step> {
        let (solved, names, writer) = (self.solved, self.names, &self.whole.writer);
        let (t, Names { u, v, z, .. }) = (self.t(), names);
        let (q, product) = (
            &abridged.terms[1],
            scaled(&abridged.terms[0], Rat::ratio(-1, 3)),
        );
        let mut steps = self.reduction(Some(abridged));
        let caption = format!(
            "Put ${t} = {u} + {v}$ with ${u}{v} = {}$. Then ${u}^3$ and ${v}^3$ have the sum ${}$ and the product ${}$, so they are the roots of a quadratic.",
            writer.sum(&product),
            writer.sum(&q.negated()),
            writer.sum(&product.power(3))
        );
        let cubes = writer.cubes(abridged, delta);
        let lines = [
            self.reduced(Some(abridged)),
            math!(
                "{} = 0",
                writer.family(&[product.power(3), q.clone(), Ring::one()], z)
            ),
            math!("{u}^3, {v}^3 = {cubes}"),
        ];
        let figure = |numeric: &Solved| match &numeric.way {
            Way::Cardano { delta, .. } | Way::Viete { delta, .. } => {
                Some(cubic::two_cubes(numeric, delta, names).scene)
            }
            _ => None,
        };
        steps.push(self.step("Two cubes", caption, &figure, lines));

        let caption = format!(
            "The cube roots ${u}$ and ${v}$ must have the product ${}$, which leaves three choices, one for each root.{} If ${}$ is positive, the real ones give the only real root.",
            writer.sum(&product),
            self.proviso,
            writer.sum(delta)
        );
        let figure = |numeric: &Solved| match &numeric.way {
            Way::Cardano { u, v, .. } => Some(cubic::cube_roots(numeric, [u, v], names).scene),
            _ => None,
        };
        let step = self.step(
            "Cardano's formula",
            caption,
            &figure,
            writer.formula(solved, names),
        );
        steps.push(step.controls(self.cubic_example(Sign::Plus, "Try one real root")));
        let is_square = |term: &Term| {
            term.coefficient.is_positive() && term.exponents().iter().all(|n| (n / 2).is_integer())
        };
        // A sum of squares is never negative, and then Viète's way is never needed.
        if !delta.terms().iter().all(is_square) {
            steps.push(self.trisection(q, &product, delta));
        }
        steps
    }

    /// A button to values at which q²/4 + p³/27 has this sign, unless it has it already.
    fn cubic_example(&self, sign: Sign, label: &str) -> Option<Control> {
        let has_it =
            |values: &[Rat]| delta_at(self.solved, values).is_some_and(|d| d.sign() == sign);
        let is_wanted = !has_it(&self.whole.values);
        is_wanted.then(|| self.whole.example(label, &has_it))?
    }

    /// `product` is −p/3, the square of half the radius.
    fn trisection(&self, q: &Coefficient, product: &Coefficient, delta: &Coefficient) -> Step {
        let (names, writer) = (self.names, &self.whole.writer);
        let (t, Names { x, r, angle, .. }) = (self.t(), names);
        let caption = format!(
            "If ${}$ is negative, the two cubes are imaginary, and yet all three roots are real. Putting ${t} = {r}\\cos {angle}$ then leaves an angle to be cut in three, and the three answers lie a third of a turn apart.",
            writer.sum(delta)
        );
        let cosine = writer.over(&scaled(q, Rat::int(-4)), &format!("{r}^3"));
        let cosine = tex::signed_sum([cosine]);
        let root = format!("{r}\\cos {angle}");
        let lines = [
            math!(
                "{x} = {}",
                followed_by(writer.quotient(&self.solved.shift), &[&root])
            ),
            math!("{r} = 2\\sqrt{{{}}}", writer.sum(product)),
            math!("\\cos 3{angle} = {cosine}"),
        ];
        let figure = |numeric: &Solved| match &numeric.way {
            Way::Viete {
                radius,
                cosine,
                angle,
                ..
            } => Some(cubic::trisection(numeric, [radius, cosine, angle], names).scene),
            _ => None,
        };
        let step = self.step("Viète's trisection", caption, &figure, lines);
        step.controls(self.cubic_example(Sign::Minus, "Try three real roots"))
    }

    fn quartic(&self, abridged: &Abridged, resolvent: &Family) -> Vec<Step> {
        let (solved, names, writer) = (self.solved, self.names, &self.whole.writer);
        let (t, z, [p, q, r]) = (self.t(), &names.z, [0, 1, 2].map(|k| &abridged.terms[k]));
        let mut steps = self.reduction(Some(abridged));
        let lift = format!(
            "\\frac{{{}}}{{2}}",
            writer.family(&[p.clone(), Ring::one()], z)
        );
        let mut constant = vec![(false, format!("\\left({lift}\\right)^2"))];
        constant.extend(writer.terms(&r.negated()));
        let right = vec![
            constant,
            writer.terms(&q.negated()),
            vec![(false, z.clone())],
        ];
        let lines = [
            math!("\\left({t}^2 + {lift}\\right)^2 = {}", by_powers(right, t)),
            math!("{} = 0", writer.family(resolvent, z)),
        ];
        let caption = format!(
            "For any ${z}$ the equation can be written with a square on the left. The right side is a square too if ${z}$ solves a cubic, the *resolvent*{}. Cardano's rule solves that.",
            quoted(&lines[1])
        );
        let figure = |numeric: &Solved| match &numeric.way {
            Way::Ferrari { resolvent, z, .. } => {
                Some(quartic::choice(numeric, resolvent, z, names).scene)
            }
            _ => None,
        };
        steps.push(self.step("Ferrari's resolvent", caption, &figure, lines));

        let offset = writer.over(&scaled(q, Rat::ratio(-1, 2)), &format!("\\sqrt{{{z}}}"));
        let line = tex::signed_sum([(false, format!("{t}\\sqrt{{{z}}}")), offset]);
        let line = either_side(Vec::new(), &format!("\\left({line}\\right)"));
        let pair = |side| writer.ferrari_pair(solved, abridged, side, names);
        let caption = format!(
            "With a root ${z} \\ne 0$ of the resolvent, the square roots of the two sides are equal or opposite. That makes two quadratic equations, with two roots each.{}",
            self.proviso
        );
        let figure = |numeric: &Solved| match &numeric.way {
            Way::Ferrari { z, named, .. } => {
                Some(quartic::splitting(numeric, z, named, names).scene)
            }
            _ => None,
        };
        let lines = [math!("{t}^2 + {lift} = {line}"), pair(1), pair(-1)];
        steps.push(self.step("Two quadratics", caption, &figure, lines));
        steps
    }

    /// The step to the equation `inner` in a new unknown, and the steps that solve it.
    fn substitution(&self, caption: String, given: Tex, inner: &Lettered) -> Vec<Step> {
        let lower = self.whole.writer.polynomial(&inner.f, &self.names.lower[0]);
        let degree = inner.f.len() - 1;
        let figure = |numeric: &Solved| match (&numeric.way, &self.solved.rule) {
            (Way::Power { inner, .. }, Rule::Power { .. })
            | (Way::Reciprocal { inner }, Rule::Reciprocal { .. }) => (inner.f.degree() == degree)
                .then(|| lowering::both_graphs(numeric, inner, self.names)),
            _ => None,
        };
        let first = self.step(
            "A new unknown",
            caption,
            &figure,
            [given, math!("{lower} = 0")],
        );
        let rest = self.whole.derivation(inner, &self.names.inner(), false);
        [first].into_iter().chain(rest).collect()
    }

    fn last_substitution_step(&self, title: &str, caption: String, first: Tex) -> Step {
        let root = self.whole.writer.root_line(self.solved, self.names);
        let caption = format!(
            "{caption} This gives the formula{}.{}",
            quoted(&root),
            self.proviso
        );
        self.step(title, caption, &lowering::circles, [first, root])
    }

    fn power(&self, exponent: usize, inner: &Lettered) -> Vec<Step> {
        let (t, w, count) = (self.t(), &self.names.lower[0], tex::cardinal(exponent));
        let (mut steps, degree) = (self.reduction(None), inner.f.len() - 1);
        let values = match exponent {
            2 => {
                "Each value gives two roots, which are real if it is real and not negative.".into()
            }
            _ => format!(
                "The radical has {count} values, real or not, which are evenly spaced on a circle."
            ),
        };
        let power = format!("{t}^{{{exponent}}}");
        if degree == 1 {
            let caption = format!("The equation gives ${power}$ at once. {values}");
            let first = math!("{power} = {}", self.whole.writer.written(&inner.shift));
            steps.push(self.last_substitution_step("A pure power", caption, first));
            return steps;
        }
        let caption = format!(
            "Every exponent of ${t}$ is a multiple of {exponent}, so ${w} = {power}$ leaves an equation of degree {degree}."
        );
        steps.extend(self.substitution(caption, self.reduced(None), inner));
        let caption = format!("The values of ${w}$ are those of ${power}$. {values}");
        steps.push(self.last_substitution_step("The way back", caption, math!("{power} = {w}")));
        steps
    }

    fn reciprocal(&self, inner: &Lettered) -> Vec<Step> {
        let (x, w) = (&self.names.x, &self.names.lower[0]);
        let caption = lowering::folding(self.names, inner.f.len() - 1);
        let mut steps = self.substitution(caption, self.equation(), inner);
        let caption =
            format!("Each value of ${w}$ gives a quadratic, whose two roots have the product 1.");
        let quadratic = math!("{x}^2 - {w}{x} + 1 = 0");
        steps.push(self.last_substitution_step("The way back", caption, quadratic));
        steps
    }
}
