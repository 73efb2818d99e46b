//! What the two Expand views and the `series` command share: the centre as text, series as
//! formulas, and the work that outlives a drag.

pub mod centre;
mod numbers;
mod reading;
#[cfg(test)]
mod tests;
mod writing;

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

pub use numbers::{approximate, complex, is_short};
pub use reading::Terms;
pub use writing::{Writer, roman};

use crate::algebra::Rat;
use crate::figure::Action;
use crate::lessons::memory::remembered;
use crate::lessons::{Control, Refusal, Request};
use crate::methods::heger::{
    Centre, Equation, Error, Expansion, MAX_DEGREE, MAX_FIELD_DEGREE, MAX_LETTER_DEGREE, MAX_TERMS,
    SingularPoint, Singularities,
};
use crate::notation::{Tex, limits, math};
use crate::roots::Algebraic;

const _: () = assert!(MAX_DEGREE == limits::SERIES_DEGREE && MAX_TERMS == limits::SERIES_TERMS);

pub const DEFAULT_TERMS: usize = 6;
/// More singular values than this are not offered in the menu of centres.
const MOST_CENTRES: usize = 16;

/// Why an expansion was refused, in plain words.
pub fn explanation(error: Error) -> String {
    match error {
        Error::Identity => "Every number solves this equation.".to_owned(),
        Error::UnknownDegree => format!(
            "Series are found up to degree {MAX_DEGREE} in the unknown, counted after negative and fractional exponents are cleared. This equation goes beyond that."
        ),
        Error::LetterDegree => format!(
            "Series are found up to degree {MAX_LETTER_DEGREE} in the letter, counted after negative and fractional exponents are cleared. This equation goes beyond that."
        ),
        Error::Radicals => {
            "Clearing the fractional exponents of this equation would take too long.".to_owned()
        }
        Error::Terms => format!("A series is limited to {MAX_TERMS} terms."),
        Error::FieldDegree => format!(
            "About this centre the coefficients are algebraic numbers of degree above {MAX_FIELD_DEGREE}, which is the limit. Choose a simpler centre."
        ),
        Error::Digits => {
            "The exact coefficients would run to many millions of digits. Ask for fewer terms."
                .to_owned()
        }
        Error::NegativeCentre => "The equation takes an even root of the letter, which has no real value at a negative centre.".to_owned(),
        Error::CentreDegree => "With coefficients that are not all rational, the centre must be infinity, a rational number or an expression in one square root.".to_owned(),
        Error::RadicalAtCentre => "With a fractional power of the letter and coefficients that are not all rational, the centre must be 0 or infinity.".to_owned(),
        Error::SecondRoot => "With these constants, one series would need two auxiliary equations that no single radical solves, and the limit is one.".to_owned(),
        Error::Undecided => "These series rest on a combination of the constants that can neither be told from 0 nor proved to be 0.".to_owned(),
        Error::Work => "Working out these series exactly, with the constants as they are, would take too long. Fewer terms may be within reach.".to_owned(),
    }
}

pub fn refusal(error: Error) -> Refusal {
    let refusal = Refusal::new(explanation(error));
    match error {
        Error::Digits | Error::Work => refusal.offer("Show two terms", Action::set("terms", 2)),
        Error::FieldDegree
        | Error::NegativeCentre
        | Error::CentreDegree
        | Error::RadicalAtCentre => refusal.offer("Expand about 0", recentre(&origin())),
        _ => refusal,
    }
}

pub fn origin() -> Centre {
    Centre::At(Algebraic::rational(&Rat::zero()))
}

/// The centre that the link names. With letters kept, ε is otherwise taken to be small.
pub fn chosen_centre(request: &Request) -> Option<Centre> {
    let is_small =
        request.keeps_letters() && request.main_letter().is_some_and(|main| main.name() == "ε");
    request
        .option("at", centre::read)
        .or_else(|| is_small.then(origin))
}

/// Moves the centre, and forgets the choices that belonged to the old one.
pub fn recentre(centre: &Centre) -> Action {
    Action::set("at", centre::write(centre))
        .and("branch", "")
        .and("value", "")
        .and("xi", "")
}

/// An equation and what is known of it whatever the centre.
pub struct Subject {
    pub equation: Equation,
    singular: OnceCell<Option<Singularities>>,
    at_infinity: OnceCell<Option<Rc<Expansion>>>,
    /// The latest expansions, with the number of terms of each.
    expansions: RefCell<Vec<(usize, Rc<Expansion>)>>,
}

