//! Expressions in the letters, and the formulas that are made of them.

use crate::algebra::{Rat, Ring, Term};
use crate::lessons::see::formula::Names;
use crate::lessons::see::formula::writing::{Summands, by_powers, multiplied};
use crate::methods::formula::letters::{Abridged, Lettered, Quotient, Rule, Surd, scaled};
use crate::methods::sturm::cases::{Coefficient, common_factor};
use crate::notation::{Tex, math, tex};

/// The equation's letters, and then the names p, q and r for long coefficients.
pub struct Writer {
    pub letters: Vec<String>,
}

fn fraction(above: &str, below: &str) -> String {
    match below {
        "1" => above.to_owned(),
        _ => format!("\\frac{{{above}}}{{{below}}}"),
    }
}

/// `centre` ± `step`.
pub fn either_side(centre: Summands, step: &str) -> String {
    match centre.is_empty() {
        true => format!("{{\\pm}}{step}"),
        false => format!("{} \\pm {step}", tex::signed_sum(centre)),
    }
}

/// A sum with more terms after it, each of which is added.
pub fn followed_by(start: Summands, terms: &[&str]) -> String {
    let added = terms.iter().map(|&term| (false, term.to_owned()));
    tex::signed_sum(start.into_iter().chain(added))
}

impl Writer {
    /// A number times the letters whose exponents in `term` have the sign of `side`.
    fn monomial(&self, number: Rat, term: &Term, side: i64) -> String {
        let powers = self.letters.iter().zip(term.exponents());
        let powers = powers.map(|(letter, n)| tex::power(letter, &(n * side).max(Rat::zero())));
        tex::sum([(number, powers.collect())])
    }

    /// Each term is a fraction of its own, and a positive one comes first, as in b² − 4ac.
    pub fn terms(&self, c: &Coefficient) -> Summands {
        let mut terms: Summands = c.terms().iter().map(|term| self.term(term, "")).collect();
        tex::positive_first(&mut terms);
        terms
    }

    pub fn sum(&self, c: &Coefficient) -> String {
        tex::signed_sum(self.terms(c))
    }

    pub fn family(&self, f: &[Coefficient], x: &str) -> String {
        by_powers(f.iter().map(|c| self.terms(c)).collect(), x)
    }

    /// The numerators, with whole coefficients, and their common denominator.
    fn over_one_bar(&self, all: &[Quotient]) -> (Vec<Coefficient>, String) {
        let (above, below) = Quotient::cleared(all);
        let number = Rat::from(common_factor(&above).coefficient.denom().clone());
        let factor = |(f, power): &(Coefficient, usize)| {
            let is_alone = below.len() == 1 && *power == 1 && number.is_one();
            let base = match f.terms().len() == 1 || is_alone {
                true => self.sum(f),
                false => format!("\\left({}\\right)", self.sum(f)),
            };
            tex::power(&base, &Rat::int(*power as i64))
        };
        let factors = below.iter().map(factor).collect();
        let whole = above.iter().map(|c| scaled(c, number.clone())).collect();
        (whole, tex::sum([(number, factors)]))
    }

    /// As one fraction, unless it has no denominator.
    pub fn quotient(&self, x: &Quotient) -> Summands {
        let (above, below) = self.over_one_bar(std::slice::from_ref(x));
        let mut terms = self.terms(&above[0]);
        if below == "1" {
            return terms;
        }
        let is_negative = terms.iter().all(|term| term.0);
        terms.iter_mut().for_each(|term| term.0 ^= is_negative);
        vec![(is_negative, fraction(&tex::signed_sum(terms), &below))]
    }

    pub fn written(&self, x: &Quotient) -> String {
        tex::signed_sum(self.quotient(x))
    }

    pub fn polynomial(&self, f: &[Quotient], x: &str) -> String {
        by_powers(f.iter().map(|c| self.quotient(c)).collect(), x)
    }

    /// `x` less the mean of the roots.
    pub fn moved(&self, solved: &Lettered, x: &str) -> String {
        let rest = self.quotient(&solved.shift.negated());
        tex::signed_sum([(false, x.to_owned())].into_iter().chain(rest))
    }

    /// `centre` ± `surd`, over one denominator.
    pub fn either_side_of(&self, centre: Option<&Quotient>, surd: &Surd) -> String {
        let radical = match surd.inside.as_number() {
            Some(n) if n.is_one() => String::new(),
            Some(n) if n == Rat::int(-1) => "i".into(),
            Some(n) if n.is_negative() => {
                format!("i\\sqrt{{{}}}", self.written(&surd.inside.negated()))
            }
            _ => format!("\\sqrt{{{}}}", self.written(&surd.inside)),
        };
        let parts: Vec<Quotient> = [&surd.outside].into_iter().chain(centre).cloned().collect();
        let (above, below) = self.over_one_bar(&parts);
        let step = match multiplied(self.terms(&above[0]), &radical) {
            terms if terms.len() == 1 => tex::signed_sum(terms),
            terms => format!("\\left({}\\right)", tex::signed_sum(terms)),
        };
        match above.get(1).filter(|centre| !centre.is_zero()) {
            Some(centre) => fraction(&either_side(self.terms(centre), &step), &below),
            None => either_side(Vec::new(), &fraction(&step, &below)),
        }
    }

