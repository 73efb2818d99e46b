//! The series with letters in their coefficients, as a step, as text and as data.

use std::rc::Rc;

use serde::Serialize;

use super::writing::Names;
use crate::algebra::Rat;
use crate::figure::Scene;
use crate::lessons::expand::shared::Writer;
use crate::lessons::request::spelled;
use crate::lessons::{Request, Row, Step, Table};
use crate::methods::heger::letters::{
    Branch, Coefficient, General, Polynomial, value, with_first_letter,
};
use crate::notation::{Letter, Tex, math, prose, tex};

/// Characters of source in the formulas that a caption may still list.
const CAPTION_FORMULAS: usize = 70;

pub struct Kept {
    pub general: Rc<General>,
    writer: Writer,
    names: Names,
    plain_names: Names,
    values: Vec<Rat>,
    /// The letters that could not be kept, each with its value, in prose.
    fixed: Vec<String>,
    /// The number of terms, if it is less than was asked for.
    cut_to: Option<usize>,
}

/// The field `letters` of the JSON.
#[derive(Serialize)]
pub struct KeptReport {
    kept: Vec<String>,
    root: String,
    nonzero: Vec<String>,
    holds_at_values: bool,
    branches: Vec<BranchReport>,
}

#[derive(Serialize)]
struct BranchReport {
    root_of: Option<String>,
    count: usize,
    terms: Vec<TermReport>,
    next: Option<Rat>,
}

#[derive(Serialize)]
struct TermReport {
    exponent: Rat,
    coefficient: String,
}

impl Kept {
    pub(super) fn new(
        request: &Request,
        main: &Letter,
        letters: &[Letter],
        writer: &Writer,
        general: Rc<General>,
        cut_to: Option<usize>,
    ) -> Kept {
        let root = request.spare(&["w", "u", "v"]);
        let plain = letters.iter().map(|letter| letter.name().to_owned());
        let (kept, fixed): (Vec<_>, Vec<_>) = request
            .given(Some(main))
            .into_iter()
            .partition(|given| letters.contains(given.0));
        Kept {
            general,
            writer: writer.clone(),
            plain_names: Names([root.trim().to_owned()].into_iter().chain(plain).collect()),
            names: Names(
                [root]
                    .into_iter()
                    .chain(letters.iter().map(spelled))
                    .collect(),
            ),
            values: kept.into_iter().map(|given| given.1).collect(),
            fixed: fixed
                .iter()
                .map(|(letter, x)| format!("${} = {}$", letter.tex(), tex::number(x)))
                .collect(),
            cut_to,
        }
    }

    /// As in "b = 1 and c = 2".
    pub fn values_in_words(&self) -> String {
        let pairs = self.names.0[1..].iter().zip(&self.values);
        tex::list(
            &pairs
                .map(|(name, x)| format!("${name} = {}$", tex::number(x)))
                .collect::<Vec<_>>(),
        )
    }

    fn vanishing(&self) -> Option<&Polynomial> {
        self.general
            .nonzero
            .iter()
            .find(|f| value(f, &self.values).is_zero())
    }

    /// Whether the letters' values break a condition.
    pub fn is_special(&self) -> bool {
        self.vanishing().is_some()
    }

    /// A polynomial in the further letters times a monomial, as a term of a [`tex::signed_sum`].
    pub fn term(&self, c: &Polynomial, monomial: &str) -> (bool, String) {
        self.names.term(&Coefficient::whole(c.clone()), monomial)
    }

    /// The sentence that says which letters are kept.
    pub fn introduction(&self) -> String {
        let names: Vec<String> = self.names.0[1..]
            .iter()
            .map(|name| format!("${name}$"))
            .collect();
        let (names, fixed) = (tex::list(&names), tex::list(&self.fixed));
        match (self.values.len(), self.fixed.is_empty()) {
            (1, true) => format!("The letter {names} is kept in the coefficients."),
            (_, true) => format!("The letters {names} are kept in the coefficients."),
            (1, false) => format!("The letter {names} is kept in the coefficients, while {fixed}."),
            (_, false) => {
                format!("The letters {names} are kept in the coefficients, while {fixed}.")
            }
        }
    }

    fn conditions(&self) -> Vec<String> {
        let conditions = self.general.nonzero.iter();
        conditions
            .map(|f| format!("${} \\ne 0$", self.names.condition(f)))
            .collect()
    }

    fn proviso(&self) -> String {
        let (place, conditions) = (self.writer.place(), self.conditions());
        match conditions.is_empty() {
            true => {
                format!("These series hold {place}, whatever values are put in their coefficients.")
            }
            false => format!(
                "These series hold {place}, provided that {}.",
                tex::list(&conditions)
            ),
        }
    }

