//! Multiplying out: values, denominators, and fractional exponents.

use super::*;
use crate::algebra::{Bivariate, Poly, Term};
use crate::testing::{bivariate, poly};

/// Coefficients from the constant term up.
#[track_caller]
fn gives(text: &str, kept: &[i64], excluded: &[i64]) {
    let read = read(text).unwrap();
    assert_eq!(
        (read.poly.monic(), read.excluded),
        (Poly::from_ints(kept).monic(), Poly::from_ints(excluded)),
        "{text}"
    );
}

#[test]
fn excluded_values_are_dropped_and_named() {
    gives("x^2-x", &[0, -1, 1], &[1]);
    gives("x+1/x=3", &[1, -3, 1], &[0, 1]);
    gives("(x^2-1)/(x-1)", &[1, 1], &[-1, 1]);
    gives("(x-1)^5(x+2)/(x-1)^2", &[2, 1], &[-1, 1]);
    gives("x^3(x-2)x^-1", &[-2, 1], &[0, 1]);
    gives("x(x-2)/(x^2+x)", &[-2, 1], &[0, 1, 1]);
    gives("x/(x^2-2)+x/(2x^2-4)", &[0, 1], &[-2, 0, 1]);
    gives("1/(x-1)+1/(x+1)=2/(x^2-1)+1/2", &[-3, 1], &[-1, 0, 1]);
}

#[test]
fn a_denominator_counts_even_where_it_cancels() {
    gives("(x-3)/(1/(x-1))", &[-3, 1], &[-1, 1]);
    gives("x(x-3)+0/x", &[-3, 1], &[0, 1]);
    gives("(x^2-1)(1/(x+1))^0", &[-1, 1], &[1, 1]);
    gives("(x-2)/(1+1/x)", &[-2, 1], &[0, 1, 1]);
}

#[test]
fn letters_take_their_values() {
    let with = |text, pairs| {
        read_with(text, pairs)
            .map(|read| read.poly)
            .map_err(|error| error.message())
    };
    assert_eq!(
        with("ax^2+bx+c", &[("a", "-1/2"), ("c", "0")]),
        Ok(poly("-x^2/2+x"))
    );
    assert_eq!(with("x^n-2", &[("n", "5")]), Ok(poly("x^5-2")));
    assert_eq!(with("x-a^(-3/2)", &[("a", "4/9")]), Ok(poly("x-27/8")));
    assert_eq!(
        with("x-cbrt(a+1)", &[("a", "-1000000000000000000000000000001")]),
        Ok(poly("x+1e10"))
    );
    assert_eq!(with("x-sqrt(a)", &[("a", "0")]), Ok(poly("x")));
    assert_eq!(
        with("x+(-1)^(10^30)-(-1)^(10^30+1)+0^(10^30)", &[]),
        Ok(poly("x+2"))
    );
    assert_eq!(
        with("bx-a^(1/2)", &[("a", "2")]),
        Err(
            "With a = 2, this root is irrational, and rational coefficients are needed here."
                .into()
        )
    );
}

#[test]
fn powers_agree_with_repeated_products() {
    for base in ["2x-3", "x^3/2-5x", "1-x+7x^4"] {
        for n in [3, 4, 9] {
            assert_eq!(
                poly(&format!("({base})^{n}")),
                poly(base).pow(n),
                "({base})^{n}"
            );
        }
    }
}

#[test]
fn long_products_keep_their_denominators_and_lowest_powers() {
    let product = poly("(x^3/2-x^2)^40(x^2+2x)^40");
    assert_eq!(product, poly("x^5/2-2x^3").pow(40));
}

#[test]
fn factorials_in_any_order() {
    assert_eq!(
        poly("5!x^4+3!x^3+0!x^2+20!x+19!"),
        poly("120x^4+6x^3+x^2+2432902008176640000x+121645100408832000")
    );
}

/// Each term is `[coefficient, exponent of a, exponent of x]`.
#[track_caller]
fn has_terms(text: &str, terms: &[[&str; 3]]) {
    let term = |[c, alpha, r]: &[&str; 3]| Term::new(rat(c), [rat(r), rat(alpha)]);
    assert_eq!(
        bivariate(text),
        Bivariate::new(terms.iter().map(term)),
        "{text}"
    );
}

#[test]
fn two_letters_keep_their_exponents() {
    has_terms(
        "x-a^(1/2)-a^(-1)*x^(-1)",
        &[["1", "0", "1"], ["-1", "1/2", "0"], ["-1", "-1", "-1"]],
    );
    has_terms(
        "sqrt(4ax)+x^(2/3)/(3a)",
        &[["2", "1/2", "1/2"], ["1/3", "-1", "2/3"]],
    );
    has_terms(
        "a(x-a)^2",
        &[["1", "1", "2"], ["-2", "2", "1"], ["1", "3", "0"]],
    );
    has_terms("x^2(x-a)", &[["1", "0", "3"], ["-1", "1", "2"]]);
}

#[test]
fn two_letters_lose_common_factors() {
    for (text, cleared) in [
        ("x=1/(a+1)", "ax+x-1"),
        ("(x^2-a^2)/(x-a)", "x+a"),
        ("(ax-1)^3(x-2)(a^2+3)/((ax-1)(a^2+3))", "x-2"),
        ("(x-a)/(sqrt(x)-sqrt(a))", "sqrt(x)+sqrt(a)"),
        ("x^2(x-a)/x", "x-a"),
    ] {
        assert_eq!(bivariate(text), bivariate(cleared), "{text}");
    }
}

#[test]
fn two_letters_can_be_refused() {
    for (text, cause) in [
        ("x-sqrt(a+1)", Cause::RootOfExpression),
        ("x-sqrt(a^2)", Cause::RootOfExpression),
        ("x^a-2", Cause::MainLetterInExponent),
        ("x-x+a", Cause::Contradiction),
        ("(x-a)^2/(x-a)", Cause::OnlyExcluded),
        ("ax-xa", Cause::Identity),
        ("x-a^(1/999)-a^(1/998)", Cause::RootIndexLimit),
    ] {
        let refusal = parse(text)
            .unwrap()
            .bivariate(&letter("x"), &letter("a"), &values(&[]));
        assert_eq!(
            refusal.map_err(|error| error.cause().clone()),
            Err(cause),
            "{text}"
        );
    }
}
