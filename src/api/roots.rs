//! Writes each kind of solution into an [`Answer`].

use super::{Answer, ComplexRoot, RealRoot};
use crate::algebra::{Exact, Int};
use crate::lessons::{PolynomialSolution, Solution};
use crate::roots::{self};

pub fn fill(answer: &mut Answer, solution: &Solution) {
    match solution {
        Solution::Polynomial(solution) => polynomial(answer, solution),
    }
}

fn polynomial(answer: &mut Answer, solution: &PolynomialSolution) {
    let real = solution.real.iter().map(|(root, value)| RealRoot {
        value: value.to_string(),
        lower: root.interval().lo.to_string(),
        upper: root.interval().hi.to_string(),
        multiplicity: Some(root.multiplicity()),
        exact: solution.real_form(root).map(ascii),
    });
    answer.real = real.collect();
    answer.imaginary_pairs = Some(solution.imaginary_pairs());
    if let Some(list) = &mut answer.complex {
        let written = |root| complex(root, solution.complex_form(root).map(ascii));
        list.extend(solution.complex.iter().map(written));
    }
}

fn complex(root: &roots::ComplexRoot, exact: Option<String>) -> ComplexRoot {
    let (leading, exponent) = root.printed.radius.scientific();
    ComplexRoot {
        re: root.printed.re.to_string(),
        im: root.printed.im.to_string(),
        radius: format!("{leading}e{exponent}"),
        multiplicity: root.multiplicity,
        exact,
    }
}

/// As PARI/GP and SymPy read it.
fn ascii(form: Exact) -> String {
    let Some([p, q, d, r]) = form.quadratic_parts() else {
        return form.to_string();
    };
    let radical = match q {
        q if q == Int::ONE => format!("sqrt({d})"),
        q if q == Int::NEG_ONE => format!("-sqrt({d})"),
        q => format!("{q}*sqrt({d})"),
    };
    let plus = if radical.starts_with('-') { "" } else { "+" };
    match (p.is_zero(), r.is_one()) {
        (true, true) => radical,
        (true, false) => format!("{radical}/{r}"),
        (false, true) => format!("{p}{plus}{radical}"),
        (false, false) => format!("({p}{plus}{radical})/{r}"),
    }
}
