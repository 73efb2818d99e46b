//! `subtangent explain` and `subtangent figure`.

use super::Failure;
use super::arguments::Arguments;
use crate::{Figure, Lesson};

fn open(arguments: &Arguments) -> Result<Lesson, Failure> {
    let (view, rest) = arguments
        .words
        .split_first()
        .ok_or_else(|| Failure("The view is missing.".into()))?;
    Ok(arguments.question(rest)?.lesson(view)?)
}

pub fn explain(arguments: &Arguments) -> Result<String, Failure> {
    let document = ["--latex", "--html"]
        .into_iter()
        .find(|flag| arguments.has(flag));
    if document.is_none() && arguments.value("--page").is_some() {
        return Err(Failure("--page goes with --latex or --html.".into()));
    }
    match (arguments.has("--json"), document) {
        (true, Some(flag)) => Err(Failure(format!("Choose one of --json and {flag}."))),
        (true, None) => Ok(open(arguments)?.to_json()? + "\n"),
        (false, Some(_)) => super::handout::write(open(arguments)?.handout(), arguments),
        (false, None) => Ok(open(arguments)?.to_text()),
    }
}

pub fn figure(arguments: &Arguments) -> Result<String, Failure> {
    let path = arguments
        .value("-o")
        .ok_or_else(|| Failure("Name the file to write with -o FILE.svg.".into()))?;
    let figure = arguments
        .value("--size")
        .map_or(Some(Figure::default()), read_size);
    let mut figure = figure.ok_or_else(|| {
        Failure("--size takes a width and a height from 200 to 4000, such as 900x600.".into())
    })?;
    if arguments.has("--dark") {
        figure = figure.dark();
    }
    let lesson = open(arguments)?;
    let svg = lesson.to_svg(lesson.chosen_step(), figure)?;
    if path == "-" {
        return Ok(svg);
    }
    std::fs::write(path, svg).map_err(|error| Failure(format!("Cannot write {path}: {error}.")))?;
    Ok(String::new())
}

fn read_size(text: &str) -> Option<Figure> {
    let (width, height) = text.split_once('x')?;
    Figure::sized(width.parse().ok()?, height.parse().ok()?)
}
