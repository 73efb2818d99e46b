//! The worked examples.

use serde_json::Value as Json;

use super::complex::evaluate;
use super::*;
use crate::testing::cases;

fn text(value: &Json) -> &str {
    value.as_str().unwrap()
}

fn list(value: &Json) -> &[Json] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Runs `check` on each case, expanded to eight terms.
fn each_case(check: fn(&str, &Json, &Expansion)) {
    let cases = cases("heger-series");
    assert_eq!(cases.len(), 22);
    for case in &cases {
        let expansion = expand(text(&case["equation"]), text(&case["expansion"]), 8);
        check(text(&case["id"]), case, &expansion);
    }
}

#[test]
fn vertices_quotients_and_determining_equations() {
    each_case(|id, case, expansion| {
        let Polygon {
            envelope,
            coefficients,
        } = expansion.local.polygon();
        assert_eq!(
            envelope.vertices.len(),
            list(&case["vertices"]).len(),
            "{id}"
        );
        for (vertex, expected) in envelope.vertices.iter().zip(list(&case["vertices"])) {
            assert_eq!(vertex.xi, rat(text(&expected["xi"])), "{id}");
            assert_eq!(vertex.eta, rat(text(&expected["eta"])), "{id}");
            // A transcendental h tells any two of these polynomials apart.
            let h = Complex(std::f64::consts::LN_2, std::f64::consts::FRAC_1_PI);
            let lowest = &envelope.lines[*vertex.marked.last().unwrap()].r;
            let value = vertex.marked.iter().fold(Complex::default(), |sum, &line| {
                let power = h.pow((&envelope.lines[line].r - lowest).to_f64());
                sum + evaluate(&coefficients[line].to_string(), &[]) * power
            });
            let expected = evaluate(text(&expected["determining"]), &[("h".into(), h)]);
            assert!(value.is_near(expected), "{id} at {}", vertex.xi);
        }
        for (vertex, row) in envelope.vertices.iter().zip(list(&case["quotients"])) {
            let row: Vec<Rat> = list(row).iter().map(|q| rat(text(q))).collect();
            assert_eq!(vertex.quotients, row, "{id}");
        }
    });
}

/// Whether a branch has the expected first terms: rational ones exactly, others to eleven digits.
fn begins_with(branch: &Branch, terms: &[Json]) -> bool {
    let found = numeric(branch, terms.len());
    let names: Vec<_> = found
        .iter()
        .take(1)
        .map(|h| ("w".to_owned(), h.1))
        .collect();
    let agrees = |(index, term): (usize, &Json)| {
        let (exponent, value) = &found[index];
        let exact = text(&term[0]).parse().ok();
        *exponent == rat(text(&term[1]))
            && value.is_near(evaluate(text(&term[0]), &names))
            && branch.term(index).coefficient.as_rational() == exact
    };
    found.len() == terms.len() && terms.iter().enumerate().all(agrees)
}

#[test]
fn branches_their_ends_and_their_residuals() {
    each_case(|id, case, expansion| {
        let mut unmatched: Vec<usize> = (0..expansion.branches.len()).collect();
        for expected in list(&case["branches"]) {
            let (terms, ends) = (list(&expected["terms"]), expected["terminates"] == true);
            for _ in 0..expected["conjugates"].as_u64().unwrap_or(1) {
                let place = unmatched.iter().position(|&index| {
                    let branch = &expansion.branches[index];
                    branch.is_complete(terms.len()) == ends && begins_with(branch, terms)
                });
                let index = unmatched.remove(place.unwrap_or_else(|| panic!("{id}: {expected}")));
                let branch = &expansion.branches[index];
                assert_eq!(branch.multiplicity(), expected["multiplicity"], "{id}");
                assert_eq!(branch.terminates(), ends, "{id}");
                let next = expected["next"].as_str().map(rat);
                assert_eq!(branch.exponent(terms.len()), next, "{id}");
                if let Some(order) = expected["residualOrder"].as_str() {
                    let lines = expansion.polygon(index, terms.len()).envelope.lines;
                    // The polygon is that of the equation times the monomial that clears it.
                    let typed = expansion.local.equation.original.terms().iter();
                    let low = |e: Option<Rat>| e.unwrap().min(Rat::zero());
                    let cleared = low(typed.clone().map(|t| t.alpha()).min())
                        + low(typed.map(|t| t.r()).min()) * branch.exponent(0).unwrap();
                    assert_eq!(&lines.last().unwrap().alpha + cleared, rat(order), "{id}");
                }
            }
        }
        assert_eq!(unmatched, [0; 0], "{id}");
    });
}

