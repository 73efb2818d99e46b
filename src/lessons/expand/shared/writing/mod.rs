//! Terms and series as formulas, in the letters of the user's equation.

mod definitions;

use super::centre;
use super::numbers::{Symbols, approximate, constant_term, is_short, number};
use crate::algebra::{Exact, Rat};
use crate::lessons::Request;
use crate::methods::heger::{Branch, Centre, ClosedForm, Equation, Expansion, SeriesTerm, Written};
use crate::notation::expression::closed_form;
use crate::notation::{Letter, Tex, math, prose, tex};

/// Among others, a series is cut off after about this many characters of coefficients.
const LINE: usize = 56;
/// More vertical lines than this are only counted.
const MOST_VERTICALS: usize = 4;

#[derive(Clone)]
pub struct Writer {
    pub x: String,
    pub a: String,
    /// The variable of the series: a, (a - 1), or a letter of its own.
    pub t: String,
    /// Its negative, in brackets.
    minus_t: String,
    /// Whether a root that is real on the left alone is written so that it looks it.
    pub real_forms: bool,
    /// The unknown's remainder after a partial sum, the partial sum, and a sought coefficient.
    pub rest: String,
    pub sum: String,
    pub h: String,
    /// The left side of the equation, once all its terms are brought there.
    pub function: String,
    /// Whether the roots are numbered 1, 2, 3. Where the page lists the roots for one value of the
    /// letter under those numbers, the series must be I, II, III.
    pub arabic: bool,
    names: Symbols,
    pub centre: Centre,
}

impl Writer {
    pub fn new(request: &Request, letter: &Letter, centre: &Centre) -> Writer {
        let free = |wishes: &[&str]| request.spare(wishes);
        let a = crate::lessons::request::spelled(letter);
        let t = match centre.shift().map(|c| c.as_rational()) {
            None => a.clone(),
            Some(Some(c)) => format!(
                "({})",
                tex::sum([(Rat::one(), a.clone()), (-c, String::new())])
            ),
            Some(None) => free(&["t", "s", "\\tau"]),
        };
        let minus_t = match centre.shift().and_then(|c| c.as_rational()) {
            Some(c) => tex::sum([(c, String::new()), (Rat::int(-1), a.clone())]),
            None => format!("-{t}"),
        };
        Writer {
            minus_t: format!("({minus_t})"),
            real_forms: false,
            x: request.x(),
            h: free(&["h", "k", "\\kappa"]),
            rest: free(&["z", "\\delta", "\\varepsilon"]),
            sum: free(&["S", "X", "Y"]),
            function: free(&["F", "G", "P"]),
            arabic: false,
            names: Symbols {
                roots: [
                    ["w", "\\omega", "W"],
                    ["u", "\\zeta", "U"],
                    ["v", "\\theta", "V"],
                ]
                .map(|wishes| free(&wishes))
                .into(),
                e_is_taken: (request.equation.letters().iter()).any(|letter| letter.name() == "e"),
            },
            centre: centre.clone(),
            a,
            t,
        }
    }

    /// The name of the root with this index.
    pub fn root(&self, index: usize) -> String {
        match self.arabic {
            true => format!("{}_{{{}}}", self.x, index + 1),
            false => format!("{}_{{\\text{{{}}}}}", self.x, roman(index + 1)),
        }
    }

    /// A sentence on the values of the letter at which every number is a root, if there are any.
    pub fn verticals(&self, equation: &Equation) -> Option<Tex> {
        let (x, a, values) = (&self.x, &self.a, equation.verticals());
        let place = |(index, value)| match equation.vertical_forms.get::<usize>(index) {
            Some(Some(form)) if is_short(form) => format!("${a} = {}$", closed_form(form, "")),
            _ => format!("${a} {}$", centre::equals(value)),
        };
        Some(match &values[..] {
            [] => return None,
            [only] => prose!(
                "At {} every ${x}$ solves the equation: no series gives that vertical line.",
                place((0, only))
            ),
            few if few.len() <= MOST_VERTICALS => prose!(
                "At {} every ${x}$ solves the equation: no series gives those vertical lines.",
                tex::list(&few.iter().enumerate().map(place).collect::<Vec<_>>())
            ),
            many => prose!(
                "At {} values of ${a}$ every ${x}$ solves the equation: no series gives those vertical lines.",
                tex::cardinal(many.len())
            ),
        })
    }

