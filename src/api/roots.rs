//! Writes each kind of solution into an [`Answer`].

use super::{Answer, ComplexRoot, Number, Range, RealRoot, Undecided, several};
use crate::algebra::{Exact, Int, Interval, Rat};
use crate::function::Expr;
use crate::function::irrational::RootForm;
use crate::lessons::results::{IrrationalSolution, SearchedSolution};
use crate::lessons::{PolynomialSolution, Solution};
use crate::roots;
use crate::search::{Point, Scope};

pub fn fill(answer: &mut Answer, solution: &Solution, digits: usize) {
    match solution {
        Solution::Polynomial(solution) => polynomial(answer, solution),
        Solution::Irrational(solution) => irrational(answer, solution),
        Solution::Searched(solution) => searched(answer, solution),
        Solution::System(solution) => several::system(answer, solution),
        Solution::Chart(solution) => several::chart(answer, solution),
        Solution::Linear(_, verdict) => several::linear(answer, verdict, digits),
    }
}

fn polynomial(answer: &mut Answer, solution: &PolynomialSolution) {
    let real = solution.real.iter().map(|(root, value)| RealRoot {
        value: value.to_string(),
        lower: root.interval().lo.to_string(),
        upper: root.interval().hi.to_string(),
        multiplicity: Some(root.multiplicity()),
        exact: (solution.real_form(root).map(ascii))
            .or_else(|| solution.radical_form(root).map(ToString::to_string)),
    });
    answer.real = real.collect();
    answer.imaginary_pairs = Some(solution.imaginary_pairs());
    if let Some(list) = &mut answer.complex {
        let written = |root| complex(root, solution.complex_form(root).map(ascii));
        list.extend(solution.complex.iter().map(written));
    }
}

fn irrational(answer: &mut Answer, solution: &IrrationalSolution) {
    answer.imaginary_pairs = solution.imaginary_pairs();
    let mut others = Vec::new();
    for root in &solution.roots {
        let (rounded, form) = (&root.rounded, root.form.as_ref());
        match &root.interval {
            Some(x) => answer.real.push(RealRoot {
                value: rounded.printed.re.to_string(),
                lower: x.lo.to_string(),
                upper: x.hi.to_string(),
                multiplicity: Some(rounded.multiplicity),
                exact: form.map(|form| form.re.to_string()),
            }),
            None => {
                let whole = |form: &RootForm| form.re.clone() + form.im.clone() * Expr::i();
                others.push(complex(rounded, form.map(|form| whole(form).to_string())));
            }
        }
    }
    answer.complex = solution.lists_complex.then_some(others);
}

fn searched(answer: &mut Answer, solution: &SearchedSolution) {
    let (found, digits) = (&solution.found, solution.digits);
    let real = found
        .roots
        .iter()
        .zip(&solution.values)
        .map(|(root, value)| RealRoot {
            value: value.to_string(),
            lower: root.at.bracket().lo.to_string(),
            upper: root.at.bracket().hi.to_string(),
            multiplicity: root.multiplicity,
            exact: root.at.exact().map(|form| form.to_string()),
        });
    answer.real = real.collect();
    answer.complex = None;
    let number = |point: &Point| Number {
        value: point.printed(digits).to_string(),
        exact: point.exact().map(|form| form.to_string()),
    };
    let plain = |end: &Option<Rat>| end.as_ref().map(Rat::to_plain);
    match &found.scope {
        Scope::WholeLine => {}
        Scope::Between { lower, upper } => {
            (answer.searched.lower, answer.searched.upper) = (plain(lower), plain(upper));
        }
        Scope::Period(period) => {
            answer.searched.lower = Some("0".into());
            answer.searched.upper = Some(number(period).value);
            answer.period = Some(number(period));
        }
    }
    answer.infinite = found.infinitely_many || !found.everywhere.is_empty();
    answer.extraneous = found
        .extraneous
        .iter()
        .map(|root| number(&root.at))
        .collect();
    let ranges = found.everywhere.iter().map(|part| {
        let lower = part
            .lower
            .as_ref()
            .map(|end| (number(end), part.lower_closed));
        Range::new(
            lower,
            part.upper
                .as_ref()
                .map(|end| (number(end), part.upper_closed)),
        )
    });
    answer.intervals = (!found.everywhere.is_empty()).then(|| ranges.collect());
    let clusters = found.undecided.iter().map(|cluster| {
        let Interval { lo, hi } = &cluster.interval;
        Undecided {
            lower: Some(lo.to_plain()),
            upper: Some(hi.to_plain()),
            at_most: cluster.at_most,
        }
    });
    let gaps = found.unsearched.iter().map(|gap| Undecided {
        lower: plain(&gap.lower),
        upper: plain(&gap.upper),
        at_most: None,
    });
    answer.undecided = clusters.chain(gaps).collect();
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
