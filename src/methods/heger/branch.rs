//! The roots as series, each conjugate on its own, in the order of the tree in which they part.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use super::cycle::{Cycle, Scope, Series, cycles};
use super::{Centre, Equation, Error, Local, MAX_TERMS, real};
use crate::algebra::{Atom, ComplexDecimal, Exact, Number, Rat, Sign, Sorting};
use crate::progress;
use crate::roots::Conjugate;

/// `coefficient` times a, or a - c, to the `exponent`.
#[derive(Clone, Debug)]
pub struct SeriesTerm {
    pub exponent: Rat,
    pub coefficient: Exact,
    pub value: ComplexDecimal,
    /// Whether the power is of c - a, or of -a, instead.
    pub mirrored: bool,
}

/// What conjugate roots share.
pub(super) struct Family {
    pub cycle: Cycle,
    pub series: Series,
    /// More terms, for a bound on the remainder.
    pub longer: OnceCell<(Vec<(i64, Number)>, i64)>,
    multiplicity: usize,
    /// The exponent that T has.
    unit: Rat,
}

/// One distinct root.
pub struct Branch {
    pub(super) family: Rc<Family>,
    pub(super) conjugate: Conjugate,
    /// How many first terms it shares with the branch before it.
    pub shared: usize,
    /// On each side where the root is real, the sign of T.
    pub(super) signs: [Option<Sign>; 2],
    /// On each side, about the argument of T in turns.
    pub(super) turns: [f64; 2],
}

pub struct Expansion {
    pub local: Local,
    pub branches: Vec<Branch>,
}

impl Expansion {
    /// Every root to more than `terms` terms, or to its end; and in any case until it has parted
    /// from the others.
    pub fn new(equation: &Equation, centre: &Centre, terms: usize) -> Result<Expansion, Error> {
        if terms > MAX_TERMS {
            return Err(Error::Terms);
        }
        let local = Local::new(equation, centre)?;
        let mut branches = Vec::new();
        for cycle in cycles(&local.reduced, &local.embedding.field, Scope::All)? {
            progress::report(branches.len(), local.reduced.degree());
            let multiplicity = local.multiplicity(&cycle);
            if multiplicity == 0 {
                continue;
            }
            let family = Rc::new(Family {
                series: cycle.series(terms + 1, i64::MIN)?,
                unit: local.exponent(&Rat::ratio(1, cycle.stem.e as i64)),
                longer: OnceCell::new(),
                multiplicity,
                cycle,
            });
            let stem = &family.cycle.stem;
            for embedding in local.embedding.extensions(&stem.field) {
                for conjugate in Conjugate::all(&embedding, &stem.gamma, stem.e) {
                    branches.push(Branch {
                        signs: real::signs(&local, &conjugate),
                        turns: real::turns(&local, &conjugate),
                        family: family.clone(),
                        conjugate,
                        shared: 0,
                    });
                }
            }
        }
        Ok(Expansion {
            branches: in_tree_order(branches),
            local,
        })
    }

    /// The branches that share their first `depth` terms with this one.
    pub fn group(&self, branch: usize, depth: usize) -> Range<usize> {
        let joined = |index: &usize| self.branches[*index].shared >= depth;
        let before = (1..=branch).rev().take_while(joined).count();
        let after = (branch + 1..self.branches.len()).take_while(joined).count();
        branch - before..branch + after + 1
    }

    /// The roots among these branches, counted with multiplicity.
    pub fn count(&self, branches: Range<usize>) -> usize {
        self.branches[branches]
            .iter()
            .map(Branch::multiplicity)
            .sum()
    }
}

