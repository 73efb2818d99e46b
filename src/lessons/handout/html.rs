//! A handout as HTML with MathML and SVG, for a browser to print. `static/handout.css` styles it.

use super::{NARROW, Writer};
use crate::figure::{Drawing, Theme};
use crate::lessons::{Row, Step, Table, Theorem};
use crate::notation::Tex;

#[derive(Default)]
pub struct Html {
    body: String,
}

impl Writer for Html {
    fn title(&mut self, title: &str) {
        self.body += &format!("<h1>{}</h1>\n", escaped(title));
    }

    fn heading(&mut self, title: &str, method: &str, equation: &Tex, link: Option<&str>) {
        let [title, method] = [title, method].map(escaped);
        self.body += &match title.as_str() {
            "" => format!("<div class=\"part\"><h2>{method}</h2>"),
            _ => format!("<div class=\"part\"><h2>{title}</h2><p>{method}</p>"),
        };
        self.body += &format!("<p class=\"posed\">{}</p>", equation.to_html());
        if let Some(link) = link.map(escaped) {
            // The command takes an address from its user, and that must not become a script.
            self.body += &match link.starts_with("http://") || link.starts_with("https://") {
                true => format!("<p class=\"address\"><a href=\"{link}\">{link}</a></p>"),
                false => format!("<p class=\"address\">{link}</p>"),
            };
        }
        self.body += "</div>\n";
    }

    fn step(&mut self, number: usize, step: &Step, figure: Option<&Drawing>) {
        let line = |formula: &Tex| format!("<p class=\"line\">{}</p>\n", formula.to_html());
        let mut notes: String = step.formulas.iter().map(line).collect();
        notes.extend(step.tables.iter().map(table));
        let shown = figure.map_or(String::new(), |figure| {
            let svg = figure.to_svg(Theme::Light);
            match figure.sheet.width == NARROW {
                true => format!(
                    "<div class=\"beside\">{svg}<div>{}</div></div>",
                    std::mem::take(&mut notes)
                ),
                false => svg,
            }
        });
        self.body += &format!(
            "<section><h3>{number}. {}</h3><p>{}</p>{shown}</section>\n{notes}",
            step.title.to_html(),
            step.caption.to_html()
        );
    }

    fn theorem(&mut self, theorem: &Theorem) {
        self.body += &format!(
            "<section><h3>Why it works</h3><p>{}</p><p class=\"credit\">{}</p></section>\n",
            theorem.statement.to_html(),
            theorem.source.to_html()
        );
    }

    fn remark(&mut self, words: &Tex) {
        self.body += &format!("<p class=\"remark\">{}</p>\n", words.to_html());
    }

    fn finish(&mut self) -> String {
        format!("<article class=\"handout\">\n{}</article>\n", self.body)
    }
}

fn table(table: &Table) -> String {
    let head = table
        .head
        .iter()
        .map(|text| format!("<th>{}</th>", text.to_html()));
    let row = |row: &Row| {
        let cells = row.cells.iter().enumerate().map(|(k, text)| {
            let is_last = k + 1 == row.cells.len();
            let span = if is_last {
                table.head.len().saturating_sub(k).max(1)
            } else {
                1
            };
            format!("<td colspan=\"{span}\">{}</td>", text.to_html())
        });
        format!("<tr>{}</tr>\n", cells.collect::<String>())
    };
    format!(
        "<table><caption>{}</caption><thead><tr>{}</tr></thead><tbody>\n{}</tbody></table>\n",
        table.title.to_html(),
        head.collect::<String>(),
        table.rows.iter().map(row).collect::<String>()
    )
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
