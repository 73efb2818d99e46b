//! `subtangent roots` and `subtangent solve`.

use super::Failure;
use super::arguments::Arguments;

pub fn roots(arguments: &Arguments) -> Result<String, Failure> {
    let question = arguments.question(&arguments.words)?;
    let answer = if arguments.has("--complex") {
        question.solve_complex()?
    } else {
        question.solve()?
    };
    if arguments.has("--json") {
        return Ok(answer.to_json()? + "\n");
    }
    Ok(answer.to_string())
}
