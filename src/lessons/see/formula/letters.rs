//! The formula with the equation's letters kept as letters.

use super::scene::graph;
use super::{Names, with_lines};
use crate::algebra::{Poly, Rat, Ring, Sparse, Term};
use crate::figure::Scene;
use crate::lessons::{Request, Step};
use crate::notation::{Letter, Tex, math, prose, tex};

/// An equation with more terms than this gets its formula only with the letters' values.
const MAX_TERMS: usize = 16;

type Coefficient = Sparse<Rat>;

/// Writes polynomials in the equation's letters, of which the unknown is the first.
struct Writer(Vec<Letter>);

impl Writer {
    fn sum(&self, f: &Coefficient) -> String {
        let monomial = |term: &Term| {
            let powers = term.exponents().iter().zip(&self.0);
            powers
                .map(|(exponent, letter)| tex::power(&(letter.tex() + " "), exponent))
                .collect()
        };
        let (positive, negative): (Vec<_>, Vec<_>) = f
            .terms()
            .iter()
            .partition(|term| term.coefficient.is_positive());
        tex::sum(
            positive
                .into_iter()
                .chain(negative)
                .map(|term| (term.coefficient.clone(), monomial(term))),
        )
    }

    fn quotient(&self, above: &Coefficient, below: &Coefficient) -> String {
        match above.quotient(below).filter(|whole| {
            whole
                .terms()
                .iter()
                .flat_map(Term::exponents)
                .all(|n| !n.is_negative())
        }) {
            Some(whole) => self.sum(&whole),
            None => format!("\\frac{{{}}}{{{}}}", self.sum(above), self.sum(below)),
        }
    }

    /// The quotient if it is one letter, and otherwise `name` with the line that defines it.
    fn named(
        &self,
        name: &str,
        above: &Coefficient,
        below: &Coefficient,
        lines: &mut Vec<Tex>,
    ) -> String {
        let value = self.quotient(above, below);
        if self.0.iter().any(|letter| letter.tex() == value.trim()) {
            return format!("{{{}}}", value.trim());
        }
        lines.push(math!("{name} = {value}"));
        name.to_owned()
    }
}

/// A sum of whole numbers times products of the coefficients, which are given by their places.
fn combination(coefficients: &[Coefficient], terms: &[(i64, &[usize])]) -> Coefficient {
    let mut sum = Sparse::zero();
    for (number, places) in terms {
        let start = Sparse::constant(Rat::int(*number));
        sum.increase(
            &places
                .iter()
                .fold(start, |product, &place| product.times(&coefficients[place])),
        );
    }
    sum
}

/// The coefficients from the highest power down, if the degree is 1 to 4 and they are short.
fn coefficients(request: &Request, letters: &[Letter]) -> Option<Vec<Coefficient>> {
    let fraction = request.equation.in_letters(letters, &request.values).ok()?;
    let terms = fraction.numerator.terms();
    let degree = terms
        .first()?
        .exponent(0)
        .to_i64()
        .filter(|degree| (1..=4).contains(degree))?;
    // Clearing a denominator with the unknown in it may bring in false roots.
    let has_unknown = |f: &Coefficient| f.terms().iter().any(|term| !term.exponent(0).is_zero());
    let is_short =
        terms.len() <= MAX_TERMS && terms.iter().all(|term| term.coefficient.bits() < 100);
    (is_short && !fraction.divisors.iter().any(has_unknown)).then_some(())?;
    let of_power = |power: i64| {
        let own = terms
            .iter()
            .filter(|term| term.exponent(0) == Rat::int(power));
        let without_unknown = |k: usize, term: &Term| {
            if k == 0 {
                Rat::zero()
            } else {
                term.exponent(k)
            }
        };
        Sparse::new(own.map(|term| {
            Term::new(
                term.coefficient.clone(),
                (0..letters.len())
                    .map(|k| without_unknown(k, term))
                    .collect::<Vec<_>>(),
            )
        }))
    };
    Some((0..=degree).rev().map(of_power).collect())
}

/// The first step of an equation with letters. `f` is the equation with their values.
pub fn step(request: &Request, f: &Poly, names: &Names) -> Option<Step> {
    let values = request.values_in_words(None)?;
    let others = request
        .given(None)
        .into_iter()
        .map(|(letter, _)| letter.clone());
    let writer = Writer(
        [request.unknown.clone()]
            .into_iter()
            .chain(others)
            .collect(),
    );
    let scene = Scene::new(
        graph(f, &names.x, &[], Vec::new()),
        "The graph of the equation at the letters' present values.",
    );
    let Some(coefficients) = coefficients(request, &writer.0) else {
        let caption = prose!(
            "Letters are kept in the formula only for a polynomial of degree 4 at most, with up to {MAX_TERMS} terms. Here the steps take {values}."
        );
        return Some(Step::new("The letters' values", caption, scene));
    };
    let (title, rule, lines) = formula(&writer, &coefficients, names);
    let leading = &coefficients[0];
    let proviso = match leading.terms() {
        [only] if only.exponents().is_empty() => String::new(),
        _ => format!(" It needs ${} \\ne 0$.", writer.sum(leading)),
    };
    let caption = prose!("{rule}{proviso} The graph and the next steps take {values}.");
    Some(with_lines(Step::new(title, caption, scene), lines))
}

