//! Continued fractions that separate the roots and approximate one, with Fourier's two other
//! developments beside them.

mod links;
mod parting;
mod summary;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Int, Irreducibility, Poly, Rat};
use crate::lessons::approximate::shared::letters::Letters;
use crate::lessons::approximate::shared::{Chosen, opening};
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::fractions::{Expansion, Period, Tree, convergents, expand_by_signs, separate};
use crate::methods::isolated::IsolatedRoot;
use crate::methods::tangents::Cause;
use crate::notation::prose;

pub const VIEW: View = View {
    name: "fractions",
    title: "Continued fractions",
    summary: "Continued fractions that separate and approximate at once",
    group: Group::Approximate,
    takes: super::shared::ANY_EQUATION,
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
    /// Only a polynomial with rational coefficients has its roots separated on the way.
    #[serde(flatten)]
    search: Option<Search>,
    /// `None` without a real root.
    root: Option<Expanded>,
    #[serde(skip)]
    letters: Letters,
}

#[derive(Serialize)]
struct Search {
    #[serde(skip)]
    x: String,
    #[serde(skip)]
    letters: Letters,
    /// Multiple roots were taken once.
    reduced: bool,
    tree: Tree,
    /// The nodes of the tree that get a step.
    #[serde(skip)]
    shown: Vec<usize>,
}

#[derive(Serialize)]
struct Expanded {
    #[serde(skip)]
    chosen: Chosen,
    #[serde(skip)]
    isolated: IsolatedRoot,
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
    /// The root is not rational, and its degree is not known.
    Unknown,
    /// Nothing is known, since the equation is no polynomial with rational coefficients.
    Open,
}

impl Lesson for Fractions {
    fn new(request: &Request) -> Result<Fractions, Refusal> {
        let (f, letters) = (request.function()?, Letters::new(request));
        let terms = request
            .count("quotients", 1..=MOST_QUOTIENTS)
            .unwrap_or(QUOTIENTS);
        let Some(f) = f.as_polynomial() else {
            let root = Some(Expanded::by_signs(Chosen::new(request)?, terms)?);
            return Ok(Fractions {
                search: None,
                root,
                letters,
            });
        };
        let simple = f.square_free();
        let tree = separate(&simple);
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
        let search = Some(Search {
            x: request.x(),
            letters: letters.clone(),
            reduced: simple.degree() < f.degree(),
            tree,
            shown,
        });
        Ok(Fractions {
            search,
            root,
            letters,
        })
    }

    fn steps(&self) -> usize {
        self.opening_steps() + self.root.as_ref().map_or(0, Expanded::steps)
    }

    fn step(&self, index: usize) -> Step {
        let Some(root) = &self.root else {
            return self.opening_step(index);
        };
        let links = root.expansion.links.len();
        let link = index
            .checked_sub(self.opening_steps())
            .map(|k| k + root.expansion.separated_after);
        let step = match link {
            None => self.opening_step(index),
            Some(k) if k < links => root.link_step(k),
            Some(k) if k == links => root.summary_step(),
            Some(_) => root.developments_step(),
        };
        let count = Control::number("quotients", "Quotients", &Rat::int(links as i64));
        step.controls(root.chosen.control())
            .controls((!root.expansion.ends).then_some(count))
    }

    fn theorem(&self) -> Theorem {
        let [f, n, q, y] = self.letters.of(["f", "n", "q", "y"]);
        let convergents = "The fractions cut off after each quotient, the *convergents*, lie on opposite sides of the root in turn, and neighbours differ by 1 over the product of their denominators.";
        let source = "Lagrange, *De la résolution des équations numériques* (1798); Fourier, *Analyse des équations déterminées* (1831), Synopsis, articles VIII and XI";
        match self.search {
            Some(_) => Theorem {
                statement: prose!(
                    "The changes of sign lost by ${f}^{{({n})}}, \\ldots, {f}', {f}$ between two numbers bound the roots there, and exceed them by \
                     an even number. Each substitution ${q} + 1/{y}$ spreads one unit over all ${y} > 1$, so close roots come apart \
                     and imaginary ones drop out. {convergents}"
                ),
                source: prose!("{source}; Vincent proved that the search ends"),
            },
            None => Theorem {
                statement: prose!(
                    "After each substitution ${q} + 1/{y}$, every whole number ${y}$ stands for a fraction, and the sign of ${f}$ there tells on which side of it the root lies. That gives the whole part of ${y}$, which is the next quotient. {convergents}"
                ),
                source: prose!(
                    "{source}. They transform a polynomial; reading the quotients from signs of any function is our completion"
                ),
            },
        }
    }

    fn trace(&self) -> impl Serialize {
        self
    }
}

impl Fractions {
    /// The steps before the root stands alone.
    fn opening_steps(&self) -> usize {
        match (&self.search, &self.root) {
            (Some(search), _) => search.shown.len(),
            (None, Some(root)) if root.isolated.multiplicity > 1 => 2,
            (None, _) => 1,
        }
    }

    fn opening_step(&self, index: usize) -> Step {
        let Expanded {
            chosen,
            isolated,
            expansion,
            ..
        } = match (&self.search, &self.root) {
            (Some(search), _) => return search.node_step(index),
            (None, root) => root.as_ref().expect("without a search there is a root"),
        };
        if index == 1 {
            return opening::replacement(chosen, Cause::MultipleRoot, &chosen.f, &isolated.f);
        }
        let aim = format!(
            "Its whole part, ${}$, is the first *quotient* of its continued fraction.",
            expansion.links[0].quotient
        );
        opening::choice(chosen, &isolated.interval, &aim)
    }
}

impl Expanded {
    fn by_signs(chosen: Chosen, terms: usize) -> Result<Expanded, Refusal> {
        let isolated = chosen.isolated()?;
        let expansion =
            expand_by_signs(&isolated, terms).map_err(|doubt| chosen.undecided(doubt))?;
        Ok(Expanded {
            convergents: convergents(expansion.links.iter().map(|link| &link.quotient)),
            future: if expansion.ends {
                Future::End
            } else {
                Future::Open
            },
            chosen,
            isolated,
            expansion,
        })
    }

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
            isolated: expansion.root(),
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
fn unknown(x: &str, letters: &Letters, depth: usize) -> String {
    match depth {
        0 => x.to_owned(),
        _ => format!("{}_{{{depth}}}", letters.one("y")),
    }
}

/// `x = 2 + 1/y₁`, for the substitution that leads to `depth`.
fn substitution(x: &str, letters: &Letters, depth: usize, quotient: &Int) -> String {
    let [before, after] = [depth - 1, depth].map(|depth| unknown(x, letters, depth));
    format!("{before} = {quotient} + \\frac{{1}}{{{after}}}")
}
