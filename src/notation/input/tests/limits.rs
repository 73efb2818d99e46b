//! What is promised is taken, and what is beyond a limit is refused by name.

use super::*;
use crate::algebra::Int;
use crate::notation::limits::{DEGREE, NESTING, TEXT_BYTES};

#[track_caller]
fn refused(text: &str, cause: Cause) {
    let start: String = text.chars().take(40).collect();
    assert_eq!(
        read(text).err().map(|error| error.cause().clone()),
        Some(cause),
        "{start}"
    );
}

#[test]
fn a_megabyte_of_the_highest_degree() {
    let digits = "7".repeat(100);
    let text: String = (0..=DEGREE).map(|k| format!("+{digits}*x^{k}")).collect();
    assert!(text.len() > 1_000_000);
    assert_eq!(
        read(&text).unwrap().poly.coefficients(),
        vec![rat(&digits); DEGREE + 1]
    );
    let reading = parse(&text).unwrap().reading();
    assert!(
        reading.len() < 2_000 && reading.ends_with(r"+\cdots =0"),
        "{reading}"
    );
}

#[test]
fn a_megabyte_of_short_terms() {
    let text = "0.5x+".repeat(200_000) + "1";
    assert_eq!(
        read(&text).unwrap().poly.coefficients(),
        [Rat::one(), Rat::int(100_000)]
    );
}

#[test]
fn the_highest_degree_in_other_forms() {
    let power = read("(x+1)^2000").unwrap().poly;
    assert_eq!(power.eval(&Rat::one()), Rat::int(2).pow(2000));
    assert_eq!(
        read(&format!("[{}]", "1 ".repeat(DEGREE + 1)))
            .unwrap()
            .poly
            .degree(),
        DEGREE
    );
    assert_eq!(
        read("(x^10000-1)/(x-1)").unwrap().poly.coefficients(),
        vec![Rat::one(); DEGREE]
    );
}

#[test]
fn work_that_is_known_in_advance_may_be_long() {
    let product = "(x+1e30)^250(x-1e30)^250";
    assert_eq!(
        read(product).unwrap().poly,
        read("(x^2-1e60)^250").unwrap().poly
    );
    refused(&format!("{product}/x"), Cause::WorkLimit);
}

#[test]
fn the_exponential_series_to_degree_2000() {
    let series: String = (0..=2000).map(|k| format!("+x^{k}/{k}!")).collect();
    let f = read(&series).unwrap().poly;
    let rest = &f - &f.derivative();
    assert_eq!((rest.degree(), rest.eval(&Rat::one())), (2000, f.leading()));
}

#[test]
fn the_deepest_nesting_fits_a_small_stack() {
    let nest =
        |open: &str, close: &str, n: usize| format!("x+{}1{}", open.repeat(n), close.repeat(n));
    let shapes = [
        ("(", ")"),
        ("(0-1*-", ")^1"),
        ("1^", ""),
        ("(1)^", ""),
        ("1^-(0-1*-", ")"),
        (r"\frac1{0-1*-", "}"),
        ("√", ""),
        ("pow(1,", ")"),
    ];
    let check = move || {
        for (open, close) in shapes {
            assert_eq!(
                read(&nest(open, close, NESTING - 1)).map(|read| read.poly.degree()),
                Ok(1),
                "{open}"
            );
            refused(&nest(open, close, NESTING + 1), Cause::NestingLimit);
            refused(&nest(open, close, 20_000), Cause::NestingLimit);
        }
    };
    // WebAssembly has 1 MB. Unoptimised frames are several times as large.
    let stack = if cfg!(debug_assertions) {
        3 << 20
    } else {
        1 << 19
    };
    std::thread::Builder::new()
        .stack_size(stack)
        .spawn(check)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn long_chains_are_not_nesting() {
    for chain in ["-", "+0", "*1", "/1"] {
        let text = if chain == "-" {
            format!("{}x", chain.repeat(20_000))
        } else {
            format!("x{}", chain.repeat(20_000))
        };
        assert_eq!(
            read(&text).unwrap().poly.coefficients(),
            [Rat::zero(), Rat::one()],
            "{chain}"
        );
    }
}

#[test]
fn long_runs_of_tabs_and_of_lines_are_refused() {
    refused(&format!("1{}2", "\t".repeat(100_000)), Cause::DegreeLimit);
    refused(
        &format!("y=x{}", "\n+x=1".repeat(20_000)),
        Cause::RelationLimit,
    );
}

#[test]
fn beyond_the_limits() {
    refused(&" ".repeat(TEXT_BYTES + 1), Cause::TextLimit);
    refused(
        &(0..101).map(|k| format!("+a_{k}")).collect::<String>(),
        Cause::LetterLimit,
    );
    for text in [
        "x^10001",
        "x^-10001",
        "x^10000+1/x",
        "(x^250+1)^41",
        "x^(10^30)",
        &"(x^5+1)".repeat(2001),
        &"1 ".repeat(10_002),
    ] {
        refused(text, Cause::DegreeLimit);
    }
    for text in [
        "x-10^200001",
        "x-1e-200001",
        "x-99999!",
        "(x+1e1000)^2000",
        "x-1e150000*1e150000",
        &format!("x-{}", "9".repeat(200_001)),
    ] {
        refused(text, Cause::SizeLimit);
    }
    refused("(x+1e12)^1000(x-1e12)^1000", Cause::WorkLimit);
    refused("(x+1e4)^999(x-1e4)^1000/x", Cause::WorkLimit);
}

#[test]
fn the_values_of_letters_count_too() {
    let equation = parse("x-a^2000").unwrap();
    let huge = BTreeMap::from([(letter("a"), Rat::from(Int::ONE << 1000))]);
    let error = equation.univariate(&letter("x"), &huge).unwrap_err();
    assert!(
        error
            .message()
            .starts_with("With this value of a, the numbers are above the size limit")
    );
}
