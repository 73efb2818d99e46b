//! Why an input was refused, in words for the person who typed it.

use serde::{Deserialize, Serialize};

use crate::notation::limits;

/// The strings are short pieces of the input or names of signs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    // Not text, or not an equation.
    NotText,
    CodePage {
        byte: u8,
        line: usize,
    },
    Garbled,
    Empty,
    Character(char),
    Comment,
    Percent,
    Markup(String),
    Command(String),
    Word(String),
    Approximately,
    Arrow,
    Alternative,
    MissingRelation,
    NoSign,
    NoConstraint,
    Objective,
    MixedChain,
    NotOneEquation,
    PlusOrMinus,
    Ellipsis,
    SecondEquals,
    SeveralEquations,
    Comma,
    NoUnknown,
    Argument(String),
    Cell(String),
    Table,
    EmptyEntry,
    RaisedLine,
    Currencies,
    Magnitude,
    // Broken syntax.
    MissingAfter(String),
    MissingBefore(String),
    MissingSign(String),
    Unclosed(char),
    Unopened(char),
    Mismatched(char, char),
    BadNumber(String),
    Subscript,
    RootIndex,
    TwoArguments,
    OneArgument,
    BesselOrder,
    ListEntry,
    // Two readings.
    ThousandsOrDecimal(String),
    ListComma,
    BracketedEntry,
    Repeating,
    MixedNumber,
    RaisedPoint,
    ScientificOrLetter(char),
    Braces,
    NumberAfter(String),
    Numbering(String),
    LongSubscript,
    DivisorReach,
    RootReach,
    ExponentReach,
    DoubleExponent,
    LineBreak,
    RepeatedMinus,
    Application(String),
    NameOrProduct(String),
    BothCases(char),
    Tilde,
    DoubleSlash,
    FlatPower,
    TimesOrLetter,
    SpreadsheetMinus,
    ArgumentOrDecimal,
    ListOrder,
    RootsOrCoefficients,
    PartingComma,
    SharedBounds,
    Bars,
    ArgumentReach,
    PowerReach,
    ArcOrFactor(String),
    LogBase,
    LogOrder,
    Arccot,
    InverseOrReciprocal,
    // Beyond what can be solved.
    Function(String),
    Factorial,
    Derivative,
    // Not a polynomial with rational coefficients.
    NotPolynomial(String),
    NotRational(char),
    UnknownInExponent,
    MainLetterInExponent,
    FractionalPower,
    RootOfExpression,
    Irrational,
    // Without a value.
    BadBase,
    EvenRootOfNegative,
    DivisionByZero,
    ZeroToZero,
    // Nothing to solve.
    Identity,
    IdentityWhereDefined,
    Contradiction,
    OnlyExcluded,
    // Too large.
    TextLimit,
    NestingLimit,
    LetterLimit,
    DegreeLimit,
    SizeLimit,
    WorkLimit,
    RootIndexLimit,
    FunctionSizeLimit,
    RelationLimit,
    /// A later stage refuses the text in its own words.
    SystemBeyondPolynomials,
    Said(String),
}

/// A piece of the input that is short and safe enough to put in a message.
pub fn quote(typed: &str) -> String {
    let mut shown: String = typed
        .chars()
        .take(24)
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    if typed.chars().nth(24).is_some() {
        shown.push('…');
    }
    shown
}

/// As in 2,000.
fn grouped(n: usize) -> String {
    if n < 1000 {
        n.to_string()
    } else {
        format!("{},{:03}", grouped(n / 1000), n % 1000)
    }
}

impl Cause {
    /// Whether it says only that the equation is no polynomial with rational coefficients.
    pub fn is_beyond_polynomials(&self) -> bool {
        use Cause::*;
        matches!(
            self,
            NotPolynomial(_)
                | NotRational(_)
                | UnknownInExponent
                | FractionalPower
                | RootOfExpression
                | Irrational
                | RootIndexLimit
        )
    }

