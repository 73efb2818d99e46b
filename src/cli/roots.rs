//! `subtangent roots` and `subtangent solve`.

use super::Failure;
use super::arguments::Arguments;

pub fn roots(arguments: &Arguments) -> Result<String, Failure> {
    let question = arguments.question(&arguments.words)?;
    let with_complex = arguments.has("--complex");
    if !arguments.has("--json") {
        return Ok(question.solved_text(with_complex)?);
    }
    let answer = if with_complex {
        question.solve_complex()?
    } else {
        question.solve()?
    };
    Ok(answer.to_json()? + "\n")
}
