//! Expected values come from the cases, from planted roots and from PARI/GP.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::*;
use crate::algebra::Sign;
use crate::function::Function;
use crate::function::testing::GP_NAMES;
use crate::notation::{Letter, parse};
use crate::testing::{cases, gp, rat};

fn expr(text: &str) -> Expr {
    let x = Letter::from_name("x").unwrap();
    let sides = parse(text).unwrap().sides(&x, &BTreeMap::new());
    sides.unwrap().difference()
}

#[track_caller]
fn polynomial(text: &str) -> IrrationalPoly {
    IrrationalPoly::recognise(&expr(text)).unwrap()
}

/// Each root as `re`, or `re,im`, with `*m` after it if it is multiple.
#[track_caller]
fn rounded(text: &str, digits: usize) -> Vec<String> {
    let written = |mut root: Root| {
        let printed = root.rounded(digits).expect(text).printed;
        let mut out = printed.re.to_string();
        out.extend((!root.is_real()).then(|| format!(",{}", printed.im)));
        out.extend((root.multiplicity > 1).then(|| format!("*{}", root.multiplicity)));
        out
    };
    let roots = polynomial(text).roots().expect(text);
    roots.into_iter().map(written).collect()
}

fn forms(text: &str) -> Vec<String> {
    let f = polynomial(text);
    let written = |form: Option<RootForm>| match form {
        None => "?".to_owned(),
        Some(form) if form.im == Expr::int(0) => form.re.to_string(),
        Some(form) => format!("{} | {}", form.re, form.im),
    };
    let forms = f.forms(&mut f.roots().unwrap());
    forms.into_iter().map(written).collect()
}

#[test]
fn the_cases_have_their_roots_and_multiplicities() {
    let cases = cases("transcendental");
    for name in ["surd-double", "surd-cubic", "pi-double", "pi-and-e"] {
        let case = cases.iter().find(|case| case["name"] == name).unwrap();
        let expected = case["real_roots"].as_array().unwrap().iter();
        let expected = expected.map(|root| match root["multiplicity"].as_u64().unwrap() {
            1 => root["value"].as_str().unwrap().to_owned(),
            m => format!("{}*{m}", root["value"].as_str().unwrap()),
        });
        let mut found = rounded(case["equation"].as_str().unwrap(), 30);
        found.retain(|root| !root.contains(','));
        assert_eq!(found, expected.collect::<Vec<_>>(), "{name}");
    }
}

#[test]
fn a_coefficient_that_is_zero_in_disguise_lowers_the_degree() {
    for zero in [
        "sqrt(8) - 2sqrt(2)",
        "sqrt(2)sqrt(3) - sqrt(6)",
        "sqrt(3 + 2sqrt(2)) - 1 - sqrt(2)",
        "cbrt(7 + 5sqrt(2)) - 1 - sqrt(2)",
        "1/(sqrt(2) - 1) - sqrt(2) - 1",
        "4cos(pi/5) - 1 - sqrt(5)",
        "sqrt(pi)^2 - pi",
        "sqrt(e) - exp(1/2)",
        "ln(8) - 3ln(2)",
        "ln(6) - ln(2) - ln(3)",
        "sin(1)^2 + cos(1)^2 - 1",
        "(1 + i)^2 - 2i",
        "exp(i pi) + 1",
    ] {
        assert_eq!(
            polynomial(&format!("({zero})x^2 + x")).degree(),
            1,
            "{zero}"
        );
    }
    assert_eq!(polynomial("(sqrt(2 + 1e-60) - sqrt(2))x^2 + x").degree(), 2);
}

#[test]
fn multiple_roots_stay_whole_and_close_ones_come_apart() {
    for (text, expected) in [
        (
            "(x - pi)^3 (x - e)^2 x^2",
            &["0*2", "2.718*2", "3.142*3"][..],
        ),
        ("x^2 - 2ln(2)x + ln(2)^2", &["0.6931*2"]),
        ("x^2 - 2sqrt(1 + pi)x + 1 + pi", &["2.035*2"]),
        ("(1 + pi)x^2 - 2x + 1/(1 + pi)", &["0.2415*2"]),
        (
            "(1 + pi)x^3 - 3x/(1 + pi) + 2/(1 + 2pi + pi^2)",
            &["-0.4829", "0.2415*2"],
        ),
        (
            "(pi - 4)x^4 - 2x^2 + 1/(pi - 4)",
            &["0,1.079*2", "0,-1.079*2"],
        ),
        ("x^2 - 2sin(1)x + 1 - cos(1)^2", &["0.8415*2"]),
        ("(x^2 + sqrt(2))^2", &["0,1.189*2", "0,-1.189*2"]),
        ("(x - pi)^2 = 1e-80", &["3.142", "3.142"]),
        (
            "(x - pi)^2 = -1e-80",
            &[
                "3.142,0.0000000000000000000000000000000000000001000",
                "3.142,-0.0000000000000000000000000000000000000001000",
            ],
        ),
        ("(x - pi)^2 (x - pi - 1e-70)", &["3.142*2", "3.142"]),
        ("(x - pi)(x^2 - pi^2)^2", &["-3.142*2", "3.142*3"]),
        ("(x - pi)^30 (x - e)^20", &["2.718*20", "3.142*30"]),
        ("x^3 = 8i", &["-1.732,1.000", "0,-2.000", "1.732,1.000"]),
        (
            "(x - i)^2 (x + i)(x - 1)",
            &["1.000", "0,1.000*2", "0,-1.000"],
        ),
        ("i x^2 = i pi", &["-1.772", "1.772"]),
    ] {
        assert_eq!(rounded(text, 4), expected, "{text}");
    }
}

