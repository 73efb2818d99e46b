use std::collections::BTreeMap;

use serde_json::Value;

use super::*;
use crate::algebra::Poly;
use crate::methods::heger::{Equation, Expansion, Report};
use crate::notation::{self, Letter};
use crate::roots::Algebraic;

/// No condition of any equation here vanishes at these values.
const POINTS: [[(i64, i64); 3]; 2] = [[(2, 1), (5, 1), (7, 1)], [(-7, 3), (4, 5), (-3, 1)]];

fn letter(name: &str) -> Letter {
    Letter::from_name(name).unwrap()
}

fn about(centre: i64) -> Centre {
    Centre::At(Algebraic::rational(&Rat::int(centre)))
}

struct Example {
    equation: notation::Equation,
    /// The unknown, the main letter and the further ones.
    letters: Vec<Letter>,
    centre: Centre,
}

impl Example {
    fn new(text: &str, unknown: &str, main: &str, centre: Centre) -> Example {
        let equation = notation::parse(text).unwrap();
        let mut letters = vec![letter(unknown), letter(main)];
        let further: Vec<_> = equation
            .letters()
            .iter()
            .filter(|l| !letters.contains(l))
            .cloned()
            .collect();
        letters.extend(further);
        Example {
            equation,
            letters,
            centre,
        }
    }

    fn general(&self, terms: usize) -> Result<General, Limit> {
        let f = self
            .equation
            .in_letters(&self.letters, &BTreeMap::new())
            .unwrap();
        General::new(&f.numerator, &f.divisors, &self.centre, terms)
    }

    fn named(&self, values: &[Rat]) -> BTreeMap<Letter, Rat> {
        self.letters[2..]
            .iter()
            .cloned()
            .zip(values.iter().cloned())
            .collect()
    }

    /// An expression of the cases as a polynomial in `free`, with numbers for the further letters.
    fn read(&self, text: &Value, free: &str, values: &[Rat]) -> Poly {
        let mut named = self.named(values);
        named.insert(letter("z"), Rat::zero());
        let equation = notation::parse(&format!("z+({})", text.as_str().unwrap())).unwrap();
        let f = equation.in_letters(&[letter(free)], &named).unwrap();
        specialised(&by_first_letter(&f.numerator), &[]).scaled(&value(&f.denominator, &[]).recip())
    }
}

fn points() -> [[Rat; 3]; 2] {
    POINTS.map(|point| point.map(|(p, q)| Rat::ratio(p, q)))
}

fn specialised(f: &[Polynomial], values: &[Rat]) -> Poly {
    Poly::new(&f.iter().map(|c| value(c, values)).collect::<Vec<_>>())
}

fn in_root(c: &Coefficient, values: &[Rat]) -> Poly {
    c.below
        .iter()
        .fold(specialised(&c.above, values), |f, (g, power)| {
            f.scaled(&value(g, values).pow(-(*power as i64)))
        })
}

fn cases() -> Vec<(Value, Example)> {
    let all: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/data/letters.json")).unwrap();
    let example = |case: Value| {
        let text = |key: &str| case[key].as_str().unwrap();
        let centre = if text("expansion") == "0" {
            about(0)
        } else {
            Centre::Infinity
        };
        let example = Example::new(text("equation"), text("unknown"), text("letter"), centre);
        (case, example)
    };
    all.into_iter()
        .filter(|case| case["kind"] == "series")
        .map(example)
        .collect()
}

