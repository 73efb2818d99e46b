//! A short seeded run of each target, and what the fuzzers have found.

use std::panic::catch_unwind;

use fastrand::Rng;

use super::choices::Choices;

/// The seed, and how many inputs to try. `FUZZ_SEED` and `FUZZ_TIMES` make another or a longer run.
fn run(seed: u64, count: usize) -> (Rng, usize) {
    let number = |name: &str| {
        std::env::var(name)
            .ok()
            .map(|value| value.parse::<u64>().unwrap())
    };
    let times = number("FUZZ_TIMES").unwrap_or(1) as usize;
    (
        Rng::with_seed(number("FUZZ_SEED").unwrap_or(seed)),
        count * times,
    )
}

/// Tries every input, and then names all that failed.
#[track_caller]
fn check_all(target: fn(&[u8]), inputs: Vec<Vec<u8>>) {
    let failed = inputs
        .iter()
        .filter(|input| catch_unwind(|| target(input)).is_err());
    let failed: Vec<String> = failed
        .map(|input| input.escape_ascii().to_string())
        .collect();
    assert_eq!(failed, [""; 0]);
}

fn random_bytes(seed: u64, count: usize) -> Vec<Vec<u8>> {
    let (mut rng, count) = run(seed, count);
    (0..count)
        .map(|_| (0..48).map(|_| rng.u8(..)).collect())
        .collect()
}

/// A line of a dictionary: in quotes, with `\xNN` for the bytes that are not plain ASCII.
fn word(line: &str) -> Vec<u8> {
    let mut parts = line.trim_matches('"').split("\\x");
    let mut bytes = Vec::from(parts.next().unwrap());
    for part in parts {
        bytes.push(u8::from_str_radix(&part[..2], 16).unwrap());
        bytes.extend(part[2..].bytes());
    }
    bytes
}

/// Runs of the words in a target's dictionary.
fn texts(dictionary: &str, count: usize) -> Vec<Vec<u8>> {
    let words: Vec<_> = dictionary.lines().map(word).collect();
    let (mut rng, count) = run(1838, count);
    let text = |_| {
        (0..rng.usize(1..9))
            .flat_map(|_| words[rng.usize(..words.len())].clone())
            .collect()
    };
    (0..count).map(text).collect()
}

#[test]
fn random_texts() {
    check_all(
        super::equation,
        texts(include_str!("../../tests/data/equation.dict"), 12_000),
    );
}

#[test]
fn random_functions_are_read_and_printed() {
    let text = |bytes: &Vec<u8>| Choices(bytes).equation().into_bytes();
    check_all(
        super::equation,
        random_bytes(1822, 100).iter().map(text).collect(),
    );
}

#[test]
fn random_links() {
    check_all(
        super::link,
        texts(include_str!("../../tests/data/link.dict"), 2_000),
    );
}

#[test]
fn random_equations_in_every_view() {
    check_all(super::views, random_bytes(1831, 4));
}

#[test]
fn a_multiple_of_the_letter_e_is_not_shown_as_a_power_of_ten() {
    super::equation(br"e-\;2882e-\;288");
}
