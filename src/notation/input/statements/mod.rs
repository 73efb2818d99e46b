//! Texts that are more than one equation: systems, inequalities, chains, and an objective.

mod split;

use std::ops::Range;

use super::error::{Cause, InputError};
use super::label::{self, Label};
use super::lexer::{Gap, Symbol, Token};
use super::naming::places;
use super::note::Choices;
use super::relation::{Comparison, Goal, Objective, Relation};
use super::tree::{Node, Span};
use super::{Equation, Letter, parser, reading};
use crate::notation::limits;

/// The brace holds at most this many lines, so that the reading stays low.
const LINES: usize = 3;
/// Once the reading has this many bytes of LaTeX, it ends in dots.
const READING_LENGTH: usize = 3_000;

/// What the text says, in the order in which it was typed.
#[derive(Clone, Debug, Default)]
pub struct Statements {
    pub relations: Vec<Relation>,
    pub objective: Option<Objective>,
    /// The LaTeX of each as it was typed, so a chain is one.
    shown: Vec<String>,
    objective_leads: bool,
}

impl Statements {
    /// LaTeX for all of them, under a brace if there are several.
    pub fn reading(&self) -> String {
        let mut length = 0;
        let fits = |shown: &&String| {
            length += shown.len();
            length == shown.len() || length <= READING_LENGTH
        };
        let mut shown: Vec<&str> = self
            .shown
            .iter()
            .take_while(fits)
            .map(String::as_str)
            .collect();
        shown.extend((shown.len() < self.shown.len()).then_some("\\cdots "));
        if let [only] = shown[..] {
            return only.into();
        }
        // An objective that comes first has a line to itself.
        let (head, rest) = shown.split_at(usize::from(self.objective_leads));
        let rest = rest.chunks(rest.len().div_ceil(LINES - head.len()));
        let lines = head.chunks(1).chain(rest).map(|line| line.join(";\\quad "));
        format!(
            "\\begin{{cases}}{}\\end{{cases}}",
            lines.collect::<Vec<_>>().join("\\\\ ")
        )
    }
}

/// Whether the tokens are anything but one equation. In a program's list, commas part equations
/// that may have no equals sign.
pub fn are_several(tokens: &[Token], is_list: bool) -> bool {
    let equals = tokens
        .iter()
        .filter(|token| token.symbol == Symbol::Equals)
        .count();
    let has_comma =
        || split::outer(tokens, 0..tokens.len()).any(|k| tokens[k].symbol == Symbol::Comma);
    tokens.iter().any(|token| {
        matches!(
            token.symbol,
            Symbol::Compare(_) | Symbol::Separator | Symbol::Goal(_)
        )
    }) || ((equals > 1 || is_list) && has_comma())
        || (equals > 1 && split::stretches(tokens).is_ok_and(|parts| parts.len() > 1))
}

/// Removes the label of one equation that has conditions, as in `h = 4 - t^2, t > 0`. In a system
/// a name on the left is an unknown like any other.
pub fn take_label(
    text: &str,
    tokens: &mut Vec<Token>,
    letters: &[Letter],
    choices: Choices,
) -> Result<Label, InputError> {
    let ends = |&k: &usize| {
        matches!(tokens[k].symbol, Symbol::Comma | Symbol::Separator)
            || (k > 0 && tokens[k].gap == Gap::Line)
    };
    let (Some(end), Some(name)) = (
        split::outer(tokens, 0..tokens.len()).find(ends),
        tokens[0].letter(),
    ) else {
        return Ok(Label::default());
    };
    let count = |part: &[Token]| part.iter().filter_map(Token::comparison).count();
    let is_condition = |token: &Token| !matches!(token.symbol, Symbol::Equals | Symbol::Goal(_));
    if letters.len() != 2
        || count(&tokens[..end]) != 1
        || !tokens[end..].iter().all(is_condition)
        || places(&tokens[end..], name).next().is_some()
    {
        return Ok(Label::default());
    }
    let (conditions, before) = (tokens.split_off(end), tokens.len());
    let label = label::take(text, tokens, letters, choices)?;
    if let Some(last) = tokens.last().filter(|_| tokens.len() < before) {
        let span = last.span.after();
        let added = [Symbol::Equals, Symbol::Number("0".into())];
        tokens.extend(added.map(|symbol| Token {
            symbol,
            span,
            gap: Gap::None,
        }));
    }
    tokens.extend(conditions);
    Ok(label)
}

