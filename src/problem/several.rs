//! Several relations, or one that is no equation: which letters are the unknowns, and so what kind
//! of problem it is.

use std::collections::BTreeMap;

use super::Problem;
use crate::algebra::{Rat, Ring, Sparse, Term};
use crate::chart::Condition;
use crate::function::Expr;
use crate::methods::inequalities::{self, Objective, Program, Relation, Row};
use crate::notation::{self, Comparison, Equation, Fraction, Goal, InputError, Letter};
use crate::subject::Subject;
use crate::systems::{self, System, row_of};

type Values = BTreeMap<Letter, Rat>;

pub fn problem(text: &Equation, unknown: &Letter, values: &Values) -> Result<Problem, InputError> {
    Subject::Systems.require();
    let is_equation = |relation: &notation::Relation| relation.comparison == Comparison::Equal;
    if text.objective().is_none() && text.relations().iter().all(is_equation) {
        let unknowns = unknowns_of_system(text, values);
        if unknowns.len() > 1 {
            return system(text, unknowns, values);
        }
    } else if let Some(unknowns) = unknowns_of_program(text, values)
        && (unknowns.len() > 1 || text.objective().is_some())
    {
        return program(text, unknowns, values);
    }
    if text.objective().is_some() {
        let reason = "A greatest or least value is found only where the expression and all the conditions are linear.";
        return Err(InputError::said(reason.into()));
    }
    // Giving x a slider would answer another question than the one that was plainly asked.
    let coordinates = text.letters().iter().filter(|letter| is_coordinate(letter));
    if text.relations().len() > 1 && coordinates.count() > 1 {
        let reason = "Inequalities in several unknowns are solved only if every relation is linear, with rational coefficients.";
        return Err(InputError::said(reason.into()));
    }
    let condition = |relation: &notation::Relation| {
        let sides = relation.equation.sides(unknown, values)?;
        Ok(Condition {
            difference: if sides.right == Expr::int(0) {
                sides.left
            } else {
                sides.left - sides.right
            },
            comparison: relation.comparison,
        })
    };
    let conditions = text.relations().iter().map(condition);
    conditions
        .collect::<Result<_, _>>()
        .map(Problem::Conditions)
}

fn initial(letter: &Letter) -> &str {
    let name = letter.name();
    name.split_once('_').map_or(name, |(initial, _)| initial)
}

fn is_coordinate(letter: &Letter) -> bool {
    ["x", "y", "z"].contains(&initial(letter))
}

/// Those that the text asks for; or else x, y and z, and as many of the last other letters as make
/// one for each equation. Linear equations in letters of one sort have them all for unknowns.
fn unknowns_of_system(text: &Equation, values: &Values) -> Vec<Letter> {
    if !text.asked_unknowns().is_empty() {
        return text.asked_unknowns().to_vec();
    }
    let letters = text.letters();
    let coordinates = letters
        .iter()
        .filter(|letter| is_coordinate(letter))
        .count();
    let is_xyzw =
        coordinates == 3 && letters.len() == 4 && letters.iter().any(|letter| letter.name() == "w");
    let is_linear =
        |part: &Fraction| part.divisors.is_empty() && systems::degree(&part.numerator) <= 1;
    if (coordinates == 0 || is_xyzw)
        && !letters.iter().any(|letter| values.contains_key(letter))
        && fractions(text, letters, values).is_ok_and(|parts| parts.iter().all(is_linear))
    {
        let mut all = letters.to_vec();
        all.rotate_left(usize::from(is_xyzw));
        return all;
    }
    let others = letters.iter().rev().filter(|letter| !is_coordinate(letter));
    let added: Vec<&Letter> = others
        .take(text.relations().len().saturating_sub(coordinates))
        .collect();
    let is_unknown = |letter: &&Letter| is_coordinate(letter) || added.contains(letter);
    letters.iter().filter(is_unknown).cloned().collect()
}

/// Each relation as one side less the other, and then the objective.
fn fractions(
    text: &Equation,
    unknowns: &[Letter],
    values: &Values,
) -> Result<Vec<Fraction>, InputError> {
    let relations = text.relations().iter().map(|relation| &relation.equation);
    let all = relations.chain(text.objective().map(|objective| &objective.equation));
    all.map(|part| part.in_letters(unknowns, values)).collect()
}

