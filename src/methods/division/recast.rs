//! How a root of an equation is brought to the form of a quotient.

use serde::Serialize;

use super::{Division, Problem};
use crate::algebra::{Decimal, Interval, Poly, Rat, Sign};
use crate::function::Function;
use crate::function::irrational::IrrationalPoly;
use crate::methods::enclose::bits_for;
use crate::methods::isolated::{IsolatedRoot, Undecided};
use crate::methods::osculating::taylor_terms;
use crate::subject::Subject;

/// The digits of an irrational coefficient that are carried, which is far more than a division uses.
const ROUNDED_DIGITS: usize = 70;
/// The root is known to this many places beyond the quotient when the digits are confirmed.
const SPARE_PLACES: i64 = 25;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Recast {
    /// A trial hit the root, and nothing is left to divide.
    Exact(Rat),
    Form(Box<Form>),
}

/// The root is ±(known + h), where h is the quotient of the problem.
#[derive(Clone, Debug, Serialize)]
pub struct Form {
    pub negative: bool,
    /// Leading digits found by trial; none for x² + px = c or x³ + px = c with x small beside p.
    pub known: Decimal,
    pub problem: Problem,
    /// Irrational coefficients are divided as long decimals, and [`Form::confirm`] checks the digits.
    #[serde(skip)]
    pub enclosed: Option<Enclosed>,
}

#[derive(Clone, Debug)]
pub struct Enclosed {
    /// Less the dividend, and then the coefficients of the divisor.
    terms: Vec<Interval>,
    root: IsolatedRoot,
}

/// Takes off leading digits of the root until the rest, h, is too small to move the first
/// `designated` digits of its divisor by more than a tenth of a unit. `root` is that of a polynomial.
pub fn recast(root: &IsolatedRoot, designated: usize) -> Result<Recast, Undecided> {
    let (mut root, negative) = (root.clone(), root.try_side(&Rat::zero())?.is_gt());
    let sign = Rat::int(if negative { -1 } else { 1 });
    let mut places = -root.interval.scaled(&sign).hi.decimal_exponent() - 1;
    loop {
        let floor = root.try_floor_to(places)?;
        if let Some(x) = root.exact() {
            return Ok(Recast::Exact(x.clone()));
        }
        let known = if negative {
            Decimal {
                mantissa: -floor.next().mantissa,
                places,
            }
        } else {
            floor
        };
        let from = known.value();
        let terms = shifted_terms(&root.f, &from, &sign)?;
        let rounded = |term: &Interval| match (term.exact(), term.sign()) {
            (Some(term), _) => term.clone(),
            (None, Some(_)) => term.midpoint().significant(ROUNDED_DIGITS).value(),
            (None, None) => Rat::zero(),
        };
        let mut divisor: Vec<Rat> = terms[1..].iter().map(rounded).collect();
        // The divisor of (x - π)(x - 1) is a decimal that ends. This keeps it from turning into nines.
        if !terms[1].is_point() {
            divisor[0] = &divisor[0] * (Rat::pow10(10 - ROUNDED_DIGITS as i64) + 1);
        }
        let divisor = Poly::new(&divisor);
        let range = divisor.range(&Interval::new(Rat::zero(), Rat::pow10(-places)));
        let slack = Rat::pow10(range.lo.decimal_exponent() - designated as i64);
        if range.lo.is_positive() && range.width() <= slack {
            let within = root.interval.scaled(&sign) - Interval::from(&from);
            return Ok(Recast::Form(Box::new(Form {
                negative,
                known,
                problem: Problem::new(-rounded(&terms[0]), divisor, within),
                enclosed: root
                    .f
                    .as_polynomial()
                    .is_none()
                    .then_some(Enclosed { terms, root }),
            })));
        }
        places += 1;
    }
}

/// The coefficients of ±f(sign·(from + h)) in h, with the sign that makes the first one negative.
fn shifted_terms(f: &Function, from: &Rat, sign: &Rat) -> Result<Vec<Interval>, Undecided> {
    let (at, degree) = (
        from * sign,
        f.degree().expect("only a polynomial is recast"),
    );
    let terms = taylor_terms(f, &at, degree, bits_for(2 * ROUNDED_DIGITS as i64));
    let terms = terms
        .filter(|terms| terms[0].sign().is_some())
        .ok_or(Undecided(at))?;
    let first = Rat::int(if terms[0].lo.is_positive() { -1 } else { 1 });
    Ok(terms
        .iter()
        .zip(0..)
        .map(|(term, k)| term.scaled(&(&first * sign.pow(k))))
        .collect())
}

impl Form {
    /// Proves that every digit which a division has used or found is that of the true coefficients.
    /// The rows depend on nothing else, so they are then the true ones.
    pub fn confirm(&self, division: &Division) -> Result<(), Undecided> {
        let Some(Enclosed { terms, root }) = &self.enclosed else {
            return Ok(());
        };
        Subject::Functions.require();
        let sign = Rat::int(if self.negative { -1 } else { 1 });
        let (mut root, origin) = (root.clone(), Interval::point(self.known.value()));
        root.try_floor_to(division.quotient.places + SPARE_PLACES)?;
        let h = root.interval.scaled(&sign) - origin;
        let divisor = terms[1..]
            .iter()
            .rev()
            .fold(Interval::ints(0, 0), |sum, term| sum * &h + term);
        let begins = |x: &Interval, digits: &Decimal| {
            [&x.lo, &x.hi]
                .iter()
                .all(|end| end.floor_to(digits.places) == *digits)
        };
        // The last row brings down the place of the quotient's first digit times the divisor's last.
        let first = division.rows[0].quotient.places;
        let used = &self
            .problem
            .dividend
            .floor_to(division.divisor.places + first);
        // The divisor is d exactly if the root also solves the line d·h = dividend.
        let is_divisor = |d: &Rat| {
            let Some(f) = root.f.as_irrational().filter(|_| divisor.contains(d)) else {
                return false;
            };
            let shifted = f.affine(&(self.known.value() * &sign), &sign);
            let constant = shifted.affine(&Rat::zero(), &Rat::zero());
            let slope = if shifted.value(&Rat::zero()).sign() == Some(Sign::Plus) {
                -d
            } else {
                d.clone()
            };
            let line = &IrrationalPoly::from(&Poly::new(&[Rat::zero(), slope])) + &constant;
            shifted
                .gcd(&line)
                .is_some_and(|common| common.degree() == 1)
        };
        let is_true = begins(&h, &division.quotient)
            && (begins(&divisor, &division.divisor) || is_divisor(&division.divisor.value()))
            && begins(&-&terms[0], used)
            && division.exact == (h.exact() == Some(&division.quotient.value()));
        is_true.then_some(()).ok_or(Undecided(root.interval.lo))
    }
}