    /// The variable of the series where a caption first names it.
    pub fn introduced(&self) -> String {
        match self.variable() {
            Some((line, named)) if named.is_empty() => line.to_string(),
            Some(_) => format!("${}$, which is ${}$ less that value", self.t, self.a),
            None => format!("${}$", self.t.trim_matches(['(', ')'])),
        }
    }

    /// In prose: "for large a" or "near a = 1".
    pub fn place(&self) -> String {
        match &self.centre {
            Centre::Infinity => format!("for large ${}$", self.a),
            Centre::At(c) => format!("near ${} {}$", self.a, centre::equals(c)),
        }
    }

    /// In prose: the right and the left of the centre.
    pub fn sides(&self) -> [String; 2] {
        match self.centre {
            Centre::Infinity => {
                ["+", "-"].map(|sign| format!("as ${} \\to {sign}\\infty$", self.a))
            }
            Centre::At(_) => ["on the right", "on the left"].map(str::to_owned),
        }
    }

    pub fn number(&self, x: &Exact) -> String {
        number(x, &self.names)
    }

    /// A sum of coefficients times monomials.
    pub fn sum(&self, terms: &[(&Written, String)]) -> String {
        let terms = terms.iter();
        let terms = terms.filter(|(c, _)| !c.as_rational().is_some_and(|c| c.is_zero()));
        tex::signed_sum(terms.map(|(c, monomial)| match c {
            Written::Algebraic(c) => self.algebraic_term(c, monomial),
            Written::Constant(c) => constant_term(c, monomial, &self.names),
        }))
    }

    fn algebraic_term(&self, c: &Exact, monomial: &str) -> (bool, String) {
        let negative = c.0[0].coefficient.is_negative();
        let size = c.scaled(&Rat::int(if negative { -1 } else { 1 }));
        let bare = c.0.len() > 1 && c.denominator().is_one();
        let factor = if bare && (negative || !monomial.is_empty()) {
            format!("\\left({}\\right)", self.number(&size))
        } else if monomial.is_empty() || size.as_rational() != Some(Rat::one()) {
            self.number(&size)
        } else {
            String::new()
        };
        // On one line, a radical sign might seem to cover what follows it.
        let open = factor.contains("\\sqrt") && c.denominator().is_one() && !bare;
        let gap = if open && !monomial.is_empty() {
            "\\,"
        } else {
            ""
        };
        (negative, factor + gap + monomial)
    }

    /// A term for a figure, with dots for a coefficient that is too long.
    pub fn label(&self, c: &Written, monomial: String) -> String {
        match c.as_rational() {
            _ if is_short(c) => self.sum(&[(c, monomial)]),
            Some(c) => format!("{}\\,{monomial}", tex::rounded(&c, 3)),
            None => format!("(\\cdots){monomial}"),
        }
    }

    /// The variable of the series to a power.
    pub fn power(&self, exponent: &Rat) -> String {
        tex::power(&self.t, exponent)
    }

    pub fn term(&self, branch: &Branch, index: usize) -> SeriesTerm {
        match self.real_forms {
            true => branch.real_form(index, self.t.starts_with('(')),
            false => branch.term(index),
        }
    }

    fn monomial(&self, term: &SeriesTerm) -> String {
        tex::power(
            if term.mirrored {
                &self.minus_t
            } else {
                &self.t
            },
            &term.exponent,
        )
    }

    pub fn terms(&self, terms: &[SeriesTerm]) -> String {
        let terms = terms.iter().map(|t| (&t.coefficient, self.monomial(t)));
        self.sum(&terms.collect::<Vec<_>>())
    }

    /// The sum of the first `count` terms, however long.
    pub fn partial_sum(&self, branch: &Branch, count: usize) -> String {
        let terms = (0..count.min(branch.known())).map(|index| self.term(branch, index));
        self.terms(&terms.collect::<Vec<_>>())
    }

