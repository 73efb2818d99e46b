//! What people paste from spreadsheets, terminals, documents and other programs.

use serde_json::Value;

use super::*;
use crate::algebra::Poly;
use crate::testing::{cases, entries, number, poly};

/// Whether the polynomial has the listed simple roots, to 25 digits, and no other real ones.
fn has_roots(f: &Poly, expected: &[Value]) -> bool {
    let changes_sign = |root: &Value| {
        let x = number(&root["value"]);
        let step = (x.abs() + Rat::one()) * Rat::pow10(-25);
        (f.eval(&(&x - &step)) * f.eval(&(&x + &step))).is_negative()
    };
    crate::roots::real_roots(f).len() == expected.len() && expected.iter().all(changes_sign)
}

#[test]
fn the_cases() {
    for case in cases("pasted") {
        let input = case["input"].as_str().unwrap();
        let solves =
            |text: &str| read(text).is_ok_and(|read| has_roots(&read.poly, entries(&case["real"])));
        let offers = read(input).err().map(|error| error.suggestions());
        let holds = match case["expect"].as_str().unwrap() {
            "roots" => solves(input),
            "roots or offer" => {
                solves(input) || offers.is_some_and(|all| all.iter().any(|text| solves(text)))
            }
            _ => offers.is_some_and(|offers| offers.is_empty()),
        };
        assert!(holds, "{input}: {:?}", read(input));
    }
}

/// Each text has the roots of the plain one.
#[track_caller]
fn all_mean(plain: &str, texts: &[&str]) {
    let outcome = |text: &str| {
        read(text)
            .map(|read| read.poly.monic())
            .map_err(|error| error.message())
    };
    let wrong = texts
        .iter()
        .filter(|text| outcome(text) != Ok(poly(plain).monic()));
    let wrong: Vec<_> = wrong
        .map(|text| format!("{text:?}: {:?}", outcome(text)))
        .collect();
    assert!(wrong.is_empty(), "not {plain}:\n{}", wrong.join("\n"));
}

#[test]
fn names() {
    all_mean(
        "x^2-4",
        &[
            "profit = x^2-4",
            "Cost = q^2-4",
            "y1 = x^2-4",
            "p2 = x^2-4",
            "f1(x) = x^2-4",
            "KE = v^2-4",
            "net_value = x^2-4",
            r"\text{NPV} = r^2-4",
            "npv := r^2-4",
            "GDP = t^2-4",
            "IRR^2-4",
            "irr^2 = 4",
            r"\mathrm{IRR}^2-4",
            "width^2 = 4",
            "area = side^2 - 4",
            "2speed^2 = 8",
            "rate^2 = 4k",
            "λ = t^2-4",
            "NPV = i^2-4",
            "distance = t^2-4",
        ],
    );
    all_mean("2x-1", &["2PV = nRT", "2ab = 1"]);
}

#[test]
fn spreadsheets() {
    all_mean(
        "x^2-4",
        &[
            "=A1^2-4",
            "= B12*B12 - 4",
            "=$A$1^2-4",
            "=POWER(A1,2)-4",
            "=POWER(A1;2)-4",
            "=A2^2-4*$Z$1",
            "=4-A1^2",
            "=-(A1^2)+4",
            "=+AB3^2-SQRT(16)",
            "=-POWER(A1,2)+4",
            "1\t\n0\t\n-4\t",
            "100%\n0%\n-400%",
            "$1,000\n$0\n-$4,000",
            "1.000,00 €\n0,00 €\n-4.000,00 €",
            "1,000.00\n0.00\n-4,000.00",
            "0,5\n0\n-2",
            "[[1], [0], [-4]]",
            "sep=;\r\n1;0;-4",
            "# coefficients\n1\n0\n-4",
        ],
    );
}

#[test]
fn prompts_and_definitions() {
    all_mean(
        "x^2-4",
        &[
            "(%i12) x^2-4$",
            "(%o2) x^2 = 4",
            "sage: solve(x^2 == 4, x)",
            "julia> x^2 ~ 4",
            "octave:3> roots([1 0 -4])",
            "In [7]: x**2 - 4",
            "Out[7]: x**2 - 4",
            "%3 = x^2 - 4",
            "gp > polroots(x^2-4)",
            "> fsolve(x^2-4, x=0..3):",
            "[1]  1  0 -4",
            "f = x -> x^2-4",
            "f: x ↦ x²-4",
            "f <- function(x) x^2-4",
            "def f(x):\n    return x**2 - 4",
            "lambda t: t**2 - 4*x",
            "@(t) t^2-4*x",
            "g[t_] := t^2-4x",
            "sol = solve([x^2 == 4], [x])",
            "r = np.roots([1, 0, -4])",
            "solve(x = 0, 3, x^2-4)",
            "uniroot(function(x) x^2-4, c(0, 3))",
            "solveset(x**2-4, x, domain=S.Reals)",
            "S(1)/4*x**2 - 1",
            "Integer(1)/4*x^2-1",
            "Solve for t: t^2 = 4x",
            "solve t^2=4x for t",
            "solve(0,25x^2=1, x)",
            "optimize.brentq(lambda x: x**2-4, 0, 3)",
            "2.5000000 E-1*x^2 - 1",
        ],
    );
}

#[test]
fn lists_with_the_lowest_power_first() {
    all_mean(
        "x^2-5x+6",
        &[
            "polyroot(c(6,-5,1))",
            "z <- polyroot(c(6, -5, 1))",
            "np.polynomial.Polynomial([6, -5, 1])",
            "Polrev([6,-5,1])",
            "np.polynomial.polynomial.polyroots([6, -5, 1])",
            "roots(Polynomial([6, -5, 1]))",
            "Polynomial(6 - 5*x + x^2)",
            "mp.polyroots([1, -5, 6])",
            "Pol([1,-5,6], t)",
        ],
    );
}

#[test]
fn money_and_per_cent() {
    all_mean(
        "x-1050",
        &[
            "x = $1,000(1+5%)",
            "x = £1,050",
            "x = 1050 €",
            "x = €1.050,00",
            r"x = \$1{,}000 \cdot 105\%",
            "x - $50 = $1,000.00",
            "x/1000 = 105 %",
            "x = 210000*0.5%",
            "$2x = $2,100",
        ],
    );
}

#[test]
fn a_list_may_hold_constants() {
    assert_eq!(form("[1, -sqrt(2), 2pi]"), form("x^2 - sqrt(2)x + 2pi"));
    assert_eq!(form("[1, 0, -8i]"), form("x^2 - 8i"));
    assert!(form("[1, 0, -8i]").is_ok());
}

#[test]
fn what_is_left_out_or_joined_is_reported() {
    for (text, note) in [
        (
            "# modulo 7\nx^2-2",
            "The comment above the equation is left out.",
        ),
        (
            "fzero(@(x) x^2-2, [0 2])",
            "The starting value, range or precision in the call is not used.",
        ),
        ("x^2-1\n-x+2", "The lines are read as one equation."),
        (
            "1,0,-2,",
            "No coefficient is taken to follow the last separator.",
        ),
        ("T^2-t", "The capital T is taken as t."),
        (
            "solve(x^2-4, t)",
            "The text asks for t, which is not in the equation.",
        ),
        ("y' = x^2-1", "y′ is taken as a label, and is left out."),
    ] {
        let equation = parse(text).unwrap();
        let notes: Vec<_> = equation
            .notes()
            .iter()
            .map(|note| note.message.to_text())
            .collect();
        assert_eq!(notes, [note], "{text}");
    }
}
