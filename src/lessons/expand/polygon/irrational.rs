//! The polygons of an equation whose coefficients are not all rational: the sizes of its roots, or
//! with a letter their first terms.

use serde::Serialize;

use super::diagram::{Diagram, order_letters};
use super::sizes::{Sizes, Source, signed};
use crate::algebra::{Rat, Term};
use crate::function::Expr;
use crate::function::irrational::{Constant, IrrationalPoly, Root, RootForm};
use crate::lessons::expand::shared::{self, Writer};
use crate::lessons::{Refusal, Request, Row, Step, Table};
use crate::methods::heger::{Centre, Envelope, Line, MAX_DEGREE, SizeEnvelope, Vertex};
use crate::notation::expression::formula;
use crate::notation::{Letter, Tex, limits, prose, tex};
use crate::subject::Subject;

/// Characters of source in a term that still suits a label.
const SHORT_TERM: usize = 44;
/// The precision of the moduli that stand for the coefficients, and of the sizes of the roots.
const SIZE_BITS: usize = 96;
const DIGITS: usize = 4;

type Terms = Vec<Term<Constant>>;

/// The lesson for an equation without a letter.
pub fn sizes(request: &Request, f: &IrrationalPoly) -> Result<Sizes, Refusal> {
    Subject::Functions.require();
    if f.degree() > limits::LESSON_DEGREE {
        return Err(Refusal::new(prose!(
            "The steps are shown up to degree {}, and this equation has degree {}. Its roots are still listed.",
            limits::LESSON_DEGREE,
            f.degree()
        )));
    }
    let f = f.clone();
    let x = request.x();
    let terms = f.coefficients().into_iter().enumerate().rev();
    let terms: Vec<(usize, Constant)> = terms.filter(|(_, c)| !c.is_zero()).collect();
    let moduli = terms.iter().map(|(r, c)| (*r, c.modulus(SIZE_BITS)));
    let envelope = SizeEnvelope::with_ties(moduli.collect(), &|left, right| {
        let [left, right] =
            [left, right].map(|side| side.map(|(term, power)| (&terms[term].1, power)));
        Constant::compare_moduli(&left, &right)
    });
    let envelope = envelope.ok_or_else(|| {
        Refusal::new("Three lines pass so nearly through one point that it is undecided whether they meet there.")
    })?;
    let written = |(r, c): &(usize, Constant)| {
        let power = tex::power(&x, &Rat::int(*r as i64));
        (term(c, &power), label(c, &power))
    };
    let (exact, labels) = terms.iter().map(written).unzip();
    let source = Source {
        degree: f.degree(),
        exact,
        labels,
        squares: Box::new(move || squares(&f)),
    };
    Ok(Sizes::with(request, envelope, source))
}

fn squares(f: &IrrationalPoly) -> Option<Vec<(Rat, bool)>> {
    let mut squares = Vec::new();
    for mut root in f.roots()? {
        root.refine(SIZE_BITS);
        let size = root.ball().modulus().midpoint();
        squares.extend(vec![(&size * &size, root.is_real()); root.multiplicity]);
    }
    Some(squares)
}

/// A constant times a monomial, as a formula.
fn term(c: &Constant, monomial: &str) -> String {
    let constant = c.to_expr();
    match monomial {
        "" => formula(&constant, ""),
        _ => formula(&(constant * Expr::unknown()), monomial),
    }
}

/// The same with dots for a long constant.
fn label(c: &Constant, monomial: &str) -> String {
    match term(c, monomial) {
        short if short.len() <= SHORT_TERM + monomial.len() => short,
        _ => format!("(\\cdots){monomial}"),
    }
}

/// The lesson for an equation with a letter whose later terms cannot be found.
pub struct FirstTerms {
    writer: Writer,
    terms: Terms,
    diagram: Diagram,
    cursor: Rat,
    /// Why the lesson stops.
    reason: Tex,
}

#[derive(Serialize)]
pub struct Trace {
    envelope: Envelope,
    coefficients: Vec<String>,
}

impl Trace {
    pub fn new(terms: &[Term<Constant>], envelope: Envelope) -> Trace {
        let written = |term: &Term<Constant>| term.coefficient.to_expr().to_string();
        let coefficients = terms.iter().map(written).collect();
        Trace {
            envelope,
            coefficients,
        }
    }
}

impl FirstTerms {
    /// Passes the refusal on if not even the first terms can be found.
    pub fn new(
        request: &Request,
        (letter, all): (Letter, shared::Terms),
        centre: Centre,
        refusal: Refusal,
    ) -> Result<FirstTerms, Refusal> {
        let lines = all.lines();
        let shared::Terms::Constants(terms, _) = all else {
            return Err(refusal);
        };
        if lines[0].r > Rat::int(MAX_DEGREE as i64) || centre.shift().is_some() {
            return Err(refusal);
        }
        let writer = Writer::new(request, &letter, &centre);
        let name = |(term, line): (&Term<Constant>, &Line)| {
            label(
                &term.coefficient,
                &(writer.power(&line.alpha) + &tex::power(&writer.x, &line.r)),
            )
        };
        let names = terms.iter().zip(&lines).map(name).collect();
        let envelope = Envelope::new(lines, centre.direction());
        let diagram =
            Diagram::with_letter(envelope, names, &writer, &writer.x, order_letters(request));
        let cursor = request
            .number("xi")
            .unwrap_or_else(|| diagram.resting_place());
        Ok(FirstTerms {
            cursor: diagram.snapped(cursor),
            writer,
            terms,
            diagram,
            reason: refusal.reason,
        })
    }