impl Subject {
    pub fn of(terms: &Terms) -> Result<Rc<Subject>, Refusal> {
        remembered(terms.clone(), &|terms| {
            Ok(Rc::new(Subject {
                equation: terms.equation().map_err(refusal)?,
                singular: OnceCell::new(),
                at_infinity: OnceCell::new(),
                expansions: RefCell::default(),
            }))
        })
    }

    pub fn singular(&self) -> Option<&Singularities> {
        let find = || Singularities::new(&self.equation);
        self.singular.get_or_init(find).as_ref()
    }

    /// The singular points of the real curve, as far as they are known.
    pub fn points(&self) -> &[SingularPoint] {
        self.singular().map_or(&[], |singular| &singular.points)
    }

    /// The series for large values of the letter, each real one as far as its negative powers.
    pub fn at_infinity(&self) -> Option<Rc<Expansion>> {
        let reaches = |expansion: &Expansion| {
            let mut real = expansion.branches.iter().filter(|b| b.is_ever_real());
            real.all(|branch| branch.lasting_terms().is_some())
        };
        let find = || {
            let attempt = |terms| Expansion::new(&self.equation, &Centre::Infinity, terms).ok();
            [1, 4, 16, 64, 256]
                .into_iter()
                .map_while(attempt)
                .find(reaches)
                .map(Rc::new)
        };
        self.at_infinity.get_or_init(find).clone()
    }

    pub fn expansion(&self, centre: &Centre, terms: usize) -> Result<Rc<Expansion>, Refusal> {
        let mut known = self.expansions.borrow_mut();
        let mut matching = known.iter().filter(|(_, e)| e.local.centre == *centre);
        if let Some((_, expansion)) = matching.find(|(count, _)| *count == terms) {
            return Ok(expansion.clone());
        }
        let expansion = Rc::new(Expansion::new(&self.equation, centre, terms).map_err(refusal)?);
        known.insert(0, (terms, expansion.clone()));
        known.truncate(4);
        Ok(expansion)
    }
}

/// The root that the link names, or else one that parts late from the others, real if possible.
pub fn chosen_branch(request: &Request, expansion: &Expansion) -> usize {
    let branches = &expansion.branches;
    let interest = |&index: &usize| {
        let branch = &branches[index];

        let bounded = branch.lasting_terms().is_some_and(|lasting| lasting <= 1);
        (
            branch.is_ever_real(),
            parting(expansion, index),
            !branch.terminates(),
            bounded && expansion.local.centre != Centre::Infinity,
        )
    };
    // A number left over from another centre is no fault of the link.
    let named = request.count("branch", 1..=MAX_DEGREE).map(|n| n - 1);
    let best = (0..branches.len()).rev().max_by_key(interest);
    named.filter(|&n| n < branches.len()).or(best).unwrap_or(0)
}

/// How many terms a root shares with some other root.
pub fn parting(expansion: &Expansion, index: usize) -> usize {
    let neighbours = expansion.branches[index..].iter().take(2);
    neighbours.map(|branch| branch.shared).max().unwrap_or(0)
}

pub fn branch_control(writer: &Writer, count: usize, chosen: usize) -> Option<Control> {
    let options = (0..count).map(|index| (index + 1, Tex::math(writer.root(index))));
    (count > 1).then(|| Control::choice("branch", "Root", options, chosen).keeping_step())
}

/// Infinity, 0, the current centre and the real singular values.
pub fn centre_control(current: &Centre, singular: Option<&Singularities>) -> Control {
    let mut centres = vec![Centre::Infinity, origin()];
    let values = singular.iter().flat_map(|singular| &singular.real);
    let values = values
        .filter(|singular| singular.is_exact)
        .take(MOST_CENTRES)
        .map(|s| Centre::At(s.value.clone()));
    for centre in values.chain([current.clone()]) {
        if !centres.contains(&centre) {
            centres.push(centre);
        }
    }
    let option = |centre: &Centre| (centre::write(centre), math!("{}", centre::brief(centre)));
    let chosen = centres.iter().position(|centre| centre == current);
    Control::choice(
        "at",
        "Centre",
        centres.iter().map(option),
        chosen.expect("the current centre is listed"),
    )
}

/// A box in which to type any other centre.
pub fn centre_field(current: &Centre) -> Control {
    Control::Field {
        key: "at".into(),
        label: "or".into(),
        value: centre::write(current),
        slider: None,
    }
}
