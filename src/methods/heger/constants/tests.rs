//! The series are compared with the roots that PARI/GP finds near the centre, and on rational
//! equations with those of the method for number fields.

use std::collections::BTreeMap;

use crate::algebra::{Interval, Rat};
use crate::function::Expr;
use crate::function::irrational::{second_letter, terms_in_two_letters};
use crate::methods::heger::{Centre, Equation, Error, Expansion, Kind, Report, Singularities};
use crate::notation::{self, Letter};
use crate::roots::Algebraic;
use crate::testing::{bivariate, gp, poly, rat};

fn centre(text: &str) -> Centre {
    match text {
        "oo" => Centre::Infinity,
        "sqrt(2)" => Centre::At(Algebraic::roots_of(&poly("x^2-2")).remove(1)),
        _ => Centre::At(Algebraic::rational(&rat(text))),
    }
}

fn with_constants(expr: &Expr) -> Equation {
    Equation::with_constants(&terms_in_two_letters(expr).unwrap()).unwrap()
}

#[track_caller]
fn equation(text: &str) -> Equation {
    let [x, a] = ["x", "a"].map(|name| Letter::from_name(name).unwrap());
    let typed = notation::parse(text).unwrap();
    let sides = typed.sides_with_letter(&x, &a, &BTreeMap::new());
    with_constants(&sides.unwrap().unwrap().difference())
}

#[track_caller]
fn report(equation: &Equation, at: &str, terms: usize) -> Report {
    Report::new(
        &Expansion::new(equation, &centre(at), terms).unwrap(),
        terms,
    )
}

