//! Every message, its place and its suggestions, as a snapshot.
//!
//! To add an input, put `> input` in `refusals.txt` (with ⏎ for a line break), run the test with
//! `UPDATE_SNAPSHOTS=1`, and review the difference.

use super::*;

const SNAPSHOT: &str = include_str!("refusals.txt");

fn inputs() -> impl Iterator<Item = String> {
    SNAPSHOT
        .lines()
        .filter_map(|line| line.strip_prefix('>'))
        .map(|input| input.trim().replace('⏎', "\n"))
}

fn entry(input: &str) -> String {
    let error = match form(input) {
        Ok(_) => {
            return format!(
                "> {input}\n  ACCEPTED as {}\n\n",
                parse(input).unwrap().reading()
            );
        }
        Err(error) => error,
    };
    let mut lines = vec![format!("> {input}").trim_end().to_owned()];
    if let Some(span) = error.span() {
        let (before, marked) = (
            input[..span.start].chars().count(),
            input[span].chars().count(),
        );
        lines.push(format!(
            "  {}{}",
            " ".repeat(before),
            "^".repeat(marked.max(1))
        ));
    }
    lines.push(format!(
        "  {}{}",
        if error.is_unfinished() {
            "(unfinished) "
        } else {
            ""
        },
        error.message()
    ));
    lines.extend(
        error
            .suggestions()
            .iter()
            .map(|text| format!("  try {text}")),
    );
    lines
        .iter()
        .map(|line| line.replace('\n', "⏎") + "\n")
        .collect::<String>()
        + "\n"
}

#[test]
fn messages_are_as_reviewed() {
    let entries: Vec<_> = inputs().map(|input| entry(&input)).collect();
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        let path = concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/src/notation/input/tests/refusals.txt"
        );
        return std::fs::write(path, entries.concat()).unwrap();
    }
    for entry in entries {
        assert!(
            SNAPSHOT.contains(&entry) && !entry.contains("ACCEPTED"),
            "now:\n{entry}"
        );
    }
}

#[test]
fn every_suggestion_can_be_read() {
    let mut wrong = Vec::new();
    for input in inputs() {
        let suggestions = form(&input).err().map(|error| error.suggestions());
        wrong.extend(
            suggestions
                .into_iter()
                .flatten()
                .filter(|text| parse(text).is_err()),
        );
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn every_beginning_of_a_good_equation_is_good_or_unfinished() {
    let mut wrong = Vec::new();
    for text in [
        "f(x) = 2(x-1)^(2+1) - 1.5e-3x = 4",
        "a_1x^2 + 3/(x-1) = 0,5",
        r"$\frac{1}{2}x^{2}-\left(x+\lambda_{1}\right)=\sqrt[3]{8}$",
        "[1, 0, -2.5]",
        "x**2 == sqrt(4)",
        "y = x.^2 - 1",
        "arctan(2x) = sin^2 x + |x-1| - log_2(x) e^(-x)",
        r"\sin\left(x\right)=\ln x",
    ] {
        for (end, _) in text.char_indices() {
            if parse(&text[..end]).is_err_and(|error| !error.is_unfinished()) {
                wrong.push(&text[..end]);
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
}