fn system(text: &Equation, unknowns: Vec<Letter>, values: &Values) -> Result<Problem, InputError> {
    let fractions = fractions(text, &unknowns, values).map_err(InputError::in_system)?;
    let system = System {
        unknowns: unknowns.len(),
        denominators: fractions
            .iter()
            .flat_map(|each| each.divisors.clone())
            .collect(),
        equations: fractions.into_iter().map(|each| each.numerator).collect(),
    };
    Ok(Problem::System(system, unknowns))
}

/// Every letter, less those that must be numbers for all to be linear: of two that are multiplied,
/// the earlier. `None` if that does not help.
fn unknowns_of_program(text: &Equation, values: &Values) -> Option<Vec<Letter>> {
    let mut unknowns = text.letters().to_vec();
    loop {
        let fractions = fractions(text, &unknowns, values).ok()?;
        let divisors = fractions.iter().flat_map(|each| &each.divisors);
        let in_divisors = divisors.flat_map(Sparse::terms).map(|term| (term, 1));
        let in_numerators = fractions.iter().flat_map(|each| each.numerator.terms());
        let mut terms = in_divisors.chain(in_numerators.map(|term| (term, 2)));
        let degree = |term: &Term| term.exponents().iter().fold(Rat::zero(), |sum, r| sum + r);
        let Some((term, _)) = terms.find(|(term, too_high)| degree(term) >= Rat::int(*too_high))
        else {
            return Some(unknowns);
        };
        let first = term.exponents().iter().position(|r| !r.is_zero())?;
        if unknowns.len() == 1 || is_coordinate(&unknowns[first]) {
            return None;
        }
        unknowns.remove(first);
        // Where one coefficient is a letter, so are the like letters beside x: ax + by ≤ c.
        if unknowns.iter().any(is_coordinate) {
            unknowns.retain(|letter| {
                !"a b c d k m n"
                    .split(' ')
                    .any(|name| name == initial(letter))
            });
        }
    }
}

fn program(text: &Equation, unknowns: Vec<Letter>, values: &Values) -> Result<Problem, InputError> {
    let refused = |reason: String| Err(InputError::said(reason));
    let (n, typed) = (unknowns.len(), text.relations().len());
    if n > inequalities::MOST_UNKNOWNS || typed > inequalities::MOST_ROWS {
        return refused(format!(
            "Linear inequalities are solved with up to {} unknowns and {} relations, and these have {n} and {typed}.",
            inequalities::MOST_UNKNOWNS,
            inequalities::MOST_ROWS,
        ));
    }
    let mut parts = Vec::new();
    for fraction in fractions(text, &unknowns, values)? {
        assert!(systems::degree(&fraction.numerator) <= 1 && fraction.denominator == Sparse::one());
        let mut a = row_of(&fraction.numerator, n);
        if a.iter().any(|c| c.bits() > inequalities::MOST_BITS) {
            return refused("A coefficient of linear inequalities may have up to 75 digits, and one here has more.".into());
        }
        let constant = a.remove(n);
        parts.push((a, constant));
    }
    let objective = text.objective().map(|objective| {
        let (c, constant) = parts.remove(typed);
        let maximize = objective.goal == Goal::Maximize;
        Objective {
            c,
            constant,
            maximize,
        }
    });
    let mut rows = Vec::new();
    for (typed, (a, constant)) in text.relations().iter().zip(parts) {
        let (relation, sign) = match typed.comparison {
            Comparison::Less => (Relation::Less, 1),
            Comparison::AtMost => (Relation::AtMost, 1),
            Comparison::Equal => (Relation::Equal, 1),
            Comparison::AtLeast => (Relation::AtMost, -1),
            Comparison::Greater => (Relation::Less, -1),
            Comparison::Unequal => {
                return refused("With several unknowns the sign ≠ cuts a region in two. Solve once with < and once with >.".into());
            }
        };
        rows.push(
            Row {
                a,
                relation,
                b: -constant,
            }
            .scaled(&Rat::int(sign)),
        );
    }
    let program = Program {
        unknowns: n,
        rows,
        objective,
    };
    Ok(Problem::Linear(program, unknowns))
}
