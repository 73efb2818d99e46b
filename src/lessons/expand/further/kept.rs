//! The series with letters in their coefficients, as a step, as text and as data.

use std::rc::Rc;

use super::writing::Names;
use crate::algebra::{Rat, Sorting};
use crate::figure::Scene;
use crate::lessons::expand::shared::Writer;
use crate::lessons::request::spelled;
use crate::lessons::{Request, Row, Step, Table};
use crate::methods::heger::letters::{Branch, Coefficient, General, Polynomial, primitive, value};
use crate::notation::{Letter, Tex, math, prose, tex};

/// Characters of source in the formulas that a caption may still list.
const CAPTION_FORMULAS: usize = 70;

pub struct Kept {
    pub general: Rc<General>,
    writer: Writer,
    names: Names,
    pub(super) plain_names: Names,
    pub letters: Vec<Letter>,
    values: Vec<Rat>,
    /// The letters that could not be kept, each with its value, in prose.
    fixed: Vec<String>,
    /// The number of terms, if it is less than was asked for.
    cut_to: Option<usize>,
    /// Whether the main letter comes before the kept ones in the alphabet, and so in a term.
    main_is_first: bool,
    /// Whether the equation had denominators, which its lines do not show.
    pub is_cleared: bool,
}

impl Kept {
    pub(super) fn new(
        request: &Request,
        main: &Letter,
        letters: &[Letter],
        writer: &Writer,
        general: Rc<General>,
        asked: usize,
        is_cleared: bool,
    ) -> Kept {
        let roots = [["w", "W"], ["u", "U"], ["v", "V"]].map(|wishes| request.spare(&wishes));
        let plain = letters.iter().map(|letter| letter.name().to_owned());
        let (kept, fixed): (Vec<_>, Vec<_>) = request
            .given(Some(main))
            .into_iter()
            .partition(|given| letters.contains(given.0));
        Kept {
            cut_to: (general.terms < asked).then_some(general.terms),
            main_is_first: letters.iter().all(|letter| main < letter),
            is_cleared,
            general,
            writer: writer.clone(),
            plain_names: Names {
                roots: roots.each_ref().map(|name| name.trim().to_owned()),
                letters: plain.collect(),
            },
            names: Names {
                roots,
                letters: letters.iter().map(spelled).collect(),
            },
            letters: letters.to_vec(),
            values: kept.into_iter().map(|given| given.1).collect(),
            fixed: fixed
                .iter()
                .map(|(letter, x)| format!("${} = {}$", letter.tex(), tex::number(x)))
                .collect(),
        }
    }

    /// As in "b = 1 and c = 2".
    pub fn values_in_words(&self) -> String {
        let pairs = self.names.letters.iter().zip(&self.values);
        tex::list(
            &pairs
                .map(|(name, x)| format!("${name} = {}$", tex::number(x)))
                .collect::<Vec<_>>(),
        )
    }

    /// Whether the letters' values make `f` zero.
    pub fn vanishes(&self, f: &Polynomial) -> bool {
        value(f, &self.values).is_zero()
    }

    fn vanishing(&self) -> Option<&Polynomial> {
        self.general.nonzero.iter().find(|f| self.vanishes(f))
    }

    /// Whether the letters' values break a condition.
    pub fn is_special(&self) -> bool {
        self.vanishing().is_some()
    }

    /// A polynomial in the further letters times a power of the variable of the series and `rest`, as a
    /// term of a [`tex::signed_sum`].
    pub fn term(&self, c: &Polynomial, exponent: &Rat, rest: &str) -> (bool, String) {
        let power = self.writer.power(exponent);
        if let [only] = c.terms()
            && self.main_is_first
            && !only.exponents().is_empty()
            && self.writer.centre.shift().is_none()
        {
            let letters = self.names.condition(&primitive(c).1);
            let size = tex::sum([(only.coefficient.abs(), power + &letters + rest)]);
            return (only.coefficient.is_negative(), size);
        }
        self.names
            .term(&Coefficient::whole(c.clone()), &[], &(power + rest))
    }

    /// The first terms that have this exponent, each with the number of roots that begin so.
    pub fn first_terms(&self, exponent: &Rat) -> Vec<(Tex, usize)> {
        let mut all: Vec<(Tex, usize)> = Vec::new();
        for branch in &self.general.branches {
            let Some((c, _)) = branch.terms.first().filter(|term| term.1 == *exponent) else {
                continue;
            };
            let roots = &branch.roots[..usize::from(c.has_roots())];
            let term = tex::signed_sum([self.names.term(c, roots, &self.writer.power(exponent))]);
            let words = match roots {
                [] => math!("{term}"),
                _ => prose!("${term}$, where ${} = 0$", self.names.equation(roots)),
            };
            let count = branch.count
                * branch
                    .roots
                    .iter()
                    .map(|root| root.degree)
                    .product::<usize>();
            match all.iter_mut().find(|known| known.0 == words) {
                Some(known) => known.1 += count,
                None => all.push((words, count)),
            }
        }
        all
    }

