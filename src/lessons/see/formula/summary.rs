//! The factors, what is beyond the formulas, and the check against the solver.

use super::scene::{complex_plane, graph, root_dot};
use super::writing::{exact, poly, root_form};
use super::{Given, Names, Piece, with_lines};
use crate::algebra::{Poly, Rat};
use crate::figure::{Action, Mark, Scene};
use crate::function::irrational::{self, IrrationalPoly};
use crate::lessons::landmarks::is_named;
use crate::lessons::{Control, Step};
use crate::methods::formula::radicals::{agrees, number, opposite};
use crate::methods::formula::{ExactPoly, Root};
use crate::notation::{Tex, math, prose, tex};
use crate::roots::{ComplexRoot, Printed, complex_roots, real_roots};

/// A formula is checked to this many digits of the root's size.
const CHECKED_DIGITS: i64 = 30;
/// A root with more parts than this is listed by its value alone.
const LONGEST_LISTED: usize = 36;
const SHOWN_DIGITS: usize = 6;

pub fn factors(f: &ExactPoly, pieces: &[Piece], names: &Names) -> Step {
    let x = &names.x;
    let power = |piece: &Piece| {
        let base = format!("\\left({}\\right)", poly(&piece.factor, x));
        tex::power(&base, &Rat::int(piece.multiplicity as i64))
    };
    let is_linear = |piece: &&Piece| piece.factor.degree() == 1;
    let splits = match f.as_rational() {
        Some(_) => "The equation splits into factors with rational coefficients.",
        None => "The equation splits into factors.",
    };
    let caption = match pieces.iter().filter(is_linear).count() {
        0 => prose!("{splits} A product is 0 only where a factor is, so each is solved by itself."),
        count if count == pieces.len() => {
            "The equation splits into factors of degree 1, and each shows its root. No formula is needed.".into()
        }
        _ => prose!(
            "{splits} A factor of degree 1 shows its root at once, and any other is solved by itself."
        ),
    };
    let scene = Scene::new(
        graph(f, x, &[], Vec::new()),
        "The graph of the equation with its real roots.",
    );
    let step = Step::new("Factor first", caption, scene).formula(math!(
        "{} = 0",
        pieces.iter().map(power).collect::<String>()
    ));
    let root = |piece: &Piece| {
        math!(
            "{x} = {}",
            exact(&opposite(&piece.factor.monic().coefficient(0)))
        )
    };
    with_lines(step, pieces.iter().filter(is_linear).map(root))
}

pub fn beyond(piece: &Piece, names: &Names) -> Step {
    let (f, x, degree) = (&piece.factor, &names.x, piece.factor.degree());
    let is_prime = (2..degree).all(|k| degree % k != 0);
    let real = f.as_rational().map_or(0, |f| real_roots(&f).len());
    // Galois: if such an equation is solvable, any two of its roots give all the others.
    let caption = if degree > 4 && is_prime && piece.is_irreducible && (2..degree).contains(&real) {
        prose!(
            "This polynomial has no factor with rational coefficients, its degree {degree} is prime, and it has {} as well as imaginary ones. By a theorem of Galois, no root of such an equation can be written in radicals.",
            tex::count(real, "real root", "real roots")
        )
    } else if degree > 4 {
        prose!(
            "No formula in radicals serves every equation of degree {degree}, and neither factors nor a new unknown bring this one down to degree 4 here. Whether it has a formula of its own is left open."
        )
    } else {
        "The constants in this equation's formula grow too long, or the sign of one could not be decided within the limit of precision. So no formula is shown.".into()
    };
    let scene = Scene::new(
        graph(f, x, &[], Vec::new()),
        "The graph of the polynomial with its real roots.",
    );
    let onward = Control::Button {
        label: "See all the roots".into(),
        action: Action::set("view", "complex"),
    };
    Step::new("No formula", caption, scene)
        .formula(math!("{} = 0", poly(f, x)))
        .controls([onward])
}

/// A real root or the upper one of a pair, as the solver has certified it.
struct Certified {
    re: Rat,
    im: Rat,
    /// Its rounded value, with the sign that goes before it.
    value: String,
}

/// The rounded value of a pair.
fn pair_value(printed: &Printed) -> String {
    let re = if printed.re.mantissa.is_zero() {
        "{\\pm}".into()
    } else {
        tex::significant(&printed.re) + " \\pm "
    };
    format!("\\approx {re}{}\\,i", tex::significant(&printed.im))
}

/// A root whose rounding cannot be decided is left without a value. `None` if the roots cannot be
/// told apart.
fn certified_irrational(f: &IrrationalPoly) -> Option<Vec<Certified>> {
    let certify = |mut root: irrational::Root| {
        root.refine(4 * CHECKED_DIGITS as usize);
        let (is_real, ball) = (root.is_real(), root.ball());
        let im = if is_real {
            Rat::zero()
        } else {
            Some(ball.im().midpoint()).filter(Rat::is_positive)?
        };
        let value = root.rounded(SHOWN_DIGITS).map(|rounded| match is_real {
            true => format!("\\approx {}", tex::significant(&rounded.printed.re)),
            false => pair_value(&rounded.printed),
        });
        Some(Certified {
            re: ball.re().midpoint(),
            im,
            value: value.unwrap_or_default(),
        })
    };
    Some(f.roots()?.into_iter().filter_map(certify).collect())
}

