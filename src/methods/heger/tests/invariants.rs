//! What must hold of every expansion, on random equations and on products of planted roots.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::*;
use crate::algebra::{Bivariate, Poly, Term};

const TERMS: usize = 4;

/// Exponents of the small variable t, and their coefficients.
type Floats = BTreeMap<Rat, Complex>;

/// Sparse, with small coefficients, so that vertices are shared and roots often part late.
fn random_equation(rng: &mut Rng) -> String {
    let factor = |rng: &mut Rng, degree: usize| {
        let mut text = format!("a^{}*x^{degree}", rng.usize(0..3) / 2);
        for _ in 0..rng.usize(1..5) {
            let c = rng.choice([-2, -1, -1, 1, 1, 3]).unwrap();
            text += &format!("{c:+}*a^{}*x^{}", rng.usize(0..4), rng.usize(0..degree));
        }
        text
    };
    let degrees = [rng.usize(1..5), rng.usize(1..3)];
    match rng.u8(0..4) {
        0 => format!(
            "({})^2+a^{}*({})",
            factor(rng, degrees[1]),
            rng.usize(1..6),
            factor(rng, 1)
        ),
        1 => format!("({})*({})", factor(rng, degrees[1]), factor(rng, 2)),
        _ => factor(rng, degrees[0]),
    }
}

/// Runs `check` on random equations about random centres, given as text and as a float.
fn each_random(seed: u64, count: usize, check: fn(&str, &Expansion, Option<f64>)) {
    let mut rng = Rng::with_seed(seed);
    let centres = [
        ("infinity", None),
        ("infinity", None),
        ("0", Some(0.0)),
        ("0", Some(0.0)),
        ("-1", Some(-1.0)),
        ("sqrt(2)", Some(std::f64::consts::SQRT_2)),
    ];
    for _ in 0..count {
        let text = random_equation(&mut rng);
        let (at, value) = rng.choice(centres).unwrap();
        check(&format!("{text} at {at}"), &expand(&text, at, TERMS), value);
    }
}

/// An exponent of a, or of a - c, as one of t.
fn in_t(expansion: &Expansion, exponent: &Rat) -> Rat {
    match expansion.local.centre {
        Centre::Infinity => -exponent,
        Centre::At(_) => exponent.clone(),
    }
}

/// The coefficient of each power of x, in powers of t.
fn coefficients(expansion: &Expansion, centre: Option<f64>) -> Vec<Floats> {
    let equation = &expansion.local.equation;
    let mut rows = vec![Floats::new(); equation.degree() + 1];
    for term in equation.original.terms() {
        let row = &mut rows[term.r().to_i64().unwrap() as usize];
        let (alpha, mut c) = (term.alpha().to_i64().unwrap(), term.coefficient.to_f64());
        let Some(centre) = centre else {
            row.insert(Rat::int(-alpha), Complex::real(c));
            continue;
        };
        for k in 0..=alpha {
            row.entry(Rat::int(k)).or_default().0 += c * centre.powi((alpha - k) as i32);
            c *= (alpha - k) as f64 / (k + 1) as f64;
        }
    }
    rows.iter_mut()
        .for_each(|row| row.retain(|_, c| c.abs() > 1e-9));
    rows
}

fn order(series: &Floats) -> Option<Rat> {
    series.keys().next().cloned()
}

/// Every root as often as it occurs, with the order of its error.
fn roots(expansion: &Expansion) -> Vec<(Floats, Option<Rat>)> {
    let root = |branch: &Branch| {
        let terms = numeric(branch, TERMS).into_iter();
        let terms: Floats = terms.map(|(e, c)| (in_t(expansion, &e), c)).collect();
        let error = branch.exponent(TERMS).map(|e| in_t(expansion, &e));
        vec![(terms, error); branch.multiplicity()]
    };
    expansion.branches.iter().flat_map(root).collect()
}

