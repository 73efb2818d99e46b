//! Expected values come from the cases, from planted roots, and from identities that are checked
//! in floating point, apart from the exact arithmetic under test.

mod cases;
mod complex;
mod geometry;
mod invariants;

use super::*;
use crate::algebra::{ComplexDecimal, Exact, Rat};
use crate::roots::Algebraic;
use crate::testing::{bivariate, poly, rat};
use complex::Complex;

/// `infinity`, a rational, or the largest real root of a polynomial in x.
fn centre(text: &str) -> Centre {
    match text {
        "infinity" => Centre::Infinity,
        "sqrt(2)" => centre("x^2-2"),
        _ if text.contains('x') => Centre::At(Algebraic::roots_of(&poly(text)).pop().unwrap()),
        _ => Centre::At(Algebraic::rational(&rat(text))),
    }
}

#[track_caller]
fn equation(text: &str) -> Equation {
    Equation::new(&bivariate(text)).unwrap()
}

#[track_caller]
fn expand(text: &str, at: &str, terms: usize) -> Expansion {
    match Expansion::new(&equation(text), &centre(at), terms) {
        Ok(expansion) => expansion,
        Err(error) => panic!("{text} at {at}: {error:?}"),
    }
}

/// Exponents and coefficients, after checking that each exact form has the value printed for it.
#[track_caller]
fn numeric(branch: &Branch, count: usize) -> Vec<(Rat, Complex)> {
    let mut names = Vec::new();
    for NamedRoot {
        name,
        equation,
        value,
    } in &branch.named()
    {
        let root = Complex::from(value);
        let terms = equation.iter().zip(0..);
        let terms: Vec<Complex> = terms
            .map(|(c, k)| complex::evaluate(&c.to_string(), &names) * root.pow(k.into()))
            .collect();
        let size: f64 = terms.iter().map(|term| term.abs()).sum();
        let sum = terms.into_iter().fold(Complex::real(0.0), |a, b| a + b);
        assert!(sum.abs() < 1e-10 * size, "{root:?} solves no {equation:?}");
        names.push((crate::algebra::plain_name(*name), root));
    }
    let term = |term: SeriesTerm| {
        let (text, value) = (term.coefficient.to_string(), Complex::from(&term.value));
        let Written::Algebraic(Exact(parts)) = &term.coefficient else {
            panic!("the equation is rational");
        };
        let parts = parts.iter();
        let parts = parts.map(|p| complex::evaluate(&Exact(vec![p.clone()]).to_string(), &names));
        let size: f64 = parts.map(Complex::abs).sum();
        let miss = (complex::evaluate(&text, &names) - value).abs();
        assert!(miss < 1e-11 * size, "{text} is not {value:?}");
        (term.exponent, value)
    };
    branch.terms(count).into_iter().map(term).collect()
}

fn alike(a: &[(Rat, Complex)], b: &[(Rat, Complex)]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.0 == b.0 && a.1.is_near(b.1))
}

/// Each root as `coefficient@exponent` terms, with a full stop if it ends there.
#[track_caller]
fn written(text: &str, at: &str, count: usize) -> Vec<String> {
    let root = |branch: &Branch| {
        numeric(branch, count);
        let terms = branch.terms(count).into_iter();
        let terms = terms.map(|term| format!("{}@{}", term.coefficient, term.exponent));
        let end = if branch.is_complete(count) { "." } else { "" };
        terms.collect::<Vec<_>>().join(" ") + end
    };
    expand(text, at, count).branches.iter().map(root).collect()
}

