//! Continued fractions that separate and approximate at once (Fourier 1831, Synopsis VIII, XI).
//!
//! Each substitution x = q + 1/y is followed by theorem (A) on the whole numbers. That this ends
//! for every square-free equation is Vincent's theorem. Any other equation has no
//! transformed equations to write down; [`expand_by_signs`] reads the same quotients from f itself.

mod developments;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use developments::{Development, alternating, unit_fractions};

use super::cauchy::Bounds;
use super::isolated::{IsolatedRoot, Undecided, last_from, try_last_from};
use crate::algebra::{Int, Interval, Poly, Rat, Sign, SquareFree, ZPoly, sign_changes};
use crate::function::Function;
use crate::progress;
use crate::subject::Subject;

/// The search for all real roots.
#[derive(Clone, Debug, Serialize)]
pub struct Tree {
    /// The equation itself, then each transformed equation that more than one change of sign led
    /// to, in the order of x.
    pub nodes: Vec<Node>,
    /// Ascending.
    pub roots: Vec<Leaf>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Node {
    /// The earlier node, and the quotient taken there.
    pub parent: Option<(usize, Int)>,
    /// Only its roots above 1 count, except at the first node.
    pub equation: Poly,
    /// Ascending. Empty when the roots indicated before have proved imaginary.
    pub places: Vec<Place>,
}

/// Where changes of sign are lost.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Place {
    pub quotient: Int,
    /// Lost between the quotient and the next whole number; 0 if the quotient is itself a root.
    pub lost: usize,
}

/// The place at which a root stands alone.
#[derive(Clone, Debug, Serialize)]
pub struct Leaf {
    pub node: usize,
    pub place: Place,
}

/// `y^n f(q + 1/y)`, with a positive leading coefficient.
fn transformed(f: &Poly, q: &Int) -> Poly {
    let next = f.numer().shifted(q).reversed();
    if Sign::of(&next.leading()) == Sign::Minus {
        (-&next).into()
    } else {
        next.into()
    }
}

/// V just after the whole number `q`.
fn changes(f: &ZPoly, q: &Int) -> usize {
    sign_changes(f.shifted(q).coefficients().iter().map(Sign::of))
}

/// Theorem (A) from `from` upwards, leaping over whole numbers at which nothing is lost.
fn places(f: &Poly, mut from: Int) -> Vec<Place> {
    let mut places = Vec::new();
    let mut left = changes(f.numer(), &from);
    while left > 0 {
        // The last change is lost at a root, which one sign finds at a fraction of the cost.
        let quotient = last_from(from, |q| match left {
            1 => f.sign_at(&q.clone().into()).opposes(f.leading().sign()),
            _ => changes(f.numer(), q) == left,
        });
        from = &quotient + Int::ONE;
        let after = changes(f.numer(), &from);
        let hit = f.sign_at(&from.clone().into()).is_zero();
        let lost = left - after - usize::from(hit);
        if lost > 0 {
            places.push(Place { quotient, lost });
        }
        if hit {
            let quotient = from.clone();
            places.push(Place { quotient, lost: 0 });
        }
        left = after;
    }
    places
}

pub fn separate(f: &SquareFree) -> Tree {
    let equation = f.primitive();
    let below_every_root = Bounds::of(&equation).closed().lo.floor() - Int::ONE;
    let first = Node {
        parent: None,
        places: places(&equation, below_every_root),
        equation,
    };
    // Still to visit, leftmost last, each with whether its unknown grows with x.
    let mut ahead: Vec<_> = first
        .places
        .iter()
        .rev()
        .map(|p| (0, p.clone(), true))
        .collect();
    let mut tree = Tree {
        nodes: vec![first],
        roots: Vec::new(),
    };
    while let Some((node, place, grows)) = ahead.pop() {
        progress::report(tree.roots.len(), f.degree());
        if place.lost <= 1 {
            tree.roots.push(Leaf { node, place });
            continue;
        }
        let equation = transformed(&tree.nodes[node].equation, &place.quotient);
        let places = places(&equation, Int::ONE);
        let start = ahead.len();
        ahead.extend(places.iter().map(|p| (tree.nodes.len(), p.clone(), !grows)));
        if !grows {
            ahead[start..].reverse();
        }
        tree.nodes.push(Node {
            parent: Some((node, place.quotient)),
            equation,
            places,
        });
    }
    tree
}

/// One partial quotient, with the equation that it was read from.
#[derive(Clone, Debug, Serialize)]
pub struct Link {
    /// The transformed equation of a polynomial with rational coefficients, and otherwise f itself.
    pub equation: Function,
    pub quotient: Int,
}

#[derive(Clone, Debug, Serialize)]
pub struct Expansion {
    pub links: Vec<Link>,
    /// How many links it took to set the root apart.
    pub separated_after: usize,
    /// The last convergent is the root.
    pub ends: bool,
}

impl Tree {
    /// The links that lead to a node.
    pub fn path(&self, mut node: usize) -> Vec<Link> {
        let mut links = Vec::new();
        while let Some((parent, quotient)) = &self.nodes[node].parent {
            links.push(Link {
                equation: (&self.nodes[*parent].equation).into(),
                quotient: quotient.clone(),
            });
            node = *parent;
        }
        links.reverse();
        links
    }

