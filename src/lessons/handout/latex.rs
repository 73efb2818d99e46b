//! A handout as one LaTeX file that needs only the packages that come with LaTeX.

use super::picture::Pictures;
use super::{NARROW, Writer};
use crate::figure::Drawing;
use crate::lessons::{Step, Table, Theorem};
use crate::notation::{LATEX_MACROS, Tex};

const PREAMBLE: &str = r"\documentclass[10pt,a4paper]{article}
\usepackage[margin=20mm,bottom=22mm,footskip=10mm]{geometry}
\usepackage{amsmath,amssymb,graphicx,color,iftex}
\usepackage[hidelinks,bookmarks=false]{hyperref}
\setlength{\parindent}{0pt}
\sloppy
% A link may break after any digit, as well as after its punctuation.
\expandafter\def\expandafter\UrlBreaks\expandafter{\UrlBreaks\do\0\do\1\do\2\do\3\do\4\do\5\do\6\do\7\do\8\do\9}
% Sets a table at its natural width, or shrinks it to the line if it is wider.
\newsavebox{\tablebox}
\newcommand{\fit}[1]{\sbox{\tablebox}{#1}%
  \ifdim\wd\tablebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\tablebox}}\else\usebox{\tablebox}\fi}
% Sets a figure with formulas and tables at its side.
\newcommand{\beside}[2]{\(\vcenter{\hbox{#1}}\)\hfill\begin{minipage}{0.36\linewidth}\small#2\end{minipage}}
% Stands for a character that pdfLaTeX's own fonts lack, by its number in Unicode.
\newcommand{\lacking}[1]{\fbox{\tiny U+#1}}
";

/// Letters of Latin alphabets that LaTeX's default font encoding cannot compose.
const UNCOMPOSED: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

#[derive(Default)]
pub struct Latex {
    body: String,
    pictures: Pictures,
}

impl Writer for Latex {
    fn title(&mut self, title: &str) {
        self.body += &centred(&format!("\\LARGE\\bfseries {}", plain(title)));
    }

    fn heading(&mut self, title: &str, method: &str, equation: &Tex, link: Option<&str>) {
        let [title, method] = [title, method].map(plain);
        self.body += &match title.as_str() {
            "" => format!("\n\\section*{{{method}}}\n"),
            _ => format!("\n\\section*{{{title}}}\n{method}\\par\\nobreak\n"),
        };
        self.body += &format!(
            "{{\\centering\\large {}\\par}}\\nobreak\n",
            breakable(equation)
        );
        if let Some(link) = link {
            self.body += &format!(
                "\\smallskip{{\\raggedright\\footnotesize\\url{{{}}}\\par}}\\nobreak\n",
                address(link)
            );
        }
        self.body += "\\smallskip\\hrule\\nobreak\\medskip\n";
    }

    fn step(&mut self, number: usize, step: &Step, figure: Option<&Drawing>) {
        // One box holds the words and the figure, so that no page break parts them.
        self.body += &format!(
            "\n\\vspace{{2.5ex}}\\begin{{minipage}}{{\\linewidth}}\n\\subsection*{{{number}. {}}}\n{}\n",
            step.title.to_latex(),
            step.caption.to_latex()
        );
        let mut notes = String::new();
        if !step.formulas.is_empty() {
            let lines: Vec<String> = step.formulas.iter().map(breakable).collect();
            notes += &centred(&lines.join("\\par\\smallskip\n"));
        }
        notes.extend(step.tables.iter().map(table));
        if let Some(figure) = figure {
            let picture = self.pictures.draw(figure);
            self.body += &match figure.sheet.width == NARROW {
                true => format!(
                    "\\par\\smallskip\\beside{{{picture}}}{{%\n{}}}\n",
                    std::mem::take(&mut notes)
                ),
                false => format!("\\par\\smallskip\\centering{picture}\n"),
            };
        }
        self.body += &format!("\\end{{minipage}}\n\n{notes}");
    }

    fn theorem(&mut self, theorem: &Theorem) {
        self.body += &format!(
            "\n\\subsection*{{Why it works}}\n{}\n\n\\medskip\n{}.\n",
            theorem.statement.to_latex(),
            theorem.source.to_latex().trim_end_matches('.')
        );
    }

    fn remark(&mut self, words: &Tex) {
        self.body += &format!("\n\\medskip\n{}\n\n", words.to_latex());
    }

    fn finish(&mut self) -> String {
        format!(
            "{PREAMBLE}{LATEX_MACROS}{}\\begin{{document}}\n{}\\end{{document}}\n",
            self.pictures.preamble(),
            self.body
        )
    }
}

/// Sets any text as it stands, such as a title or a label.
pub fn plain(text: &str) -> String {
    let set = |c: char| match c {
        // These would be markup in the source of a `Tex`.
        '$' => "\\(\\$\\)".to_owned(),
        '*' => c.into(),
        // TeX would join two hyphens in a dash, and has curly quotes in the places of the next two.
        '-' => "-{}".into(),
        '"' => "\\texttt{\\char34}".into(),
        '`' => "\\`{}".into(),
        '′' => "\\({}'\\)".into(),
        '″' => "\\({}''\\)".into(),
        '‴' => "\\({}'''\\)".into(),
        '⁗' => "\\({}''''\\)".into(),
        '√' => "\\(\\surd\\)".into(),
        '°' => "\\({}^\\circ\\)".into(),
        _ if c.is_whitespace() => " ".into(),
        'Ā'..='ſ' | 'ø'..='ÿ' if !UNCOMPOSED.contains(c) => c.into(),
        _ => script(c).unwrap_or_else(|| match Tex::from(c.to_string()).to_latex() {
            set if c != '?' && set == "?" || UNCOMPOSED.contains(c) => {
                format!("\\lacking{{{:04X}}}", u32::from(c))
            }
            set => set,
        }),
    };
    text.chars().map(set).collect()
}

fn script(c: char) -> Option<String> {
    let kinds = [('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾"), ('_', "₀₁₂₃₄₅₆₇₈₉₊₋₍₎")];
    kinds.into_iter().find_map(|(mark, small)| {
        let (_, sign) = small
            .chars()
            .zip("0123456789+-()".chars())
            .find(|pair| pair.0 == c)?;
        Some(format!("\\({{}}{mark}{sign}\\)"))
    })
}

/// Percent-encodes whatever could end the argument of `\url`, or mean something to TeX within it.
fn address(link: &str) -> String {
    let set = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"%#&=/:.,-_~?+@()[]".contains(&byte) => {
            char::from(byte).into()
        }
        _ => format!("%{byte:02X}"),
    };
    link.bytes().map(set).collect()
}

/// Lets a long product break between its factors, and keeps a long sum within the length of a line
/// that TeX can read.
fn breakable(formula: &Tex) -> String {
    const LONG: usize = 10_000;
    let set = formula
        .to_latex()
        .replace("\\right)\\left(", "\\right)\\allowbreak\\left(");
    match set.len() > LONG {
        true => set.replace('+', "+%\n").replace('-', "-%\n"),
        false => set,
    }
}

fn centred(body: &str) -> String {
    format!("\\begin{{center}}\n{body}\n\\end{{center}}\n")
}

fn table(table: &Table) -> String {
    // One box cannot break across pages.
    const ROWS_A_BOX: usize = 30;
    let columns = table.head.len().max(1);
    let line = |cells: &[Tex]| {
        let mut cells: Vec<String> = cells.iter().map(Tex::to_latex).collect();
        let spare = columns.saturating_sub(cells.len());
        if let Some(last) = cells.last_mut().filter(|_| spare > 0) {
            *last = format!("\\multicolumn{{{}}}{{l}}{{{last}}}", spare + 1);
        }
        cells.join(" & ") + " \\\\[2pt]\n"
    };
    let boxes = table.rows.chunks(ROWS_A_BOX).map(|rows| {
        let rows: String = rows.iter().map(|row| line(&row.cells)).collect();
        format!(
            "\\fit{{\\begin{{tabular}}{{{}}}\n{}\\hline\\noalign{{\\vskip2pt}}\n{rows}\\end{{tabular}}}}",
            "l".repeat(columns),
            line(&table.head)
        )
    });
    centred(&format!(
        "{}\\par\\nopagebreak\\smallskip\n{}",
        table.title.to_latex(),
        boxes.collect::<Vec<_>>().join("\n\n")
    ))
}
