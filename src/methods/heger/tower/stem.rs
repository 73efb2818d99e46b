//! The roots that begin with the same terms, and the step to their next ones.
//!
//! An *order* is an exponent of the variable that is small at the centre, so the lowest leads.

use super::{Budget, Coefficient, Field, OutOfWork};
use crate::algebra::{Rat, Ring};
use crate::methods::heger::{Direction, Envelope, Line};

/// Terms, each with its order, the lowest first.
pub type Column<C> = Vec<(Coefficient<C>, Rat)>;

/// The leading term of each of the first powers of what remains of the unknown.
pub type Leads<C> = Vec<Option<(Coefficient<C>, Rat)>>;

/// A root of a determining equation, with the ground that holds it and its multiplicity.
pub type Solution<G> = (G, Coefficient<<G as Ground>::Number>, usize);

/// Where the coefficients of one series lie.
pub trait Ground: Clone {
    type Number: Ring;
    type Error: From<OutOfWork>;

    fn field(&self) -> &Field<Self::Number>;

    /// Whether `c` is 0, though it is not written so.
    fn vanishes(
        &self,
        budget: &mut Budget,
        c: &Coefficient<Self::Number>,
    ) -> Result<bool, Self::Error>;

    /// `c` does not vanish.
    fn reciprocal(
        &mut self,
        budget: &mut Budget,
        c: &Coefficient<Self::Number>,
    ) -> Result<Coefficient<Self::Number>, Self::Error>;

    /// The roots of a monic polynomial whose roots are not all equal, and none of them 0.
    fn solve(
        &mut self,
        budget: &mut Budget,
        f: &[Coefficient<Self::Number>],
    ) -> Result<Vec<Solution<Self>>, Self::Error>;
}

#[derive(Clone)]
pub struct Stem<G: Ground> {
    /// What is known of these roots so far. Its `next` is for the largest of them.
    pub found: Found<G>,
    /// The equation for what remains: a column for each power of that.
    f: Vec<Column<G::Number>>,
    /// The reciprocal of the leading coefficient of the column numbered `count`.
    reciprocal: Coefficient<G::Number>,
}

#[derive(Clone)]
pub struct Found<G: Ground> {
    pub ground: G,
    pub terms: Column<G::Number>,
    /// The order of the first term left out. `None` if these terms are the whole root.
    pub next: Option<Rat>,
    /// How many roots begin so.
    pub count: usize,
    /// The lines that gave each term, and those for the next.
    pub leads: Vec<Leads<G::Number>>,
    /// Which solution of its determining equations each of the first terms is.
    pub path: Vec<usize>,
}

/// Leaves out the terms whose order is above `limit` even if what remains has the order `xi`.
struct Cut {
    xi: Rat,
    limit: Rat,
    has_dropped: bool,
}

impl Cut {
    fn keeps(&mut self, power: usize, order: &Rat) -> bool {
        let keeps = order + &self.xi * power as i64 <= self.limit;
        self.has_dropped |= !keeps;
        keeps
    }
}

impl<G: Ground> Stem<G> {
    /// All the roots of `f`, whose last column is not empty.
    pub fn new(
        budget: &mut Budget,
        ground: G,
        f: Vec<Column<G::Number>>,
    ) -> Result<Self, G::Error> {
        let found = Found {
            ground,
            terms: Vec::new(),
            next: None,
            count: f.len() - 1,
            leads: Vec::new(),
            path: Vec::new(),
        };
        Stem::of(budget, found, f)
    }

    fn of(
        budget: &mut Budget,
        found: Found<G>,
        f: Vec<Column<G::Number>>,
    ) -> Result<Self, G::Error> {
        let mut stem = Stem {
            found,
            f,
            reciprocal: Coefficient::one(),
        };
        stem.read_leads(budget, stem.found.count)?;
        let pivot = stem.f[stem.found.count].first();
        let pivot = &pivot.expect("the pivot has a term").0;
        stem.reciprocal = stem.found.ground.reciprocal(budget, pivot)?;
        Ok(stem)
    }

    /// Finds the true leading terms, of which those of the columns after `changed` are known.
    fn read_leads(&mut self, budget: &mut Budget, changed: usize) -> Result<(), G::Error> {
        for column in &mut self.f[..=changed] {
            while let Some((c, _)) = column.first()
                && self.found.ground.vanishes(budget, c)?
            {
                column.remove(0);
            }
        }
        let leads = self.f[..=self.found.count].iter();
        let leads = leads.map(|column| column.first().cloned());
        self.found.leads.push(leads.collect());
        self.found.next = self.envelope().vertices.first().map(|v| v.xi.clone());
        Ok(())
    }

    fn envelope(&self) -> Envelope {
        let line = |r: usize| {
            Some(Line {
                r: Rat::int(r as i64),
                alpha: self.f[r].first()?.1.clone(),
            })
        };
        let lines = (0..=self.found.count).filter_map(line);
        Envelope::new(lines.collect(), Direction::Ascending)
    }

    /// The root that the terms so far add up to, if they do.
    pub fn ended(&self) -> Option<Found<G>> {
        let count = self.f.iter().take_while(|column| column.is_empty()).count();
        (count > 0).then(|| Found {
            next: None,
            count,
            ..self.found.clone()
        })
    }