/// Reads them all. With a `goal`, the first is the objective, as in Mathematica's `Maximize`.
pub fn read(
    text: &str,
    tokens: &mut [Token],
    letters: &[Letter],
    is_list: bool,
    goal: Option<Goal>,
) -> Result<Statements, InputError> {
    if tokens.len() > limits::SYSTEM_TOKENS {
        return Err(Cause::RelationLimit.into());
    }
    let stretches = split::stretches(tokens)?;
    let has_signs = tokens.iter().any(|token| token.comparison().is_some());
    let mut reader = Reader {
        is_alone: stretches.len() == 1 && tokens.iter().all(|token| token.symbol != Symbol::Comma),
        may_lack_signs: is_list || !has_signs,
        text,
        tokens,
        letters,
        goal,
        read: Statements::default(),
    };
    for stretch in stretches {
        reader.stretch(stretch)?;
    }
    if reader.read.relations.is_empty() {
        return Err(InputError::from(Cause::NoConstraint).unfinished(true));
    }
    Ok(reader.read)
}

struct Reader<'a> {
    text: &'a str,
    tokens: &'a mut [Token],
    letters: &'a [Letter],
    /// What the next part is to be made, if a wrapping has said so.
    goal: Option<Goal>,
    /// There is one statement, so `x = 1 = 2` is a slip and no system.
    is_alone: bool,
    /// An expression without a sign is equal to 0.
    may_lack_signs: bool,
    read: Statements,
}

/// Members with a sign between each two, as in `0 < x <= 1`. It has at least one member.
struct Chain {
    members: Vec<Node>,
    signs: Vec<Comparison>,
    span: Span,
}

fn is_letter(node: &Node) -> bool {
    matches!(node.kind, super::tree::Kind::Letter(_))
}

