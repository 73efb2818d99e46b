//! Systems, inequalities and objectives.

use super::super::Equation;
use super::*;
use crate::algebra::{Ring, Sparse, Term};
use crate::notation::Tex;

/// The objective and each relation, without spaces.
fn parts(equation: &Equation) -> String {
    let text = |source: &str| Tex::math(source).to_text().replace(' ', "");
    let objective = equation.objective().map(|objective| {
        format!(
            "{:?} {}",
            objective.goal,
            text(objective.equation.reading().trim_end_matches("=0"))
        )
    });
    let relations = equation
        .relations()
        .iter()
        .map(|relation| text(relation.reading()));
    objective
        .into_iter()
        .chain(relations)
        .collect::<Vec<_>>()
        .join("; ")
}

/// Each text says what is expected, and so does its reading in each form.
#[track_caller]
fn all_say(expected: &str, texts: &[&str]) {
    let said = |text: &str| {
        parse(text)
            .map(|equation| parts(&equation))
            .map_err(|error| error.message())
    };
    let mut wrong = Vec::new();
    for text in texts {
        let mut forms = vec![text.to_string()];
        if let Ok(equation) = parse(text) {
            let set = Tex::math(equation.reading());
            assert_eq!(set.fault(), None, "{text}");
            forms.extend([equation.reading(), set.to_text(), set.to_latex()]);
        }
        let first = forms
            .iter()
            .find(|form| said(form).as_deref() != Ok(expected));
        wrong.extend(first.map(|form| format!("{form:?}: {:?}", said(form))));
    }
    assert!(wrong.is_empty(), "not {expected}:\n{}", wrong.join("\n"));
}

#[test]
fn systems() {
    all_say(
        "x²+y²=4; xy=1",
        &[
            "x^2+y^2=4; xy=1",
            "x^2+y^2=4\nxy=1",
            "x^2+y^2=4 and xy=1",
            "x^2+y^2=4, xy=1",
            "x^2+y^2=4,\nxy=1.",
            "{x^2+y^2=4, xy=1}",
            "x^2+y^2 =\n4\nxy=1",
            "x^2+y^2=4 ∧ xy=1",
            r"\begin{cases} x^2+y^2=4 \\ xy=1 \end{cases}",
            r"\left\{\begin{array}{l} x^2+y^2=4, \\ xy=1 \end{array}\right.",
            r"\begin{aligned} x^2+y^2 &= 4 \\ xy &= 1 \\ \end{aligned}",
            r"$x^2+y^2=4 \text{ and } xy=1$",
            "Solve[{x^2+y^2==4, x y==1}, {x, y}]",
            "Solve[x^2+y^2==4 && x y==1, {x,y}, Reals]",
            "solve([Eq(x**2+y**2, 4), sp.Eq(x y, 1)], [x, y])",
            "solve([x^2+y^2==4, x y==1], x, y)",
        ],
    );
    all_say(
        "x+y=0; x−y−1=0",
        &["x+y; x-y-1", "solve([x+y, x-y-1], (x, y))"],
    );
    all_say("y=x²; −x+y=2", &["y=x^2\n-x+y=2", "y=x^2; -x+y=2"]);
    all_say("x₁+x₂=1; x₁−2x₂=0.5", &["x1+x2=1; x1-2x2=0,5"]);
    let asked = parse("solve([a+b=t, a=b], [a, b])").unwrap();
    assert_eq!(asked.asked_unknowns(), [letter("a"), letter("b")]);
}

#[test]
fn one_equation_over_several_lines_stays_one() {
    for text in [
        "x^2\n-4 = 0",
        "y = x^2\n- 4 = 0",
        "f(x) = x^2-4\n= 0",
        "x^2 =\n4",
    ] {
        assert_eq!(read(text), read("x^2-4"), "{text}");
    }
}

