//! Expressions without the unknown: their enclosures, and their signs where these can be proved.

use super::enclosure::{Big, Bounds, Demand, Program};
use super::form::Normaliser;
use super::{Expr, FIRST_BITS, MOST_BITS, Node, precisions};
use crate::algebra::{Interval, Rat, Sign};
use crate::subject::Subject;

impl Expr {
    /// Encloses a constant, working with this many bits. `None` if it is not proved to be defined.
    pub fn bounds(&self, bits: usize) -> Option<Bounds<Big>> {
        Program::new(self).value(&Bounds::everything(), Demand::Defined, bits)
    }

    /// Encloses a constant to about `bits` significant bits, or if it is too close to 0 for that,
    /// as tightly as the limit of precision allows.
    pub fn enclosure(&self, bits: usize) -> Option<Interval> {
        Subject::Functions.require();
        let settled = self.settled();
        let mut best = None;
        for more in precisions(&Rat::zero()) {
            best = settled.bounds(bits + more);
            if best
                .as_ref()
                .is_some_and(|value| value.accuracy() > bits as i64)
            {
                break;
            }
        }
        best?.to_interval()
    }

    /// The sign of a constant. A zero is proved. `None` if it is undefined or undecided.
    pub fn sign(&self) -> Option<Sign> {
        Subject::Functions.require();
        if let Some(number) = self.as_number() {
            return Some(number.sign());
        }
        let settled = self.settled();
        let program = Program::new(&settled);
        let rough = program.value(&Bounds::<f64>::everything(), Demand::Defined, 53);
        if let Some(sign) = rough.as_ref().and_then(Bounds::sign) {
            return Some(sign);
        }
        let mut is_tested = false;
        for bits in [2 * FIRST_BITS, MOST_BITS / 8, MOST_BITS] {
            let value = program.value(&Bounds::<Big>::everything(), Demand::Defined, bits);
            let Some(value) = value else { continue };
            if value.sign().is_some() {
                return value.sign();
            }
            if !std::mem::replace(&mut is_tested, true)
                && Normaliser::new(None).proves_zero(&settled)
            {
                return Some(Sign::Zero);
            }
        }
        None
    }

    /// The value of a constant, if it is proved to be defined and rational.
    pub fn rational_value(&self) -> Option<Rat> {
        self.settled().plain_value()
    }

    fn plain_value(&self) -> Option<Rat> {
        if let Some(number) = self.as_number() {
            return Some(number.clone());
        }
        let value = Normaliser::new(None).rational(self)?;
        self.bounds(2 * FIRST_BITS).map(|_| value)
    }

    /// The expression with a number for every argument, base or exponent that is one in disguise.
    /// No enclosure could show that sqrt(sin π) is defined, or that x^sqrt(4) is for x < 0.
    pub fn settled(&self) -> Expr {
        let is_operation = matches!(self.node(), Node::Power(..) | Node::Call(..));
        self.map(&mut |part| {
            let part = part.settled();
            let is_plain = matches!(part.node(), Node::Number(_) | Node::Pi | Node::E);
            let may_fold = is_operation && !is_plain && part.is_constant();
            let value = may_fold.then(|| part.plain_value()).flatten();
            value.map_or(part, Expr::number)
        })
    }
}
