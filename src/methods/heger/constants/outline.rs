//! The equation as a whole: its repeated factors, its singular values, and a rounding to draw.

use std::rc::Rc;

use super::numbers::precisions;
use super::{Constants, Rows};
use crate::algebra::{Dense, Int, Interval, LetterPoly, Poly, Rat, Ring};
use crate::function::Expr;
use crate::function::irrational::{
    self, Basis, Formal, IrrationalPoly, RootForm, as_rational, rational,
};
use crate::methods::heger::{Centre, Error, Kind, Singular};
use crate::roots::Algebraic;

/// Products of machine words allowed for one resultant: about half a second in a browser.
const BUDGET: u64 = 100_000_000;
/// The most singular values that are located, and the most for which exact forms are sought.
const MOST_VALUES: usize = 60;
const MOST_FORMS: usize = 12;
/// The precision of all that is only drawn.
const DRAWN_BITS: usize = 192;

/// Its roots are the singular values of s.
pub struct Resultant {
    f: IrrationalPoly,
    roots: Vec<(irrational::Root, Option<RootForm>)>,
}

/// The factor that is free of the unknown, and the rest.
fn split_content(basis: &Rc<Basis>, rows: &Rows) -> Option<(IrrationalPoly, Rows)> {
    let rows = &plain(basis, rows)?;
    let mut all = rows.iter().filter(|row| !row.is_zero());
    let mut content = IrrationalPoly::over(basis, all.next()?.clone());
    for row in all {
        if content.degree() > 0 {
            content = content.gcd(&IrrationalPoly::over(basis, row.clone()))?;
        }
    }
    if content.degree() == 0 {
        return Some((content, rows.clone()));
    }
    // By Gauss's lemma one factor is enough, unless the division rests on the letters' values.
    let (g, longest) = (content.formal(), rows.iter().map(|row| row.len()).max()?);
    let exact = rows
        .iter()
        .map(|row| row.scaled(&g.leading()).divided_by(g));
    let rest = exact.collect::<Option<Rows>>();
    let rest = rest.unwrap_or_else(|| rows.map(|row| pseudo_quotient(row, g, longest)));
    Some((content, rest))
}

/// The quotient, times so many factors of the leading coefficient of `g`.
fn pseudo_quotient<R: Ring>(f: &Dense<R>, g: &Dense<R>, length: usize) -> Dense<R> {
    let scale = g.leading().power(length - g.degree());
    let division = f.scaled(&scale).long_division(g);
    division.expect("a pseudo-division is exact").0
}

/// A multiple in which no letter stands for a whole power of a sum, and no leading term is 0.
fn plain(basis: &Rc<Basis>, rows: &Rows) -> Option<Rows> {
    let all: Vec<Formal> = rows.iter().flat_map(|row| row.iter().cloned()).collect();
    let mut all = basis.without_sums(&all).unwrap_or(all).into_iter();
    let row = |row: &Dense<Formal>| {
        let row = IrrationalPoly::over(basis, all.by_ref().take(row.len()).collect());
        Some(row.trimmed()?.formal().clone())
    };
    rows.iter().map(row).collect()
}

/// The factor that is free of the unknown, and the rest without repeated factors.
pub fn reduced(basis: &Rc<Basis>, rows: &Rows) -> Result<(IrrationalPoly, Rows), Error> {
    let (content, rows) = split_content(basis, rows).ok_or(Error::Undecided)?;
    // Nearly always one value of the letter shows that no factor is repeated.
    let sample = IrrationalPoly::over(
        basis,
        rows.map(|row| row.value_at(&rational(&Rat::ratio(7, 3)))),
    );
    let is_simple = |roots: Vec<irrational::Root>| roots.len() == rows.degree();
    let keeps_degree = basis.vanishes(&sample.formal().leading()) == Some(false);
    if rows.degree() < 2 || keeps_degree && sample.roots().is_some_and(is_simple) {
        return Ok((content, rows));
    }
    let found = rows.resultant(&rows.derivative(), &mut { BUDGET });
    let (resultant, common) = found.ok_or(Error::Work)?;
    if !resultant.is_zero() {
        return Ok((content, rows));
    }
    let (_, common) = split_content(basis, &common).ok_or(Error::Undecided)?;
    let scale = Dense::constant(common.leading().leading());
    let rest = rows.scaled(&scale).divided_by(&common);
    let rest = rest
        .or_else(|| Some(split_content(basis, &pseudo_quotient(&rows, &common, rows.len()))?.1));
    Ok((content, rest.ok_or(Error::Undecided)?))
}