    /// The sentence that says which letters are kept.
    pub fn introduction(&self) -> String {
        let names: Vec<String> = self
            .names
            .letters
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
                format!("The series hold {place}, whatever values the letters in them take.")
            }
            false => format!(
                "The series hold {place}, provided that {}.",
                tex::list(&conditions)
            ),
        }
    }

    /// A root that ends, and needs neither a named root nor a fractional power, gives a factor.
    fn factors(&self) -> Vec<String> {
        let is_factor = |branch: &&Branch| {
            branch.next.is_none()
                && branch.roots.is_empty()
                && branch.terms.iter().all(|term| term.1.is_integer())
        };
        let factor = |branch: &Branch| {
            let mut terms: Vec<_> = branch.terms.iter().collect();
            terms.order_by_key(|(_, e)| if self.main_is_first { -e } else { e.clone() });
            let terms = terms
                .into_iter()
                .map(|(c, e)| self.names.term(&c.negated(), &[], &self.writer.power(e)));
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
            .map(|(c, e)| self.names.term(c, &branch.roots, &w.power(e)));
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

    fn sample_sentence(&self) -> Option<String> {
        let branches = self
            .general
            .branches
            .iter()
            .filter(|branch| !branch.terms.is_empty());
        let branch = branches
            .filter(|b| b.roots.len() < 2)
            .min_by_key(|b| b.roots.len())?;
        let formula = self.formula(branch).to_string();
        (formula.len() <= 2 * CAPTION_FORMULAS).then(|| match &branch.roots[..] {
            [] => format!("One root is {formula}."),
            roots => format!(
                "Where ${} = 0$, a root is {formula}.",
                self.names.equation(roots)
            ),
        })
    }

    /// Each series, followed by what it stands for if that is more than one root.
    fn series(&self) -> Vec<Tex> {
        let mut lines = Vec::new();
        for branch in &self.general.branches {
            lines.push(self.formula(branch));
            for (k, name) in self.names.roots[..branch.roots.len()].iter().enumerate() {
                let f = self.names.equation(&branch.roots[..=k]);
                let word = if k == 0 { "for" } else { "and" };
                lines.push(prose!("{word} each root ${name}$ of ${f}$"));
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
        // The first screen of a phone shows the caption alone, so that takes one series if it has room.
        if self.factors().is_empty() && !self.is_special() {
            caption.extend(self.sample_sentence());
        }
        caption.extend(self.special_sentence());
        let mut step = Step::new("The series with letters", caption.join(" "), scene);
        step.formulas = lines;
        step.tables.extend(self.values_table());
        let row = |f: &Polynomial| {
            let x = value(f, &self.values);
            Row::new(vec![
                math!("{}", self.names.condition(f)),
                math!("{}", tex::brief(&x)),
            ])
            .current(x.is_zero())
        };
        let rows: Vec<Row> = self.general.nonzero.iter().map(row).collect();
        // The value of a single letter is on its slider.
        if self.general.nonzero.iter().all(|f| f.terms().len() == 1) {
            return step;
        }
        step.table(Table::new(
            "What must not be zero",
            vec!["Expression".into(), "Value now".into()],
            rows,
        ))
    }

    /// Each term that holds a letter, beside what the letters' values make of it.
    fn values_table(&self) -> Option<Table> {
        let mut rows = Vec::new();
        for branch in &self.general.branches {
            let written = |c: &Coefficient, power: &str| {
                math!(
                    "{}",
                    tex::signed_sum((!c.is_zero()).then(|| self.names.term(
                        c,
                        &branch.roots,
                        power
                    )))
                )
            };
            for (c, exponent) in &branch.terms {
                let (power, now) = (self.writer.power(exponent), c.specialised(&self.values));
                if now.as_ref() != Some(c) {
                    let now = now.map_or_else(|| "no value".into(), |now| written(&now, &power));
                    rows.push(Row::new(vec![written(c, &power), now]));
                }
            }
        }
        let title = prose!("The terms with {}", self.values_in_words());
        (!rows.is_empty()).then(|| Table::new(title, vec!["Term".into(), "Value now".into()], rows))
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
}
