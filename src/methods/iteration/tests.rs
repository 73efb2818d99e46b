use fastrand::Rng;

use super::*;
use crate::algebra::{Interval, Poly, Rat};
use crate::function::Function;
use crate::methods::isolated::IsolatedRoot;
use crate::methods::isolated::samples::{EXPONENTIAL_ROOTS, equations, exponential_root, holds};
use crate::roots::real_roots;
use crate::testing::{poly, rat};

fn follow(equation: &str, map: impl Fn(&Function) -> Map, start: &str) -> Orbit {
    let f = poly(equation);
    orbit(&once(&f), &[], &map(&f.into()), &rat(start))
}

fn once(f: &Poly) -> Function {
    Poly::clone(&f.square_free()).into()
}

fn rearranged(f: &Function) -> Map {
    Map::rearranged(f.as_polynomial().unwrap())
}

#[test]
fn fouriers_example_tends_to_the_golden_ratio() {
    let orbit = follow("x^2-x-1", rearranged, "1");
    let first = ["1", "2", "1.5", "1.66666666667", "1.6", "1.625"].map(rat);
    assert_eq!(orbit.values[..6], first);
    let golden = rat("1.6180339887498948");
    assert!(matches!(orbit.fate, Fate::Settles(near) if near.contains(&golden)));
    let slope = Map::rearranged(&poly("x^2-x-1")).slope_over(&Interval::ints(2, 2));
    assert_eq!(slope, Some(Interval::point(rat("-1/4"))));
}

#[test]
fn unguarded_tangents_go_astray() {
    let cycle = follow("x^3-2x+2", Map::newton, "0");
    assert_eq!(
        (cycle.values, cycle.fate),
        (["0", "1", "0"].map(rat).to_vec(), Fate::Cycles(2))
    );
    assert_eq!(
        follow("x^3-2x+2", Map::newton, "0.05").fate,
        Fate::Cycles(2)
    );
    assert_eq!(follow("x^2-2", Map::newton, "0").fate, Fate::Undefined);
    assert_eq!(follow("x^2+1", Map::newton, "0.3").fate, Fate::Wanders);
}

#[test]
fn a_slope_of_the_wrong_sign_diverges() {
    let with = |m| follow("x^3-2x-5", |f| Map::fixed_slope(f, &rat(m)), "2.2").fate;
    assert_eq!(with("-10"), Fate::Escapes);
    assert!(matches!(with("10"), Fate::Settles(_)));
}

#[test]
fn settles_on_zero_and_on_a_double_root() {
    let halving = follow("x", |f| Map::fixed_slope(f, &rat("2")), "1").fate;
    assert!(matches!(halving, Fate::Settles(near) if near.contains(&Rat::zero())));
    let double = follow("(3x-1)^2", Map::newton, "1").fate;
    assert!(matches!(double, Fate::Settles(near) if near.contains(&rat("1/3"))));
}

#[test]
fn an_orbit_settles_only_on_a_root() {
    let rng = &mut Rng::with_seed(7);
    let mut settled = 0;
    for f in equations(7, 40) {
        let m = Rat::ratio(rng.i64(1..900), rng.choice([-7, 7]).unwrap());
        for map in [
            Map::newton(&(&f).into()),
            Map::rearranged(&f),
            Map::fixed_slope(&(&f).into(), &m),
        ] {
            let orbit = orbit(&once(&f), &[], &map, &Rat::ratio(rng.i64(-50..50), 10));
            if let Fate::Settles(near) = orbit.fate {
                settled += 1;
                assert!(near.contains(orbit.values.last().unwrap()), "{f:?}");
                assert!(
                    real_roots(&f)
                        .iter()
                        .filter(|root| holds(&near, root))
                        .count()
                        == 1,
                    "{f:?}"
                );
            }
        }
    }
    assert!(settled > 30);
}

#[test]
fn the_slope_at_the_root_decides_the_figure() {
    // g′ = 1 − 4/m at the root 2.
    let f = poly("x^2-4");
    let pull = |map: Map| map.pull(&mut IsolatedRoot::new(f.clone(), Interval::ints(1, 4)));
    let pulls =
        ["1", "2", "3", "4", "5", "-1"].map(|m| pull(Map::fixed_slope(&(&f).into(), &rat(m))));
    use Pull::*;
    assert_eq!(
        pulls,
        [SpiralOut, Neutral, SpiralIn, Flat, StairsIn, StairsOut]
    );
    assert_eq!(pull(Map::newton(&(&f).into())), Flat);
}

#[test]
fn a_far_start_comes_back_to_the_root_zero() {
    let fate = follow("-2x^4-3x^3+x^2-x", Map::newton, "1e9").fate;
    assert!(matches!(fate, Fate::Settles(near) if near.magnitude() < rat("1e-8")));
    let fate = follow("x^2-2", Map::newton, "1e-12").fate;
    assert!(matches!(fate, Fate::Settles(near) if near.contains(&rat("1.41421356237"))));
}

#[test]
fn a_start_beside_a_root_that_repels_does_not_settle() {
    let repelled = follow("x^2-2", |f| Map::fixed_slope(f, &rat("-1")), "1.414213563");
    assert_eq!(repelled.fate, Fate::Escapes);
}

#[test]
fn values_settle_on_one_of_two_close_roots() {
    for gap in ["1e-7", "1e-8", "1e-30"] {
        let (gap, f) = (rat(gap), Function::from(poly(&format!("(x-1)(x-1-{gap})"))));
        let (root, map) = (&gap + 1, Map::fixed_slope(&f, &(&gap * 5 / 8)));
        let orbit = orbit(&f, &[], &map, &(&root + &gap / 7));
        let Fate::Settles(near) = orbit.fate else {
            panic!("{gap}: {:?}", orbit.fate)
        };
        assert!(near.contains(&root) && near.width() * 1_000 < gap, "{gap}");
    }
}

#[test]
fn a_leap_to_beside_a_root_that_repels_is_not_settling() {
    // g = 2x² - 1 takes 3e-6 to about -1, and that to within 1e-10 of the root 1, where g′ = 4.
    let orbit = follow("2x^2-x-1", |f| Map::fixed_slope(f, &rat("-1")), "3e-6");
    assert_eq!(orbit.fate, Fate::Wanders);
}

#[test]
fn a_function_that_is_only_enclosed_is_iterated_alike() {
    // e^x - 3x over -3 gives g = e^x / 3, whose slope at each root is the root itself.
    let [(mut small, digits), (mut large, _)] =
        [0, 1].map(|k| exponential_root(EXPONENTIAL_ROOTS[k]));
    let (f, map) = (small.f.clone(), Map::fixed_slope(&small.f, &rat("-3")));
    for root in [&mut small, &mut large] {
        root.try_floor_to(6).unwrap();
    }
    assert_eq!(
        [map.pull(&mut small), map.pull(&mut large)],
        [Pull::StairsIn, Pull::StairsOut]
    );
    let stairs = orbit(&f, &[], &map, &rat("1"));
    assert_eq!(
        (&stairs.values[1], stairs.exact),
        (&rat("0.906093942820"), 1)
    );
    assert!(matches!(stairs.fate, Fate::Settles(near) if near.contains(&digits)));
    let newton = orbit(&f, &[], &Map::newton(&f), &rat("0"));
    assert!(
        newton.values.len() < 8
            && matches!(newton.fate, Fate::Settles(near) if near.contains(&digits))
    );
}
