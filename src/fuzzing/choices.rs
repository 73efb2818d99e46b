//! Small equations and options, decided by the fuzzer's bytes.

#[rustfmt::skip]
const NUMBERS: [&str; 16] = [
    "1", "2", "3", "0", "4", "5", "6", "10", "(1/2)", "(1/3)", "0.1", "1.001", "7", "100", "1e-6", "1e9",
];
const LETTERS: [&str; 8] = ["", "a", "a^2", "a^3", "a^-1", "a^(1/2)", "b", "(a-1)"];
/// The `#` stands for the argument.
#[rustfmt::skip]
const FUNCTIONS: [&str; 32] = [
    "sin(#)", "cos(#)", "e^(#)", "ln(#)", "sqrt(#)", "abs(#)", "tan(#)", "arctan(#)", "2^(#)", "cbrt(#)", "cosh(#)",
    "1/(#)", "(#)^2", "arcsin(#)", "tanh(#)", "(#)^(3/2)", "log_2(#)", "sec(#)", "(#)^x", "arcosh(#)", "artanh(#)",
    "besselj(0, #)", "(#)^pi", "cot(#)", "sin(1/(#))", "cos(#)^2", "besselj(1, #)", "arccos(#)", "sinh(#)",
    "arsinh(#)", "(#)^(2/3)", "cos(pi(#))",
];
const CONSTANTS: [&str; 12] = [
    "sqrt(2)",
    "pi",
    "sqrt(3)",
    "e",
    "cbrt(2)",
    "i",
    "ln(2)",
    "(1+sqrt(5))",
    "(1/(1+pi))",
    "sqrt(e-1)",
    "cos(pi/7)",
    "sin(1)",
];
#[rustfmt::skip]
const VALUES: [&str; 24] = [
    "0", "1", "2", "3", "4", "-1", "1/2", "-7/3", "9", "30", "1e-20", "1e20", "inf", "0,1", "1,2", "-2,2,-1,1",
    "1,1.000000001", "log", "linear", "typed", "x^2", "1/x", "$", "<b>",
];

/// The bytes not yet used. When they run out, every choice is the first.
pub struct Choices<'a>(pub &'a [u8]);

impl Choices<'_> {
    pub fn below(&mut self, count: usize) -> usize {
        self.0
            .split_off_first()
            .map_or(0, |&byte| usize::from(byte) % count)
    }

    fn pick(&mut self, list: &[&'static str]) -> &'static str {
        list[self.below(list.len())]
    }

    pub fn equation(&mut self) -> String {
        match self.below(7) {
            6 => self.curve(),
            4 => self.relations(),
            0 | 1 => format!("{}={}", self.function(2), self.operand(1)),
            2 => {
                let [f, g] = [3, 1].map(|degree| self.sum(degree, false));
                format!("({f}+{}({g}))^{}", self.pick(&CONSTANTS), 1 + self.below(2))
            }
            _ => self.polynomial(),
        }
    }

    /// An equation in x and y, which has a curve in the plane.
    fn curve(&mut self) -> String {
        let [left, right] = [self.operand(1), self.operand(0)];
        let side = self.pick(&["y", "y^2", "(x-1)y", "sin(y)", "1/y", "e^y"]);
        format!("{left}={side}{}{right}", self.pick(&["+", "-", "*"]))
    }

    /// A system, conditions on one unknown, or linear inequalities.
    fn relations(&mut self) -> String {
        const SIGNS: [&str; 6] = ["<=", ">=", "<", ">", "=", "!="];
        match self.below(4) {
            0 => {
                let monomials = ["x", "y", "x^2", "y^2", "x*y", "x^3", "1", "a"];
                format!(
                    "{}=0; {}=0",
                    self.combination(&monomials),
                    self.combination(&monomials)
                )
            }
            1 => {
                let [left, right] = [self.operand(1), self.sum(3, false)];
                format!(
                    "{left}{}{right}; x{}{}",
                    self.pick(&SIGNS),
                    self.pick(&SIGNS),
                    self.pick(&NUMBERS)
                )
            }
            _ => {
                let letters = &["x", "y", "1", "z"][..3 + self.below(2)];
                let mut parts = Vec::from_iter(
                    (self.below(2) == 0).then(|| format!("maximize {}", self.combination(letters))),
                );
                for _ in 0..2 + self.below(4) {
                    parts.push(format!(
                        "{}{}{}",
                        self.combination(letters),
                        self.pick(&SIGNS[..5]),
                        self.pick(&NUMBERS)
                    ));
                }
                parts.join("; ")
            }
        }
    }

    /// A few multiples of the monomials, the first of which holds a letter.
    fn combination(&mut self, monomials: &[&'static str]) -> String {
        let mut sum = self.pick(&monomials[..2]).to_owned();
        for _ in 0..self.below(4) {
            sum += &format!(
                "{}{}*{}",
                self.pick(&["-", "+"]),
                self.pick(&NUMBERS),
                self.pick(monomials)
            );
        }
        sum
    }

    /// A function of something that holds the unknown, nested at most `depth` more times.
    fn function(&mut self, depth: usize) -> String {
        let argument = match self.below(4) {
            0 | 1 => "x".into(),
            2 => format!(
                "{}*x{}{}",
                self.pick(&NUMBERS),
                self.pick(&["-", "+"]),
                self.pick(&NUMBERS)
            ),
            _ => format!("x{}{}", self.pick(&["-", "+", "*"]), self.operand(depth)),
        };
        self.pick(&FUNCTIONS).replace('#', &argument)
    }

    fn operand(&mut self, depth: usize) -> String {
        match self.below(if depth == 0 { 4 } else { 7 }) {
            0 => "x".into(),
            1 => self.pick(&NUMBERS).into(),
            2 => format!("({})", self.sum(2, false)),
            3 => self.pick(&CONSTANTS).into(),
            4 | 5 => self.function(depth - 1),
            _ => {
                let [f, g] = [self.function(depth - 1), self.operand(depth - 1)];
                format!("({f}{}{g})", self.pick(&["+", "-", "*", "/"]))
            }
        }
    }

    /// Of degree 8 at most: a sum, or a product of short sums, which gives repeated roots.
    fn polynomial(&mut self) -> String {
        let with_letters = self.below(3) == 1;
        match self.below(4) {
            0 | 1 => self.sum(7, with_letters),
            2 => {
                let [f, g, h] = [2, 2, 1].map(|degree| self.sum(degree, with_letters));
                format!("({f})({g})^{}({h})^{}", self.below(3), self.below(3))
            }
            _ => {
                let [f, g, h] = [2, 1, 2].map(|degree| self.sum(degree, with_letters));
                format!("({f})^2/({g})={h}")
            }
        }
    }

    fn sum(&mut self, degree: usize, with_letters: bool) -> String {
        let mut sum = format!("x^{}", 1 + self.below(degree));
        for _ in 0..self.below(degree + 3) {
            let (sign, number) = (self.pick(&["-", "+"]), self.pick(&NUMBERS));
            let letter = if with_letters {
                self.pick(&LETTERS)
            } else {
                ""
            };
            sum += &format!("{sign}{number}{letter}x^{}", self.below(degree + 1));
        }
        sum
    }

    /// Each with a number that selects its key.
    pub fn options(&mut self) -> Vec<(usize, &'static str)> {
        (0..self.below(4))
            .map(|_| (self.below(256), self.pick(&VALUES)))
            .collect()
    }
}