/// Sorted by first term, then by second, and so on: leading exponents first, and real before
/// imaginary.
fn in_tree_order(branches: Vec<Branch>) -> Vec<Branch> {
    let mut ordered = Vec::new();
    // Branches, how many terms they have in common, and how many with the branch before them.
    let mut open = vec![(branches, 0, 0)];
    while let Some((mut together, depth, shared)) = open.pop() {
        if together.len() <= 1 {
            ordered.extend(together.pop().map(|branch| Branch { shared, ..branch }));
            continue;
        }
        let mut groups: Vec<Vec<Branch>> = Vec::new();
        for branch in together {
            match groups.iter_mut().find(|g| g[0].shares(&branch, depth)) {
                Some(group) => group.push(branch),
                None => groups.push(vec![branch]),
            }
        }
        if groups.len() > 1 {
            groups.order_by_key(|group| group[0].place(depth));
        }
        for (place, group) in groups.into_iter().enumerate().rev() {
            open.push((group, depth + 1, if place == 0 { shared } else { depth }));
        }
    }
    ordered
}

impl Branch {
    pub fn multiplicity(&self) -> usize {
        self.family.multiplicity
    }

    pub fn terminates(&self) -> bool {
        self.family.series.terminates
    }

    /// How many terms are at hand: all, if the series ends.
    pub fn known(&self) -> usize {
        self.family.series.terms.len()
    }

    /// Whether the first `count` terms are the whole root.
    pub fn is_complete(&self, count: usize) -> bool {
        self.terminates() && count >= self.known()
    }

    /// How many roots change places when the letter goes once round the centre.
    pub fn cycle_length(&self) -> usize {
        self.conjugate.e
    }

    pub fn exponent(&self, index: usize) -> Option<Rat> {
        Some(&self.family.unit * self.family.series.terms.get(index)?.0)
    }

    /// `index` is below [`Branch::known`].
    pub fn term(&self, index: usize) -> SeriesTerm {
        self.written(&self.family.series.terms[index])
    }

    pub fn terms(&self, count: usize) -> Vec<SeriesTerm> {
        (0..count.min(self.known())).map(|k| self.term(k)).collect()
    }

    pub(super) fn written(&self, (power, b): &(i64, Number)) -> SeriesTerm {
        let (coefficient, value) = self.conjugate.coefficient(b, *power);
        SeriesTerm {
            exponent: &self.family.unit * *power,
            coefficient,
            value,
            mirrored: false,
        }
    }

    /// The roots that the coefficients refer to by name.
    pub fn named(&self) -> &[Rc<Atom>] {
        self.conjugate.named()
    }

    /// How many terms do not tend to 0 at the centre; at infinity they are the asymptotic curve.
    /// `None` if the terms at hand do not reach that far.
    pub fn lasting_terms(&self) -> Option<usize> {
        let terms = &self.family.series.terms;
        let lasting = terms.iter().take_while(|(power, _)| *power <= 0).count();
        (lasting < terms.len() || self.terminates()).then_some(lasting)
    }

    /// Whether two branches that agree before the term at `depth` agree in it too.
    fn shares(&self, other: &Branch, depth: usize) -> bool {
        let heads = [self, other].map(|branch| branch.family.cycle.stem.head.get(depth));
        let [Some(a), Some(b)] = heads else {
            return false;
        };
        let (this, that) = (&self.conjugate, &other.conjugate);
        // Under one fork and one embedding, two values can differ only by a root of unity.
        a.fork == b.fork
            && this.embedding.agrees_with(&that.embedding, a.levels)
            && (this.ball(&a.coefficient, a.power, 32)).meets(&that.ball(
                &b.coefficient,
                b.power,
                32,
            ))
    }

    fn place(&self, depth: usize) -> (bool, Rat, bool, Rat, Rat) {
        if depth == self.known() {
            return (true, Rat::zero(), false, Rat::zero(), Rat::zero());
        }
        let SeriesTerm { value, .. } = self.term(depth);
        let (re, im) = (value.re.value(), value.im.value());
        let power = self.family.unit.abs() * self.family.series.terms[depth].0;
        (false, power, !im.is_zero(), -re, -im)
    }
}
