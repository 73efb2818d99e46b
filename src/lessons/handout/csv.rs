//! A table as comma-separated values, for a spreadsheet.

use crate::lessons::Table;
use crate::notation::Tex;

/// The rows that the table shows, under its head.
pub fn csv(table: &Table) -> String {
    let rows = std::iter::once(&table.head).chain(table.rows.iter().map(|row| &row.cells));
    let line = |cells: &Vec<Tex>| {
        let mut fields: Vec<String> = cells.iter().map(field).collect();
        fields.resize(fields.len().max(table.head.len()), String::new());
        fields.join(",") + "\r\n"
    };
    rows.map(line).collect()
}

fn field(cell: &Tex) -> String {
    let text = cell.to_text();
    let text = text.trim();
    // Brackets set uncertain digits apart in plain text, but also stand round a period.
    let has_period = cell.to_string().contains("\\overline");
    number(text).filter(|_| !has_period).unwrap_or_else(|| {
        // A spreadsheet would take a row of signs, or "= 2", for a formula.
        let guard = if text.starts_with(['=', '+', '-', '@']) {
            " "
        } else {
            ""
        };
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    })
}

/// A decimal, perhaps with a power of ten, in the form that programs read.
fn number(text: &str) -> Option<String> {
    let (digits, exponent) = match text.split_once(" × 10") {
        Some((digits, raised)) => {
            let lowered = |c: char| {
                Some(
                    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
                        .chars()
                        .zip("0123456789-".chars())
                        .find(|pair| pair.0 == c)?
                        .1,
                )
            };
            let exponent: String = raised.chars().map(lowered).collect::<Option<_>>()?;
            (
                digits,
                format!("e{}", if exponent.is_empty() { "1" } else { &exponent }),
            )
        }
        None => (text, String::new()),
    };
    let plain = digits.replace('−', "-").replace(['(', ')'], "");
    let unsigned = plain.strip_prefix('-').unwrap_or(&plain);
    let is_decimal =
        unsigned.chars().all(|c| c.is_ascii_digit() || c == '.') && unsigned.parse::<f64>().is_ok();
    is_decimal.then(|| plain + &exponent)
}