/// The title, the sentence and the lines of the formula for this degree.
fn formula(
    writer: &Writer,
    coefficients: &[Coefficient],
    names: &Names,
) -> (&'static str, String, Vec<Tex>) {
    let Names { x, u, v, z, .. } = names;
    let of = |terms: &[(i64, &[usize])]| combination(coefficients, terms);
    let degree = coefficients.len() - 1;
    let shift = writer.quotient(&of(&[(-1, &[1])]), &of(&[(degree as i64, &[0])]));
    let start = if coefficients[1].is_zero() {
        String::new()
    } else {
        format!("{shift} + ")
    };
    let mut lines = Vec::new();
    match degree {
        1 => (
            "The root in letters",
            "One division gives the root.".into(),
            vec![math!("{x} = {shift}")],
        ),
        2 => {
            let discriminant = writer.sum(&of(&[(1, &[1, 1]), (-4, &[0, 2])]));
            let opposite = if coefficients[1].is_zero() {
                "{\\pm}".into()
            } else {
                writer.sum(&of(&[(-1, &[1])])) + " \\pm "
            };
            let line = math!(
                "{x} = \\frac{{{opposite}\\sqrt{{{discriminant}}}}}{{{}}}",
                writer.sum(&of(&[(2, &[0])]))
            );
            let rule = format!(
                "Completing the square gives this formula, whose roots are real where ${discriminant}$ is not negative."
            );
            ("The formula in letters", rule, vec![line])
        }
        3 => {
            let p = writer.named(
                &names.p,
                &of(&[(3, &[0, 2]), (-1, &[1, 1])]),
                &of(&[(3, &[0, 0])]),
                &mut lines,
            );
            let above = of(&[(2, &[1, 1, 1]), (-9, &[0, 1, 2]), (27, &[0, 0, 3])]);
            let q = writer.named(&names.q, &above, &of(&[(27, &[0, 0, 0])]), &mut lines);
            lines.insert(0, math!("{x} = {start}{u} + {v}"));
            lines.insert(1, math!("{u}, {v} = \\sqrt[3]{{-\\frac{{{q}}}{{2}} \\pm \\sqrt{{\\frac{{{q}^2}}{{4}} + \\frac{{{p}^3}}{{27}}}}}}"));
            let rule = format!(
                "Cardano's formula gives a root as a sum of two cube roots, which must be chosen so that ${u}{v} = -{p}/3$."
            );
            ("Cardano's formula in letters", rule, lines)
        }
        _ => {
            let p = writer.named(
                &names.p,
                &of(&[(8, &[0, 2]), (-3, &[1, 1])]),
                &of(&[(8, &[0, 0])]),
                &mut lines,
            );
            let above = of(&[(1, &[1, 1, 1]), (-4, &[0, 1, 2]), (8, &[0, 0, 3])]);
            let q = writer.named(&names.q, &above, &of(&[(8, &[0, 0, 0])]), &mut lines);
            let constant = of(&[
                (-3, &[1, 1, 1, 1]),
                (16, &[0, 1, 1, 2]),
                (-64, &[0, 0, 1, 3]),
                (256, &[0, 0, 0, 4]),
            ]);
            let r = writer.named(
                &names.r,
                &constant,
                &of(&[(256, &[0, 0, 0, 0])]),
                &mut lines,
            );
            if above.is_zero() {
                lines.retain(|line| *line != math!("{} = 0", names.q));
                let start = if start.is_empty() {
                    "{\\pm}".into()
                } else {
                    format!("{shift} \\pm ")
                };
                lines.insert(
                    0,
                    math!("{x} = {start}\\sqrt{{\\frac{{-{p} \\pm \\sqrt{{{p}^2 - 4{r}}}}}{{2}}}}"),
                );
                let rule = "The equation is a quadratic in a square, so this formula solves it, with all four choices of signs.";
                return ("The formula in letters", rule.into(), lines);
            }
            lines.insert(0, math!("{x} = {start}\\frac{{\\sqrt{{{z}}}}}{{2}} \\pm \\frac{{1}}{{2}}\\sqrt{{-{z} - 2{p} - \\frac{{2{q}}}{{\\sqrt{{{z}}}}}}}"));
            lines.insert(
                1,
                math!("{z}^3 + 2{p}{z}^2 + \\left({p}^2 - 4{r}\\right){z} - {q}^2 = 0"),
            );
            let rule = format!(
                "Ferrari's formula takes a root ${z} \\ne 0$ of the cubic below, and gives two roots for each sign of $\\sqrt{{{z}}}$."
            );
            ("Ferrari's formula in letters", rule, lines)
        }
    }
}
