//! The equation in its unknown and its main letter, whatever its coefficients are.

use crate::algebra::{Bivariate, Term};
use crate::function::Expr;
use crate::function::irrational::{Constant, Unfit, terms_in_two_letters};
use crate::lessons::{Refusal, Request};
use crate::methods::heger::{Equation, Error, Line};
use crate::notation::{Letter, prose};
use crate::subject::Subject;

#[derive(Clone)]
pub enum Terms {
    Rational(Bivariate),
    /// With the expression that they were read from.
    Constants(Vec<Term<Constant>>, Expr),
}

impl PartialEq for Terms {
    fn eq(&self, other: &Terms) -> bool {
        match (self, other) {
            (Terms::Rational(own), Terms::Rational(other)) => own == other,
            (Terms::Constants(_, own), Terms::Constants(_, other)) => own == other,
            _ => false,
        }
    }
}

impl Terms {
    /// With the main letter. `None` if the equation has no second letter.
    pub fn read(request: &Request) -> Result<Option<(Letter, Terms)>, Refusal> {
        let Some(letter) = request.main_letter() else {
            return Ok(None);
        };
        let terms = Terms::in_letter(request, &letter)?;
        Ok(Some((letter, terms)))
    }

    pub fn in_letter(request: &Request, letter: &Letter) -> Result<Terms, Refusal> {
        let Request {
            equation,
            unknown,
            values,
            ..
        } = request;
        let obstacle = match equation.bivariate(unknown, letter, values) {
            Ok(terms) => return Ok(Terms::Rational(terms)),
            Err(obstacle) => obstacle,
        };
        let sides = equation.sides_with_letter(unknown, letter, values);
        Terms::of(&sides.ok_or(obstacle)??.difference()).map_err(|unfit| match unfit {
            Unfit::NotPolynomial => Refusal::new(prose!(
                "This method needs a sum of terms, each a constant times a whole power of ${}$ and a power of ${}$, and this equation is not one. A denominator that holds a sum of such terms must first be multiplied away.",
                request.x(),
                letter.tex()
            )),
            _ => Refusal::new(unfit.reason()),
        })
    }

    /// The coefficients may turn out to be rational.
    pub fn of(expr: &Expr) -> Result<Terms, Unfit> {
        Subject::Functions.require();
        let terms = terms_in_two_letters(expr)?;
        let rational = |term: &Term<Constant>| {
            Some(Term::new(term.coefficient.as_rational()?, term.exponents()))
        };
        Ok(
            match terms.iter().map(rational).collect::<Option<Vec<_>>>() {
                Some(terms) => Terms::Rational(Bivariate::new(terms)),
                None => Terms::Constants(terms, expr.clone()),
            },
        )
    }

    pub fn lines(&self) -> Vec<Line> {
        fn line<R>(term: &Term<R>) -> Line {
            let [r, alpha] = [0, 1].map(|letter| term.exponent(letter));
            Line { r, alpha }
        }
        match self {
            Terms::Rational(f) => f.terms().iter().map(line).collect(),
            Terms::Constants(terms, _) => terms.iter().map(line).collect(),
        }
    }

    pub fn equation(&self) -> Result<Equation, Error> {
        match self {
            Terms::Rational(f) => Equation::new(f),
            Terms::Constants(terms, _) => Equation::with_constants(terms),
        }
    }
}
