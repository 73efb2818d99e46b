//! The native side of `bench/functions.mjs`: `functions EQUATION LOWER UPPER DIGITS REPEATS`.
//!
//! Prints the milliseconds that reading and solving took, then the roots. With `-` for both ends it
//! solves on the whole line.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use subtangent::Question;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [equation, lower, upper, digits, repeats] = arguments.as_slice() else {
        return Err("usage: functions EQUATION LOWER UPPER DIGITS REPEATS".into());
    };
    let repeats: u32 = repeats.parse()?;
    let mut question = Question::new(equation).digits(digits.parse()?);
    if lower != "-" {
        question = question.between(lower, upper);
    }

    let mut answer = question.solve()?;
    let start = Instant::now();
    for _ in 0..repeats {
        answer = black_box(&question).solve()?;
    }
    println!(
        "{}",
        start.elapsed().as_secs_f64() * 1000.0 / f64::from(repeats)
    );
    for root in answer.real {
        println!("{}", root.value);
    }
    Ok(())
}