    /// A root that ends, and needs neither a named root nor a fractional power, gives a factor.
    fn factors(&self) -> Vec<String> {
        let is_factor = |branch: &&Branch| {
            branch.next.is_none()
                && branch.root_of.is_none()
                && branch.terms.iter().all(|term| term.1.is_integer())
        };
        let factor = |branch: &Branch| {
            let terms = branch
                .terms
                .iter()
                .map(|(c, e)| self.names.term(&c.negated(), &self.writer.power(e)));
            format!(
                "${}$",
                tex::signed_sum([(false, self.writer.x.clone())].into_iter().chain(terms))
            )
        };
        self.general
            .branches
            .iter()
            .filter(is_factor)
            .map(factor)
            .collect()
    }

    fn factors_sentence(&self) -> Option<String> {
        match &self.factors()[..] {
            [] => None,
            [only] => Some(format!("A series that ends gives the factor {only}.")),
            several => Some(format!(
                "The series that end give the factors {}.",
                tex::list(several)
            )),
        }
    }

    fn special_sentence(&self) -> Option<String> {
        let (values, f) = (
            self.values_in_words(),
            self.names.condition(self.vanishing()?),
        );
        Some(format!(
            "With {values} the condition ${f} \\ne 0$ fails, so for that case the series are worked out afresh."
        ))
    }

    fn formula(&self, branch: &Branch) -> Tex {
        let w = &self.writer;
        let terms = branch
            .terms
            .iter()
            .map(|(c, e)| self.names.term(c, &w.power(e)));
        let rest = branch.next.iter().map(|next| {
            let power = w.power(next);
            (
                false,
                format!(
                    "\\mathrm{{O}}({})",
                    if power.is_empty() { "1" } else { &power }
                ),
            )
        });
        math!("{} = {}", w.x, tex::signed_sum(terms.chain(rest)))
    }

    /// Each series, followed by what it stands for if that is more than one root.
    fn series(&self) -> Vec<Tex> {
        let mut lines = Vec::new();
        for branch in &self.general.branches {
            lines.push(self.formula(branch));
            if let Some(f) = &branch.root_of {
                let (count, root) = (tex::cardinal(f.degree()), &self.names.0[0]);
                let f = self.names.formula(&with_first_letter(f));
                lines.push(prose!(
                    "Here ${root}$ stands for each of the {count} roots of ${f} = 0$."
                ));
            }
            match (branch.count, &branch.next) {
                (1, _) => {}
                (count, None) => lines.push(prose!("This root has multiplicity {count}.")),
                (count, Some(_)) => lines.push(prose!(
                    "These terms begin {} roots, which may be equal.",
                    tex::cardinal(count)
                )),
            }
        }
        lines.extend(self.cut_to.map(|terms| {
            prose!(
                "With letters kept, these series are limited to {} terms.",
                tex::cardinal(terms)
            )
        }));
        lines
    }

    /// `opening` is the caption's first sentence.
    pub fn step(&self, opening: &str, scene: Scene) -> Step {
        let mut caption = vec![opening.to_owned()];
        let mut lines = self.series();
        let sentences = [
            (Some(self.proviso()), self.conditions()),
            (self.factors_sentence(), self.factors()),
        ];
        for (sentence, formulas) in sentences {
            match formulas.concat().len() <= CAPTION_FORMULAS {
                true => caption.extend(sentence),
                false => lines.extend(sentence.map(Tex::from)),
            }
        }
        caption.extend(self.special_sentence());
        let mut step = Step::new("The series with letters", caption.join(" "), scene);
        step.formulas = lines;
        let row = |f: &Polynomial| {
            let x = value(f, &self.values);
            Row::new(vec![
                math!("{}", self.names.condition(f)),
                math!("{}", tex::brief(&x)),
            ])
            .current(x.is_zero())
        };
        let rows: Vec<Row> = self.general.nonzero.iter().map(row).collect();
        if rows.is_empty() {
            return step;
        }
        step.table(Table::new(
            "What must not be zero",
            vec!["Expression".into(), "Value now".into()],
            rows,
        ))
    }

    /// The lines that the command prints.
    pub fn lines(&self) -> Vec<Tex> {
        let mut lines = vec![
            prose!("{} {}", self.introduction(), self.proviso()),
            Tex::default(),
        ];
        lines.extend(self.series());
        for sentence in self
            .factors_sentence()
            .into_iter()
            .chain(self.special_sentence())
        {
            lines.extend([Tex::default(), sentence.into()]);
        }
        lines
    }

    pub fn report(&self) -> KeptReport {
        let names = &self.plain_names;
        let term = |(c, exponent): &(Coefficient, Rat)| TermReport {
            exponent: exponent.clone(),
            coefficient: names.plain_coefficient(c),
        };
        let branch = |branch: &Branch| BranchReport {
            root_of: branch
                .root_of
                .as_ref()
                .map(|f| names.plain(&with_first_letter(f))),
            count: branch.count,
            terms: branch.terms.iter().map(term).collect(),
            next: branch.next.clone(),
        };
        let condition = |f: &Polynomial| names.plain(&with_first_letter(std::slice::from_ref(f)));
        KeptReport {
            kept: names.0[1..].to_vec(),
            root: names.0[0].clone(),
            nonzero: self.general.nonzero.iter().map(condition).collect(),
            holds_at_values: !self.is_special(),
            branches: self.general.branches.iter().map(branch).collect(),
        }
    }
}
