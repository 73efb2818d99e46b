//! `subtangent series`: every root as a series.

use super::Failure;
use super::arguments::Arguments;

pub fn series(arguments: &Arguments) -> Result<String, Failure> {
    let series = arguments.question(&arguments.words)?.series()?;
    if arguments.has("--json") {
        return Ok(series.to_json()? + "\n");
    }
    Ok(series.to_string())
}