    /// What the names of long coefficients stand for.
    pub fn meanings(&self, abridged: &Abridged) -> Vec<Tex> {
        let names = &self.letters[self.letters.len() - 3..];
        let line = |(place, meaning): &(usize, Quotient)| {
            math!("{} = {}", names[*place], self.written(meaning))
        };
        abridged.meanings.iter().map(line).collect()
    }

    /// −q/2 ± √(q²/4 + p³/27).
    pub fn cubes(&self, abridged: &Abridged, delta: &Coefficient) -> String {
        let middle = self.terms(&scaled(&abridged.terms[1], Rat::ratio(-1, 2)));
        either_side(middle, &format!("\\sqrt{{{}}}", self.sum(delta)))
    }

    /// The two roots that go with this `side` of √z in Ferrari's rule.
    pub fn ferrari_pair(
        &self,
        solved: &Lettered,
        abridged: &Abridged,
        side: i64,
        names: &Names,
    ) -> Tex {
        let Names { x, z, .. } = names;
        let (p, q) = (&abridged.terms[0], &abridged.terms[1]);
        let mut inside = vec![(true, z.clone())];
        inside.extend(self.terms(&scaled(p, Rat::int(-2))));
        inside.push(self.over(&scaled(q, Rat::int(-2 * side)), &format!("\\sqrt{{{z}}}")));
        let mut start = self.quotient(&solved.shift);
        start.push((side < 0, format!("\\frac{{\\sqrt{{{z}}}}}{{2}}")));
        let step = format!("\\frac{{1}}{{2}}\\sqrt{{{}}}", tex::signed_sum(inside));
        math!("{x} = {}", either_side(start, &step))
    }

    /// The one term of `c`, over a further `divisor`.
    pub fn over(&self, c: &Coefficient, divisor: &str) -> (bool, String) {
        self.term(&c.terms()[0], divisor)
    }

    fn term(&self, term: &Term, divisor: &str) -> (bool, String) {
        let size = term.coefficient.abs();
        let above = self.monomial(size.numer().clone().into(), term, 1);
        let below = self.monomial(size.denom().clone().into(), term, -1);
        let below = multiplied(vec![(false, below)], divisor);
        let is_negative = term.coefficient.is_negative();
        (is_negative, fraction(&above, &tex::signed_sum(below)))
    }

    /// The right side of a formula that needs no further line.
    fn closed(&self, solved: &Lettered) -> Option<String> {
        match &solved.rule {
            Rule::Linear => Some(self.written(&solved.shift)),
            Rule::Square(surd) => Some(self.either_side_of(Some(&solved.shift), surd)),
            Rule::Power { exponent, inner } => {
                Some(self.radical(solved, *exponent, &self.closed(inner)?))
            }
            _ => None,
        }
    }

    /// The mean of the roots, plus a root of `radicand`.
    fn radical(&self, solved: &Lettered, index: usize, radicand: &str) -> String {
        let start = self.quotient(&solved.shift);
        match index {
            2 => either_side(start, &format!("\\sqrt{{{radicand}}}")),
            _ => followed_by(start, &[&format!("\\sqrt[{index}]{{{radicand}}}")]),
        }
    }

    /// The line that gives the roots, perhaps through further letters.
    pub fn root_line(&self, solved: &Lettered, names: &Names) -> Tex {
        let Names { x, u, v, .. } = names;
        let right = self.closed(solved).unwrap_or_else(|| match &solved.rule {
            Rule::Power { exponent, .. } => self.radical(solved, *exponent, &names.lower[0]),
            Rule::Reciprocal { .. } => {
                format!(
                    "\\frac{{{0} \\pm \\sqrt{{{0}^2 - 4}}}}{{2}}",
                    names.lower[0]
                )
            }
            _ => followed_by(self.quotient(&solved.shift), &[u, v]),
        });
        math!("{x} = {right}")
    }

    /// The whole formula: the roots, and then the letters through which they are given.
    pub fn formula(&self, solved: &Lettered, names: &Names) -> Vec<Tex> {
        let Names { u, v, z, .. } = names;
        let mut lines = vec![self.root_line(solved, names)];
        match &solved.rule {
            _ if self.closed(solved).is_some() => {}
            Rule::Power { inner, .. } | Rule::Reciprocal { inner } => {
                lines.extend(self.formula(inner, &names.inner()));
            }
            Rule::Cardano { abridged, delta } => {
                lines.push(math!(
                    "{u}, {v} = \\sqrt[3]{{{}}}",
                    self.cubes(abridged, delta)
                ));
                lines.extend(self.meanings(abridged));
            }
            Rule::Ferrari {
                abridged,
                resolvent,
            } => {
                let pair = |side| self.ferrari_pair(solved, abridged, side, names);
                lines = vec![pair(1), pair(-1)];
                lines.push(math!("{} = 0", self.family(resolvent, z)));
                lines.extend(self.meanings(abridged));
            }
            Rule::Linear | Rule::Square(_) => unreachable!("these are closed"),
        }
        lines
    }
}
