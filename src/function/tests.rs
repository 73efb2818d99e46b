use super::exponential::exp_plus;
use super::*;
use crate::testing::{poly, rat};

#[test]
fn a_polynomial_is_exact() {
    let f = Function::from(poly("x^3 - 2x - 5"));
    let point = |text| Interval::point(rat(text));
    assert_eq!(f.value(&rat("2"), 10), Some(point("-1")));
    assert_eq!(
        f.taylor(&point("2"), 5, 0).unwrap(),
        ["-1", "10", "6", "1", "0"].map(point)
    );
    assert_eq!(f.sign_on(&Interval::ints(3, 4)), Some(Sign::Plus));
    assert_eq!(f.sign_on(&Interval::ints(2, 3)), None);
    assert_eq!(serde_json::to_string(&f).unwrap(), r#"["1","0","-2","-5"]"#);
}

#[test]
fn another_function_is_enclosed() {
    let f = exp_plus(&[0, -3]);
    let e_less_three = Interval::new(
        rat("-0.28171817154095476463971252864733750225"),
        rat("-0.28171817154095476463971252864733750224"),
    );
    let value = f.value(&rat("1"), 140).unwrap();
    assert!(e_less_three.contains(&value.lo) && e_less_three.contains(&value.hi));
    let signs = f.derivatives(2).into_iter().map(|g| g.sign_at(&rat("1")));
    assert!(signs.eq([Sign::Minus, Sign::Minus, Sign::Plus].map(Some)));
    assert_eq!(f.degree(), None);
}

#[test]
fn a_zero_counts_only_where_it_is_proved() {
    let f = exp_plus(&[-1, -1]);
    assert_eq!(f.sign_at(&rat("0")), Some(Sign::Zero));
    assert_eq!(f.sign_at(&rat("1e-60")), Some(Sign::Plus));
    assert_eq!(f.sign_on(&Interval::ints(-1, 1)), None);
}
