//! A lesson as plain text, without its figures.

use super::without_repeats;
use crate::lessons::{AnyLesson, Table, View};
use crate::notation::Tex;

pub fn text(view: &View, reading: &Tex, lesson: &dyn AnyLesson) -> String {
    let mut out = format!("{}: {}\n", view.title, reading.to_text());
    let all = 0..=lesson.step_count() - 1;
    for (index, step) in without_repeats(all, |index| lesson.step_in(index, &[])) {
        out += &format!(
            "\nStep {}. {}\n{}\n",
            index + 1,
            step.title.to_text(),
            step.caption.to_text()
        );
        for formula in &step.formulas {
            out += &format!("    {}\n", formula.to_text());
        }
        out.extend(step.tables.iter().map(text_table));
    }
    let theorem = lesson.statement();
    out + &format!(
        "\nWhy it works. {}\n({})\n",
        theorem.statement.to_text(),
        theorem.source.to_text()
    )
}

fn text_table(table: &Table) -> String {
    let lines = std::iter::once(&table.head).chain(table.rows.iter().map(|row| &row.cells));
    let lines: Vec<Vec<String>> = lines
        .map(|cells| cells.iter().map(Tex::to_text).collect())
        .collect();
    let full = || lines.iter().filter(|cells| cells.len() == table.head.len());
    let width = |column: usize| {
        full()
            .filter_map(|cells| Some(cells.get(column)?.chars().count()))
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..table.head.len()).map(width).collect();
    let mut out = format!("\n    {}\n", table.title.to_text());
    for cells in &lines {
        let padded = cells.iter().zip(&widths).map(|(cell, width)| {
            cell.clone() + &" ".repeat(width.saturating_sub(cell.chars().count()) + 3)
        });
        out += &format!("    {}\n", padded.collect::<String>().trim_end());
    }
    out
}