    /// Every next term, with its ground and the number of roots that have it.
    pub fn next_terms(&mut self, budget: &mut Budget) -> Result<Vec<(Solution<G>, Rat)>, G::Error> {
        let (envelope, mut all) = (self.envelope(), Vec::new());
        for vertex in &envelope.vertices {
            let power = |&line: &usize| envelope.lines[line].r.to_i64().expect("it is whole");
            let powers: Vec<usize> = vertex.marked.iter().map(|l| power(l) as usize).collect();
            let (highest, lowest) = (powers[0], powers[powers.len() - 1]);
            let ground = &mut self.found.ground;
            let unit = ground.reciprocal(budget, &self.f[highest][0].0)?;
            // The vertex would move if this coefficient vanished.
            ground.reciprocal(budget, &self.f[lowest][0].0)?;
            let mut monic = vec![Coefficient::zero(); highest - lowest];
            for &r in &powers[1..] {
                monic[r - lowest] = ground.field().product(budget, &self.f[r][0].0, &unit)?;
            }
            monic.push(Coefficient::one());
            let (mean, moved) = centred(budget, ground.field(), &monic)?;
            let mut are_equal = true;
            for c in moved[..highest - lowest].iter().filter(|c| !c.is_zero()) {
                are_equal = are_equal && ground.vanishes(budget, c)?;
            }
            let solutions = match are_equal {
                true => vec![(ground.clone(), mean, highest - lowest)],
                false => ground.solve(budget, &monic)?,
            };
            all.extend(solutions.into_iter().map(|s| (s, vertex.xi.clone())));
        }
        Ok(all)
    }

    /// The roots that go on with the term that has this `number` among the [`Stem::next_terms`].
    pub fn followed(
        &self,
        budget: &mut Budget,
        number: usize,
        ((ground, h, count), xi): (Solution<G>, Rat),
    ) -> Result<Self, G::Error> {
        let (mut f, mut found, term) = (self.f.clone(), self.found.clone(), (h, xi));
        substitute(budget, ground.field(), &mut f, &term, None)?;
        (found.ground, found.count) = (ground, count);
        found.terms.push(term);
        found.path.push(number);
        Stem::of(budget, found, f)
    }

    /// Continues a root that stands alone to `wanted` terms, and to every term of an order up to
    /// `through`. Only the lowest orders of the equation are carried along, and more of them if that
    /// proves too few. A series is said to end only if nothing was left out.
    pub fn continued(
        self,
        budget: &mut Budget,
        wanted: usize,
        through: Option<&Rat>,
    ) -> Result<Found<G>, G::Error> {
        let pending = |found: &Found<G>| {
            let next = found.next.clone()?;
            (found.terms.len() < wanted || through.is_some_and(|last| next <= *last))
                .then_some(next)
        };
        let Some(xi) = pending(&self.found) else {
            return Ok(self.found);
        };
        let last = self.found.terms.last();
        let gap = last.map_or_else(Rat::one, |last| (&xi - &last.1).min(Rat::one()));
        let mut span = gap * wanted.saturating_sub(self.found.terms.len()).max(1) as i64;
        loop {
            let (mut stem, limit) = (self.clone(), &self.f[0][0].1 + &span);
            let mut cut = Cut {
                xi: xi.clone(),
                limit,
                has_dropped: false,
            };
            for (power, column) in stem.f.iter_mut().enumerate() {
                column.retain(|term| cut.keeps(power, &term.1));
            }
            while let Some(order) = pending(&stem.found) {
                // Every later term divides by the same pivot.
                let field = stem.found.ground.field();
                let h = field.product(budget, &stem.f[0][0].0.negated(), &self.reciprocal)?;
                let term = (h, order);
                cut.xi = term.1.clone();
                // The leading term cancels, even where it is not seen to.
                let cancelled = stem.f[0][0].1.clone();
                substitute(budget, field, &mut stem.f, &term, Some(&mut cut))?;
                stem.f[0].retain(|term| term.1 > cancelled);
                stem.found.terms.push(term);
                stem.read_leads(budget, 0)?;
            }
            if stem.found.next.is_some() || !cut.has_dropped {
                return Ok(stem.found);
            }
            span = span * 2;
        }
    }
}

/// The mean of the roots of a monic `f`, and the polynomial for their distances from it.
pub fn centred<C: Ring>(
    budget: &mut Budget,
    field: &Field<C>,
    f: &[Coefficient<C>],
) -> Result<(Coefficient<C>, Vec<Coefficient<C>>), OutOfWork> {
    let degree = f.len() - 1;
    let term = (f[degree - 1].over_int(-(degree as i64)), Rat::zero());
    let column =
        |c: &Coefficient<C>| Vec::from_iter((!c.is_zero()).then(|| (c.clone(), Rat::zero())));
    let mut moved: Vec<Column<C>> = f.iter().map(column).collect();
    substitute(budget, field, &mut moved, &term, None)?;
    let only = |mut column: Column<C>| column.pop().map_or_else(Coefficient::zero, |term| term.0);
    Ok((term.0, moved.into_iter().map(only).collect()))
}

/// Puts the unknown plus a term for the unknown, by Horner's scheme.
fn substitute<C: Ring>(
    budget: &mut Budget,
    field: &Field<C>,
    f: &mut [Column<C>],
    (h, xi): &(Coefficient<C>, Rat),
    mut cut: Option<&mut Cut>,
) -> Result<(), OutOfWork> {
    for low in 1..f.len() {
        for k in (low..f.len()).rev() {
            let (lower, upper) = f.split_at_mut(k);
            let column = &mut lower[k - 1];
            for (c, alpha) in &upper[0] {
                let order = alpha + xi;
                if cut.as_mut().is_some_and(|cut| !cut.keeps(k - 1, &order)) {
                    break;
                }
                let product = field.product(budget, c, h)?;
                match column.binary_search_by(|term| term.1.cmp(&order)) {
                    Ok(place) => column[place].0 = budget.sum(&column[place].0, &product)?,
                    Err(place) => column.insert(place, (product, order)),
                }
            }
            column.retain(|term| !term.0.is_zero());
        }
    }
    Ok(())
}
