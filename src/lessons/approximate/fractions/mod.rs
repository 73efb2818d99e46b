//! Continued fractions that separate the roots and approximate one, with Fourier's two other
//! developments beside them.

mod links;
mod parting;
mod summary;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Int, Irreducibility, Poly, Rat};
use crate::lessons::approximate::shared::Chosen;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::fractions::{Expansion, Period, Tree, convergents, separate};
use crate::notation::prose;
use crate::problem::Kind;

pub const VIEW: View = View {
    name: "fractions",
    title: "Fractions",
    summary: "Continued fractions that separate and approximate at once",
    group: Group::Approximate,
    takes: &[Kind::Polynomial],
    example: "x^3 - 7x + 7",
    keys: &["root", "quotients"],
    open: View::opener::<Fractions>,
};

const QUOTIENTS: usize = 10;
const MOST_QUOTIENTS: usize = 200;
/// A larger search is shown only where it leads to the chosen root.
const MOST_NODES: usize = 8;
/// Further quotients within which a period is looked for.
const LONGEST_PERIOD: usize = 2_000;
/// For finding a quadratic factor, in operations on machine words.
const FACTORING: u64 = 50_000_000;

#[derive(Serialize)]
struct Fractions {
    #[serde(skip)]
    x: String,
    /// Multiple roots were taken once.
    reduced: bool,
    tree: Tree,
    /// The nodes of the tree that get a step.
    #[serde(skip)]
    shown: Vec<usize>,
    /// `None` without a real root.
    root: Option<Expanded>,
}

#[derive(Serialize)]
struct Expanded {
    #[serde(skip)]
    chosen: Chosen,
    expansion: Expansion,
    convergents: Vec<Rat>,
    future: Future,
}

/// What becomes of the quotients.
#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
enum Future {
    /// The root is rational.
    End,
    /// The root solves this quadratic. The period may be too long to find.
    Repeat(Poly, Option<Period>),
    /// The root is proved to be neither.
    NeverRepeat,
    Unknown,
}

impl Lesson for Fractions {
    fn new(request: &Request) -> Result<Fractions, Refusal> {
        let f = request.polynomial()?;
        let simple = f.square_free();
        let tree = separate(&simple);
        let terms = request
            .count("quotients", 1..=MOST_QUOTIENTS)
            .unwrap_or(QUOTIENTS);
        let root = Chosen::new(request)
            .ok()
            .map(|chosen| Expanded::new(chosen, &tree, terms));
        let mut shown: Vec<usize> = (0..tree.nodes.len().min(MOST_NODES)).collect();
        if let Some(root) = root.as_ref().filter(|_| tree.nodes.len() > MOST_NODES) {
            let parent = |&node: &usize| tree.nodes[node].parent.as_ref().map(|parent| parent.0);
            shown =
                std::iter::successors(Some(tree.roots[root.chosen.index].node), parent).collect();
            shown.reverse();
        }
        Ok(Fractions {
            x: request.x(),
            reduced: simple.degree() < f.degree(),
            tree,
            shown,
            root,
        })
    }

    fn steps(&self) -> usize {
        self.shown.len() + self.root.as_ref().map_or(0, Expanded::steps)
    }

    fn step(&self, index: usize) -> Step {
        let Some(root) = &self.root else {
            return self.node_step(index);
        };
        let links = root.expansion.links.len();
        let step = match index
            .checked_sub(self.shown.len())
            .map(|k| k + root.expansion.separated_after)
        {
            None => self.node_step(index),
            Some(k) if k < links => root.link_step(k),
            Some(k) if k == links => root.summary_step(),
            Some(_) => root.developments_step(),
        };
        let count = Control::number("quotients", "Quotients", &Rat::int(links as i64));
        step.controls(root.chosen.control())
            .controls((!root.expansion.ends).then_some(count))
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "The changes of sign lost by $f^{{(n)}}, \\ldots, f', f$ between two numbers bound the roots there, and exceed them by \
                 an even number. Each substitution $q + 1/y$ spreads one unit over all $y > 1$, so close roots come apart \
                 and imaginary ones drop out. Neighbouring convergents lie on opposite sides of the root, and differ by 1 \
                 over the product of their denominators."
            ),
            source: "Lagrange, *De la résolution des équations numériques* (1798); Fourier, *Analyse des équations déterminées* (1831), Synopsis, articles VIII and XI; Vincent proved that the search ends".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Expanded {
    fn new(chosen: Chosen, tree: &Tree, terms: usize) -> Expanded {
        let leaf = &tree.roots[chosen.index];
        let mut expansion = tree.expand(leaf, terms);
        let (root, factors) = (
            expansion.root(),
            tree.nodes[0].equation.factor_within(FACTORING).factors,
        );
        let own = factors
            .into_iter()
            .find(|factor| root.is_root_of(&factor.poly));
        let future =
            match own.map(|factor| (factor.poly.degree(), factor.irreducibility, factor.poly)) {
                Some((1, ..)) => Future::End,
                Some((2, _, quadratic)) => {
                    let period = expansion.period(&quadratic, LONGEST_PERIOD);
                    Future::Repeat(quadratic, period)
                }
                Some((_, Irreducibility::Proved, _)) => Future::NeverRepeat,
                _ => Future::Unknown,
            };
        // A short period is shown whole, unless the user has asked for fewer quotients.
        if let Future::Repeat(_, Some(Period { start, length })) = future
            && terms == QUOTIENTS
            && (terms + 1..=2 * terms).contains(&(start + length))
        {
            expansion = tree.expand(leaf, start + length);
        }
        Expanded {
            convergents: convergents(expansion.links.iter().map(|link| &link.quotient)),
            chosen,
            expansion,
            future,
        }
    }

    /// The links after the separation, the summary, and the other developments of a fraction.
    fn steps(&self) -> usize {
        let links = self.expansion.links.len();
        let whole = links == 1 && self.expansion.ends;
        links - self.expansion.separated_after + 1 + usize::from(!whole)
    }
}

/// The unknown after `depth` substitutions, for a formula.
fn unknown(x: &str, depth: usize) -> String {
    let letter = if x.trim_start_matches('{').starts_with('y') {
        'z'
    } else {
        'y'
    };
    match depth {
        0 => x.to_owned(),
        _ => format!("{letter}_{{{depth}}}"),
    }
}

/// `x = 2 + 1/y₁`, for the substitution that leads to `depth`.
fn substitution(x: &str, depth: usize, quotient: &Int) -> String {
    format!(
        "{} = {quotient} + \\frac{{1}}{{{}}}",
        unknown(x, depth - 1),
        unknown(x, depth)
    )
}