/// For each series: its coefficients have the printed values; so many roots as its multiplicity
/// miss its sum by no more than the next power allows; and they are real where it says so.
const CHECK: &str = "
check(f, c, series) = {
  my(bad = 0, n = 0);
  for(k = 1, #series, my([m, reals, after, terms] = series[k]); n += m;
    foreach(terms, t, if(abs(t[1] - t[3]) > 1e-18 * abs(t[1]), bad = 1));
    for(side = 1, 2,
      my(e = lcm(concat([1], [denominator(t[2]) | t <- terms])), d = if(c == oo, 1e120, 1e-120));
      my(power = p -> d^p * if(side == 1, 1, exp(Pi * I * p * if(e % 2, e, 1))));
      my(total = sum(j = 1, #terms, terms[j][1] * power(terms[j][2])));
      my(roots = polroots(subst(f, a, if(c == oo, 0, c) + (-1)^(side - 1) * d)));
      my(near = [r | r <- roots~, abs(r - total) < if(after == oo, 1e-900, 1e13 * d^after)]);
      if(#near != m || reals[side] != (abs(imag(near[1])) < 1e-900), bad = 1)));
  !bad && n == poldegree(f, x)
};
";

#[test]
fn the_series_agree_with_the_roots_that_pari_finds() {
    let cases = [
        ("x^2-sqrt(2)*a*x+a^3", "0"),
        ("x^2-sqrt(2)*a*x+a^3", "oo"),
        ("x^2-sqrt(2)*a*x+a^3", "1/2"),
        ("x^2-pi*a-a^2", "0"),
        ("x^2-pi*a-a^2", "oo"),
        ("x^2+pi*a+a^2*x", "0"),
        ("x^3-sqrt(3)*x+a", "0"),
        ("x^3-sqrt(3)*x+a", "oo"),
        ("x^2+pi*x+1+a", "0"),
        ("x^2+pi*x+5+a", "0"),
        ("x^2+(1+pi)*x+a", "0"),
        ("x^3+pi*x+1+a", "0"),
        ("x^4+pi*x^2+5+a*x", "0"),
        ("x^5-pi*a-a*x", "0"),
        ("x^3-7*pi^2*x+6*pi^3+a*(x-pi)", "0"),
        ("(x^2+sqrt(2)*x+3+a)*(x-sqrt(2)*pi)", "0"),
        ("(x^2-pi-1)^2-a*x", "0"),
        ("(x^2-pi*a-1)^2*(x-sqrt(2)*a)*x", "0"),
        ("(x-pi*a)^2-a^5", "0"),
        ("x^2-a^2+2+pi*(a-sqrt(2))*x", "sqrt(2)"),
        ("x^2+sin(1)*x+exp(1)*a", "0"),
        ("x^2-I*a-a^2", "0"),
        ("x^3+x/(1+pi)+1+a", "0"),
        ("(x-a^2-3)^2*(x+a^2*sqrt(1+pi))", "0"),
        ("(x^2+pi*x+3+a)*(x+pi+1+a)", "0"),
        ("(x^2+pi*x+3+a)*(x+sqrt(2)*pi+a)", "0"),
    ];
    let mut script = format!("default(realprecision, 2500);{CHECK}");
    for (text, at) in cases {
        let typed = equation(&text.replace('I', "i"));
        let mut series = Vec::new();
        for root in report(&typed, at, 3).branches {
            let named = root.named_roots.iter().map(|w| {
                let (f, re, im) = (&w.root_of, &w.re, &w.im);
                format!("w = 'w; w = vecsort(polroots({f}), z -> abs(z - ({re}) - ({im}) * I))[1];")
            });
            let terms = root.terms.iter();
            let terms = terms.map(|t| {
                format!(
                    "[{}, {}, {} + ({}) * I]",
                    t.coefficient, t.exponent, t.re, t.im
                )
            });
            series.push(format!(
                "{} s = concat(s, [[{}, {:?}, {}, [{}]]]);",
                named.collect::<String>(),
                root.multiplicity,
                [root.real_right, root.real_left].map(|real| u8::from(real.unwrap())),
                root.next.map_or("oo".into(), |next| next.to_string()),
                terms.collect::<Vec<_>>().join(", ")
            ));
        }
        let f = text.replace("pi", "Pi");
        script += &format!("s = []; {} print(check({f}, {at}, s))\n", series.concat());
    }
    let verdicts = gp(script);
    assert_eq!(verdicts.len(), cases.len(), "{verdicts:?}");
    for (verdict, case) in verdicts.iter().zip(cases) {
        assert_eq!(verdict, "1", "{case:?}");
    }
}

#[test]
fn rational_equations_come_out_as_in_number_fields() {
    for (text, at) in [
        ("(a+1)*x^4+x^3+(a^2-1)*x^2-(a^2-2*a)*x+a^2-a", "oo"),
        ("(x^2-a^3)^2-4*a^5*x-a^7", "0"),
        ("a*x^2*(x^2-a-1)^2*(x-a)^3", "0"),
        ("((1-a)*x-1)^2-a^9", "0"),
        ("(x-a)^2+a^6+a^7", "0"),
        ("(x-a-a^7)*(x^2-a-2)", "0"),
        ("x^2-a^(1/3)-a^(-1)*x", "oo"),
        ("x^2+a^(1/3)+a*x", "0"),
        ("(a^2-2)*x^2-1", "sqrt(2)"),
    ] {
        let f = bivariate(text);
        let terms = f.terms().iter().map(|term| {
            let powers = [(Expr::unknown(), term.r()), (second_letter(), term.alpha())];
            let [x, a] = powers.map(|(letter, e)| letter.pow(&Expr::number(e)));
            Expr::number(term.coefficient.clone()) * x * a
        });
        let both = [
            Equation::new(&f).unwrap(),
            with_constants(&Expr::sum(terms.collect())),
        ];
        let [wanted, found] = both.map(|equation| {
            let mut all = serde_json::to_value(report(&equation, at, 3)).unwrap();
            for root in all["branches"].as_array_mut().unwrap() {
                root["named_roots"].take();
                let terms = root["terms"].as_array_mut().unwrap().iter_mut();
                terms.for_each(|term| drop(term["coefficient"].take()));
            }
            all
        });
        assert_eq!(found, wanted, "{text}");
    }
}

#[test]
fn constants_are_written_as_constants() {
    // √(πa) (1 + a/π)^(1/2), by the binomial theorem.
    let first = |text| {
        let terms = report(&equation(text), "0", 3).branches.remove(0).terms;
        Vec::from_iter(terms.iter().map(|term| term.coefficient.to_string()))
    };
    assert_eq!(
        first("x^2 = pi a + a^2"),
        ["sqrt(Pi)", "1/(2*sqrt(Pi))", "-1/(8*Pi^(3/2))"]
    );
    // The determining equation is (h - 2π)(h - π)(h + 3π).
    assert_eq!(first("x^3 - 7pi^2 x + 6pi^3 = a")[0], "2*Pi");
    // The same theorem for √(c + a).
    assert_eq!(
        first("x^2 = sqrt(3) + a"),
        ["3^(1/4)", "27^(1/4)/6", "-3^(1/4)/24"]
    );
    assert_eq!(
        first("x^2 = 4 - pi + a")[1..],
        ["1/(2*sqrt(-Pi+4))", "-1/(8*(-Pi+4)^(3/2))"]
    );
}

#[test]
fn the_singular_values_are_those_of_the_discriminant() {
    // The leading coefficient is a - π, and the discriminant 4a²(a - π)(2a - 1).
    let f = equation("(a-pi)x^2 = a^2(2a-1)");
    let singular = Singularities::new(&f).unwrap();
    let found = singular.real.iter();
    let found = found.map(|s| {
        (
            s.value.approximation(64).round_to(4).to_string(),
            s.is_exact,
            s.kind,
        )
    });
    assert!(found.eq([
        ("0.0000".into(), true, Kind::Meeting),
        ("0.5000".into(), true, Kind::BranchPoint),
        ("3.1416".to_owned(), false, Kind::PoleAndBranchPoint),
    ]));
    let radius = |at| singular.radius(&f, &centre(at)).unwrap().unwrap();
    assert_eq!(radius("0"), Interval::point(Rat::ratio(1, 2)));
    assert_eq!(radius("3").lo.round_to(6).to_string(), "0.141593");
}

#[test]
fn what_cannot_be_done_is_named() {
    for (text, at, terms, error) in [
        ("(x^3+pi x+1)^2-a", "0", 2, Error::SecondRoot),
        ("x^2-pi sqrt(a)", "1", 2, Error::RadicalAtCentre),
    ] {
        let found = Expansion::new(&equation(text), &centre(at), terms).err();
        assert_eq!(found, Some(error), "{text}");
    }
}
