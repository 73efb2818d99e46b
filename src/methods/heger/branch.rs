//! The roots as series, each conjugate on its own, in the order of the tree in which they part.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use super::cycle::{Cycle, Scope, Series, cycles};
use super::{
    Centre, Direction, Equation, Error, Local, MAX_TERMS, NamedRoot, Written, constants, real,
};
use crate::algebra::{ComplexDecimal, Number, Rat, Sign, Sorting};
use crate::progress;
use crate::roots::Conjugate;

/// `coefficient` times a, or a - c, to the `exponent`.
#[derive(Clone, Debug)]
pub struct SeriesTerm {
    pub exponent: Rat,
    pub coefficient: Written,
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
    /// The exponent that T has.
    unit: Rat,
}

/// One root of an equation with rational coefficients.
pub(super) struct InField {
    pub family: Rc<Family>,
    pub conjugate: Conjugate,
    /// On each side where the root is real, the sign of T.
    pub signs: [Option<Sign>; 2],
    /// On each side, about the argument of T in turns.
    pub turns: [f64; 2],
}

pub(super) enum Source {
    Field(InField),
    Constants(constants::Root),
}

/// One distinct root.
pub struct Branch {
    pub(super) source: Source,
    /// How many first terms it shares with the branch before it.
    pub shared: usize,
    multiplicity: usize,
    terminates: bool,
    /// The exponents, with their signs changed if the series descends.
    orders: Rc<[Rat]>,
    direction: Direction,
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
        if let Some(constants) = &equation.constants {
            constants.check(centre)?;
        }
        let local = Local::new(equation, centre)?;
        let branches = match &equation.constants {
            None => in_fields(&local, terms + 1)?,
            Some(constants) => {
                let branch = |root: constants::Root| Branch {
                    shared: 0,
                    multiplicity: root.multiplicity(),
                    terminates: root.terminates(),
                    orders: root.orders().into(),
                    direction: centre.direction(),
                    source: Source::Constants(root),
                };
                let roots = constants.roots(centre, terms + 1)?;
                roots.into_iter().map(branch).collect()
            }
        };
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

fn in_fields(local: &Local, terms: usize) -> Result<Vec<Branch>, Error> {
    let (mut branches, direction) = (Vec::new(), local.centre.direction());
    for cycle in cycles(&local.reduced, &local.embedding.field, Scope::All)? {
        progress::report(branches.len(), local.reduced.degree());
        let multiplicity = local.multiplicity(&cycle);
        if multiplicity == 0 {
            continue;
        }
        let family = Rc::new(Family {
            series: cycle.series(terms, i64::MIN)?,
            unit: local.exponent(&Rat::ratio(1, cycle.stem.e as i64)),
            longer: OnceCell::new(),
            cycle,
        });
        let (stem, series) = (&family.cycle.stem, &family.series);
        let orders = series.terms.iter().map(|term| family.unit.abs() * term.0);
        let orders: Rc<[Rat]> = orders.collect();
        for embedding in local.embedding.extensions(&stem.field) {
            for conjugate in Conjugate::all(&embedding, &stem.gamma, stem.e) {
                let root = InField {
                    signs: real::signs(local, &conjugate),
                    turns: real::turns(local, &conjugate),
                    family: family.clone(),
                    conjugate,
                };
                branches.push(Branch {
                    source: Source::Field(root),
                    shared: 0,
                    terminates: series.terminates,
                    orders: orders.clone(),
                    multiplicity,
                    direction,
                });
            }
        }
    }
    Ok(branches)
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
    pub(super) fn in_field(&self) -> Option<&InField> {
        match &self.source {
            Source::Field(root) => Some(root),
            Source::Constants(_) => None,
        }
    }

    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    pub fn terminates(&self) -> bool {
        self.terminates
    }

    /// How many terms are at hand: all, if the series ends.
    pub fn known(&self) -> usize {
        self.orders.len()
    }

    /// Whether the first `count` terms are the whole root.
    pub fn is_complete(&self, count: usize) -> bool {
        self.terminates() && count >= self.known()
    }

    /// How many roots change places when the letter goes once round the centre.
    pub fn cycle_length(&self) -> usize {
        match &self.source {
            Source::Field(root) => root.conjugate.e,
            Source::Constants(root) => root.cycle_length,
        }
    }

    pub fn exponent(&self, index: usize) -> Option<Rat> {
        Some(self.direction.signed(self.orders.get(index)?.clone()))
    }

    /// `index` is below [`Branch::known`].
    pub fn term(&self, index: usize) -> SeriesTerm {
        match &self.source {
            Source::Field(root) => root.written(&root.family.series.terms[index]),
            Source::Constants(root) => root.term(index),
        }
    }

    pub fn terms(&self, count: usize) -> Vec<SeriesTerm> {
        (0..count.min(self.known())).map(|k| self.term(k)).collect()
    }

    /// The roots that the coefficients refer to by name.
    pub fn named(&self) -> Vec<NamedRoot> {
        match &self.source {
            Source::Field(root) => NamedRoot::among(root.conjugate.named()),
            Source::Constants(root) => Vec::from_iter(root.named()),
        }
    }

    /// How many terms do not tend to 0 at the centre; at infinity they are the asymptotic curve.
    /// `None` if the terms at hand do not reach that far.
    pub fn lasting_terms(&self) -> Option<usize> {
        let lasting = self.orders.partition_point(|order| !order.is_positive());
        (lasting < self.known() || self.terminates()).then_some(lasting)
    }

    /// Whether two branches that agree before the term at `depth` agree in it too.
    fn shares(&self, other: &Branch, depth: usize) -> bool {
        match (&self.source, &other.source) {
            (Source::Field(own), Source::Field(other)) => own.shares(other, depth),
            (Source::Constants(own), Source::Constants(other)) => own.shares(other, depth),
            _ => unreachable!("the roots are of one equation"),
        }
    }

    fn place(&self, depth: usize) -> (bool, Rat, bool, Rat, Rat) {
        if depth == self.known() {
            return (true, Rat::zero(), false, Rat::zero(), Rat::zero());
        }
        let SeriesTerm { value, .. } = self.term(depth);
        let (re, im) = (value.re.value(), value.im.value());
        (false, self.orders[depth].clone(), !im.is_zero(), -re, -im)
    }
}

impl InField {
    pub fn written(&self, (power, b): &(i64, Number)) -> SeriesTerm {
        let (coefficient, value) = self.conjugate.coefficient(b, *power);
        SeriesTerm {
            exponent: &self.family.unit * *power,
            coefficient: coefficient.into(),
            value,
            mirrored: false,
        }
    }

    fn shares(&self, other: &InField, depth: usize) -> bool {
        let heads = [self, other].map(|branch| branch.family.cycle.stem.head.get(depth));
        let [Some(a), Some(b)] = heads else {
            return false;
        };
        let (this, that) = (&self.conjugate, &other.conjugate);
        let balls = || [(this, a), (that, b)].map(|(c, t)| c.ball(&t.coefficient, t.power, 32));
        // Under one fork and one embedding, two values can differ only by a root of unity.
        a.fork == b.fork
            && this.embedding.agrees_with(&that.embedding, a.levels)
            && matches!(balls(), [own, other] if own.meets(&other))
    }
}