#[test]
fn the_roots_multiply_back_to_the_equation() {
    each_random(1, 120, |what, expansion, centre| {
        let (rows, roots) = (coefficients(expansion, centre), roots(expansion));
        assert_eq!(roots.len(), rows.len() - 1, "{what}");
        let leading = rows.last().unwrap();
        let lowest = rows.iter().find_map(order).unwrap();
        let orders = || roots.iter().filter_map(|(root, _)| order(root));
        assert_eq!(
            orders().sum::<Rat>(),
            lowest - order(leading).unwrap(),
            "{what}"
        );

        // Beside each coefficient goes the sum of the sizes of its parts, which scales its error.
        let sized = leading.iter().map(|(e, c)| (e.clone(), (*c, c.abs())));
        let mut product = vec![sized.collect::<BTreeMap<_, _>>()];
        for (root, _) in &roots {
            product.insert(0, BTreeMap::new());
            for power in 1..product.len() {
                for (e, (c, size)) in product[power].clone() {
                    for (f, d) in root {
                        let entry = product[power - 1].entry(&e + f).or_default();
                        *entry = (entry.0 - c * *d, entry.1 + size * d.abs());
                    }
                }
            }
        }
        let mut ascending: Vec<Rat> = orders().collect();
        ascending.sort();
        let precision = roots
            .iter()
            .filter_map(|(root, error)| Some(error.clone()? - order(root)?));
        let precision = precision.min().unwrap_or(Rat::int(1000));
        for (count, (found, expected)) in product.iter().zip(&rows).rev().enumerate() {
            let least: Rat = ascending.iter().take(count).cloned().sum();
            let reliable = order(leading).unwrap() + least + &precision;
            for exponent in found
                .keys()
                .chain(expected.keys())
                .filter(|e| **e < reliable)
            {
                let (c, size) = found.get(exponent).copied().unwrap_or_default();
                let miss = (c - expected.get(exponent).copied().unwrap_or_default()).abs();
                assert!(
                    miss <= 1e-9 * size,
                    "{what}: {count} roots, exponent {exponent}"
                );
            }
        }
    });
}

#[test]
fn the_roots_are_closed_under_conjugation_and_under_a_turn_about_the_centre() {
    each_random(2, 80, |what, expansion, _| {
        let roots: Vec<_> = expansion
            .branches
            .iter()
            .map(|b| numeric(b, TERMS))
            .collect();
        let images: [fn(&Rat, Complex) -> Complex; 2] = [
            |_, c| Complex(c.0, -c.1),
            |e, c| c * Complex::polar(1.0, e.to_f64() * std::f64::consts::TAU),
        ];
        for (root, image) in roots
            .iter()
            .flat_map(|root| images.map(|image| (root, image)))
        {
            let image: Vec<_> = root
                .iter()
                .map(|(e, c)| (e.clone(), image(e, *c)))
                .collect();
            assert!(roots.iter().any(|other| alike(other, &image)), "{what}");
        }
    });
}

/// The order of the difference of two distinct roots, in t.
fn contact(expansion: &Expansion, i: usize, j: usize) -> Rat {
    let between = &expansion.branches[i.min(j) + 1..=i.max(j)];
    let depth = between.iter().map(|b| b.shared).min().unwrap();
    let exponents = [i, j].map(|b| expansion.branches[b].exponent(depth));
    let exponents = exponents.iter().flatten();
    exponents.map(|e| in_t(expansion, e)).min().unwrap()
}

#[test]
fn each_polygon_by_hand_gives_the_terms_found_by_lifting() {
    each_random(3, 60, |what, expansion, centre| {
        let leading = order(coefficients(expansion, centre).last().unwrap()).unwrap();
        for (index, branch) in expansion.branches.iter().enumerate() {
            let terms = numeric(branch, TERMS + 1);
            let mut residual = None;
            for depth in 1..=TERMS.min(branch.known()) {
                let group = expansion.group(index, depth);
                let envelope = expansion.polygon(index, depth).envelope;
                let widths: Rat = envelope.vertices.iter().map(|v| envelope.width(v)).sum();
                let last = envelope.lines.last().unwrap();
                let together = Rat::int(expansion.count(group.clone()) as i64);
                assert_eq!(widths + &last.r, together, "{what}");
                let exact = expansion.branches[group.clone()]
                    .iter()
                    .any(|b| b.is_complete(depth));
                assert_eq!(last.r.is_zero(), !exact, "{what}");
                if exact {
                    continue;
                }
                // ord P(X) = ord A_n + Σ ord(X - x_j), and it rises with every term.
                let gaps = expansion.branches.iter().enumerate().map(|(other, root)| {
                    let gap = match group.contains(&other) {
                        true => in_t(expansion, &root.exponent(depth).unwrap()),
                        false => contact(expansion, index, other),
                    };
                    gap * root.multiplicity() as i64
                });
                let order = in_t(expansion, &last.alpha);
                assert_eq!(order, &leading + gaps.sum::<Rat>(), "{what}");
                assert!(residual.replace(order.clone()) < Some(order), "{what}");
                assert!(
                    envelope.vertices.iter().any(|v| v.xi == terms[depth].0),
                    "{what}"
                );
                if together.is_one() {
                    let division = expansion.division(index, depth).unwrap().terms.into_iter();
                    let division: Vec<_> =
                        division.map(|t| (t.exponent, (&t.value).into())).collect();
                    let both = division.len().min(terms.len() - depth);
                    assert!(
                        both > 0 && alike(&division[..both], &terms[depth..depth + both]),
                        "{what}"
                    );
                }
            }
        }
    });
}