    /// At least `terms` partial quotients of a root, unless it has fewer.
    pub fn expand(&self, leaf: &Leaf, terms: usize) -> Expansion {
        let mut links = self.path(leaf.node);
        links.push(Link {
            equation: (&self.nodes[leaf.node].equation).into(),
            quotient: leaf.place.quotient.clone(),
        });
        let separated_after = links.len();
        let mut ends = leaf.place.lost == 0;
        while !ends && links.len() < terms {
            progress::report(links.len(), terms);
            let next = links[links.len() - 1].next();
            // A zero at 1 is a neighbouring root, at the end of the last interval.
            let value = next.polynomial().sign_at(&next.quotient.clone().into());
            ends = value.is_zero() && !next.quotient.is_one();
            links.push(next);
        }
        Expansion {
            links,
            separated_after,
            ends,
        }
    }
}

impl Link {
    fn polynomial(&self) -> &Poly {
        let equation = self.equation.as_polynomial();
        equation.expect("only a polynomial is transformed")
    }

    /// For a root that stands alone: the next equation has one root above 1, and signs find it.
    fn next(&self) -> Link {
        let equation = transformed(self.polynomial(), &self.quotient);
        let not_past =
            |q: &Int| Sign::of(&equation.numer().homogeneous(q, &Int::ONE)) != Sign::Plus;
        Link {
            quotient: last_from(Int::ONE, not_past),
            equation: equation.into(),
        }
    }
}

/// Up to `terms` partial quotients of a root that already stands alone. The sign of a transformed
/// equation at the whole number y is that of f at the fraction that y stands for.
pub fn expand_by_signs(root: &IsolatedRoot, terms: usize) -> Result<Expansion, Undecided> {
    Subject::Functions.require();
    let mut quotients = vec![root.clone().try_floor_to(0)?.mantissa];
    loop {
        progress::report(quotients.len(), terms);
        let (before, last) = last_convergents(&quotients);
        let side = root.try_side(&Rat::new(last.0.clone(), last.1.clone()))?;
        if side.is_eq() || quotients.len() >= terms {
            let link = |quotient| Link {
                equation: root.f.clone(),
                quotient,
            };
            return Ok(Expansion {
                links: quotients.into_iter().map(link).collect(),
                separated_after: 1,
                ends: side.is_eq(),
            });
        }
        // As y grows the fraction moves towards the last convergent, and passes the root on the way.
        let fraction = |y: &Int| Rat::new(y * &last.0 + &before.0, y * &last.1 + &before.1);
        quotients.push(try_last_from(Int::ONE, &|y| {
            Ok(root.try_side(&fraction(y))? != side)
        })?);
    }
}

/// A numerator and a denominator.
type Fraction = (Int, Int);

/// The convergent before the last, and the last.
fn last_convergents(quotients: &[Int]) -> (Fraction, Fraction) {
    quotients.iter().fold(NO_QUOTIENTS, with_quotient)
}

const NO_QUOTIENTS: (Fraction, Fraction) = ((Int::ZERO, Int::ONE), (Int::ONE, Int::ZERO));

fn with_quotient((before, last): (Fraction, Fraction), q: &Int) -> (Fraction, Fraction) {
    let next = (q * &last.0 + before.0, q * &last.1 + before.1);
    (last, next)
}

/// The convergents of the partial quotients, alternately below and above the number.
pub fn convergents<'a>(quotients: impl IntoIterator<Item = &'a Int>) -> Vec<Rat> {
    let (mut pair, mut convergents) = (NO_QUOTIENTS, Vec::new());
    for q in quotients {
        pair = with_quotient(pair, q);
        convergents.push(Rat::new(pair.1.0.clone(), pair.1.1.clone()));
    }
    convergents
}

/// The values of x whose expansions begin with these links, of which there is at least one.
pub fn span(links: &[Link]) -> Interval {
    let mut quotients: Vec<Int> = links.iter().map(|link| link.quotient.clone()).collect();
    let near = convergents(&quotients).pop().expect("there is a link");
    quotients.push(Int::ONE);
    Interval::new(
        near,
        convergents(&quotients).pop().expect("there is a link"),
    )
}

/// The quotients from `start` on repeat, `length` at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Period {
    pub start: usize,
    pub length: usize,
}

impl Expansion {
    /// The root of a polynomial, as the other developments need it.
    pub fn root(&self) -> IsolatedRoot {
        let within = if self.ends {
            let quotients = self.links.iter().map(|link| &link.quotient);
            Interval::point(convergents(quotients).pop().expect("there is a link"))
        } else {
            span(&self.links)
        };
        IsolatedRoot::new(self.links[0].polynomial().clone(), within)
    }

    /// Lagrange's period, if it closes within `most` further quotients. The root must be an
    /// irrational root of `quadratic`, whose transformed equations are then the ones that recur.
    pub fn period(&self, quadratic: &Poly, most: usize) -> Option<Period> {
        let mut equation = quadratic.primitive();
        let mut links: Vec<Link> = Vec::new();
        for link in &self.links {
            let quotient = link.quotient.clone();
            let next = transformed(&equation, &quotient);
            let equation = std::mem::replace(&mut equation, next).into();
            links.push(Link { equation, quotient });
        }
        // Once the other root is negative the equation fixes all that follows, and comes back.
        let reduced = |link: &Link| link.polynomial().coefficient(0).is_negative();
        let mut first = None;
        for index in 1..links.len() + most {
            if index == links.len() {
                links.push(links[index - 1].next());
            }
            let earlier = first.and_then(|first: usize| {
                (first..index.min(first + 3)).find(|&i| links[i].equation == links[index].equation)
            });
            if let Some(mut start) = earlier {
                let length = index - start;
                while start > 0 && links[start - 1].quotient == links[start - 1 + length].quotient {
                    start -= 1;
                }
                return Some(Period { start, length });
            }
            first = first.or(reduced(&links[index]).then_some(index));
        }
        None
    }
}
