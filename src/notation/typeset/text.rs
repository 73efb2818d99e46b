//! The tree on one line: as styled spans for figures, and as plain Unicode.

use super::symbols::Role;
use super::tree::{Node, Piece, Style, shortened};

/// A figure has less room for digits than prose has.
const LONGEST_IN_FIGURE: usize = 24;

pub struct Span {
    pub text: String,
    pub italic: bool,
    /// 1 for a superscript, -1 for a subscript.
    pub level: i8,
}

pub fn spans(pieces: &[Piece]) -> Vec<Span> {
    Line::of(pieces, true).spans
}

pub fn write(pieces: &[Piece]) -> String {
    Line::of(pieces, false).joined()
}

struct Line {
    spans: Vec<Span>,
    /// Scripts can be raised and lowered, and long numbers are shortened.
    figure: bool,
    level: i8,
}

impl Line {
    fn of(pieces: &[Piece], figure: bool) -> Line {
        let mut line = Line {
            spans: Vec::new(),
            figure,
            level: 0,
        };
        for piece in pieces {
            match piece {
                Piece::Prose { text, emphasis } => line.push(text, *emphasis),
                Piece::Formula(nodes) => line.row(nodes),
            }
        }
        line
    }

    fn joined(&self) -> String {
        self.spans.iter().map(|span| span.text.as_str()).collect()
    }

    fn push(&mut self, text: &str, italic: bool) {
        self.spans.push(Span {
            text: text.to_owned(),
            italic,
            level: self.level,
        });
    }

    fn row(&mut self, nodes: &[Node]) {
        for (k, node) in nodes.iter().enumerate() {
            let is_operand = |node: Option<&Node>| {
                // An upright e or i is a factor, and other words are prose.
                !matches!(node, Some(Node::Words(words)) if !matches!(&**words, "e" | "i"))
                    && !matches!(
                        node,
                        None | Some(Node::Space(5..))
                            | Some(Node::Symbol('+' | '−' | '±', _))
                            | Some(Node::Symbol(_, Role::Relation | Role::Punctuation))
                    )
            };
            let (before, after) = (k.checked_sub(1).map(|k| &nodes[k]), nodes.get(k + 1));
            // On one line, 3/4x could be read as 3/(4x).
            let crowded = is_operand(before)
                && !matches!(before, Some(Node::Symbol(_, Role::Open)))
                || is_operand(after) && !matches!(after, Some(Node::Symbol(_, Role::Close)));
            if matches!(node, Node::Fraction(..)) && crowded {
                self.bracketed(std::slice::from_ref(node));
            } else if k == 0 && matches!(node, Node::Symbol(_, Role::Relation)) {
                self.node(node);
                let last = self.spans.len() - 1;
                self.spans[last].text = self.spans[last].text.trim_start().to_owned();
            } else {
                self.node(node);
            }
        }
    }

    fn bracketed(&mut self, nodes: &[Node]) {
        self.push("(", false);
        self.row(nodes);
        self.push(")", false);
    }

    fn operand(&mut self, nodes: &[Node]) {
        match nodes {
            [Node::Fraction(..)] => self.bracketed(nodes),
            [_] => self.row(nodes),
            _ => self.bracketed(nodes),
        }
    }

    fn node(&mut self, node: &Node) {
        match node {
            Node::Number(digits) => match shortened(digits, Some(LONGEST_IN_FIGURE)) {
                Some((head, tail)) if self.figure => self.push(&format!("{head}…{tail}"), false),
                _ => self.push(digits, false),
            },
            Node::Symbol(c, role) => {
                let text = match role {
                    Role::Binary | Role::Relation if self.level == 0 => format!(" {c} "),
                    Role::Punctuation if self.level == 0 => format!("{c} "),
                    _ => c.to_string(),
                };
                self.push(&text, *role == Role::Letter);
            }
            Node::Words(words) | Node::Function(words) => self.push(words, false),
            Node::Space(_) | Node::Gap
                if self
                    .spans
                    .last()
                    .is_some_and(|span| span.text.ends_with(' ')) => {}
            Node::Cases(lines) => {
                for (k, line) in lines.iter().enumerate() {
                    self.push(if k > 0 { "; " } else { "" }, false);
                    self.row(line);
                }
            }
            Node::Gap => self.push(" ", false),
            Node::Space(width) => self.push(if *width < 18 { " " } else { "   " }, false),
            Node::Styled(Style::Unsure, nodes) if !self.figure => self.bracketed(nodes),
            Node::Styled(Style::Overline, nodes) => self.bracketed(nodes),
            Node::Group(nodes) | Node::Styled(_, nodes) => self.row(nodes),
            Node::Fraction(above, below) => {
                if above
                    .iter()
                    .any(|node| node.is_infix() || matches!(node, Node::Fraction(..) | Node::Gap))
                {
                    self.bracketed(above);
                } else {
                    self.row(above);
                }
                self.push("/", false);
                self.operand(below);
            }
            Node::Root { index, body } => {
                self.script(index, 1);
                self.push("√", false);
                // On one line, √x² could be the square of the root.
                if matches!(&body[..], [Node::Scripts { sup, .. }] if !sup.is_empty()) {
                    self.bracketed(body);
                } else {
                    self.operand(body);
                }
            }
            Node::Scripts {
                base,
                primes,
                sub,
                sup,
            } => {
                self.operand(std::slice::from_ref(base));
                self.script(sub, -1);
                self.push(["", "′", "″", "‴"].get(*primes).unwrap_or(&"⁗"), false);
                self.script(sup, 1);
            }
            Node::Fenced(open, body, close) => {
                self.push(&open.to_string(), false);
                self.row(body);
                self.push(&close.to_string(), false);
            }
        }
    }

    fn script(&mut self, nodes: &[Node], level: i8) {
        let mut script = Line {
            spans: Vec::new(),
            figure: self.figure,
            level,
        };
        script.row(nodes);
        if self.figure && self.level == 0 {
            self.spans.append(&mut script.spans);
            return;
        }
        let text = script.joined();
        let (mark, small) = if level > 0 {
            ('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾")
        } else {
            ('_', "₀₁₂₃₄₅₆₇₈₉₊₋₍₎")
        };
        let shrunk = text.chars().map(|c| {
            small
                .chars()
                .nth("0123456789+−()".chars().position(|d| d == c)?)
        });
        let text = shrunk
            .collect::<Option<String>>()
            .unwrap_or_else(|| match nodes {
                [Node::Symbol(..)] => format!("{mark}{text}"),
                _ => format!("{mark}({text})"),
            });
        self.push(&text, false);
    }
}