impl Reader<'_> {
    /// Parts between commas. A lone letter shares the relation beside it, as in `x, y >= 0`.
    fn stretch(&mut self, range: Range<usize>) -> Result<(), InputError> {
        let commas: Vec<usize> = split::outer(self.tokens, range.clone())
            .filter(|&k| self.tokens[k].symbol == Symbol::Comma)
            .collect();
        let (mut waiting, mut last): (Vec<Node>, Option<Chain>) = (Vec::new(), None);
        for part in split::between(range, &commas)
            .into_iter()
            .filter(|part| !part.is_empty())
        {
            let part = split::unbracketed(self.tokens, part);
            if let Symbol::Goal(goal) = self.tokens[part.start].symbol {
                self.objective(goal, part.start + 1..part.end)?;
                continue;
            }
            if let Some(goal) = self.goal.take() {
                self.objective(goal, part)?;
                continue;
            }
            let mut chain = self.chain(part)?;
            if chain.signs.is_empty() && is_letter(&chain.members[0]) && !commas.is_empty() {
                waiting.append(&mut chain.members);
                continue;
            }
            self.check_shared_bounds(last.as_ref(), &chain)?;
            for letter in std::mem::take(&mut waiting) {
                self.share(&chain, 0, letter)?;
            }
            self.add(&chain)?;
            last = Some(chain);
        }
        for letter in waiting {
            match &last {
                Some(chain) => self.share(chain, chain.signs.len(), letter)?,
                None => return Err(Cause::NoSign.at(letter.span).unfinished(true)),
            }
        }
        Ok(())
    }

    /// Adds the chain again, with `letter` for the lone letter that is its member at `place`.
    fn share(&mut self, chain: &Chain, place: usize, letter: Node) -> Result<(), InputError> {
        if !is_letter(&chain.members[place])
            || chain.signs.iter().all(|&sign| sign == Comparison::Equal)
        {
            return Err(Cause::NoSign.at(letter.span).unfinished(true));
        }
        let mut members = chain.members.clone();
        members[place] = letter;
        self.add(&Chain {
            members,
            signs: chain.signs.clone(),
            span: chain.span,
        })
    }

    /// Refuses `0 <= x, y <= 1`, which may put both letters between the bounds.
    fn check_shared_bounds(&self, first: Option<&Chain>, second: &Chain) -> Result<(), InputError> {
        let Some(first) = first else { return Ok(()) };
        let ([low, x], [y, high]) = (&first.members[..], &second.members[..]) else {
            return Ok(());
        };
        let rises = |chain: &Chain| matches!(chain.signs[0], Comparison::Less | Comparison::AtMost);
        let typed = |span: Span| &self.text[span.range()];
        if !(is_letter(x)
            && is_letter(y)
            && !is_letter(low)
            && !is_letter(high)
            && rises(first)
            && rises(second))
            || typed(x.span) == typed(y.span)
        {
            return Ok(());
        }
        let comma = Span::new(x.span.end(), y.span.start());
        let (lower, upper) = (
            Span::new(low.span.start(), x.span.start()),
            Span::new(y.span.end(), high.span.end()),
        );
        let both = format!("{}; {}", typed(upper), typed(lower));
        let error = Cause::SharedBounds.at(first.span.to(second.span));
        Err(error
            .suggest(self.text, [(comma, &*both)])
            .suggest(self.text, [(comma, "; ")]))
    }

    fn chain(&mut self, range: Range<usize>) -> Result<Chain, InputError> {
        let cuts: Vec<usize> = split::outer(self.tokens, range.clone())
            .filter(|&k| self.tokens[k].comparison().is_some())
            .collect();
        let span = self.tokens[range.start]
            .span
            .to(self.tokens[range.end - 1].span);
        let signs: Vec<Comparison> = cuts
            .iter()
            .filter_map(|&k| self.tokens[k].comparison())
            .collect();
        if let [first, .., last] = cuts[..] {
            parser::check_parting_commas(self.text, &self.tokens[first..last])?;
            self.check_direction(&signs, self.tokens[last].span)?;
        }
        let mut members = Vec::new();
        for (k, member) in split::between(range, &cuts).into_iter().enumerate() {
            if member.is_empty() {
                let sign = self.tokens[cuts[k.saturating_sub(1)]].span;
                let name = format!("the sign {}", super::error::quote(&self.text[sign.range()]));
                let error = if k == 0 {
                    Cause::MissingBefore(name)
                } else {
                    Cause::MissingAfter(name)
                };
                return Err(error.at(sign).unfinished(k == cuts.len()));
            }
            members.push(parser::sides(self.text, &mut self.tokens[member], self.letters)?.0);
        }
        Ok(Chain {
            members,
            signs,
            span,
        })
    }

    /// A chain rises or falls all the way. What `a ≠ b ≠ c` says of a and c is unclear.
    fn check_direction(&self, signs: &[Comparison], last: Span) -> Result<(), InputError> {
        use Comparison::*;
        let has = |kinds: &[Comparison]| signs.iter().any(|sign| kinds.contains(sign));
        if has(&[Unequal]) || (has(&[Less, AtMost]) && has(&[Greater, AtLeast])) {
            return Err(Cause::MixedChain.at(last));
        }
        if self.is_alone && signs.iter().all(|&sign| sign == Equal) {
            return Err(Cause::SecondEquals.at(last));
        }
        Ok(())
    }

    fn shown(&self, node: &Node) -> String {
        reading::side(node, self.letters)
    }

    fn equation(&self, left: &Node, right: Option<&Node>) -> Equation {
        Equation::new(
            (left.clone(), right.cloned()),
            self.letters.to_vec(),
            Vec::new(),
            Label::default(),
        )
    }

    fn add(&mut self, chain: &Chain) -> Result<(), InputError> {
        if self.read.relations.len() + chain.signs.len().max(1) > limits::RELATIONS {
            return Err(Cause::RelationLimit.at(chain.span));
        }
        let mut shown = self.shown(&chain.members[0]);
        if chain.signs.is_empty() {
            if !self.may_lack_signs {
                return Err(Cause::NoSign.at(chain.span).unfinished(true));
            }
            shown += "=0";
            let equation = self.equation(&chain.members[0], None);
            self.read.relations.push(Relation {
                comparison: Comparison::Equal,
                equation,
                reading: shown.clone(),
            });
        }
        for (pair, &comparison) in chain.members.windows(2).zip(&chain.signs) {
            let rest = format!("{}{}", comparison.tex(), self.shown(&pair[1]));
            let reading = self.shown(&pair[0]) + &rest;
            let equation = self.equation(&pair[0], Some(&pair[1]));
            self.read.relations.push(Relation {
                comparison,
                equation,
                reading,
            });
            shown += &rest;
        }
        self.read.shown.push(shown);
        Ok(())
    }

    fn objective(&mut self, goal: Goal, range: Range<usize>) -> Result<(), InputError> {
        if range.is_empty() {
            let error = Cause::MissingAfter("this word".into());
            return Err(error.at(self.tokens[range.start - 1].span).unfinished(true));
        }
        let chain = self.chain(range)?;
        let defines = chain.signs == [Comparison::Equal] && is_letter(&chain.members[0]);
        if self.read.objective.is_some() || !(chain.signs.is_empty() || defines) {
            return Err(Cause::Objective.at(chain.span));
        }
        let (expression, word) = (
            &chain.members[0],
            if goal == Goal::Maximize {
                "maximize"
            } else {
                "minimize"
            },
        );
        let reading = self.shown(expression);
        self.read.objective_leads = self.read.shown.is_empty();
        self.read
            .shown
            .push(format!("\\text{{{word}}}\\;{reading}"));
        let equation = self.equation(expression, None);
        self.read.objective = Some(Objective { goal, equation });
        if defines { self.add(&chain) } else { Ok(()) }
    }
}

/// Removes the name of `maximize z = 3x + 2y`, unless the constraints use it.
pub fn drop_objective_name(tokens: &mut Vec<Token>) {
    let names =
        |run: &[Token]| matches!(run[0].symbol, Symbol::Goal(_)) && run[2].symbol == Symbol::Equals;
    if let Some(at) = tokens.windows(4).position(names)
        && let Some(name) = tokens[at + 1].letter()
        && places(tokens, name).count() == 1
    {
        tokens.drain(at + 1..at + 3);
    }
}