#[test]
fn the_cases_have_their_vertices_terms_and_conditions() {
    let cases = cases();
    assert_eq!(cases.len(), 7);
    for (case, example) in cases {
        let list = |value: &Value| value.as_array().unwrap().clone();
        let rat = |value: &Value| value.as_str().map(|text| text.parse::<Rat>().unwrap());
        let (id, branches) = (&case["id"], list(&case["branches"]));
        let terms = branches
            .iter()
            .map(|b| list(&b["terms"]).len())
            .max()
            .unwrap();
        let general = example.general(terms).unwrap();
        assert_eq!(general.branches.len(), branches.len(), "{id}");
        assert_eq!(general.nonzero.len(), list(&case["nonzero"]).len(), "{id}");
        assert_eq!(
            general.envelope.vertices.len(),
            list(&case["vertices"]).len(),
            "{id}"
        );
        for values in points() {
            let read = |text: &Value, free| example.read(text, free, &values);
            for condition in list(&case["nonzero"]) {
                let wanted = read(&condition, "w").leading();
                assert!(
                    general.nonzero.iter().any(|f| value(f, &values) == wanted),
                    "{id}: {condition}"
                );
            }
            for (vertex, wanted) in general
                .envelope
                .vertices
                .iter()
                .zip(list(&case["vertices"]))
            {
                assert_eq!(Some(vertex.xi.clone()), rat(&wanted["xi"]), "{id}");
                let mut sum = vec![Polynomial::zero(); MAX_DEGREE + 1];
                for &line in &vertex.marked {
                    sum[polynomial::whole(&general.envelope.lines[line].r)] =
                        general.coefficients[line].clone();
                }
                let found = specialised(&Dense::new(sum).without_zero_roots().1, &values);
                assert_eq!(
                    found.monic(),
                    read(&wanted["determining"], "h").monic(),
                    "{id}"
                );
            }
            for wanted in &branches {
                let modulus = wanted.get("rootOf").map(|f| read(f, "w").monic());
                let term = |term: &Value| (read(&term[0], "w"), rat(&term[1]).unwrap());
                let terms: Vec<_> = list(&wanted["terms"]).iter().map(term).collect();
                let agrees = |branch: &Branch| {
                    let found = branch
                        .terms
                        .iter()
                        .map(|(c, e)| (in_root(c, &values), e.clone()));
                    branch
                        .roots
                        .first()
                        .map(|root| specialised(&root.equation, &values).monic())
                        == modulus
                        && found.eq(terms.iter().cloned())
                        && branch.next == rat(&wanted["next"])
                        && wanted["terminates"] == branch.next.is_none()
                        && wanted["multiplicity"] == branch.count
                };
                assert!(general.branches.iter().any(agrees), "{id}: {wanted}");
            }
        }
    }
}

type Complex = (f64, f64);

/// The value of coordinates on the powers of these named roots, each with its degree.
fn at(f: &[Rat], roots: &[(usize, Complex)]) -> Complex {
    let Some(((_, w), earlier)) = roots.split_last() else {
        return (f.first().map_or(0.0, Rat::to_f64), 0.0);
    };
    let blocks = f.chunks(earlier.iter().map(|root| root.0).product());
    blocks.rev().fold((0.0, 0.0), |(re, im), block| {
        let c = at(block, earlier);
        (re * w.0 - im * w.1 + c.0, re * w.1 + im * w.0 + c.1)
    })
}

fn is_near(a: Complex, b: Complex) -> bool {
    (a.0 - b.0).hypot(a.1 - b.1) <= 1e-9 * (1.0 + b.0.hypot(b.1))
}