    pub fn steps(&self) -> usize {
        match self.diagram.envelope.vertices.len() {
            0 => 1,
            vertices => vertices + 2,
        }
    }

    pub fn step(&self, index: usize) -> Step {
        Subject::Functions.require();
        let (w, diagram) = (&self.writer, &self.diagram);
        let has_zero = diagram
            .envelope
            .lines
            .iter()
            .all(|line| line.r.is_positive());
        let mut step = match index {
            0 => diagram.lines_step(w, &self.cursor),
            1 => diagram.envelope_step(w, has_zero, &|vertex| self.determining(vertex).degree()),
            _ => self.vertex_step(index - 2),
        };
        let centres = shared::centre_control(&w.centre, None);
        step.controls.insert(0, centres);
        if index > 1 && index + 1 == self.steps() {
            step.caption = prose!(
                "{} The later terms are not shown. {}",
                step.caption,
                self.reason
            );
        }
        step
    }

    pub fn trace(&self) -> Trace {
        Subject::Functions.require();
        Trace::new(&self.terms, self.diagram.envelope.clone())
    }

    /// The sum of the terms through a vertex, with h for the unknown, over its lowest power of h.
    fn determining(&self, vertex: &Vertex) -> IrrationalPoly {
        let lines = &self.diagram.envelope.lines;
        let lowest = &lines[vertex.marked[vertex.marked.len() - 1]].r;
        let term = |&line: &usize| {
            let power = (&lines[line].r - lowest)
                .to_i64()
                .expect("the powers are whole");
            (power as usize, &self.terms[line].coefficient)
        };
        IrrationalPoly::from_terms(&vertex.marked.iter().map(term).collect::<Vec<_>>())
    }

    fn vertex_step(&self, index: usize) -> Step {
        let (w, diagram) = (&self.writer, &self.diagram);
        let vertex = &diagram.envelope.vertices[index];
        let (f, power) = (self.determining(vertex), w.power(&vertex.xi));
        let equation = format!("{} = 0", formula(&f.to_expr(), &w.h));
        let Some(solutions) = Solution::all(&f) else {
            let outcome = format!(
                "Its solutions start {}, but it is undecided how many of them differ.",
                tex::count(f.degree(), "root", "roots")
            );
            return diagram.vertex_step(w, index, &equation, &outcome);
        };
        let first = || solutions[0].times(&power);
        let outcome = Diagram::outcome(f.degree(), solutions.len(), &first);
        let row = |solution: &Solution| {
            let cells = [
                solution.times(&power),
                solution.rounded.clone(),
                solution.count.to_string(),
            ];
            Row::new(cells.map(Tex::math).into())
        };
        let head = vec!["Term".into(), prose!("${}$, rounded", w.h), "Roots".into()];
        let table = Table::new("First terms", head, solutions.iter().map(row).collect());
        diagram
            .vertex_step(w, index, &equation, &outcome)
            .table(table)
    }
}

/// One distinct solution of a determining equation.
struct Solution {
    form: Option<RootForm>,
    rounded: String,
    count: usize,
}

impl Solution {
    fn all(f: &IrrationalPoly) -> Option<Vec<Solution>> {
        let mut roots = f.roots()?;
        let forms = f.forms(&mut roots);
        let solution = |(mut root, form): (Root, Option<RootForm>)| {
            let printed = root.rounded(DIGITS)?.printed;
            let parts = [(printed.re, ""), (printed.im, "\\,i")].into_iter();
            let parts = parts.filter(|(part, _)| !part.mantissa.is_zero());
            let parts = parts.map(|(part, unit)| signed(&(tex::significant(&part) + unit)));
            Some(Solution {
                form,
                rounded: tex::signed_sum(parts),
                count: root.multiplicity,
            })
        };
        roots.into_iter().zip(forms).map(solution).collect()
    }

    /// The term with this coefficient: exact if that is short, and otherwise marked as rounded.
    fn times(&self, power: &str) -> String {
        let exact = self.form.as_ref().map(|RootForm { re, im }| {
            let imaginary = (*im != Expr::int(0)).then(|| im.clone() * Expr::i());
            let value = Expr::sum([re.clone()].into_iter().chain(imaginary).collect());
            match power {
                "" => formula(&value, ""),
                _ => formula(&(value * Expr::unknown()), power),
            }
        });
        match exact.filter(|exact| exact.len() <= 2 * SHORT_TERM) {
            Some(exact) => exact,
            None if power.is_empty() => format!("\\approx {}", self.rounded),
            None => format!("\\approx ({}){power}", self.rounded),
        }
    }
}