#[test]
fn real_roots_on_each_side_and_radii() {
    each_case(|id, case, expansion| {
        for (side, count) in [Side::Right, Side::Left]
            .iter()
            .zip(list(&case["realRoots"]))
        {
            let real = expansion.branches.iter().filter(|b| b.is_real(*side));
            assert_eq!(real.count(), *count, "{id} on the {side:?}");
        }
        let singular = Singularities::new(&expansion.local.equation).unwrap();
        let radius = singular
            .radius(&expansion.local.equation, &expansion.local.centre)
            .unwrap();
        let radius = radius.map_or(0.0, |radius| radius.midpoint().to_f64());
        let expected = case["radius"].as_f64().unwrap();
        assert!(
            (radius - expected).abs() <= 1e-7 * expected,
            "{id}: {radius}"
        );
    });
}

#[test]
fn many_terms_from_one_division() {
    let cases = cases("heger-series");
    let case = cases.iter().find(|case| case["id"] == "s14-ex1").unwrap();
    let expansion = expand(text(&case["equation"]), "infinity", 8);
    assert_eq!(list(&case["divisionSteps"]).len(), 2);
    for (step, depth) in list(&case["divisionSteps"]).iter().zip(1..) {
        let lines = expansion.polygon(0, depth).envelope.lines;
        let orders = [0, 1].map(|k| rat(text(&step["orders"][k])));
        assert_eq!([&lines[1].alpha, &lines[0].alpha], [&orders[0], &orders[1]]);
        let division = expansion.division(0, depth).unwrap();
        assert_eq!(division.limit, Some(rat(text(&step["limit"]))));
        let gives = bivariate(&format!("x+{}", text(&step["gives"])).replace("+-", "-"));
        let expected = gives.terms()[1..].iter();
        let expected = expected.map(|t| (t.alpha(), Some(t.coefficient.clone())));
        let found = division.terms.into_iter();
        let found = found.map(|t| (t.exponent, t.coefficient.as_rational()));
        assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }
}

/// The cases state these in words, with a = ±t² and a = 1/t.
#[test]
fn equations_that_other_programs_got_wrong() {
    let cases = cases("hard");
    let series: Vec<_> = cases
        .iter()
        .filter(|case| case["expansion"].is_string())
        .collect();
    assert_eq!(series.len(), 2);
    let roots = |case: &Json| written(text(&case["input"]), text(&case["expansion"]), 3);
    assert_eq!(
        roots(series[0]),
        [
            "I@-1/2 I/2@11/2 -5*I/8@23/2",
            "-I@-1/2 -I/2@11/2 5*I/8@23/2",
            "1@5/2 -1/2@17/2 7/8@29/2",
            "-1@5/2 1/2@17/2 -7/8@29/2"
        ]
    );
    assert_eq!(roots(series[1]), ["1@7 2@1 1@0.", "1@2 2@1 1@0."]);
}

#[test]
fn fouriers_third_figure() {
    let cases = cases("classical");
    let case = cases
        .iter()
        .find(|case| case["id"] == "fourier-fig3")
        .unwrap();
    for b in [1, 2, -3] {
        let typed = text(&case["equation"]).replace('b', &format!("({b})"));
        let envelope = expand(&typed, "infinity", 2).local.polygon().envelope;
        let xi = 0.37;
        let heights = envelope
            .columns
            .iter()
            .map(|&i| envelope.lines[i].at(&rat("0.37")));
        for (height, line) in heights.zip(list(&case["lines"])) {
            let expected = evaluate(text(line), &[("xi".into(), Complex::real(xi))]);
            assert!(expected.is_near(Complex::real(height.to_f64())), "{line}");
        }
        let vertices: Vec<String> = envelope.vertices.iter().map(|v| v.xi.to_string()).collect();
        assert_eq!(
            vertices,
            list(&case["upper_vertices"])
                .iter()
                .map(text)
                .collect::<Vec<_>>()
        );
        let roots = written(&typed, "infinity", 2);
        assert_eq!(
            roots[..3],
            ["1@2.", &format!("-1@1 {}@0.", -b), "-1@1/3 -1/3@-2/3"]
        );
        assert_eq!(roots.len(), 5);
    }
}
