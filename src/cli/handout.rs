//! `subtangent handout`.

use std::io::Read;
use std::path::Path;

use super::Failure;
use super::arguments::Arguments;
use crate::Handout;

const MOST_MEGABYTES: u64 = 1;

pub fn handout(arguments: &Arguments) -> Result<String, Failure> {
    let [source] = arguments.words.as_slice() else {
        return Err(Failure(
            "Give one link, in quotes, or the name of one lecture's file.".into(),
        ));
    };
    if arguments.value("--set").is_some() {
        return Err(Failure(
            "A handout takes its keys from the link, not from --set.".into(),
        ));
    }
    let handout = if source.contains('#') && !Path::new(source).is_file() {
        Handout::from_link(source)?
    } else {
        Handout::from_file(&read(source)?)?
    };
    write(handout, arguments)
}

/// As LaTeX, unless the flags ask for HTML.
pub fn write(mut handout: Handout, arguments: &Arguments) -> Result<String, Failure> {
    if let Some(address) = arguments.value("--page") {
        handout = handout.on_page(address);
    }
    match (arguments.has("--latex"), arguments.has("--html")) {
        (true, true) => Err(Failure("Choose one of --latex and --html.".into())),
        (false, true) => Ok(handout.to_html()),
        (_, false) => Ok(handout.to_latex()),
    }
}

fn read(source: &str) -> Result<String, Failure> {
    let cannot = |error| {
        Failure(format!(
            "Cannot read {source}: {error}. If it is a link, it lacks its #."
        ))
    };
    let input: Box<dyn Read> = match source {
        "-" => Box::new(std::io::stdin()),
        path => Box::new(std::fs::File::open(path).map_err(cannot)?),
    };
    let (mut bytes, most) = (Vec::new(), MOST_MEGABYTES << 20);
    input
        .take(most + 1)
        .read_to_end(&mut bytes)
        .map_err(cannot)?;
    if bytes.len() as u64 > most {
        return Err(Failure(format!(
            "A lecture's file may have at most {MOST_MEGABYTES} MB."
        )));
    }
    Ok(crate::decode(&bytes)?)
}