/// Exact for a rational number, and otherwise a rounding that is too long to be taken for one.
fn stand_in(root: &mut irrational::Root, form: Option<&RootForm>) -> (Rat, bool) {
    if let Some(number) = form.and_then(|form| form.re.as_number()) {
        return (number.clone(), true);
    }
    root.refine(DRAWN_BITS);
    let range = root.interval();
    (range.at(&Rat::ratio(1, 3)), range.is_point())
}

/// `None` if they cannot be told apart, or are too many.
fn roots_with_forms(f: &IrrationalPoly) -> Option<Vec<(irrational::Root, Option<RootForm>)>> {
    let rest = f.formal().without_zero_roots().1;
    let mut roots = (rest.degree() <= MOST_VALUES).then(|| f.roots())??;
    let forms = match roots.len() {
        ..=MOST_FORMS => f.forms(&mut roots),
        count => vec![None; count],
    };
    Some(roots.into_iter().zip(forms).collect())
}

impl Constants {
    /// The whole equation and the one with each root taken once, rounded. They only place pixels.
    pub fn rounded(&self) -> [LetterPoly; 2] {
        [&self.rows, &self.reduced].map(|rows| {
            let round = |c: &Formal| {
                let [re, im] = self.basis.parts(c);
                let part = if re.is_zero() { im } else { re };
                let value = self.basis.ball(&part, 2 * DRAWN_BITS).re().midpoint();
                value.significant(DRAWN_BITS * 3 / 10).value()
            };
            let rows: Dense<Dense<Rat>> = rows.map(|row| row.map(round));
            let all: Vec<Rat> = rows.iter().flat_map(|row| row.iter().cloned()).collect();
            let scale: Int = Poly::new(&all).denom().clone();
            rows.map(|row| row.map(|c| &scale / c.denom() * c.numer()))
        })
    }

    /// The real values of s at which every number solves the equation, rounded unless rational.
    /// Each comes with the value of the letter in the equation's constants, if that is found.
    pub fn vertical_places(&self) -> Result<Vec<(Algebraic, Option<Expr>)>, Error> {
        let mut places = Vec::new();
        for (mut root, form) in roots_with_forms(&self.content).ok_or(Error::Undecided)? {
            let (s, is_exact) = stand_in(&mut root, form.as_ref());
            if root.is_real() && (self.letter_root % 2 == 1 || !s.is_negative()) {
                let form = form.filter(|_| self.letter_root == 1 && !is_exact);
                places.push((Algebraic::rational(&s), form.map(|form| form.re)));
            }
        }
        Ok(places)
    }

    /// The distinct roots at a value of s.
    pub fn roots_at(&self, s: &Rat) -> Option<Vec<irrational::Root>> {
        let f = self.reduced.map(|row| row.value_at(&rational(s)));
        let f = IrrationalPoly::over(&self.basis, f).trimmed()?;
        (f.degree() > 0).then(|| f.roots())?
    }

    /// The leading coefficient times the discriminant, and times s under a radical sign.
    fn resultant(&self) -> Option<&Resultant> {
        let find = || {
            let f = &self.reduced;
            let (mut resultant, _) = f.resultant(&f.derivative(), &mut { BUDGET })?;
            if self.letter_root > 1 {
                resultant = resultant * Dense::new(vec![Formal::zero(), Formal::one()]);
            }
            let f = IrrationalPoly::over(&self.basis, resultant).trimmed()?;
            let roots = (!f.is_zero()).then(|| roots_with_forms(&f))??;
            Some(Resultant { f, roots })
        };
        self.resultant.get_or_init(find).as_ref()
    }