#[test]
fn coefficients_are_written_as_surds_where_they_can_be() {
    let firsts = |text, at| written(text, at, 1);
    assert_eq!(
        firsts("x^3-2-a", "0"),
        [
            "2^(1/3)@0",
            "-2^(1/3)/2+2^(1/3)*sqrt(3)*I/2@0",
            "-2^(1/3)/2-2^(1/3)*sqrt(3)*I/2@0"
        ]
    );
    assert_eq!(firsts("x^4+1+a", "0")[0], "sqrt(2)/2+sqrt(2)*I/2@0");
    assert_eq!(firsts("x^5-a", "0")[1], "exp(2/5*Pi*I)@1/5.");
    assert_eq!(firsts("x^4-2*x^2-1+a", "0")[0], "sqrt(1+sqrt(2))@0");
    assert_eq!(firsts("x^2-12*a^3", "0")[0], "2*sqrt(3)@3/2.");
    assert_eq!(firsts("(a^2-2)*x^2-1", "sqrt(2)")[0], "2^(1/4)/2@-1/2");
    assert_eq!(firsts("x^5-x-1-a", "0")[0], "w@0");
}

#[test]
fn a_part_that_reads_zero_is_zero() {
    // With w a fifth root of unity, x = w + (w ± w⁴) a + …, and nothing in that form shows that
    // the second coefficient is real or imaginary.
    for (sign, real) in [('+', true), ('-', false)] {
        let text = format!("x^4+x^3+x^2+x+1-a*(4*x^3+3*x^2+2*x+1)*(x{sign}x^4)");
        let expansion = expand(&text, "0", 2);
        assert_eq!(expansion.branches.len(), 7);
        for branch in &expansion.branches[3..] {
            let ComplexDecimal { re, im } = branch.term(1).value;
            assert_eq!([im, re].map(|part| part.mantissa.is_zero()), [real, !real]);
        }
    }
    // The imaginary part is tiny, not zero.
    let expansion = expand("(x-1)^2+1e-80+a", "0", 1);
    assert_eq!(expansion.branches[0].term(0).value.im.value(), rat("1e-40"));
    let expansion = expand("x^3+x+1e-60+a", "0", 1);
    assert_eq!(expansion.branches[1].term(0).value.re.value(), rat("5e-61"));
}

#[test]
fn a_run_of_zeros_does_not_end_a_series() {
    assert_eq!(written("x-1-a^30*x^2-a", "0", 3)[1], "1@0 1@1 1@30");
    assert_eq!(written("x-1-a-a^30", "0", 3), ["1@0 1@1 1@30."]);
    // The end is found even where few terms are asked for.
    assert!(expand("x-1-a-a^2-a^3-a^30", "0", 1).branches[0].terminates());
    assert!(!expand("(1+a^40)*x-1-a", "0", 1).branches[0].terminates());
}

#[test]
fn roots_part_however_few_terms_are_asked_for() {
    let expansion = expand("((1-a)*x-1)^2-a^61", "0", 1);
    assert_eq!(expansion.branches.len(), 2);
    assert_eq!(expansion.branches[1].shared, 31);
}

#[test]
fn degenerate_equations_have_their_plain_answers() {
    assert_eq!(written("a*x^3", "0", 3), ["."]);
    assert_eq!(expand("a*x^3", "1", 3).branches[0].multiplicity(), 3);
    assert_eq!(written("(a+1)*(x^2-4)", "-1", 3), ["2@0.", "-2@0."]);
    let term = |alpha: i64| crate::algebra::Term::new(Rat::one(), [0, alpha].map(Rat::int));
    let free_of_x = Equation::new(&crate::algebra::Bivariate::new([term(0), term(1)])).unwrap();
    let expansion = Expansion::new(&free_of_x, &Centre::Infinity, 3).unwrap();
    assert!(expansion.branches.is_empty());
    let nothing = Equation::new(&crate::algebra::Bivariate::new([]));
    assert_eq!(nothing.err(), Some(Error::Identity));
}

#[test]
fn fractional_powers_of_the_unknown_take_every_value() {
    assert_eq!(written("x^(1/2)+a^(1/2)-1", "0", 4), ["1@0 -2@1/2 1@1."]);
    // The astroid: x = ±(1 - a^(2/3))^(3/2).
    assert_eq!(
        written("x^(2/3)+a^(2/3)-1", "0", 3),
        ["1@0 -3/2@2/3 3/8@4/3", "-1@0 3/2@2/3 -3/8@4/3"]
    );
}