#[test]
fn the_contacts_of_the_roots_add_up_to_the_order_of_the_discriminant() {
    each_random(4, 120, |what, expansion, centre| {
        let (equation, count) = (&expansion.local.equation, expansion.branches.len());
        if count < equation.degree().max(2) {
            return;
        }
        let mut discriminant = Poly::from(equation.full.discriminant(u64::MAX).unwrap());
        let expected = match &expansion.local.centre {
            Centre::Infinity => -(discriminant.degree() as i64),
            Centre::At(c) => (0..)
                .find(|_| {
                    let remainder;
                    (discriminant, remainder) = discriminant.div_rem(&c.minimal);
                    !remainder.is_zero()
                })
                .unwrap(),
        };
        let leading = order(coefficients(expansion, centre).last().unwrap()).unwrap();
        let pairs = (0..count).flat_map(|i| (0..i).map(move |j| (i, j)));
        let contacts: Rat = pairs.map(|(i, j)| contact(expansion, i, j)).sum();
        let found = leading * (2 * count as i64 - 2) + contacts * 2;
        assert_eq!(found, Rat::int(expected), "{what}");
    });
}

#[test]
fn real_branches_are_the_real_roots_and_keep_within_their_remainders() {
    each_random(5, 80, |what, expansion, centre| {
        let (local, equation) = (&expansion.local, &expansion.local.equation);
        let singular = Singularities::new(equation).unwrap();
        let radius = singular.radius(&local.equation, &local.centre).unwrap();
        let size = radius.as_ref().map_or(1.0, |radius| radius.lo.to_f64());
        for (side, direction) in [(Side::Right, 1.0), (Side::Left, -1.0)] {
            let a = centre.map_or(direction * size * 30.0, |c| c + direction * size / 30.0);
            let a = Rat::from_f64(a).significant(9).value();
            let real: Vec<_> = expansion
                .branches
                .iter()
                .filter(|b| b.is_real(side))
                .collect();
            let separated = crate::methods::fourier::separate(&equation.reduced.at(&a));
            assert_eq!(real.len(), separated.roots.len(), "{what} on the {side:?}");
            for (index, branch) in expansion.branches.iter().enumerate() {
                let mut trial = expansion.trial(index, TERMS, &a, Some(&singular)).unwrap();
                let remainder = local.remainder(branch, &a, radius.as_ref()).unwrap();
                for count in [1, TERMS] {
                    let found = trial.compare(count).unwrap();
                    assert_eq!(found.root.1.is_zero(), branch.is_real(side), "{what}");
                    assert_eq!(trial.own, branch.is_real(side), "{what}");
                    assert_eq!(found.error.is_none(), branch.is_complete(count), "{what}");
                    if let Some(error) = found.error {
                        // The error is measured to sixteen bits, and the bound is often that close.
                        let bound = remainder.after(count).unwrap();
                        assert!(error * 9_999 / 10_000 <= *bound, "{what} at {a}");
                    }
                }
            }
        }
    });
}

#[test]
fn descending_is_ascending_in_the_reciprocal() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..40 {
        let text = random_equation(&mut rng);
        let terms = bivariate(&text).terms().to_vec().into_iter();
        let reciprocal = Bivariate::new(
            terms.map(|term| Term::new(term.coefficient.clone(), [term.r(), -term.alpha()])),
        );
        let ascending = Expansion::new(&Equation::new(&reciprocal).unwrap(), &centre("0"), TERMS);
        let (ascending, descending) = (ascending.unwrap(), expand(&text, "infinity", TERMS));
        assert_eq!(
            ascending.branches.len(),
            descending.branches.len(),
            "{text}"
        );
        for (up, down) in ascending.branches.iter().zip(&descending.branches) {
            let up: Vec<_> = numeric(up, TERMS)
                .into_iter()
                .map(|(e, c)| (-e, c))
                .collect();
            assert!(alike(&up, &numeric(down, TERMS)), "{text}");
        }
    }
}

