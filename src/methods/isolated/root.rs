//! One real root set apart from all others, and trials by sign that narrow it.

use std::cmp::Ordering;

use serde::Serialize;

use super::{try_last_between, try_last_from};
use crate::algebra::{Decimal, Int, Interval, Rat, Sign};
use crate::function::Function;

/// Derivatives of a function without a degree that are tried for one that is not zero.
const MOST_ORDERS: usize = 64;

/// A real root: the interval itself if that is a point, and otherwise the only root of `f` strictly
/// inside. An end may be another root.
#[derive(Clone, Debug, Serialize)]
pub struct IsolatedRoot {
    /// Changes sign at the root. For a multiple root it is therefore not the equation's function,
    /// but a factor or a derivative of it.
    #[serde(skip)]
    pub f: Function,
    pub interval: Interval,
    /// As a root of the equation.
    pub multiplicity: usize,
    /// The sign of `f` just left of the root.
    #[serde(skip)]
    left: Sign,
    /// How many signs have been evaluated to narrow the interval or to learn a sign at the root.
    #[serde(skip)]
    pub signs: usize,
}

/// A method needed a sign or a value at this point, and no precision gave it. That never happens
/// with rational coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Undecided(pub Rat);

pub fn decided_sign(f: &Function, x: &Rat) -> Result<Sign, Undecided> {
    f.sign_at(x).ok_or_else(|| Undecided(x.clone()))
}

/// The sign of `f` just right of `x` if `side` is plus, and just left of it if `side` is minus.
pub(super) fn sign_beside(f: &Function, x: &Rat, side: Sign) -> Result<Sign, Undecided> {
    let (mut derivative, mut power) = (f.clone(), Sign::Plus);
    for _ in 0..=f.degree().unwrap_or(MOST_ORDERS) {
        match decided_sign(&derivative, x)? {
            Sign::Zero => (derivative, power) = (derivative.derivative(), power * side),
            sign => return Ok(sign * power),
        }
    }
    Err(Undecided(x.clone()))
}

/// Whether `g` vanishes at a point, or has unlike signs just inside the ends of an interval.
pub fn changes_sign(g: &Function, interval: &Interval) -> Result<bool, Undecided> {
    if interval.is_point() {
        return Ok(decided_sign(g, &interval.lo)?.is_zero());
    }
    let left = sign_beside(g, &interval.lo, Sign::Plus)?;
    Ok(left.opposes(sign_beside(g, &interval.hi, Sign::Minus)?))
}

impl IsolatedRoot {
    /// A root at which `f` changes sign. It counts once, unless [`IsolatedRoot::counted`] says more.
    pub fn try_new(f: Function, interval: Interval) -> Result<IsolatedRoot, Undecided> {
        let left = if interval.is_point() {
            Sign::Zero
        } else {
            sign_beside(&f, &interval.lo, Sign::Plus)?
        };
        Ok(IsolatedRoot {
            f,
            interval,
            multiplicity: 1,
            left,
            signs: 0,
        })
    }

    pub fn counted(mut self, multiplicity: usize) -> IsolatedRoot {
        self.multiplicity = multiplicity;
        self
    }

    /// The root itself, once a trial has hit it.
    pub fn exact(&self) -> Option<&Rat> {
        self.interval.is_point().then_some(&self.interval.lo)
    }

    /// How `x` compares with the root. Costs one sign of f at most.
    pub fn try_side(&self, x: &Rat) -> Result<Ordering, Undecided> {
        if self.interval.is_point() {
            return Ok(x.cmp(&self.interval.lo));
        }
        if *x <= self.interval.lo {
            return Ok(Ordering::Less);
        }
        if *x >= self.interval.hi {
            return Ok(Ordering::Greater);
        }
        Ok(match decided_sign(&self.f, x)? {
            Sign::Zero => Ordering::Equal,
            sign if sign == self.left => Ordering::Less,
            _ => Ordering::Greater,
        })
    }

    /// Keeps the side of `x` on which the root lies.
    pub fn try_split_at(&mut self, x: &Rat) -> Result<(), Undecided> {
        if self.interval.surrounds(x) {
            self.signs += 1;
            match self.try_side(x)? {
                Ordering::Less => self.interval.lo = x.clone(),
                Ordering::Equal => self.interval = Interval::point(x.clone()),
                Ordering::Greater => self.interval.hi = x.clone(),
            }
        }
        Ok(())
    }

    /// The root rounded down, by trials that narrow the interval to one unit of that place.
    pub fn try_floor_to(&mut self, places: i64) -> Result<Decimal, Undecided> {
        let at = |mantissa: &Int| Rat::from(mantissa.clone()) * Rat::pow10(-places);
        let from = self.interval.lo.floor_to(places).mantissa;
        let beyond = self.interval.hi.floor_to(places).mantissa + Int::ONE;
        let mantissa = try_last_between(from, beyond, &|m| Ok(self.try_side(&at(m))?.is_le()))?;
        self.try_split_at(&at(&mantissa))?;
        self.try_split_at(&at(&(&mantissa + Int::ONE)))?;
        Ok(Decimal { mantissa, places })
    }

    /// The greatest d, up to `most`, for which two signs of f prove `x` to be within 10^-d of the
    /// root. An undecided sign proves nothing.
    pub fn correct_places(&self, x: &Rat, most: i64) -> i64 {
        let within = |places: i64| {
            let unit = Rat::pow10(-places);
            self.try_side(&(x - &unit)) == Ok(Ordering::Less)
                && self.try_side(&(x + &unit)) == Ok(Ordering::Greater)
        };
        let reach = self.interval.clone().including(x).width();
        if reach.is_zero() {
            return most;
        }
        let sure = -reach.decimal_exponent() - 1;
        if sure >= most {
            return most;
        }
        let small = |n: &Int| i64::try_from(n).expect("the search ends soon after `most`");
        let last = try_last_from(sure.into(), &|places| {
            Ok(small(places) <= most && within(small(places)))
        });
        small(&last.expect("the test above cannot fail"))
    }
}
