//! The rule that takes n exact places to 2n + k.

use super::Safe;
use super::sums::digits_board;
use crate::algebra::{Decimal, Interval, Rat, Sign};
use crate::figure::{Glyph, Ink, Mark, Scene, Side};
use crate::function::{FIRST_BITS, Function};
use crate::lessons::approximate::shared::{close, rows, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::tangents::{ErrorLaw, Feet};
use crate::notation::{Tex, math, prose, tex};

/// Passes whose digits stand above the figure.
const WRITTEN: usize = 4;
/// The least number of columns that they are given.
const WIDTH: i64 = 38;

/// `2n + 3`, `2n - 1` or `2n`.
fn rule(n: &str, k: i64) -> String {
    tex::sum([(Rat::int(2), n.to_owned()), (Rat::int(k), String::new())])
}

/// The sign of f at a trial point, on the side of the axis where the curve is not.
fn trial(f: &Function, x: &Rat) -> Option<Mark> {
    let sign = f.sign_at(x)?;
    let side = if sign == Sign::Plus {
        Side::Below
    } else {
        Side::Above
    };
    let foot = Mark::foot(x, Glyph::Square).thin();
    Some(foot.label(Tex::math(tex::sign(sign))).side(side))
}

impl Safe {
    pub(super) fn ready_step(&self, lower: &Decimal, gain: i64) -> Step {
        let (curve, cells) = (self.curve(), &self.prepared.cells);
        let [f, k, m, n] = self.letters().of(["f", "k", "M", "n"]);
        // M must not be rounded up to the power of ten that it is said to be below.
        let factor = |law: &ErrorLaw| {
            words::about(
                &law.factor,
                words::digits_apart(&law.factor, &Rat::pow10(-law.k), 3),
            )
        };
        let law = cells.last().and_then(|cell| cell.law.as_ref());
        let caption = prose!(
            "Trials put the root between ${}$ and ${}$, so the count of known places is ${n} = {}$. There ${m} {}$ is below $10^{{-{k}}}$ for ${k} = {gain}$, so each tangent will take ${n}$ places to $2{n} + {k}$.",
            tex::decimal(lower),
            tex::decimal(&lower.next()),
            lower.places,
            factor(law.expect("the last cell has a law")),
        );
        let row = |i: usize| {
            let (places, law) = (cells[i].lower.places, cells[i].law.as_ref());
            let mut row = vec![Tex::math(tex::decimal(&cells[i].lower)), math!("{places}")];
            match law {
                Some(law) => row.extend([
                    Tex::math(words::bare(factor(law))),
                    math!("{}", law.k),
                    math!("{}", 2 * places + law.k),
                ]),
                None if curve.as_polynomial().is_some() => row.push(prose!("${f}'''$ may vanish")),
                None => row.push("no bound yet".into()),
            }
            Row::new(row)
        };
        let head = vec![
            "From".into(),
            math!("{n}"),
            math!("{m}"),
            math!("{k}"),
            math!("2{n} + {k}"),
        ];
        let title = prose!("Trials go on until $2{n} + {k}$ exceeds ${n}$");
        // The neighbouring trials, as far as the arc shows that the curve is plain.
        let unit = lower.cell().width();
        let first = lower.value().floor_to(lower.places - 1).value();
        let tenths = (0..=10).map(|j| &first + &unit * j);
        let near = tenths.filter(|x| self.arc().contains(x) || lower.cell().contains(x));
        let tried: Vec<Rat> = near.collect();
        let mut marks: Vec<Mark> = tried.iter().filter_map(|x| trial(curve, x)).collect();
        marks.push(Mark::band(&lower.cell()).ink(Ink::Gold));
        let plot = close::arc(
            &self.chosen,
            curve,
            &Interval::hull(tried).expect("the limits are among the trials"),
            marks,
        );
        let scene = Scene::new(
            plot,
            "The signs of f at neighbouring decimals change where the root lies.",
        );
        Step::new("Computing right digits only", caption, scene).table(rows::latest(
            title,
            head,
            cells.len(),
            cells.len() - 1,
            &row,
        ))
    }

    pub(super) fn extraction_step(&self) -> Step {
        let (f, limits) = (self.curve(), self.passes[0].from.cell());
        let extraction = self.extraction.as_ref().zip(f.degree());
        let (extraction, m) = extraction.expect("this step is planned for a pure power only");
        let [a, b, rest] = self.letters().of(["a", "b", "R"]);
        let radical = match m {
            2 => format!("\\sqrt{{{}}}", tex::number(&extraction.radicand)),
            _ => format!("\\sqrt[{m}]{{{}}}", tex::number(&extraction.radicand)),
        };
        let (known, bounds) = (&extraction.known, &extraction.bounds);
        let places = 2 - bounds.width().decimal_exponent();
        let caption = prose!(
            "This root is ${}{radical}$, and the lines give the school rule. With ${a} = {}$, ${b} = {}$ and the remainder ${rest} = {} - {a}^{{{m}}} {}$, they put ${radical}$ between ${}$ and ${}$.",
            if limits.lo.is_negative() { "-" } else { "" },
            tex::number(&known.lo),
            tex::number(&known.hi),
            tex::number(&extraction.radicand),
            tex::equals(&extraction.remainder),
            tex::decimal(&bounds.lo.floor_to(places)),
            tex::decimal(&bounds.hi.ceil_to(places)),
        );
        let bound = |end: &str| {
            format!(
                "{a} + \\frac{{{rest}}}{{{m} {}}}",
                tex::power(end, &Rat::int(m as i64 - 1))
            )
        };
        let feet = Feet::on(f, &limits).expect("a polynomial has exact values");
        let sign = if limits.lo.is_negative() { "-" } else { "" };
        let mut marks = close::end(f, &feet.inner, math!("{sign}{a}")).to_vec();
        marks.extend(close::end(f, &feet.outer, math!("{sign}{b}")));
        let [parallel, lower] = close::line(f, &feet.inner, &feet.parallel.lo, Ink::Red);
        let [tangent, upper] = close::line(f, &feet.inner, &feet.inner_tangent.lo, Ink::Purple);
        marks.extend([parallel.dashed(), tangent]);
        let detail = feet.parallel.union(&feet.inner_tangent);
        marks.extend([
            lower.label(prose!("slope at ${b}$")),
            upper.label(prose!("slope at ${a}$")),
        ]);
        let description = "Two lines from the inner end meet the axis on either side of the root.";
        let plot = close::arc(&self.chosen, f, &limits, marks);
        let scene = close::magnified(&self.chosen, f, plot, &detail, description);
        Step::new("Extracting a root", caption, scene).formula(math!(
            "{} < {radical} < {}",
            bound(b),
            bound(a)
        ))
    }

    pub(super) fn pass_step(&self, index: usize) -> Step {
        let pass = &self.passes[index];
        let (curve, outer, places) = (self.curve(), pass.outer.value(), pass.lower.places);
        let [f, n, beta] = self.letters().of(["f", "n", "\\beta"]);
        let side = if pass.candidate == pass.lower {
            "above"
        } else {
            "below"
        };
        let verdict = match pass.sign {
            Sign::Zero => format!("There ${f}$ is zero: this is the root exactly."),
            Sign::Plus => format!(
                "There ${f}$ is positive, so the root lies less than one such unit {side} it."
            ),
            Sign::Minus => format!(
                "There ${f}$ is negative, so the root lies less than one such unit {side} it."
            ),
        };
        let [height, slope] = [curve, &curve.derivative()].map(|g| {
            let value = g.value(&outer, FIRST_BITS);
            value
                .expect("the pass has found this value more closely")
                .abs()
        });
        let step = &height / &slope;
        let size = &step.lo;
        let moved = if pass.quotient.mantissa < 1_000_000_000.into() {
            let longer = size.floor_to((places + 2).max(1 - size.decimal_exponent()));
            let cut = tex::decimal(&pass.quotient);
            match step.exact() {
                Some(size) if *size == longer.value() => {
                    format!("${}$, cut to ${cut}$", tex::number(size))
                }
                Some(_) => format!("${}$, cut to ${cut}$", words::cut_off(&longer)),
                None => format!("at least ${}$, cut to ${cut}$", tex::significant(&longer)),
            }
        } else {
            format!(
                "about ${}$, cut to {}",
                tex::rounded(size, 3),
                words::places(places)
            )
        };
        let reached = if places > 40 {
            words::tail(&pass.candidate)
        } else {
            Tex::math(tex::decimal(&pass.candidate))
        };
        let caption = prose!(
            "From the outer limit the tangent moves by {moved}. Go further by one unit in the last place, to {reached}. {verdict}"
        );
        let title = match pass.from.places {
            from @ 1.. => prose!("From {} to {places}", words::places(from)),
            from => prose!(
                "From ${n} = {from}$ to ${} = {places}$",
                rule(n, places - 2 * from)
            ),
        };
        let [height, slope] = [height, slope]
            .map(|x| words::operand(words::number_of(&words::about(x, 6)).to_owned()));
        Step::new(title, caption, self.pass_scene(index))
            .formula(math!(
                "|{f}({beta}) / {f}'({beta})| \\approx {height} / {slope}"
            ))
            .formula(math!("{beta} = {}", tex::decimal(&pass.outer)))
            .table(self.passes_table(index))
    }

    /// The new limits magnified: at first beside the whole tangent, then below the digits so far.
    fn pass_scene(&self, index: usize) -> Scene {
        let pass = &self.passes[index];
        let (f, old, new) = (&self.prepared.f, pass.from.cell(), pass.lower.cell());
        let outer = pass.outer.value();
        let [line, foot] = close::line(f, &outer, &pass.feet[0].value(), Ink::Red);
        let ends = |lower: &Decimal| {
            let ends = [lower.clone(), lower.next()].into_iter();
            ends.flat_map(|x| close::end(f, &x.value(), words::tail(&x)))
                .collect::<Vec<Mark>>()
        };
        let band = Mark::band(&new).ink(Ink::Gold);
        let wide = [ends(&pass.from), vec![line.clone(), band.clone()]].concat();
        let near = [
            ends(&pass.lower),
            vec![
                line,
                foot.label(math!("{}'", self.letters().limits()[1])),
                band,
            ],
        ]
        .concat();
        let description = format!(
            "The certain digits, and the tangent's foot magnified: the new limits differ by one unit in place {}.",
            pass.lower.places
        );
        let near = [close::curve(&self.chosen, f, &old, &new), near].concat();
        // The tangent may fall a little outside the new limits.
        let seen = new.clone().including(&pass.feet[0].value());
        let lens = close::lens(f, &seen, &(old.width() / seen.width()), near);
        if index == 0 {
            let title = prose!("Certain digits: ${}$", tex::decimal(&pass.truncated()));
            let whole = close::arc(&self.chosen, f, &old, wide).titled(title);
            return Scene::new(whole.share(2), description).beside(lens);
        }
        let written = &self.passes[(index + 1).saturating_sub(WRITTEN)..=index];
        let mut digits = digits_board(written);
        digits.panels[0].y.window = Interval::ints(-(written.len() as i64) - 1, 0);
        // Few digits are not stretched, so that they are seen to grow from step to step.
        digits.x.window = digits.x.window.including(&Rat::int(WIDTH));
        Scene::new(digits.share(written.len() as u8 + 1), description).above(lens.share(8))
    }

    pub(super) fn passes_table(&self, current: usize) -> Table {
        let row = |i: usize| {
            let pass = &self.passes[i];
            let sure = pass.truncated();
            let whole = pass.sign.is_zero();
            let digits = words::digits(&sure, if whole { &sure } else { pass.further() });
            Row::new(vec![math!("{}", pass.lower.places), Tex::math(digits)]).tag(i)
        };
        let head = vec!["Places".into(), "Certain digits, then uncertain".into()];
        rows::latest("Each tangent", head, current + 1, current, &row)
    }
}
