//! The tree as LaTeX in ASCII and Latin letters, which any engine can set.

use super::symbols;
use super::tree::{Node, Piece, Style, shortened};

pub const PREAMBLE: &str =
    "\\newcommand{\\sure}[1]{\\mathbf{#1}}\n\\newcommand{\\unsure}[1]{\\mathit{#1}}\n";

pub fn write(pieces: &[Piece]) -> String {
    let set = |piece: &Piece| match piece {
        Piece::Prose {
            text,
            emphasis: true,
        } => format!("\\emph{{{}}}", escape(text)),
        Piece::Prose { text, .. } => escape(text),
        Piece::Formula(nodes) if nodes.is_empty() => String::new(),
        Piece::Formula(nodes) => format!("\\({}\\)", row(nodes)),
    };
    pieces.iter().map(set).collect()
}

fn escape(text: &str) -> String {
    let set = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' | '~' => format!("\\{c}{{}}"),
        // After a line break in a table, a bracket would be read as its argument.
        '[' => "{[}".into(),
        '<' | '>' | '|' | '−' => format!("\\({}\\)", symbol(c)),
        '\u{a0}' => "~".into(),
        ' '..='~' | 'À'..='Ö' | 'Ø'..='ö' | '§' | '–' | '—' | '‘' | '’' | '“' | '”' => {
            c.into()
        }
        _ if symbols::name(c).is_some() => format!("\\({}\\)", symbol(c)),
        _ => "?".into(),
    };
    text.chars().map(set).collect()
}

fn symbol(c: char) -> String {
    match (c, symbols::name(c)) {
        (_, Some(name)) => format!("\\{name} "),
        ('−', _) => "-".into(),
        ('°', _) => "^{\\circ}".into(),
        ('#' | '&' | '^' | '_' | '\\', _) | ('\u{7f}'.., _) => {
            format!("\\text{{{}}}", escape(&c.to_string()))
        }
        _ => c.into(),
    }
}

fn row(nodes: &[Node]) -> String {
    nodes.iter().map(node).collect()
}

fn node(n: &Node) -> String {
    match n {
        Node::Number(digits) => shortened(digits, Some(48)).map_or_else(
            || digits.clone(),
            |(head, tail)| format!("{head}{{\\ldots}}{tail}"),
        ),
        Node::Symbol(c, _) => symbol(*c),
        Node::Words(words) => format!("\\text{{{}}}", escape(words)),
        Node::Function(name) if symbols::FUNCTIONS.contains(&&**name) => format!("\\{name} "),
        Node::Function(name) => format!("\\operatorname{{{}}}", escape(name)),
        Node::Cases(lines) => {
            let lines: Vec<String> = lines.iter().map(|line| row(line)).collect();
            format!("\\begin{{cases}}{}\\end{{cases}}", lines.join("\\\\ "))
        }
        Node::Gap => String::new(),
        Node::Space(..5) => "\\,".into(),
        Node::Space(5..18) => "\\;\\allowbreak ".into(),
        Node::Space(_) => "\\quad\\allowbreak ".into(),
        Node::Group(nodes) => format!("{{{}}}", row(nodes)),
        Node::Fraction(above, below) => format!("\\frac{{{}}}{{{}}}", row(above), row(below)),
        Node::Root { index, body } if index.is_empty() => format!("\\sqrt{{{}}}", row(body)),
        Node::Root { index, body } => format!("\\sqrt[{}]{{{}}}", row(index), row(body)),
        Node::Scripts {
            base,
            primes,
            sub,
            sup,
        } => {
            let script = |mark: char, nodes: &[Node]| {
                if nodes.is_empty() {
                    String::new()
                } else {
                    format!("{mark}{{{}}}", row(nodes))
                }
            };
            node(base) + &script('_', sub) + &"'".repeat(*primes) + &script('^', sup)
        }
        Node::Fenced(open, body, close) => {
            format!(
                "\\left{}{}\\right{}",
                symbol(*open),
                row(body),
                symbol(*close)
            )
        }
        Node::Styled(style, body) => {
            let command = match style {
                Style::Sure => "sure",
                Style::Unsure => "unsure",
                Style::Bold => "mathbf",
                Style::Overline => "overline",
            };
            format!("\\{command}{{{}}}", row(body))
        }
    }
}