#[test]
fn a_sum_that_was_cleared_is_not_left_in_the_forms() {
    assert_eq!(forms("(1 + pi)x^2 - 2x + 1/(1 + pi)"), ["1/(pi + 1)"]);
}

#[test]
fn each_upper_root_is_followed_by_its_conjugate() {
    let roots = rounded("x^12 + sqrt(2)x^5 + pi", 40);
    assert_eq!(roots.len(), 12);
    for pair in roots.chunks(2) {
        assert_eq!(pair[0].replace(',', ",-"), pair[1]);
    }
}

#[test]
fn a_tie_goes_away_from_zero_and_its_neighbours_do_not() {
    assert_eq!(rounded("(x + 1.25)(x - pi)", 2), ["-1.3", "3.1"]);
    assert_eq!(rounded("x = 1.25 - pi/10^50", 2), ["1.2"]);
    assert_eq!(rounded("(x - 1.25)^2 + pi", 2), ["1.3,1.8", "1.3,-1.8"]);
    assert_eq!(rounded("x = pi - 1.25i", 2), ["3.1,-1.3"]);
}

#[test]
fn exact_forms_are_found() {
    for (text, expected) in [
        ("x^2 - 2sqrt(2)x + 2", &["sqrt(2)"][..]),
        (
            "x^2 - sqrt(2)x + 1/4",
            &["(sqrt(2) - 1)/2", "(sqrt(2) + 1)/2"],
        ),
        ("x^3 - 3pi^2 x + 2pi^3", &["-2*pi", "pi"]),
        ("x^2 - (pi + e)x + pi e", &["e", "pi"]),
        ("x^3 - x^2 - pi x + pi", &["-sqrt(pi)", "1", "sqrt(pi)"]),
        ("(1 + pi)x = e", &["e/(pi + 1)"]),
        (
            "x^3 = pi",
            &[
                "pi^(1/3)",
                "-pi^(1/3)/2 | sqrt(3)*pi^(1/3)/2",
                "-pi^(1/3)/2 | -sqrt(3)*pi^(1/3)/2",
            ],
        ),
        (
            "x^4 = 16i",
            &[
                "-2*cos(pi/8) | -2*sin(pi/8)",
                "-2*cos(3*pi/8) | 2*sin(3*pi/8)",
                "2*cos(3*pi/8) | -2*sin(3*pi/8)",
                "2*cos(pi/8) | 2*sin(pi/8)",
            ],
        ),
        ("x^3 = 3 + 4i", &["?", "?", "?"]),
        ("x^3 = 8i", &["-sqrt(3) | 1", "0 | -2", "sqrt(3) | 1"]),
        ("x^2 = 3 + 4i", &["-2 | -1", "2 | 1"]),
        ("x^3 - sqrt(2)x - 1", &["?", "?", "?"]),
    ] {
        assert_eq!(forms(text), expected, "{text}");
    }
}

#[test]
fn what_is_not_taken_says_why() {
    for (text, unfit) in [
        ("sqrt(x) = pi", Unfit::NotPolynomial),
        ("1/x = pi", Unfit::NotPolynomial),
        ("2^x = pi", Unfit::NotPolynomial),
        ("x^201 = pi", Unfit::Degree),
        ("(x + pi + e + ln(2) + sin(1))^60", Unfit::TooLarge),
        ("x = e^(10^9)", Unfit::TooLarge),
        ("x/(sqrt(8) - 2sqrt(2)) = 1", Unfit::Constant),
        ("x = sqrt(1 - pi)", Unfit::Constant),
        ("x = tan(pi/2)", Unfit::Constant),
        ("x = sin(i)", Unfit::ComplexArgument),
    ] {
        assert_eq!(IrrationalPoly::recognise(&expr(text)), Err(unfit), "{text}");
    }
}

#[test]
fn an_identity_that_is_not_known_leaves_a_double_root_undecided() {
    // By Machin's formula the two roots are equal.
    let f = polynomial("(x - pi/4)(x - 4atan(1/5) + atan(1/239))");
    assert!(f.roots().is_none_or(|roots| roots.len() == 1));
}