#[test]
fn inequalities() {
    all_say(
        "x≤1",
        &[
            "x<=1",
            "x =< 1",
            "x≤1",
            "x ⩽ 1",
            r"x\le 1",
            r"x\leqslant1",
            "> x <= 1",
            "(x<=1)",
        ],
    );
    all_say(
        "x≠1",
        &["x!=1", "x<>1", "x ~= 1", "x≠1", r"x\neq 1", r"x\not=1"],
    );
    all_say("x<−1", &["x<-1"]);
    all_say("x<sin(x); y>0", &["x<sin(x); y>0", "(x<sin x) & (y>0)"]);
    all_say("0≤x; x<2π", &["0 <= x < 2pi"]);
    all_say("x≥0; y≥0; z≥0", &["x, y, z >= 0", "x,y,z≥0"]);
    all_say("0<x; 0<y", &["0 < x, y"]);
    all_say(
        "x²=4; x>0",
        &[
            "x^2 = 4 and x > 0",
            "x^2=4 where x>0",
            "x^2=4, x>0",
            "x^2=4 for x>0",
        ],
    );
    all_say("4−t²=0; t>0", &["h = 4-t^2, t>0", "f(t) = 4-t^2; t>0"]);
}

#[test]
fn objectives() {
    all_say(
        "Maximize 3x+2y; x+y≤4; x≥0; y≥0",
        &[
            "maximize 3x+2y; x+y<=4; x,y>=0",
            "max 3x+2y subject to x+y<=4, x>=0, y>=0",
            "Maximise P = 3x+2y\ns.t. x+y<=4\nx,y>=0",
            "max: 3x+2y;\nx+y<=4;\nx>=0;\ny>=0;",
            "x+y<=4; x,y>=0; maximize 3x+2y",
            "Maximize[{3x+2y, x+y<=4, x>=0, y>=0}, {x, y}]",
            r"\begin{aligned}\max\quad & 3x+2y \\ \text{s.t.}\quad & x+y\le 4 \\ & x,y\ge 0\end{aligned}",
        ],
    );
    all_say("Minimize z; z=x+1; z≥0", &["min z = x+1; z>=0"]);
}

/// Each term is its coefficient and its exponents.
fn sparse(terms: &[(i64, [i64; 2])]) -> Sparse<Rat> {
    Sparse::new(
        terms
            .iter()
            .map(|(c, powers)| Term::new(Rat::int(*c), powers.map(Rat::int))),
    )
}

#[test]
fn a_relation_is_one_fraction_in_the_chosen_letters() {
    let fraction = |text: &str| {
        let equation = parse(text).unwrap();
        equation.relations()[0]
            .equation
            .in_letters(&[letter("y"), letter("x")], &values(&[("a", "9")]))
    };
    let square = fraction("0 < (x-y)^2 + sqrt(a)").unwrap();
    assert_eq!(
        square.numerator,
        sparse(&[(-1, [0, 2]), (2, [1, 1]), (-1, [2, 0]), (-3, [0, 0])])
    );
    assert_eq!(
        (square.denominator, square.divisors),
        (Sparse::one(), vec![])
    );
    let quotient = fraction("x/(y-1) <= 1/(1/x)").unwrap();
    assert_eq!(quotient.numerator, sparse(&[(2, [0, 1]), (-1, [1, 1])]));
    let below = sparse(&[(1, [1, 0]), (-1, [0, 0])]);
    assert_eq!(quotient.divisors, [below.clone(), sparse(&[(1, [0, 1])])]);
    assert_eq!(quotient.denominator, below);
    for (text, cause) in [
        ("(x+y+1)^500 < 1", Cause::WorkLimit),
        ("x^10001 < y", Cause::DegreeLimit),
        ("2^x < y", Cause::UnknownInExponent),
        ("|x| < y", Cause::NotPolynomial("abs".into())),
    ] {
        assert_eq!(fraction(text).unwrap_err().cause(), &cause, "{text}");
    }
}

#[test]
fn the_number_of_relations_is_limited() {
    let chain = |links: usize| "x".to_owned() + &"<x".repeat(links);
    assert_eq!(parse(&chain(200)).unwrap().relations().len(), 200);
    assert_eq!(
        parse(&chain(201)).unwrap_err().cause(),
        &Cause::RelationLimit
    );
}