fn certified(f: &Poly) -> Vec<Certified> {
    let real = real_roots(f).into_iter().map(|mut root| {
        let value = match root.interval() {
            x if x.is_point() => format!("= {}", exact(&number(&x.lo))),
            _ => format!("\\approx {}", tex::significant(&root.decimal(SHOWN_DIGITS))),
        };
        Certified {
            re: root.approximation(4 * CHECKED_DIGITS as usize),
            im: Rat::zero(),
            value,
        }
    });
    let [close, rough] =
        [CHECKED_DIGITS as usize + 4, SHOWN_DIGITS].map(|digits| complex_roots(f, digits));
    let pairs = close.into_iter().step_by(2).map(|root| {
        let is_it = |other: &&ComplexRoot| {
            (&other.re - &root.re).pow(2) + (&other.im - &root.im).pow(2)
                <= (&other.radius + &root.radius).pow(2)
        };
        let mut same = rough.iter().filter(is_it);
        let printed = same
            .next()
            .filter(|_| same.next().is_none())
            .map_or(&root.printed, |other| &other.printed);
        Certified {
            re: root.printed.re.value(),
            im: root.printed.im.value(),
            value: pair_value(printed),
        }
    });
    real.chain(pairs).collect()
}

fn is_form_of(form: &Root, root: &Certified) -> bool {
    let size = Some(root.re.abs().max(root.im.abs()))
        .filter(Rat::is_positive)
        .unwrap_or_else(Rat::one);
    let margin = size * Rat::pow10(-CHECKED_DIGITS);
    form.im.is_none() == root.im.is_zero()
        && agrees(&form.re, &root.re, &margin)
        && form
            .im
            .as_ref()
            .is_none_or(|im| agrees(im, &root.im, &margin) || agrees(im, &-&root.im, &margin))
}

/// `None` if the solver cannot tell the roots apart.
pub fn check(given: &Given, pieces: &[Piece], names: &Names) -> Option<Step> {
    let solved = pieces.iter().filter_map(|piece| piece.solved.as_ref());
    let mut forms: Vec<&Root> = solved.flat_map(|solved| &solved.roots).collect();
    let (roots, degree) = match given {
        Given::Rational(f) => (certified(f), f.degree()),
        Given::Irrational(f) => (certified_irrational(f)?, f.degree()),
    };
    let x = &names.x;
    let (mut lines, mut held, mut marks) = (Vec::new(), Vec::new(), Vec::<Mark>::new());
    for root in &roots {
        let heights = [
            Some(root.im.clone()),
            root.im.is_positive().then(|| -&root.im),
        ];
        let first = held.len() + 1;
        for height in heights.into_iter().flatten() {
            held.push((
                root.re.significant(14).value(),
                height.significant(14).value(),
            ));
            let dot = root_dot(&held[held.len() - 1]);
            marks.push(if is_named(held.len() - 1, degree) {
                dot.label(math!("{x}_{{{}}}", held.len()))
            } else {
                dot
            });
        }
        let index = if held.len() == first {
            first.to_string()
        } else {
            format!("{first},{}", first + 1)
        };
        let form = forms
            .iter()
            .position(|form| is_form_of(form, root))
            .map(|at| forms.remove(at));
        let is_number = |form: &Root| {
            form.re.as_number().is_some()
                && form.im.as_ref().is_none_or(|im| im.as_number().is_some())
        };
        lines.push(match form.filter(|form| form.size() <= LONGEST_LISTED) {
            Some(form) if is_number(form) => math!("{x}_{{{index}}} = {}", root_form(form, "")),
            Some(form) => math!("{x}_{{{index}}} = {} {}", root_form(form, ""), root.value),
            None => math!("{x}_{{{index}}} {}", root.value),
        });
    }
    let checked: Tex = if forms.is_empty() {
        prose!(
            "Each formula has been worked out with bounds on its error, and agrees to {CHECKED_DIGITS} digits with a root that was found without it."
        )
    } else {
        "Some formulas lose too many digits to be checked within the limit of precision. Their roots are given as decimals, which were found without them.".into()
    };
    let caption = if pieces.iter().all(|piece| piece.solved.is_some()) {
        checked
    } else {
        prose!("{checked} The roots that have no formula are given as decimals.")
    };
    let scene = Scene::new(
        complex_plane(&held, marks),
        "All the roots in the complex plane.",
    );
    Some(with_lines(
        Step::new("The roots, checked", caption, scene),
        lines,
    ))
}