const CONSTANTS: [&str; 10] = [
    "1", "3/2", "sqrt(2)", "sqrt(3)", "2^(1/3)", "pi", "e", "ln(2)", "sin(1)", "sqrt(pi)",
];

fn random_constant(rng: &mut Rng, among: &[&str]) -> String {
    let term = |rng: &mut Rng| {
        format!(
            "({})*{}",
            rng.i32(1..6) * [1, -1][rng.usize(..2)],
            among[rng.usize(..among.len())]
        )
    };
    format!("({} + {})", term(rng), rng.i32(1..4) * 7)
}

#[test]
fn planted_roots_are_found_and_counted_by_sturms_chain() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..12 {
        let among = [0; 2].map(|_| CONSTANTS[rng.usize(2..CONSTANTS.len())]);
        let mut planted: Vec<(Rat, String, usize)> = Vec::new();
        for _ in 0..2 {
            let root = random_constant(&mut rng, &among);
            let value = -polynomial(&format!("x - {root}")).coefficients()[0]
                .enclosure(80)
                .lo;
            if planted.iter().all(|known| known.0 != value) {
                planted.push((value, root, rng.usize(1..3)));
            }
        }
        planted.sort();
        let factors = planted
            .iter()
            .map(|(_, root, m)| format!("(x - {root})^{m}*"));
        let text = factors.collect::<String>() + "(-x^2 - 1)";
        // Multiplied out, so that the typed factors are no help.
        let f = polynomial(&text).scaled(&Rat::one());
        let roots = f.roots().expect(&text);
        assert_eq!(roots.len(), planted.len() + 2, "{text}");
        for (root, (value, _, m)) in roots.iter().zip(&planted) {
            assert!((root.interval().lo - value).abs() < rat("1e-15"), "{text}");
            assert_eq!(root.multiplicity, *m, "{text}");
        }
        let chain = f.sturm_chain(&f.derivative()).expect(&text);
        let changes = |x: &Rat| {
            crate::algebra::sign_changes(chain.iter().map(|g| g.value(x).sign().unwrap()))
        };
        for x in (-1..8).map(|k| Rat::ratio(50 * k + 1, 10)) {
            let above = planted.iter().filter(|root| root.0 > x).count();
            assert_eq!(
                changes(&x) - changes(&Rat::int(100)),
                above,
                "{text} at {x}"
            );
        }
    }
}

#[test]
fn random_polynomials_agree_with_pari() {
    let count = std::env::var("IRRATIONAL_CASES").map_or(16, |count| count.parse().unwrap());
    let mut rng = Rng::with_seed(4);
    let text = |case: usize| {
        let mut among = vec![CONSTANTS[rng.usize(2..CONSTANTS.len())]; 2];
        among.extend([CONSTANTS[rng.usize(..CONSTANTS.len())]]);
        among.extend(case.is_multiple_of(3).then_some("i"));
        let terms =
            (0..rng.usize(2..8)).map(|k| format!("{}*x^{k}", random_constant(&mut rng, &among)));
        terms.collect::<Vec<_>>().join(" - ")
    };
    let texts: Vec<String> = (0..count).map(text).collect();
    let line = |text: &String| {
        format!(
            "print(strjoin([Str(round(real(z)*10^60), \",\", round(imag(z)*10^60)) | z <- polroots({text})], \" \"))\n"
        )
    };
    let script: String = texts.iter().map(line).collect();
    let answers = gp(format!("\\p 100\n{GP_NAMES}i = I;\n{script}"));
    let answers = &answers[answers.len() - texts.len()..];
    for (text, answer) in texts.iter().zip(answers) {
        let part = |digits: &str| (rat(digits) * Rat::pow10(-60)).significant(25).to_string();
        let root = |pair: &str| match pair.split_once(',').unwrap() {
            (re, "0") => part(re),
            (re, im) => format!("{},{}", part(re), part(im)),
        };
        let mut expected: Vec<String> = answer.split(' ').map(root).collect();
        let mut found = rounded(text, 25);
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{text}");
    }
}

#[test]
fn it_is_a_real_function_with_exact_zeros() {
    let f = Function::from(polynomial("(x - 1/3)^2 (x - sqrt(2) - pi)"));
    let signs = |x| {
        f.derivatives(3)
            .iter()
            .map(|g| g.sign_at(&rat(x)).unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        signs("1/3"),
        [Sign::Zero, Sign::Zero, Sign::Minus, Sign::Plus]
    );
    assert_eq!((f.degree(), f.derivative().degree()), (Some(3), Some(2)));
    // -(√2 + π)/9.
    let value = f.value(&Rat::zero(), 60).unwrap();
    assert_eq!(value.lo.significant(12).to_string(), "-0.506200690663");
}