    /// The same letters, for the series at infinity.
    pub fn at_infinity(&self) -> Writer {
        Writer {
            t: self.a.clone(),
            minus_t: format!("(-{})", self.a),
            centre: Centre::Infinity,
            ..self.clone()
        }
    }

    /// One term, for a figure or a caption: with a decimal coefficient if the exact one is long or
    /// would need a name explained.
    pub fn brief(&self, term: &SeriesTerm) -> String {
        if is_short(&term.coefficient) && !term.coefficient.has_names() {
            return self.terms(std::slice::from_ref(term));
        }
        let (value, power) = (approximate(&term.value, 3), self.monomial(term));
        let parts = [&term.value.re, &term.value.im].map(|part| !part.mantissa.is_zero());
        if power.is_empty() {
            format!("\\approx {value}")
        } else if parts == [true, true] {
            format!("\\approx ({value}){power}")
        } else {
            format!("\\approx {value}\\,{power}")
        }
    }

    /// As many of the first `count` terms as suit so many `lines`, and dots if the root goes on.
    pub fn series(&self, branch: &Branch, count: usize, lines: usize) -> String {
        let mut terms = Vec::new();
        let mut length = 0;
        for index in 0..count.min(branch.known()) {
            let term = self.term(branch, index);
            length += term.coefficient.to_string().len() + 2;
            if length > lines * LINE && index > 1 || length > 6 * LINE && index > 0 {
                break;
            }
            terms.push(term);
        }
        let dots = if branch.is_complete(terms.len()) {
            ""
        } else {
            " + \\cdots"
        };
        self.terms(&terms) + dots
    }

    /// A line for each of at most `most` roots about the chosen one, with what they need explained.
    pub fn roots(
        &self,
        expansion: &Expansion,
        chosen: usize,
        most: usize,
        count: usize,
    ) -> Vec<Tex> {
        let branches = &expansion.branches;
        let first = chosen
            .saturating_sub(most / 2)
            .min(branches.len().saturating_sub(most));
        let mut forms: Vec<(_, String)> = Vec::new();
        let mut lines = Vec::from_iter(self.variable().map(|(line, _)| line));
        for (index, branch) in branches.iter().enumerate().skip(first).take(most) {
            let (root, series) = (
                self.root(index),
                self.series(branch, count, (4 / branches.len()).max(1)),
            );
            let mut names = self.names(&branch.named());
            // Conjugates differ only in the values of their named roots.
            let form = (
                series,
                branch.multiplicity(),
                self.named_equations(&branch.named()),
            );
            if let Some((_, twin)) = forms
                .iter()
                .find(|known| known.0 == form && !names.is_empty())
            {
                let values = self.named_values(&branch.named());
                lines
                    .push(format!("${root}$ is like ${twin}$, with {}", tex::list(&values)).into());
                continue;
            }
            let line = math!("{root} = {}", form.0);
            forms.push((form, root));
            lines.push(match branch.multiplicity() {
                1 => line,
                2 => format!("{line}, twice").into(),
                times => format!("{line}, {}", tex::count(times, "time", "times")).into(),
            });
            lines.append(&mut names);
        }
        if branches.len() > most {
            lines.push("Choose a root to see the others.".into());
        }

        lines
    }

    /// A polynomial in `variable` to the power `unit`, given from the constant term up.
    pub fn polynomial(&self, f: &[Written], variable: &str, unit: &Rat) -> String {
        let terms = f.iter().enumerate().rev();
        let terms = terms.map(|(k, c)| (c, tex::power(variable, &(unit * k as i64))));
        self.sum(&terms.collect::<Vec<_>>())
    }

    pub fn closed(&self, form: &ClosedForm) -> String {
        let [numer, denom] =
            [&form.numer, &form.denom].map(|f| self.polynomial(f, &self.a, &form.unit));
        if form.denom.len() == 1 {
            numer
        } else {
            format!("\\frac{{{numer}}}{{{denom}}}")
        }
    }
}

/// For a number from 1 to 49, which is more than an equation has roots.
pub fn roman(n: usize) -> String {
    const UNITS: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
    ["", "X", "XX", "XXX", "XL"][n / 10].to_owned() + UNITS[n % 10]
}