#[test]
fn planted_roots_come_back_with_their_multiplicities() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..60 {
        // Each factor (x - u)^e - c a^k has the e roots u + (c a^k)^(1/e). All share part of u.
        let common: Vec<i64> = (0..3).map(|_| rng.i64(-2..3)).collect();
        let mut planted: Vec<(Vec<(Rat, Complex)>, usize)> = Vec::new();
        let mut text = "1".to_owned();
        for _ in 0..rng.usize(1..4) {
            let u = &common[..rng.usize(0..=3)];
            let (e, c, k) = (
                rng.i64(1..4),
                rng.choice([-3, -1, 1, 2, 4]).unwrap(),
                rng.i64(1..12),
            );
            let times = rng.choice([1, 1, 1, 2]).unwrap();
            let known: String = u
                .iter()
                .zip(0..)
                .map(|(c, k)| format!("{:+}*a^{k}", -c))
                .collect();
            text += &format!("*((x{known})^{e}{:+}*a^{k})^{times}", -c);
            for sheet in 0..e {
                let known = u.iter().zip(0..);
                let mut root: Floats = known
                    .map(|(c, k)| (Rat::int(k), Complex::real(*c as f64)))
                    .collect();
                let turn = Complex::polar(1.0, std::f64::consts::TAU * sheet as f64 / e as f64);
                let last = root.entry(Rat::ratio(k, e)).or_default();
                *last = *last + Complex::real(c as f64).pow(1.0 / e as f64) * turn;
                let root: Vec<_> = root.into_iter().filter(|(_, c)| c.abs() > 1e-9).collect();
                match planted.iter_mut().find(|(other, _)| alike(other, &root)) {
                    Some((_, multiplicity)) => *multiplicity += times,
                    None => planted.push((root, times)),
                }
            }
        }
        for at in ["0", "infinity"] {
            let expansion = expand(&text, at, 1);
            assert_eq!(expansion.branches.len(), planted.len(), "{text} at {at}");
            for branch in &expansion.branches {
                let mut root = numeric(branch, usize::MAX);
                root.sort_by(|a, b| a.0.cmp(&b.0));
                let found = planted.iter().find(|(other, _)| alike(other, &root));
                assert_eq!(
                    found.map(|f| f.1),
                    Some(branch.multiplicity()),
                    "{text} at {at}"
                );
                assert!(branch.terminates(), "{text} at {at}");
            }
        }
    }
}

#[test]
fn the_quotient_table_the_hull_and_all_crossings_give_the_same_vertices() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..200 {
        let points = (0..rng.usize(1..12)).map(|_| (rng.i64(-4..9), rng.i64(-5..6)));
        let points: std::collections::BTreeSet<_> = points.collect();
        for (direction, up) in [(Direction::Descending, 1), (Direction::Ascending, -1)] {
            let line = |&(r, alpha): &(i64, i64)| Line {
                r: Rat::ratio(r, 2),
                alpha: Rat::int(alpha * up),
            };
            let lines: Vec<Line> = points.iter().map(line).collect();
            let envelope = Envelope::new(lines.clone(), direction);
            let table: Vec<Rat> = envelope.vertices.iter().map(|v| &v.xi * up).rev().collect();

            let pairs = lines.iter().flat_map(|a| lines.iter().map(move |b| (a, b)));
            let crossings = pairs
                .filter(|(a, b)| a.r != b.r)
                .map(|(a, b)| (a.quotient(b), a));
            let mut crossings: Vec<Rat> = crossings
                .filter(|(xi, a)| lines.iter().all(|c| c.at(xi) * up <= a.at(xi) * up))
                .map(|(xi, _)| xi * up)
                .collect();
            crossings.sort();
            crossings.dedup();
            assert_eq!(table, crossings, "{points:?}");

            let mut hull: Vec<(i64, i64)> = Vec::new();
            for (r, alpha) in points.iter().copied().collect::<BTreeMap<_, _>>() {
                while let [.., p, q] = hull[..]
                    && (q.0 - p.0) * (alpha - p.1) >= (q.1 - p.1) * (r - p.0)
                {
                    hull.pop();
                }
                hull.push((r, alpha));
            }
            let slope = |edge: &[(i64, i64)]| {
                Rat::ratio(2 * (edge[0].1 - edge[1].1), edge[1].0 - edge[0].0)
            };
            assert_eq!(
                table,
                hull.windows(2).map(slope).collect::<Vec<_>>(),
                "{points:?}"
            );
        }
    }
}

#[test]
fn sizes_tie_only_when_they_are_exactly_equal() {
    let vertices = |text| SizeEnvelope::new(&poly(text)).vertices;
    assert_eq!(vertices("x^2+3*x+9"), [[0, 1, 2]]);
    assert_eq!(vertices("x^2+3*x+9+1e-30"), [[0, 2]]);
    assert_eq!(vertices("x^2+3*x+9-1e-30"), [[0, 1], [1, 2]]);
}
