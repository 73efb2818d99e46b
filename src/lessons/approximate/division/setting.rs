//! How an equation becomes a division, and the quotient a root again.

use super::{MOST_DIGITS, Work};
use crate::algebra::{Decimal, Interval, Rat};
use crate::figure::{Ink, Mark, Scene};
use crate::lessons::Step;
use crate::lessons::approximate::shared::{Chosen, board, words};
use crate::notation::{Tex, math, prose, tex};

impl Work {
    pub(super) fn is_variable(&self) -> bool {
        self.form.problem.divisor.degree() > 0
    }

    pub(super) fn setting_step(&self, chosen: &Chosen) -> Step {
        let (form, x) = (&self.form, &chosen.x);
        let known = tex::decimal(&form.known);
        let small = chosen.letters.one("h");
        let substitution = match (form.known.mantissa.is_zero(), form.negative) {
            (true, false) => None,
            (true, true) => Some(format!("-{small}")),
            (false, false) => Some(format!("{known} + {small}")),
            (false, true) => Some(format!("-{known} - {small}")),
        };
        let (h, lead) = match &substitution {
            None => (x.as_str(), String::new()),
            Some(sum) if form.known.mantissa.is_zero() => (small, format!("Put ${x} = {sum}$. ")),
            Some(sum) => (
                small,
                format!("Trials give the first digits, so put ${x} = {sum}$. "),
            ),
        };
        let bound = Rat::pow10(-form.known.places);
        let designated = &self.division.rows[0].designated;
        let moral = if self.is_variable() {
            format!(
                "The divisor holds ${h}$ too, but ${h} < {}$ hardly moves it.",
                tex::number(&bound)
            )
        } else {
            "An equation of the first degree is a plain division.".to_owned()
        };
        let factor = match (chosen.root().multiplicity(), chosen.f.as_polynomial()) {
            (1, _) => "",
            (_, Some(_)) => "Work on the factor that has this root just once. ",
            (_, None) => "Work on the derivative that has this root just once. ",
        };
        let unending = match form.enclosed {
            Some(_) => {
                " That the numbers never end is no harm: each digit is fetched only when it is needed."
            }
            None => "",
        };
        let caption = prose!(
            "{factor}{lead}Take ${h}$ out of every term that has it, and divide. {moral}{unending}"
        );
        let lines = [
            words::sum(vec![(form.problem.dividend.clone(), String::new())]),
            words::sum(words::terms(&form.problem.divisor, h)),
        ]
        .map(Tex::math);
        let longest = lines
            .iter()
            .map(|line| line.to_text().chars().count())
            .max();
        let half = (longest.unwrap_or(0) as i64 / 4 + 1).min(6);
        let (over, [above, below]) = (9 - half..9 + half, lines);
        let mut marks = vec![
            board::text(over.start - 2..over.start, 2, 9, math!("{h} =")),
            board::text(over.clone(), 1, 12, above),
            Mark::segment(
                board::point(10 * over.start, 25),
                board::point(10 * over.end, 25),
            ),
            board::text(over, 3, 12, below).ink(Ink::Blue),
        ];
        marks.extend(
            substitution.map(|sum| board::text(0..16, -1, 7, math!("{x} = {sum}")).ink(Ink::Muted)),
        );
        if self.is_variable() {
            let range = form
                .problem
                .divisor_over(&Interval::new(Rat::zero(), bound));
            let places = self.division.rows[0].divisor.places + 2;
            let [lo, hi] =
                [range.lo.floor_to(places), range.hi.ceil_to(places)].map(|end| tex::decimal(&end));
            let words = prose!("The divisor lies between ${lo}$ and ${hi}$.");
            marks.push(board::text(0..16, 5, 6, words).ink(Ink::Muted));
        }
        let description = format!(
            "The equation written as a fraction, whose divisor begins with the digits {designated}."
        );
        let scene = Scene::new(board::plot(0..16, 5, marks), description);
        Step::new("The equation as a division", caption, scene).formula(chosen.equation(&chosen.f))
    }

    /// What a quotient makes of the root.
    fn restored(&self, quotient: &Decimal) -> Decimal {
        let size = self.form.known.value() + quotient.value();
        (if self.form.negative { -size } else { size }).truncate_to(quotient.places)
    }

    /// The root as far as a row has found it, with a bar after the digits that trials gave.
    pub(super) fn so_far(&self, index: usize) -> String {
        let (known, rows) = (&self.form.known, &self.division.rows);
        let root = self.restored(&rows[index].quotient);
        if self.division.exact && index + 1 == rows.len() {
            return tex::number(&root.value());
        }
        let mut written = words::cut_off(&root);
        let mut digits = written.match_indices(|c: char| c.is_ascii_digit());
        let end = written.find('\\').unwrap_or(0);
        let count = digits.clone().filter(|digit| digit.0 < end).count() as i64;
        let tried = count - (root.places - known.places);
        if !known.mantissa.is_zero()
            && let Some((at, _)) = digits.nth(tried as usize)
        {
            written.insert(at, '|');
        }
        written
    }

    /// `name` is what the division was to find; `asked` digits of it were wanted.
    pub(super) fn result_step(&self, name: &str, asked: usize) -> Step {
        let (division, signed) = (&self.division, self.restored(&self.division.quotient));
        let found = (signed.value().decimal_exponent() + 1 + signed.places) as usize;
        let capped = if asked > MOST_DIGITS.max(found) && !division.exact {
            format!(" The paper is full at {found} digits, short of the {asked} asked for.")
        } else {
            String::new()
        };
        let written = |x: &Decimal| {
            if division.exact {
                tex::number(&x.value())
            } else {
                words::cut_off(x)
            }
        };
        let ending = if division.exact {
            "exactly: nothing is left over."
        } else {
            "with every digit certain. The last is cut off, not rounded."
        };
        let (quotient, value) = (written(&division.quotient), written(&signed));
        let caption = if quotient == value {
            prose!("With the point put back, ${name} = {value}$ {ending}{capped}")
        } else {
            prose!(
                "With the point put back the quotient is ${quotient}$, so ${name} = {value}$ {ending}{capped}"
            )
        };
        let last = division.rows.len() - 1;
        Step::new(
            "The result",
            caption,
            self.answer(math!("{name} = {value}")),
        )
        .table(self.table(last))
    }
}
