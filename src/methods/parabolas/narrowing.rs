//! Narrows a doubtful interval until a test, or a cut, settles it.

use super::{Criterion, Decision, Doubt, Outcome, Round, Test, Verdict};
use crate::algebra::{Interval, Rat};
use crate::function::Function;
use crate::methods::fourier::{common_divisor, cut, middle_cut};
use crate::methods::isolated::{IsolatedRoot, Undecided, decided_sign};
use crate::progress;

/// Without a gcd a double root is never told from a near miss, so the rounds must end somewhere.
/// These narrow the interval by about 15 powers of ten.
const MOST_ROUNDS: usize = 50;

/// The curve in doubt, with its slope.
struct Curve {
    g: Function,
    slope: Function,
}

/// What a round came to, and the verdict if that settles the doubt.
type Finding = (Outcome, Option<Verdict>);

impl Decision {
    /// Whether f and all its derivatives up to g′ vanish together where g turns. If g touches the
    /// axis and they do not, f loses a pair there.
    pub fn touches_at_root_of(&self, f: &Function) -> Result<bool, Undecided> {
        if self.verdict != Verdict::Double {
            return Ok(false);
        }
        let (curve, last) = (Curve::of(&self.curve), &self.rounds[self.rounds.len() - 1]);
        for lower in &f.derivatives(self.doubt.order)[..self.doubt.order] {
            let vanishes = match &last.outcome {
                Outcome::Split(turn) => decided_sign(lower, turn)?.is_zero(),
                _ => curve.turns_at_root_of(lower, &last.interval)?,
            };
            if !vanishes {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// Settles one of the [`doubts`](super::doubts) about `f`.
pub fn decide(f: &Function, doubt: &Doubt, criterion: Criterion) -> Decision {
    let curve = Curve::of(&(0..doubt.order).fold(f.clone(), |g, _| g.derivative()));
    let mut interval = doubt.interval.clone();
    let mut rounds: Vec<Round> = Vec::new();
    let verdict = loop {
        progress::report(rounds.len(), rounds.len() + 1);
        let test = Test::on(&curve.g, &interval, criterion);
        let is_first_failure = rounds
            .iter()
            .all(|round| matches!(round.outcome, Outcome::MovedEnd(_)));
        let found = match test.proves() {
            Some(verdict) => Some(((Outcome::Proved, Some(verdict)), interval.clone())),
            None if f.as_polynomial().is_none() && rounds.len() >= MOST_ROUNDS => None,
            None => curve.narrow(&interval, &test, is_first_failure).ok(),
        };
        let gave_up = || {
            (
                (Outcome::GaveUp, Some(Verdict::Undecided)),
                interval.clone(),
            )
        };
        let ((outcome, verdict), narrowed) = found.unwrap_or_else(gave_up);
        rounds.push(Round {
            interval: std::mem::replace(&mut interval, narrowed),
            test,
            outcome,
        });
        match verdict {
            Some(Verdict::Imaginary) if f.degree().is_none() => break Verdict::Lost,
            Some(verdict) => break verdict,
            None => {}
        }
    };
    Decision {
        doubt: doubt.clone(),
        curve: curve.g,
        rounds,
        verdict,
    }
}

impl Curve {
    fn of(g: &Function) -> Curve {
        Curve {
            g: g.clone(),
            slope: g.derivative(),
        }
    }

    /// A polynomial is cut as in Fourier's examples, and any other function nearer the middle.
    fn cut(&self, interval: &Interval) -> Rat {
        match self.g.degree() {
            Some(_) => cut(interval),
            None => middle_cut(interval),
        }
    }

    /// What is done after a `test` that proved nothing, and the interval that is left.
    fn narrow(
        &self,
        interval: &Interval,
        test: &Test,
        is_first: bool,
    ) -> Result<(Finding, Interval), Undecided> {
        let finding = if let Some(c) = self.moved_end(interval, test)? {
            (Outcome::MovedEnd(c), None)
        } else if is_first && let Some(finding) = self.beyond_splitting(interval, test)? {
            finding
        } else {
            self.split(interval)?
        };
        let narrowed = match &finding.0 {
            Outcome::Split(c) | Outcome::MovedEnd(c) => self.turning_part(interval, c)?,
            _ => interval.clone(),
        };
        Ok((finding, narrowed))
    }

    /// Fourier's rule for an undecided interval.
    fn split(&self, interval: &Interval) -> Result<Finding, Undecided> {
        let c = self.cut(interval);
        let (height, turns_here) = (
            decided_sign(&self.g, &c)?,
            decided_sign(&self.slope, &c)?.is_zero(),
        );
        let verdict = if height.is_zero() && turns_here {
            Some(Verdict::Double)
        } else if height != decided_sign(&self.g, &interval.lo)? {
            let separator = self.beyond_the_axis(interval, &c)?;
            Some(Verdict::Real { separator })
        } else {
            turns_here.then_some(Verdict::Imaginary)
        };
        Ok((Outcome::Split(c), verdict))
    }

    /// If there are no parabolas because g″ vanishes at an end: a point that can replace that end.
    fn moved_end(&self, interval: &Interval, test: &Test) -> Result<Option<Rat>, Undecided> {
        let bend = self.slope.derivative();
        let is_flat = |x: &&Rat| {
            matches!(test, Test::Flat) && bend.sign_at(x).is_some_and(|sign| sign.is_zero())
        };
        let Some(end) = [&interval.lo, &interval.hi].into_iter().find(is_flat) else {
            return Ok(None);
        };
        let signs = |x: &Rat| Ok((decided_sign(&self.g, x)?, decided_sign(&self.slope, x)?));
        let mut c = self.cut(interval);
        while signs(&c)? != signs(end)? {
            c = self.cut(&Interval::new(end.clone(), c));
        }
        Ok(Some(c))
    }

    /// The part on that side of `c` where g turns.
    fn turning_part(&self, interval: &Interval, c: &Rat) -> Result<Interval, Undecided> {
        let is_past = decided_sign(&self.slope, c)? == decided_sign(&self.slope, &interval.hi)?;
        let end = if is_past { &interval.lo } else { &interval.hi };
        Ok(Interval::new(end.clone(), c.clone()))
    }

    /// A point between two distinct real roots of g, given `c` between them or at one of them.
    fn beyond_the_axis(&self, interval: &Interval, c: &Rat) -> Result<Rat, Undecided> {
        let side = decided_sign(&self.g, &interval.lo)?;
        let (mut interval, mut c) = (interval.clone(), c.clone());
        while !decided_sign(&self.g, &c)?.opposes(side) {
            interval = self.turning_part(&interval, &c)?;
            c = self.cut(&interval);
        }
        Ok(c)
    }

    /// Whether a gcd shows that `other` vanishes where g turns. Only polynomials have one.
    fn turns_at_root_of(&self, other: &Function, interval: &Interval) -> Result<bool, Undecided> {
        let Some(mut common) = common_divisor(&self.slope, other) else {
            return Ok(false);
        };
        // The turn is the only root that the divisor can have here. Each further gcd lowers its
        // order by one, and at an odd order the sign changes.
        for _ in 0..2 {
            if decided_sign(&common, &interval.lo)?.opposes(decided_sign(&common, &interval.hi)?) {
                return Ok(true);
            }
            common = common_divisor(&common, &common.derivative())
                .ok_or_else(|| Undecided(interval.lo.clone()))?;
        }
        Ok(false)
    }

    /// The two cases that no amount of splitting would settle.
    fn beyond_splitting(
        &self,
        interval: &Interval,
        test: &Test,
    ) -> Result<Option<Finding>, Undecided> {
        if self.turns_at_root_of(&self.g, interval)? {
            return Ok(Some((Outcome::CommonRoot, Some(Verdict::Double))));
        }
        if !matches!(test, Test::Flat)
            || !self.turns_at_root_of(&self.slope.derivative(), interval)?
        {
            return Ok(None);
        }
        if common_divisor(&self.slope, &self.g).is_none() {
            return Ok(None);
        }
        // The gcd has shown that g is not 0 at the turn, so a bound on its range clears the axis.
        let mut turning = IsolatedRoot::try_new(self.slope.clone(), interval.clone())?;
        let sign = loop {
            match self.g.sign_on(&turning.interval) {
                Some(sign) => break sign,
                None if turning.interval.is_point() => {
                    break decided_sign(&self.g, &turning.interval.lo)?;
                }
                None => turning.try_split_at(&turning.interval.midpoint())?,
            }
        };
        let verdict = if sign == decided_sign(&self.g, &interval.lo)? {
            Verdict::Imaginary
        } else {
            let separator = turning.interval.midpoint();
            Verdict::Real { separator }
        };
        Ok(Some((Outcome::SignAtTurning, Some(verdict))))
    }
}