#[test]
fn a_fractional_power_of_the_letter_keeps_its_real_value_at_any_centre() {
    assert_eq!(written("x-a^(1/2)", "4", 3), ["2@0 1/4@1 -1/64@2"]);
    assert_eq!(written("x-a^(1/3)", "-8", 2), ["-2@0 1/12@1"]);
    assert_eq!(written("x-a^(1/2)", "2", 2), ["sqrt(2)@0 sqrt(2)/4@1"]);
    // The conjugate equation has the roots -√a and a, and the second is no root twice over.
    let expansion = expand("(x-a^(1/2))^2*(x-a)", "1", 2);
    let roots = expansion.branches.iter();
    let roots = roots.map(|b| (b.term(1).coefficient.to_string(), b.multiplicity()));
    assert_eq!(
        roots.collect::<Vec<_>>(),
        [("1".to_owned(), 1), ("1/2".to_owned(), 2)]
    );
    let refused = Expansion::new(&equation("x-a^(1/2)"), &centre("-1"), 3);
    assert_eq!(refused.err(), Some(Error::NegativeCentre));
}

#[test]
fn towers_of_extensions_keep_their_conjugates_apart() {
    // x = ∛2 ω + √(1 + ∛2 ω) a + …, over a centre that is itself irrational.
    for at in ["0", "x^2-3", "x^3-x-1"] {
        let shift = if at == "0" { "x" } else { at }.replace('x', "a");
        let text = format!("(x^3-2)^2-({shift})^2*(x+1)");
        let expansion = expand(&text, at, 3);
        let roots: Vec<_> = expansion.branches.iter().map(|b| numeric(b, 3)).collect();
        assert_eq!(roots.len(), 6, "{text}");
        for (index, root) in roots.iter().enumerate() {
            assert!(root[0].1.pow(3.0).is_near(Complex::real(2.0)), "{text}");
            assert!(roots[..index].iter().all(|other| !alike(other, root)));
        }
    }
}

#[test]
fn limits_are_met_before_the_work() {
    let refusal = |text| Equation::new(&bivariate(text)).err();
    assert_eq!(refusal("x^40-a"), None);
    assert_eq!(refusal("x^41-a"), Some(Error::UnknownDegree));
    assert_eq!(refusal("x^21-a*x^(1/2)+1"), Some(Error::UnknownDegree));
    assert_eq!(refusal("x^21-a*x^(-20)"), Some(Error::UnknownDegree));
    assert_eq!(refusal("x-a^201"), Some(Error::LetterDegree));
    assert_eq!(refusal("x-a^(1/20)-a^(1/21)"), Some(Error::LetterDegree));
    let refusal = |text, at, terms| Expansion::new(&equation(text), &centre(at), terms).err();
    assert_eq!(refusal("x-a", "0", 1001), Some(Error::Terms));
    assert_eq!(refusal("x^20-x-1-a", "0", 1000), Some(Error::Digits));
    assert_eq!(refusal("x^40-x-a", "x^5-x-1", 2), Some(Error::FieldDegree));
}

#[test]
fn two_hundred_catalan_numbers() {
    let expansion = expand("a*x^2-x+1", "0", 200);
    let mut catalan = Rat::one();
    for (term, n) in expansion.branches[1].terms(200).into_iter().zip(0..) {
        assert_eq!(term.exponent, Rat::int(n));
        assert_eq!(term.coefficient.as_rational().as_ref(), Some(&catalan));
        catalan = catalan * (4 * n + 2) / (n + 2);
    }
    assert_eq!(expansion.branches[1].exponent(200), Some(Rat::int(200)));
}

#[test]
fn term_by_term_and_the_iteration_agree() {
    // A field of degree 5 takes the first way for a few terms, and the second for many.
    let [few, many] = [6, 30].map(|terms| expand("x^5-a^2*x^3-x-1-a", "0", terms));
    let exact = |e: &Expansion| {
        e.branches[0]
            .terms(6)
            .iter()
            .map(|t| t.coefficient.to_string())
            .collect::<Vec<_>>()
    };
    assert_eq!(exact(&few), exact(&many));
}