#[test]
fn a_specialised_series_agrees_with_the_method_for_one_letter() {
    const TERMS: usize = 3;
    let others = [
        ("ax^2+bx+c", about(0)),
        ("bx^3+cx+a", about(1)),
        ("(x-b)^2-ca-a^2x", about(0)),
        ("(x^2-b-a)^2", about(0)),
        ("(x^2-b)^2-a", about(0)),
        ("(x^2-b)^2-ax", about(0)),
        ("(cx^2-b)^3-a(x+1)", about(0)),
        ("(bx^2-c)(x-ab)^2x", Centre::Infinity),
        ("x+b/x-a/(a+c)", Centre::Infinity),
    ];
    let others = others.map(|(text, centre)| Example::new(text, "x", "a", centre));
    for example in cases().into_iter().map(|case| case.1).chain(others) {
        let (general, what) = (example.general(TERMS).unwrap(), example.equation.reading());
        let values = &points()[1];
        assert!(
            general.nonzero.iter().all(|f| !value(f, values).is_zero()),
            "{what}"
        );
        let f = example.equation.bivariate(
            &example.letters[0],
            &example.letters[1],
            &example.named(values),
        );
        let expansion =
            Expansion::new(&Equation::new(&f.unwrap()).unwrap(), &example.centre, TERMS);
        let mut roots = Report::new(&expansion.unwrap(), TERMS).branches;
        for branch in &general.branches {
            let mut found = 0;
            roots.retain(|root| {
                let number = |k: usize| {
                    (
                        root.terms[k].re.parse().unwrap(),
                        root.terms[k].im.parse().unwrap(),
                    )
                };
                let exponents = root.terms.iter().map(|term| &term.exponent);
                if !exponents.eq(branch.terms.iter().map(|term| &term.1))
                    || root.next != branch.next
                {
                    return true;
                }
                // Each named root is the coefficient of the first term that holds it.
                let mut named: Vec<(usize, Complex)> = Vec::new();
                let mut agrees = true;
                for root in &branch.roots {
                    let earlier: usize = named.iter().map(|root| root.0).product();
                    let first = (branch.terms.iter()).position(|term| term.0.above.len() > earlier);
                    named.push((root.degree, number(first.unwrap())));
                    let equation = specialised(&root.equation, values).coefficients();
                    agrees &= is_near(at(&equation, &named), (0.0, 0.0));
                }
                for (k, (c, _)) in branch.terms.iter().enumerate() {
                    agrees &= is_near(at(&in_root(c, values).coefficients(), &named), number(k));
                }
                found += if agrees { root.multiplicity } else { 0 };
                !agrees
            });
            let conjugates: usize = branch.roots.iter().map(|root| root.degree).product();
            assert_eq!(found, branch.count * conjugates, "{what}");
        }
        assert!(roots.is_empty(), "{what}");
    }
}

#[test]
fn what_lies_past_a_limit_is_named() {
    for (text, limit) in [
        ("x^9+bx+a", Limit::Degree),
        ("x^2+b^41x+a", Limit::Degree),
        ("x^2+(b+c+d+p+q)x+a", Limit::Letters),
        ("(x^2-a^2)/(x-ab)", Limit::Divisor),
        ("((x^2-b)^2-ax)^2-a^3", Limit::Splitting),
        ("x^8+bx^5+cx^3+dx^2+px+1+a", Limit::Tangled),
    ] {
        assert_eq!(
            Example::new(text, "x", "a", about(0)).general(3).err(),
            Some(limit),
            "{text}"
        );
    }
}

#[test]
fn planted_factors_are_found() {
    let letters = ["b", "c", "d"].map(letter);
    let read = |text: &str| {
        notation::parse(text)
            .unwrap()
            .in_letters(&letters, &BTreeMap::new())
            .unwrap()
            .numerator
    };
    let product = read("-6c(b-c)^2(b^2+c^2)(2bd+1)");
    let (unit, factors) = polynomial::factor(&mut Budget(WORK), &product, &[]).unwrap();
    assert_eq!((unit, factors.len()), (Rat::int(-6), 4));
    for (text, power) in [("c", 1), ("b-c", 2), ("b^2+c^2", 1), ("2bd+1", 1)] {
        assert!(factors.contains(&(read(text), power)), "{text}");
    }
}

#[test]
fn a_tangled_determining_equation_is_held_to_a_few_terms() {
    let terms = |text| {
        Example::new(text, "x", "a", about(0))
            .general(5)
            .unwrap()
            .terms
    };
    assert_eq!(terms("x^3+bx^2+cx+1+a"), FEW_TERMS);
    assert_eq!(terms("x^3+bx+c+a"), 5);
    // Only the factors count.
    assert_eq!(terms("(x-b)(x-c)(x-1)+a"), 5);
}
