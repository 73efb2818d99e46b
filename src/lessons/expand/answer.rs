//! Every root as a series, without a lesson: for the library and `subtangent series`.

use super::further::{Further, Kept};
use super::shared::{self, Terms, Writer};
use crate::algebra::{Bivariate, Rat, Term};
use crate::lessons::{Refusal, Request};
use crate::methods::heger::{Branch, Centre, Expansion, Report, Side};
use crate::notation::{Letter, Tex, math, prose};
use crate::problem::Problem;

/// The first terms of every root of an equation.
pub struct RootSeries {
    /// The equation as it was read, with the values given to its other letters.
    pub heading: Tex,
    writer: Writer,
    expansion: Expansion,
    terms: usize,
    further: Further,
    /// The equation without the values of its letters, and the reader's notes.
    bare_heading: Vec<Tex>,
    has_values: bool,
}

impl RootSeries {
    /// Expands about `centre` in the main letter, which the request must have kept as a letter.
    pub fn new(request: &Request, centre: &Centre, terms: usize) -> Result<RootSeries, Refusal> {
        crate::subject::Subject::Series.require();
        let (letter, equation) = with_letter(request)?;
        let expansion = equation
            .equation()
            .and_then(|equation| Expansion::new(&equation, centre, terms))
            .map_err(|error| Refusal::new(shared::explanation(error)))?;
        let mut writer = Writer::new(request, &letter, centre);
        writer.arabic = true;
        let solved = prose!("{}, solved for ${}$", request.reading(), writer.x);
        Ok(RootSeries {
            further: Further::new(request, &letter, &writer),
            bare_heading: [solved]
                .into_iter()
                .chain(request.notes().cloned())
                .collect(),
            has_values: !request.values.is_empty(),
            heading: request.heading(Some(&letter)),
            writer,
            expansion,
            terms,
        })
    }

    /// The terms as plain data.
    pub fn report(&self) -> Report {
        Report::new(&self.expansion, self.terms)
    }

    /// The series with the further letters kept, as plain data.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn kept_report(&self) -> Option<super::further::KeptReport> {
        self.further.kept.as_ref().map(Kept::report)
    }

    /// Series that keep their letters are followed by those for the letters' values, if any were
    /// given or a condition fails.
    pub fn to_text(&self) -> String {
        let lines = match &self.further.kept {
            None => self
                .further
                .notice
                .iter()
                .cloned()
                .chain(self.lines())
                .collect(),
            Some(kept) => self.lines_with(kept),
        };
        lines.iter().map(|line| line.to_text() + "\n").collect()
    }

    fn lines_with(&self, kept: &Kept) -> Vec<Tex> {
        let mut lines = [self.bare_heading.clone(), kept.lines()].concat();
        if self.has_values || kept.is_special() {
            lines.push(Tex::default());
            lines.extend(self.lines());
        }
        lines
    }

    /// The heading, and then each root with what is known of it.
    fn lines(&self) -> Vec<Tex> {
        let writer = &self.writer;
        let mut lines = vec![
            self.heading.clone(),
            prose!("The roots {}:", writer.place()),
        ];
        lines.extend(writer.definitions(&[]));
        for (index, branch) in self.expansion.branches.iter().enumerate() {
            lines.extend([Tex::default(), self.formula(index, branch)]);
            let notes = [self.facts(branch)].into_iter();
            let notes = notes.chain(writer.names(&branch.named()));
            lines.extend(notes.map(|note| prose!("     {note}")));
        }
        if let Some(verticals) = writer.verticals(&self.expansion.local.equation) {
            lines.extend([Tex::default(), verticals]);
        }
        lines
    }

    fn formula(&self, index: usize, branch: &Branch) -> Tex {
        let writer = &self.writer;
        let rest = branch
            .exponent(self.terms)
            .map_or_else(String::new, |next| {
                let power = Some(writer.power(&next)).filter(|power| !power.is_empty());
                format!(" + \\mathrm{{O}}({})", power.as_deref().unwrap_or("1"))
            });
        let sum = writer.terms(&branch.terms(self.terms));
        math!("{} = {sum}{rest}", writer.root(index))
    }

    fn facts(&self, branch: &Branch) -> Tex {
        let [right, left] = self.writer.sides();
        let mut facts = vec![
            match [Side::Right, Side::Left].map(|side| branch.reality(side)) {
                [None, _] | [_, None] => "it is undecided whether it is real".to_owned(),
                [Some(true), Some(true)] => "real on both sides".to_owned(),
                [Some(true), Some(false)] => format!("real {right}"),
                [Some(false), Some(true)] => format!("real {left}"),
                [Some(false), Some(false)] => "imaginary".to_owned(),
            },
        ];
        if branch.multiplicity() > 1 {
            facts.push(format!("multiplicity {}", branch.multiplicity()));
        }
        if branch.terminates() {
            facts.push("the series ends".to_owned());
        }
        facts.join("; ").into()
    }
}

/// An equation without a letter has constant roots, in any letter but its unknown.
fn with_letter(request: &Request) -> Result<(Letter, Terms), Refusal> {
    if let Some(found) = Terms::read(request)? {
        return Ok(found);
    }
    let terms = match request.problem()? {
        Problem::Irrational(f) => {
            Terms::of(&f.to_expr()).map_err(|unfit| Refusal::new(unfit.reason()))?
        }
        _ => {
            let coefficients = request.univariate()?.poly.coefficients().into_iter();
            let terms = coefficients.zip(0..);
            Terms::Rational(Bivariate::new(
                terms.map(|(c, r)| Term::new(c, [Rat::int(r)])),
            ))
        }
    };
    let letter = Letter::from_name(request.spare(&["a", "b"]).trim());
    let letter = letter.ok_or_else(|| Refusal::new("This equation leaves no letter free."))?;
    Ok((letter, terms))
}