    /// The real singular values, ascending, and the others as real and imaginary part.
    #[expect(clippy::type_complexity, reason = "it is a pair of lists")]
    pub fn singular_values(&self) -> Option<(Vec<Singular>, Vec<(Rat, Rat, Kind)>)> {
        let mut values = self.resultant()?.roots.clone();
        let mut poles = vec![0; values.len()];
        for mut pole in IrrationalPoly::over(&self.basis, self.reduced.leading()).roots()? {
            let (mut candidates, mut bits) = (Vec::from_iter(0..values.len()), 64);
            while candidates.len() > 1 {
                pole.refine(bits);
                candidates.iter().for_each(|&k| values[k].0.refine(bits));
                candidates.retain(|&k| values[k].0.ball().meets(&pole.ball()));
                bits *= 2;
            }
            poles[*candidates.first()?] = pole.multiplicity;
        }
        let (mut real, mut others, n) = (Vec::new(), Vec::new(), self.letter_root);
        for ((mut root, form), pole) in values.into_iter().zip(poles) {
            // The square root of the discriminant changes sign round a zero of odd order.
            let order = root.multiplicity - pole;
            let ramified = (order % 2 == 1 || order == 0).then_some(order > 0);
            let (s, is_exact) = stand_in(&mut root, form.as_ref());
            if !root.is_real() || n % 2 == 0 && s.is_negative() {
                root.refine(80);
                let value = root.ball().pow(n, 96);
                let part = |x: Interval| match x.contains(&Rat::zero()) {
                    true => Rat::zero(),
                    false => x.midpoint(),
                };
                others.push((
                    part(value.re()),
                    part(value.im()),
                    Kind::of(pole > 0, ramified),
                ));
                continue;
            }
            let mut singular = Singular {
                value: Algebraic::rational(&s.pow(n as i64)),
                place: Algebraic::rational(&s),
                slowness: self.reduced.degree().min(order + 1),
                kind: Kind::of(pole > 0, ramified.filter(|_| n == 1 || !s.is_zero())),
                // One root that is unbounded alone is real, and so are two that change places.
                asymptote: pole > 0 && order <= 1,
                form: form.filter(|_| n == 1).map(|form| form.re),
                is_exact: is_exact && (n == 1 || s.is_zero()),
            };
            if singular.is_exact && (order > 1 || n > 1) {
                self.examine(&mut singular, pole > 0);
            }
            real.push(singular);
        }
        Some((real, others))
    }

    /// Classifies a singular value by the series about it, if those can be found.
    fn examine(&self, singular: &mut Singular, is_pole: bool) {
        let Ok(roots) = self.roots(&Centre::At(singular.value.clone()), 1) else {
            return;
        };
        let ramified = self.letter_root > 1 || roots.iter().any(|root| root.cycle_length > 1);
        singular.kind = Kind::of(is_pole, Some(ramified));
        singular.asymptote = roots.iter().any(|root| {
            let is_unbounded = root.orders().first().is_some_and(Rat::is_negative);
            is_unbounded && root.reality.contains(&Some(true))
        });
    }

    /// As [`super::super::Singularities::radius`], given that the singular values are known. The
    /// outer `None` is undecided.
    pub fn radius(&self, centre: &Centre) -> Option<Option<Interval>> {
        let Resultant { f, roots } = self.resultant()?;
        let (basis, c) = match centre.shift() {
            Some(c) => self.placed(c).ok()?,
            None => (self.basis.clone(), Formal::zero()),
        };
        let distance = |(root, form): &(irrational::Root, Option<RootForm>), bits: usize| {
            let exact = form.as_ref().zip(as_rational(&c)).and_then(|(form, c)| {
                let (re, im) = (form.re.as_number()? - c, form.im.as_number()?);
                (re.is_zero() || im.is_zero()).then(|| Interval::point(re.abs() + im.abs()))
            });
            exact.unwrap_or_else(|| {
                let mut root = root.clone();
                root.refine(bits);
                root.ball().sub(&basis.ball(&c, bits), bits).modulus()
            })
        };
        // If the centre is a singular value, it is the one whose distance never comes clear of 0.
        let own = usize::from(basis.vanishes(&f.formal().value_at(&c))?);
        let distances = precisions().skip(1).find_map(|bits| {
            let all = roots.iter().map(|root| distance(root, bits));
            let clear: Vec<Interval> = all.filter(|d| d.width() * Rat::pow10(20) < d.lo).collect();
            (clear.len() + own == roots.len()).then_some(clear)
        })?;
        let in_letter = |size: Interval| {
            let [lo, hi] = [size.lo, size.hi].map(|end| end.pow(self.letter_root as i64));
            Interval { lo, hi }
        };
        Some(centre.radius(distances.into_iter().map(in_letter).collect()))
    }
}
