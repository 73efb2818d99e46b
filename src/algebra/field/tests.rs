use fastrand::Rng;

use super::*;
use crate::testing::poly;

/// Q(∛2, √(1 + ∛2)), and the two roots that were adjoined.
fn tower() -> (Field, Number, Number) {
    let (cubic, c) = Field::default().adjoin(&poly("x^3-2").numbers());
    let (field, s) = cubic.adjoin(&Dense::new(vec![
        -&(&c + Number::one()),
        Number::zero(),
        Number::one(),
    ]));
    (field, c, s)
}

fn random(rng: &mut Rng, field: &Field) -> Number {
    let coordinates = (0..field.degree()).map(|_| rng.i64(-9..10).into());
    field.number(Poly::over(coordinates.collect(), rng.i64(1..7).into()))
}

#[test]
fn an_adjoined_root_solves_its_equation() {
    for text in [
        "3*x^2+x+1",
        "2*x^3-5",
        "x^4-10*x^2+1",
        "(x-1)^6+(x-1)^2+1",
        "7*x^5-x-1",
    ] {
        let f = poly(text).monic();
        let (field, root) = Field::default().adjoin(&f.numbers());
        assert_eq!(field.degree(), f.degree(), "{text}");
        assert!(f.numbers().value_at(&root).is_zero(), "{text}");
        assert_eq!(field.minimal_polynomial(&root), poly(text), "{text}");
    }
}

#[test]
fn arithmetic_in_a_tower_obeys_the_laws_of_a_field() {
    let (field, _, s) = tower();
    assert_eq!(field.minimal_polynomial(&s), poly("(x^2-1)^3-2"));
    let mut rng = Rng::with_seed(1);
    for _ in 0..30 {
        let [a, b, c] = [0; 3].map(|_| random(&mut rng, &field));
        let (ab, ac) = (&a * &b, &a * &c);
        assert_eq!(&a * (&b + &c), &ab + &ac, "{a:?}");
        assert_eq!(&ab * &c, &ac * &b, "{a:?}");
        assert_eq!(ab * a.recip(), b, "{a:?}");
    }
}

#[test]
fn factors_over_a_tower_have_the_known_degrees() {
    let (field, c, s) = tower();
    let degrees = |f: &Dense<Number>| {
        let factors = field.irreducible_factors(f);
        let product = factors.iter().fold(Dense::one(), |f, g| f * g);
        assert_eq!(product, *f);
        let mut degrees: Vec<usize> = factors.iter().map(|g| g.len() - 1).collect();
        degrees.sort_unstable();
        degrees
    };
    // As PARI's nffactor finds them.
    assert_eq!(degrees(&poly("x^3-2").numbers()), [1, 2]);
    assert_eq!(degrees(&poly("x^2-2").numbers()), [2]);
    assert_eq!(degrees(&poly("(x^2-1)^3-2").numbers()), [1, 1, 4]);
    let [p, q] = [&c, &s].map(|root| Dense::new(vec![-root, Number::one()]));
    let product = &p * &p * &q;
    assert_eq!(product.square_free_factors(), [(q, 1), (p, 2)]);
}

#[test]
fn long_series_multiply_like_short_ones() {
    let (field, ..) = tower();
    let mut rng = Rng::with_seed(2);
    let [f, g] = [0; 2].map(|_| {
        let series = (0..30).map(|_| random(&mut rng, &field).coordinates().numer().clone());
        series.collect::<Vec<_>>()
    });
    let numbers = |series: &[ZPoly]| {
        let numbers = series.iter().map(|c| field.number(c.clone().into()));
        numbers.collect::<Vec<_>>()
    };
    let expected = Dense::new(numbers(&f)) * Dense::new(numbers(&g));
    for length in [5, 40] {
        assert_eq!(
            numbers(&field.series_product(&f, &g, length)),
            expected[..length]
        );
    }
}
