//! `subtangent explain` and `subtangent figure`.

use serde_json::{Value, json};

use super::Failure;
use super::arguments::{self, Arguments};
use crate::figure::{Sheet, Theme};
use crate::lessons::{AnyLesson, Request, Step, handout};
use crate::link::Link;
use crate::notation::Tex;

fn open(arguments: &Arguments) -> Result<(Link, Request, Box<dyn AnyLesson>), Failure> {
    let (view, rest) = arguments
        .words
        .split_first()
        .ok_or_else(|| Failure("The view is missing.".into()))?;
    let link = arguments.link(view, rest)?;
    let request = arguments::request(&link)?;
    let lesson = link.view().teach(&request)?;
    if let Some(key) = request.rejected().first() {
        return Err(arguments::bad_value(key));
    }
    Ok((link, request, lesson))
}

pub fn explain(arguments: &Arguments) -> Result<String, Failure> {
    if arguments.has("--json") && arguments.has("--latex") {
        return Err(Failure("Choose one of --json and --latex.".into()));
    }
    let (link, request, lesson) = open(arguments)?;
    let heading = link.view().heading(&request);
    if !arguments.has("--json") {
        let write = if arguments.has("--latex") {
            handout::latex
        } else {
            handout::text
        };
        return Ok(write(link.view(), &heading, lesson.as_ref()));
    }
    let theorem = lesson.statement();
    super::json(&json!({
        "view": link.view().name,
        "equation": Tex::math(request.equation.reading()).to_text(),
        "heading": heading.to_text(),
        "steps": (0..lesson.step_count()).map(|index| step_json(&lesson.step_in(index, &[]))).collect::<Value>(),
        "theorem": {"statement": theorem.statement.to_text(), "source": theorem.source.to_text()},
        "trace": lesson.trace_json()?,
    }))
}

fn step_json(step: &Step) -> Value {
    let texts = |cells: &[Tex]| cells.iter().map(Tex::to_text).collect::<Value>();
    let tables = step.tables.iter().map(|table| {
        let rows: Value = table.rows.iter().map(|row| texts(&row.cells)).collect();
        json!({"title": table.title.to_text(), "head": texts(&table.head), "rows": rows})
    });
    json!({
        "title": step.title.to_text(),
        "caption": step.caption.to_text(),
        "formulas": texts(&step.formulas),
        "tables": tables.collect::<Value>(),
        "figure": step.scene.description,
    })
}

pub fn figure(arguments: &Arguments) -> Result<String, Failure> {
    let path = arguments
        .value("-o")
        .ok_or_else(|| Failure("Name the file to write with -o FILE.svg.".into()))?;
    let sheet = arguments
        .value("--size")
        .map_or(Some(Sheet::PAGE), read_size);
    let sheet = sheet.ok_or_else(|| {
        Failure("--size takes a width and a height from 200 to 4000, such as 900x600.".into())
    })?;
    let (link, _, lesson) = open(arguments)?;
    let count = lesson.step_count();
    let index = if link.step == Link::LAST_STEP {
        count - 1
    } else {
        link.step
    };
    if index >= count {
        return Err(Failure(format!(
            "There is no step {}: the last is step {count}.",
            index + 1
        )));
    }
    let mut scene = lesson.step_in(index, &link.windows).scene;
    scene.adjust(link.scaling, &link.windows);
    let svg = scene.draw(sheet).to_svg(if arguments.has("--dark") {
        Theme::Dark
    } else {
        Theme::Light
    });
    if path == "-" {
        return Ok(svg);
    }
    std::fs::write(path, svg).map_err(|error| Failure(format!("Cannot write {path}: {error}.")))?;
    Ok(String::new())
}

fn read_size(text: &str) -> Option<Sheet> {
    let length = |text: &str| {
        text.parse::<u16>()
            .ok()
            .filter(|n| (200..=4000).contains(n))
            .map(f64::from)
    };
    let (width, height) = text.split_once('x')?;
    let (width, height) = (length(width)?, length(height)?);
    Some(Sheet {
        width,
        height,
        em: (width / 50.0).max(15.0),
    })
}
