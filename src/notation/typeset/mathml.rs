//! The tree as HTML with MathML.

use super::symbols::Role;
use super::tree::{Node, Piece, Style, shortened};

/// Browsers do not break a formula across lines, so one with more parts than this is set as
/// several.
const UNBROKEN: usize = 9;
const TIGHT: &str = "mo stretchy=\"false\" lspace=\"0\" rspace=\"0\"";

pub fn write(pieces: &[Piece]) -> String {
    let mut out = String::new();
    let mut glued = false;
    for (n, piece) in pieces.iter().enumerate() {
        match piece {
            Piece::Prose { text, emphasis } => {
                let text = &text[usize::from(std::mem::take(&mut glued))..];
                element(&mut out, if *emphasis { "em" } else { "span" }, text);
            }
            Piece::Formula(nodes) => {
                // Keeps a full stop from starting the next line.
                let stop = match pieces.get(n + 1) {
                    Some(Piece::Prose { text, .. })
                        if text.starts_with(['.', ',', ';', ':', ')', '?']) =>
                    {
                        &text[..1]
                    }
                    _ => "",
                };
                glued = !stop.is_empty();
                formula(&mut out, nodes, stop);
            }
        }
    }
    out
}

fn formula(out: &mut String, nodes: &[Node], stop: &str) {
    let breaks = |node: &Node| {
        nodes.len() > UNBROKEN
            && !matches!(node, Node::Symbol('×', _))
            && (node.is_infix() || matches!(node, Node::Space(5..) | Node::Symbol(',', _)))
    };
    let is_product = |a: &Node, b: &Node| {
        nodes.len() > UNBROKEN && matches!((a, b), (Node::Fenced(..), Node::Fenced(..)))
    };
    // A lone 0 or row of dots is not worth a line.
    let is_last = |node: &Node| {
        std::ptr::eq(node, &nodes[nodes.len() - 1])
            && matches!(node, Node::Number(digits) if digits.len() == 1)
                | matches!(node, Node::Symbol(..))
    };
    let mut parts = nodes
        .chunk_by(|a, b| (!breaks(a) || is_last(b)) && !is_product(a, b))
        .peekable();
    while let Some(part) = parts.next() {
        out.push_str("<span class=\"formula\"><math>");
        match part {
            // A relation that opens a formula has nothing on its left to keep away from.
            [Node::Symbol(sign, Role::Relation), rest @ ..] => {
                element(out, "mo form=\"infix\" lspace=\"0\"", &sign.to_string());
                row(out, rest);
            }
            _ => part.iter().for_each(|n| node(out, n)),
        }
        out.push_str("</math>");
        out.push_str(if parts.peek().is_none() { stop } else { "" });
        out.push_str("</span>");
    }
    if nodes.is_empty() {
        out.push_str(stop);
    }
}

fn row(out: &mut String, nodes: &[Node]) {
    // Each element costs the browser time at every keystroke.
    if let [alone @ (Node::Number(_) | Node::Symbol(_, Role::Letter))] = nodes {
        return node(out, alone);
    }
    out.push_str("<mrow>");
    nodes.iter().for_each(|n| node(out, n));
    out.push_str("</mrow>");
}

fn node(out: &mut String, node: &Node) {
    match node {
        Node::Number(digits) => match shortened(digits, None) {
            Some((head, tail)) => out.push_str(&format!(
                "<mn class=\"long\" tabindex=\"0\" data-digits=\"{digits}\">{head}…{tail}</mn>"
            )),
            None => element(out, "mn", digits),
        },
        Node::Symbol(c, role) => {
            let tag = match role {
                Role::Letter => "mi",
                Role::Binary | Role::Relation => "mo form=\"infix\"",
                Role::Punctuation => "mo",
                _ => TIGHT,
            };
            element(out, tag, c.encode_utf8(&mut [0; 4]));
        }
        Node::Words(words) => element(out, "mtext", &words.replace(' ', "\u{a0}")),
        Node::Function(name) => element(out, "mi", name),
        Node::Cases(lines) => {
            out.push_str("<mrow><mo>{</mo><mtable class=\"cases\" columnalign=\"left\">");
            for line in lines {
                out.push_str("<mtr><mtd>");
                row(out, line);
                out.push_str("</mtd></mtr>");
            }
            out.push_str("</mtable></mrow>");
        }
        Node::Gap => out.push_str("<mspace width=\"0.17em\"></mspace>"),
        Node::Space(width) => {
            out.push_str(&format!("<mspace width=\"{}px\"></mspace>", width));
        }
        Node::Group(nodes) => row(out, nodes),
        Node::Fraction(above, below) => rows(out, "mfrac", &[above, below]),
        Node::Root { index, body } if index.is_empty() => rows(out, "msqrt", &[body]),
        Node::Root { index, body } => rows(out, "mroot", &[body, index]),
        Node::Scripts {
            base,
            primes,
            sub,
            sup,
        } => scripts(out, base, *primes, sub, sup),
        Node::Fenced(open, body, close) => {
            out.push_str("<mrow>");
            // An exponent alone would make the brackets a size too large.
            let tag = if is_tall(body) { "mo" } else { TIGHT };
            element(out, tag, &open.to_string());
            row(out, body);
            element(out, tag, &close.to_string());
            out.push_str("</mrow>");
        }
        Node::Styled(style, body) => {
            let class = match style {
                Style::Sure => "sure",
                Style::Unsure => "unsure",
                Style::Bold => "bold",
                Style::Overline => "overline",
            };
            out.push_str(&format!("<mrow class=\"{class}\">"));
            row(out, body);
            out.push_str("</mrow>");
        }
    }
}

fn is_tall(nodes: &[Node]) -> bool {
    nodes.iter().any(|node| match node {
        Node::Fraction(..) | Node::Root { .. } => true,
        Node::Group(body) | Node::Fenced(_, body, _) | Node::Styled(_, body) => is_tall(body),
        Node::Scripts { base, .. } => is_tall(std::slice::from_ref(base)),
        _ => false,
    })
}

fn scripts(out: &mut String, base: &Node, primes: usize, sub: &[Node], sup: &[Node]) {
    let tag = match (sub.is_empty(), sup.is_empty()) {
        (true, true) => "mrow",
        (true, false) => "msup",
        (false, true) => "msub",
        (false, false) => "msubsup",
    };
    out.push_str(&format!("<{tag}>"));
    if primes == 0 {
        node(out, base);
    } else {
        // The font's prime is raised already: as an exponent it would be too high and too small.
        out.push_str("<mrow>");
        node(out, base);
        element(
            out,
            "mo class=\"prime\" lspace=\"0.05em\" rspace=\"0\"",
            &"′".repeat(primes),
        );
        out.push_str("</mrow>");
    }
    for script in [sub, sup].into_iter().filter(|script| !script.is_empty()) {
        // Browsers would space the signs of a script as widely as those of the line.
        let mut small = String::new();
        row(&mut small, script);
        out.push_str(&small.replace("<mo form=\"infix\">", &format!("<{TIGHT}>")));
    }
    out.push_str(&format!("</{tag}>"));
}

fn rows(out: &mut String, tag: &str, children: &[&[Node]]) {
    out.push_str(&format!("<{tag}>"));
    children.iter().for_each(|child| row(out, child));
    out.push_str(&format!("</{tag}>"));
}

/// `start` is the tag's name and any attributes.
fn element(out: &mut String, start: &str, text: &str) {
    let name = start.split(' ').next().unwrap_or(start);
    let text = text
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;");
    out.push_str(&format!("<{start}>{text}</{name}>"));
}
