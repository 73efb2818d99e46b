//! Reads the source into a tree. Reading never fails: what is not understood stays as text.

use super::symbols::{self, Role};

/// A run of digits longer than this is shortened in the middle.
const LONGEST_NUMBER: usize = 36;

pub enum Piece {
    Prose { text: String, emphasis: bool },
    Formula(Vec<Node>),
}

pub enum Node {
    Number(String),
    Symbol(char, Role),
    /// Upright words: `\text` and `\mathrm`.
    Words(String),
    /// A function's name.
    Function(String),
    /// The thin space beside a function's name, which LaTeX adds by itself.
    Gap,
    /// In eighteenths of an em.
    Space(u8),
    Group(Vec<Node>),
    Fraction(Vec<Node>, Vec<Node>),
    Root {
        index: Vec<Node>,
        body: Vec<Node>,
    },
    Scripts {
        base: Box<Node>,
        primes: usize,
        sub: Vec<Node>,
        sup: Vec<Node>,
    },
    Fenced(char, Vec<Node>, char),
    Styled(Style, Vec<Node>),
    /// Lines under a brace.
    Cases(Vec<Vec<Node>>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Sure,
    Unsure,
    Bold,
    Overline,
}

impl Node {
    /// An operator between two operands, where a line may break.
    pub fn is_infix(&self) -> bool {
        matches!(self, Node::Symbol(_, Role::Binary | Role::Relation))
    }

    fn ends_operand(&self) -> bool {
        match self {
            Node::Symbol(_, role) => matches!(role, Role::Letter | Role::Close),
            Node::Space(_) | Node::Gap => false,
            Node::Words(words) => !words.ends_with(' '),
            _ => true,
        }
    }
}

/// The start and the end of a number too long to show whole.
pub fn shortened(digits: &str, longest: Option<usize>) -> Option<(&str, &str)> {
    let longest = longest.unwrap_or(LONGEST_NUMBER);
    let (head, tail) = (longest * 2 / 5, longest / 4);
    (digits.len() > longest).then(|| (&digits[..head], &digits[digits.len() - tail..]))
}

pub fn parse(source: &str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut emphasis = false;
    for (n, part) in source.split('$').enumerate() {
        if n % 2 == 1 {
            pieces.push(Piece::Formula(
                Reader {
                    rest: part,
                    fault: None,
                }
                .formula(),
            ));
            continue;
        }
        for (k, text) in part.split('*').enumerate() {
            emphasis ^= k > 0;
            if !text.is_empty() {
                pieces.push(Piece::Prose {
                    text: text.replace('\'', "’"),
                    emphasis,
                });
            }
        }
    }
    pieces
}

#[cfg(any(test, fuzzing))]
pub fn fault(source: &str) -> Option<String> {
    if source.matches('$').count() % 2 == 1 {
        return Some("an unpaired $".into());
    }
    source.split('$').enumerate().find_map(|(n, part)| {
        if n % 2 == 0 {
            return part
                .contains(['\\', '^', '_', '{', '}'])
                .then(|| format!("raw LaTeX in “{part}”"));
        }
        let mut reader = Reader {
            rest: part,
            fault: None,
        };
        reader.formula();
        reader.fault.map(|fault| format!("“{fault}” in “{part}”"))
    })
}

struct Reader<'a> {
    rest: &'a str,
    fault: Option<&'a str>,
}

impl<'a> Reader<'a> {
    fn formula(&mut self) -> Vec<Node> {
        let mut nodes = self.row("}");
        while !self.rest.is_empty() {
            self.fault = Some(self.take(1));
            nodes.extend(self.row("}"));
        }
        nodes
    }

    fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, wanted: fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()))
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest
            .strip_prefix(token)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn next_char(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.take(c.len_utf8());
        Some(c)
    }

    /// Reads up to `end`, which is left unread.
    fn row(&mut self, end: &str) -> Vec<Node> {
        let mut nodes: Vec<Node> = Vec::new();
        loop {
            self.rest = self.rest.trim_start();
            let ended = self.rest.starts_with(end) && !self.rest.starts_with("\\rightarrow");
            if self.rest.is_empty() || ended {
                return nodes;
            }
            let mut node = self.atom();
            // A sign with nothing to its left belongs to what follows.
            if let Node::Symbol(_, role @ Role::Binary) = &mut node {
                let operand = nodes.iter().rfind(|node| !matches!(node, Node::Space(_)));
                if operand.is_none_or(|left| {
                    left.is_infix()
                        || matches!(
                            left,
                            Node::Symbol('+' | '−', _)
                                | Node::Symbol(_, Role::Open | Role::Punctuation)
                        )
                }) {
                    *role = Role::Other;
                }
            }
            let is_function = matches!(node, Node::Function(_));
            if is_function && nodes.last().is_some_and(Node::ends_operand) {
                nodes.push(Node::Gap);
            }
            nodes.push(self.scripts(node));
            if is_function && self.sees_bare_argument() {
                nodes.push(Node::Gap);
            }
        }
    }

    fn sees_bare_argument(&self) -> bool {
        let rest = self.rest.trim_start();
        let command = rest.strip_prefix('\\').unwrap_or(rest);
        let name = command.split(|c: char| !c.is_ascii_alphabetic()).next();
        let is_sign = name
            .and_then(symbols::by_name)
            .is_some_and(|c| symbols::role(c) != Role::Letter);
        command.starts_with(char::is_alphanumeric)
            && !is_sign
            && !["\\left", "\\right", "\\q"]
                .iter()
                .any(|start| rest.starts_with(start))
    }

    fn closed_row(&mut self, end: &'static str) -> Vec<Node> {
        let nodes = self.row(end);
        if !self.eat(end) {
            self.fault = Some(end);
        }
        nodes
    }

    fn scripts(&mut self, base: Node) -> Node {
        let (mut primes, mut sub, mut sup) = (0, Vec::new(), Vec::new());
        loop {
            if self.eat("'") {
                primes += 1;
            } else if self.eat("_") {
                sub = self.argument();
            } else if self.eat("^") {
                sup = self.argument();
            } else if primes == 0 && sub.is_empty() && sup.is_empty() {
                return base;
            } else {
                return Node::Scripts {
                    base: Box::new(base),
                    primes,
                    sub,
                    sup,
                };
            }
        }
    }

    /// Unlike LaTeX, an unbraced argument takes a whole number: `x^10` is the tenth power.
    fn argument(&mut self) -> Vec<Node> {
        if self.eat("{") {
            self.closed_row("}")
        } else if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            vec![Node::Number(
                self.take_while(|c| c.is_ascii_digit()).to_owned(),
            )]
        } else {
            vec![self.atom()]
        }
    }

    fn atom(&mut self) -> Node {
        if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            return Node::Number(
                self.take_while(|c| c.is_ascii_digit() || c == '.')
                    .to_owned(),
            );
        }
        match self.next_char() {
            Some('{') => Node::Group(self.closed_row("}")),
            Some('\\') => self.command(),
            Some('-') => symbol('−'),
            Some('~') => Node::Space(5),
            Some(c) => {
                let known = c.is_ascii() && !"^_}#&*".contains(c)
                    || "−°".contains(c)
                    || symbols::name(c).is_some();
                self.fault = self.fault.or((!known).then_some("an unknown symbol"));
                symbol(c)
            }
            None => {
                self.fault = Some("a missing argument");
                Node::Group(Vec::new())
            }
        }
    }

    fn command(&mut self) -> Node {
        let name = match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" => self.take(self.rest.chars().next().map_or(0, char::len_utf8)),
            name => name,
        };
        match name {
            "frac" | "tfrac" | "dfrac" => Node::Fraction(self.argument(), self.argument()),
            "sqrt" => Node::Root {
                index: if self.eat("[") {
                    self.closed_row("]")
                } else {
                    Vec::new()
                },
                body: self.argument(),
            },
            "begin" if self.eat("{cases}") => self.cases(),
            "left" => Node::Fenced(self.fence(), self.closed_row("\\right"), self.fence()),
            "text" | "mathrm" | "operatorname" => {
                self.eat("{");
                let words = self.take_while(|c| c != '}').to_owned();
                self.eat("}");
                if name == "operatorname" {
                    Node::Function(words)
                } else {
                    Node::Words(words)
                }
            }
            _ if symbols::FUNCTIONS.contains(&name) => Node::Function(name.to_owned()),
            "sure" => Node::Styled(Style::Sure, self.argument()),
            "unsure" => Node::Styled(Style::Unsure, self.argument()),
            "mathbf" => Node::Styled(Style::Bold, self.argument()),
            "overline" | "bar" => Node::Styled(Style::Overline, self.argument()),
            "," => Node::Space(3),
            ";" | " " => Node::Space(5),
            "quad" => Node::Space(18),
            "qquad" => Node::Space(36),
            _ => symbols::by_name(name).map_or_else(
                || {
                    self.fault = Some(name);
                    Node::Words(name.to_owned())
                },
                symbol,
            ),
        }
    }

    fn cases(&mut self) -> Node {
        let end = "\\end{cases}";
        let (lines, rest) = self.rest.split_once(end).unwrap_or_else(|| {
            self.fault = Some(end);
            (self.rest, "")
        });
        let mut read = |line| {
            self.rest = line;
            self.formula()
        };
        let lines = lines.split("\\\\").map(&mut read).collect();
        self.rest = rest;
        Node::Cases(lines)
    }

    fn fence(&mut self) -> char {
        match self.atom() {
            Node::Symbol(c, _) => c,
            _ => '|',
        }
    }
}

fn symbol(c: char) -> Node {
    Node::Symbol(c, symbols::role(c))
}
