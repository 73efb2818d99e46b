//! A short table of conditions that says the same as the rule on the signs of the minors.

use super::chain::count;
use super::{Chain, Coefficient, Count, common_factor};
use crate::algebra::{Rat, Ring, Sign, Sparse, Term};

const SIGNS: [Sign; 3] = [Sign::Plus, Sign::Zero, Sign::Minus];

/// The count wherever all of the conditions hold.
#[derive(Clone, Debug)]
pub struct Case {
    pub conditions: Vec<Condition>,
    pub count: Count,
}

/// An expression in the letters has one of one or two signs.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub quantity: Coefficient,
    /// In the order plus, zero, minus.
    pub signs: Vec<Sign>,
}

/// The signs of the quantities that are still to be asked about, and the count that they give.
type Entry = (Vec<Sign>, usize);

impl Condition {
    /// That `c` is 0, unless it plainly never is.
    pub fn vanishing(c: &Coefficient) -> Option<Condition> {
        let (quantity, _) = simplified(c);
        let signs = vec![Sign::Zero];
        possible_signs(&quantity)
            .contains(&Sign::Zero)
            .then_some(Condition { quantity, signs })
    }

    pub fn allows(&self, sign: Sign) -> bool {
        self.signs.contains(&sign)
    }
}

/// A plainer expression that has the sign of `c` times the sign returned. Only positive numbers
/// are dropped, and squares of letters that remain as factors.
fn simplified(c: &Coefficient) -> (Coefficient, Sign) {
    let common = common_factor(std::slice::from_ref(c));
    let spare = common.exponents().iter().map(|exponent| {
        let pairs = Rat::from(((exponent - 1) / 2).floor()).max(Rat::zero());
        pairs * 2
    });
    let negatives = c
        .terms()
        .iter()
        .filter(|term| term.coefficient.is_negative())
        .count();
    let (sign, unit) = match 2 * negatives > c.terms().len() {
        true => (Sign::Minus, -&common.coefficient),
        false => (Sign::Plus, common.coefficient.clone()),
    };
    let divisor = Sparse::new([Term::new(unit, spare.collect::<Vec<_>>())]);
    (
        c.quotient(&divisor).expect("the term divides every other"),
        sign,
    )
}

/// The signs that a simplified expression may have, as far as its form shows.
fn possible_signs(c: &Coefficient) -> Vec<Sign> {
    let is_square = |term: &Term| {
        term.coefficient.is_positive() && term.exponents().iter().all(|e| (e / 2).is_integer())
    };
    match c.terms().last() {
        None => vec![Sign::Zero],
        Some(_) if !c.terms().iter().all(is_square) => SIGNS.to_vec(),
        Some(last) if last.exponents().is_empty() => vec![Sign::Plus],
        Some(_) => vec![Sign::Plus, Sign::Zero],
    }
}

/// The cases in which the conditions `vanished` hold, and the polynomial of `chain` keeps its degree.
pub fn cases(chain: &Chain, vanished: &[Condition]) -> Vec<Case> {
    let (leading, _) = simplified(&chain.members[0].leading());
    let is_known_zero =
        |quantity: &Coefficient| vanished.iter().any(|known| known.quantity == *quantity);
    if is_known_zero(&leading) {
        return Vec::new();
    }
    // The discriminant is asked about first, and a quantity that comes twice only once.
    let mut quantities: Vec<Coefficient> = Vec::new();
    let mut minors: Vec<(usize, Sign)> = Vec::new();
    for (quantity, factor) in chain.minors.iter().rev().map(simplified) {
        let known = quantities.iter().position(|known| *known == quantity);
        minors.insert(0, (known.unwrap_or(quantities.len()), factor));
        quantities.extend(known.is_none().then_some(quantity));
    }
    let mut rows: Vec<Vec<Sign>> = vec![Vec::new()];
    for quantity in &quantities {
        let mut signs = possible_signs(quantity);
        signs.retain(|sign| {
            if sign.is_zero() {
                *quantity != leading
            } else {
                !is_known_zero(quantity)
            }
        });
        let longer = |row: &Vec<Sign>| {
            signs
                .iter()
                .map(|&sign| [&row[..], &[sign]].concat())
                .collect::<Vec<_>>()
        };
        rows = rows.iter().flat_map(longer).collect();
    }
    let entries = rows.into_iter().filter_map(|row| {
        let signs: Vec<Sign> = minors.iter().map(|&(n, factor)| row[n] * factor).collect();
        Some((row, count(&signs)?))
    });
    let mut given = vanished.to_vec();
    given.dedup();
    if possible_signs(&leading).contains(&Sign::Zero) {
        given.push(Condition {
            quantity: leading,
            signs: vec![Sign::Plus, Sign::Minus],
        });
    }
    let mut cases = Vec::new();
    sort_out(
        &entries.collect::<Vec<_>>(),
        &quantities,
        &given,
        &mut cases,
    );
    cases
}

fn only_count(entries: &[Entry]) -> Option<usize> {
    let (_, first) = entries.first()?;
    entries
        .iter()
        .all(|(_, count)| count == first)
        .then_some(*first)
}

/// Asks about the first of the `quantities` if it matters, and then about the others.
fn sort_out(
    entries: &[Entry],
    quantities: &[Coefficient],
    given: &[Condition],
    cases: &mut Vec<Case>,
) {
    if let Some(count) = only_count(entries) {
        return cases.push(Case {
            conditions: given.to_vec(),
            count: Count::Roots(count),
        });
    }
    let mut groups: Vec<(Vec<Sign>, Vec<Entry>)> = Vec::new();
    for sign in SIGNS {
        let own = entries.iter().filter(|(row, _)| row[0] == sign);
        let own: Vec<Entry> = own
            .map(|(row, count)| (row[1..].to_vec(), *count))
            .collect();
        let within = |a: &[Entry], b: &[Entry]| a.iter().all(|entry| b.contains(entry));
        let agrees = |other: &[Entry]| match (only_count(&own), only_count(other)) {
            (Some(a), Some(b)) => a == b,
            (None, None) => within(&own, other) || within(other, &own),
            _ => false,
        };
        match groups.iter_mut().find(|(_, other)| agrees(other)) {
            _ if own.is_empty() => {}
            Some((signs, other)) => {
                signs.push(sign);
                other.extend(own);
            }
            None => groups.push((vec![sign], own)),
        }
    }
    let matters = groups.len() > 1;
    for (signs, entries) in groups {
        let mut given = given.to_vec();
        if matters {
            // It says more than that the leading coefficient is not 0, if it is about the same.
            given.retain(|known| known.quantity != quantities[0]);
            given.push(Condition {
                quantity: quantities[0].clone(),
                signs,
            });
        }
        sort_out(&entries, &quantities[1..], &given, cases);
    }
}