    pub fn message(&self) -> String {
        use Cause::*;
        let fixed = match self {
            NotText => "The input is not text in UTF-8, UTF-16 or UTF-32, or it is cut off.",
            CodePage { byte, line } => {
                return format!(
                    "Line {line} has the byte 0x{byte:02X}, which is not UTF-8 and differs from one code page to another. Save the text as UTF-8."
                );
            }
            Garbled => {
                "Some signs were garbled on their way here: a program read UTF-8 as Windows-1252."
            }
            Empty => "Type an equation, such as x³ − 2x = 5.",
            Character(c) if c.is_ascii_graphic() => {
                return format!("The character “{c}” has no meaning here.");
            }
            Character(c) if c.is_control() => {
                return format!(
                    "The invisible character U+{:04X} has no meaning here.",
                    *c as u32
                );
            }
            Character(c) => {
                return format!(
                    "The character “{c}” (U+{:04X}) has no meaning here.",
                    *c as u32
                );
            }
            Comment => "This looks like a comment, not like part of the equation.",
            Percent => {
                "The sign % means per cent only after a number and before a sign, as in 5% * x. Remainders are not supported."
            }
            Markup(tag) => {
                return format!("“{tag}” looks like HTML, not like part of an equation.");
            }
            Command(name) => {
                return format!("The LaTeX command “\\{name}” is not understood here.");
            }
            Word(word) => {
                return format!(
                    "“{word}” looks like a word or a name. Each letter stands for one number; for a product, put * between the letters."
                );
            }
            Approximately => {
                "The sign ≈ does not say how close the two sides must be. Write = for an equation."
            }
            Arrow => "This is an arrow, which is no sign of equality or inequality.",
            Alternative => {
                "Relations joined by “or” cannot be solved together. Solve each by itself."
            }
            MissingRelation => "An equation or an inequality is missing after this.",
            NoSign => "This part has no sign of equality or inequality.",
            NoConstraint => {
                "A greatest or least value is found for a linear expression under linear constraints. The constraints are missing, as in “maximize x + y; x <= 1; y <= 2”."
            }
            Objective => {
                "One expression can be made greatest or least. Put a semicolon or “subject to” between it and the constraints."
            }
            MixedChain => {
                "The signs of a chain must all point the same way. Write these relations one by one."
            }
            NotOneEquation => "This needs one equation, and the text is a system or an inequality.",
            SystemBeyondPolynomials => {
                "A system is solved only if it is made of polynomials with rational coefficients, and this part is not one. If an equation gives one unknown, put that into the other: a single equation may be of any kind."
            }
            Said(message) => message,
            PartingComma => "Does this comma part two relations, or is it a decimal mark?",
            SharedBounds => "Do both letters lie between these bounds, or has each only one?",
            RelationLimit => {
                return format!(
                    "A system or an inequality is limited to {} relations, and to {} numbers, letters and signs.",
                    limits::RELATIONS,
                    grouped(limits::SYSTEM_TOKENS)
                );
            }
            PlusOrMinus => "The sign ± makes two equations. Choose one of them.",
            Ellipsis => {
                "Dots cannot be filled in. Write out every term, and a repeating decimal as a fraction."
            }
            SecondEquals => "There is a second equals sign, and an equation has only one.",
            SeveralEquations => {
                "It is not clear where one equation ends and the next begins. Put a semicolon between them."
            }
            Comma => {
                "This comma is not inside a number. Part equations by semicolons, and give coefficients as in [1, 0, −2]."
            }
            NoUnknown => "There is no unknown to solve for. Use a letter, such as x.",
            Argument(argument) => {
                return format!(
                    "The argument “{argument}” is not understood, and may change the problem. Without it the real and complex roots are found."
                );
            }
            Cell(cell) => {
                return format!(
                    "The entry “{cell}” is not a number, and every coefficient must be one. Write 0 for a term that is absent."
                );
            }
            Table => {
                "This is a table with several rows and columns. Give one row or one column of coefficients."
            }
            EmptyEntry => "An entry of this list is empty. Write 0 for a term that is absent.",
            RaisedLine => {
                "The exponents seem to stand on a line of their own. Write each after a ^."
            }
            Currencies => "There are sums in two currencies. Convert them to one.",
            Magnitude => {
                "Does this letter stand for thousands or millions? Write the sum out in digits."
            }
            Tilde => "Is this ~ an equals sign, or a space between two factors?",
            DoubleSlash => {
                "Is // an exact division, as in Julia? A division that rounds down, as in Python, is not supported."
            }
            FlatPower => "Is this a power of ten whose exponent has lost its place?",
            TimesOrLetter => "Is this x a multiplication sign, or a letter?",
            SpreadsheetMinus => {
                "A spreadsheet takes this minus sign into the power, and a book does not. Which is meant?"
            }
            ArgumentOrDecimal => "Does this comma begin another argument, or is it a decimal mark?",
            ListOrder => {
                "Does this list begin with the highest power, as for roots, or with the lowest, as for polyroot? Programs differ."
            }
            RootsOrCoefficients => {
                "In MATLAB and NumPy, poly takes roots, not coefficients. Give the coefficients, or a product such as (x-1)(x-2)."
            }
            MissingAfter(sign) => return format!("A number or a letter is missing after {sign}."),
            MissingBefore(sign) => {
                return format!("A number or a letter is missing before {sign}.");
            }
            MissingSign(number) => return format!("A sign is missing before “{number}”."),
            Unclosed('$') => "The dollar sign that opens the formula is not closed.",
            Unclosed(bracket) => return format!("The bracket “{bracket}” is not closed."),
            Unopened(bracket) => return format!("The bracket “{bracket}” closes nothing."),
            Mismatched(open, close) => {
                return format!(
                    "The bracket “{open}” is closed by “{close}”, which does not match it."
                );
            }
            BadNumber(number) => return format!("“{number}” cannot be read as one number."),
            Subscript => {
                return format!(
                    "A subscript follows a letter and has 1 to {} digits or letters, as in a_1.",
                    super::letter::SUBSCRIPT_LENGTH
                );
            }
            RootIndex => "The index of a root must be a positive whole number.",
            TwoArguments => "This function takes two arguments, with a comma between them.",
            ListEntry => "Each entry of a coefficient list is one number, as in [1, 0, −2, −5].",
            ThousandsOrDecimal(number) => {
                return format!(
                    "Does the {} in “{number}” mark thousands or decimals?",
                    if number.contains(',') {
                        "comma"
                    } else {
                        "point"
                    }
                );
            }
            ListComma => "Is this comma part of a number, or does it separate two coefficients?",
            BracketedEntry => "Do these brackets mark a negative number, as in accounts?",
            Repeating => "Is this a repeating decimal? Write it as a fraction.",
            MixedNumber => "Is this a mixed number, which is a sum, or is it a product?",
            RaisedPoint => "Is this dot a decimal point or a multiplication sign?",
            ScientificOrLetter(e) => {
                return format!("Does this {e} mark a power of ten, or is it a factor?");
            }
            Braces => "Are these braces meant as brackets? LaTeX does not draw them.",
            NumberAfter(number) => {
                return format!(
                    "Is the “{number}” an exponent? Write ^ before an exponent, or * before a factor."
                );
            }
            Numbering(number) => {
                return format!("Is “{number}” the number of the equation, or a factor?");
            }
            LongSubscript => "Where does this subscript end? Put braces around it.",
            DivisorReach => {
                "Is all of this in the denominator, or only its first factor? Add brackets or a *."
            }
            RootReach => {
                "Is all of this under the root sign, or only its first factor? Add brackets or a *."
            }
            ExponentReach => "Is the whole fraction the exponent? Add brackets.",
            DoubleExponent => {
                "There are two exponents in a row. Add brackets to show which is taken first."
            }
            LineBreak => {
                "No sign joins this line to the one before. Add the sign, or put a semicolon between two equations."
            }
            RepeatedMinus => {
                "The minus sign stands on both sides of a line break. Is it meant once?"
            }
            Application(name) => {
                return format!(
                    "Is “{name}” a function here? It is not a known one; for a product, put * before the bracket."
                );
            }
            NameOrProduct(name) => {
                return format!("Is “{name}” the name of a function, or a product of two letters?");
            }
            BothCases(capital) => {
                return format!(
                    "Both {capital} and {} appear. Are they the same letter?",
                    capital.to_lowercase()
                );
            }
            Bars => "Which of these bars belong together? Write abs(…) for the outer pair.",
            ArgumentReach => {
                "Is all of this the function’s argument, or only its beginning? Add brackets."
            }
            PowerReach => "Is all of this the exponent, or only its beginning? Add brackets.",
            ArcOrFactor(name) => {
                return format!(
                    "Is the a of “{name}” a factor, or does it mark the inverse function?"
                );
            }
            LogBase => {
                "Which base has this logarithm? Write ln for the base e, or give the base as in log_10."
            }
            LogOrder => "Which of the two arguments is the base? Programs differ on that.",
            Arccot => {
                "Does this inverse cotangent take its values between 0 and π, or between −π/2 and π/2? Books and programs differ."
            }
            InverseOrReciprocal => {
                "Does the exponent −1 mean the inverse function, or one over the function?"
            }
            OneArgument => "This function takes only one argument.",
            BesselOrder => {
                return format!(
                    "The order of a Bessel function comes first, and is a whole number from 0 to {}.",
                    limits::BESSEL_ORDER
                );
            }
            Function(name) => {
                return format!(
                    "The function {name} is not supported. Roots, abs, exp, logarithms, and the circular and hyperbolic functions and their inverses are."
                );
            }
            Factorial => "A factorial can only follow a whole number, as in 5!.",
            Derivative => "This is a derivative, and differential equations are not solved.",
            NotPolynomial(name) => {
                return format!("This needs a polynomial, and the function {name} is not one.");
            }
            NotRational(constant) => {
                return format!(
                    "This needs rational coefficients, and {constant} is not rational."
                );
            }
            BadBase => "The base of a logarithm must be positive, and other than 1.",
            UnknownInExponent => {
                "The unknown is in an exponent, so this is not a polynomial equation."
            }
            MainLetterInExponent => {
                "The letter of the expansion is in an exponent, so the equation is not algebraic in it."
            }
            FractionalPower => {
                "The unknown is under a root or has a fractional exponent, so this is not a polynomial. Put a new letter for the root, or raise both sides to a power."
            }
            RootOfExpression => {
                "This root is not a plain power of the letters. Put a new letter for it, or raise both sides to a power."
            }
            Irrational => "This root is irrational, and rational coefficients are needed here.",
            EvenRootOfNegative => {
                "This root of a negative number is not real. Write a complex number with i, as in 2i."
            }
            DivisionByZero => "This is a division by zero.",
            ZeroToZero => "Zero to the power zero has no value.",
            Identity => "The two sides are always equal, so every number solves the equation.",
            IdentityWhereDefined => {
                "The two sides are always equal, so every number solves the equation, except where a denominator is zero."
            }
            Contradiction => "The two sides are never equal, so the equation has no solution.",
            OnlyExcluded => {
                "The equation has no solution: every value that would solve it makes a denominator zero."
            }
            TextLimit => {
                return format!(
                    "The text is longer than the limit of {} bytes.",
                    grouped(limits::TEXT_BYTES)
                );
            }
            NestingLimit => {
                return format!(
                    "Brackets and powers are nested deeper than the limit of {}.",
                    limits::NESTING
                );
            }
            LetterLimit => {
                return format!(
                    "There are more different letters than the limit of {}.",
                    limits::LETTERS
                );
            }
            DegreeLimit => {
                return format!(
                    "The degree is above the limit of {}.",
                    grouped(limits::DEGREE)
                );
            }
            SizeLimit => {
                return format!(
                    "The numbers are above the size limit: {} digits in one, and about 50 million in all.",
                    grouped(limits::NUMBER_DIGITS)
                );
            }
            WorkLimit => {
                "Multiplying this out is above the work limit: it has too many terms or too large numbers."
            }
            FunctionSizeLimit => {
                return format!(
                    "Unless it is a polynomial with rational coefficients, an equation is limited to {} parts, {} levels of nesting, and {} digits in a number.",
                    grouped(limits::FUNCTION_PARTS),
                    limits::FUNCTION_NESTING,
                    grouped(limits::FUNCTION_DIGITS)
                );
            }
            RootIndexLimit => {
                return format!(
                    "The common denominator of the exponents is above the limit of {}.",
                    grouped(limits::ROOT_INDEX)
                );
            }
        };
        fixed.into()
    }
}
