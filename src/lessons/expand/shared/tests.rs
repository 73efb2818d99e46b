use super::*;
use crate::testing::{poly, rat};

fn value(text: &str) -> Option<(crate::algebra::Poly, usize)> {
    match centre::read(text)? {
        Centre::At(c) => Some((c.minimal, c.index)),
        Centre::Infinity => panic!("{text} is finite"),
    }
}

#[test]
fn centres_are_read_in_their_usual_forms() {
    for (text, minimal, index) in [
        ("1/4", "4*x-1", 0),
        ("-0.5", "2*x+1", 0),
        ("sqrt(2)", "x^2-2", 1),
        ("-√2", "x^2-2", 0),
        ("1/sqrt(2)", "2*x^2-1", 1),
        ("(1 - sqrt(5))/2", "x^2-x-1", 0),
        ("2sqrt(9/4)", "x-3", 0),
        ("cbrt(-4)", "x^3+4", 0),
        ("root(t^3-3t+1,2)", "x^3-3*x+1", 1),
        ("root((a-1)(a^2-2),3)", "x^2-2", 1),
    ] {
        assert_eq!(value(text), Some((poly(minimal), index)), "{text}");
    }
    for text in ["inf", "Infinity", "∞"] {
        assert_eq!(centre::read(text), Some(Centre::Infinity));
    }
}

#[test]
fn what_is_no_real_algebraic_number_is_no_centre() {
    for text in [
        "",
        "pi",
        "sqrt(-2)",
        "sqrt(2)+sqrt(3)",
        "sqrt(2",
        "a*sqrt(2)",
        "1/(sqrt(4)-2)",
        "1e4000",
        "√",
        "root(a^2+1,1)",
        "root(a^2-2,0)",
        "root(a*b-2,1)",
        "root(a^1000-2,1)",
    ] {
        assert_eq!(value(text), None, "{text}");
    }
}

#[test]
fn a_written_centre_reads_back() {
    let mut centres = vec![Centre::Infinity, origin()];
    centres.push(Centre::At(Algebraic::rational(&rat("-22/7"))));
    for f in ["9*x^2-6*x-7", "x^3-4", "2*x^5-7*x^2+x+1"] {
        centres.extend(Algebraic::roots_of(&poly(f)).into_iter().map(Centre::At));
    }
    for centre in centres {
        let text = centre::write(&centre);
        assert_eq!(centre::read(&text), Some(centre), "{text}");
    }
}

#[test]
fn every_case_and_awkward_equation_opens_in_both_views() {
    let cases = crate::testing::cases("heger-series");
    let cases = cases
        .iter()
        .map(|case| ["equation", "expansion"].map(|key| case[key].as_str().unwrap()));
    let awkward = [
        ["a*x", "0"],
        ["x^2*(a-1)", "1"],
        ["x - a", "inf"],
        ["x^2 + a^2 + 1", "0"],
        ["x^(2/3) + a^(2/3) = 1", "0"],
        ["x^(1/2) + a^(1/2) = 1", "1/4"],
        ["x^3 - a*x - 1", "root(4a^3-27,1)"],
        ["x^7 - 2a", "0"],
        ["(x^3-x-1)^2 - a*x", "0"],
        ["1e30 x^2 - a x + 1e-20", "inf"],
        ["t^2 + h t + h^3", "sqrt(3)"],
    ];
    for [equation, at] in cases.chain(awkward) {
        for view in ["polygon", "series"] {
            crate::testing::lesson(view, equation, &[("at", at), ("terms", "2")]);
        }
    }
}
