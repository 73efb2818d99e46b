//! What the tests of expressions share: a strict little reader, and their names in PARI/GP.

use super::{Call, Expr};

/// Defines our names in PARI/GP.
pub const GP_NAMES: &str = "pi = Pi; e = exp(1); ln(x) = log(x);\n";

/// Reads `2*x^2 - sin(x)/3`, or an equation as the difference of its sides.
#[track_caller]
pub fn expr(text: &str) -> Expr {
    if let Some((left, right)) = text.split_once('=') {
        return expr(left) - expr(right);
    }
    let mut reader = Reader(text);
    let read = reader.sum();
    assert_eq!(reader.0.trim(), "", "in {text}");
    read
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn takes(&mut self, symbol: char) -> bool {
        self.0 = self.0.trim_start();
        self.0
            .strip_prefix(symbol)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn run(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let run;
        (run, self.0) = self
            .0
            .split_at(self.0.find(|c| !belongs(c)).unwrap_or(self.0.len()));
        run
    }

    fn sum(&mut self) -> Expr {
        let mut sum = self.product();
        loop {
            sum = match () {
                _ if self.takes('+') => sum + self.product(),
                _ if self.takes('-') => sum - self.product(),
                _ => return sum,
            };
        }
    }

    fn product(&mut self) -> Expr {
        let mut product = self.power();
        loop {
            product = match () {
                _ if self.takes('/') => product / self.power(),
                _ if self.takes('*')
                    || self.0.starts_with(|c: char| c == '(' || c.is_alphabetic()) =>
                {
                    product * self.power()
                }
                _ => return product,
            };
        }
    }

    fn power(&mut self) -> Expr {
        if self.takes('-') {
            return -self.power();
        }
        let base = self.operand();
        if self.takes('^') {
            base.pow(&self.power())
        } else {
            base
        }
    }

    fn operand(&mut self) -> Expr {
        if self.takes('(') {
            let inner = self.sum();
            assert!(self.takes(')'));
            return inner;
        }
        let call = match self.run(char::is_alphabetic) {
            "" => {
                return Expr::number(
                    self.run(|c| c == '.' || c.is_ascii_digit())
                        .parse()
                        .unwrap(),
                );
            }
            "x" => return Expr::unknown(),
            "pi" => return Expr::pi(),
            "e" => return Expr::e(),
            "sqrt" => return self.operand().sqrt(),
            "besselj" => {
                assert!(self.takes('('));
                let order = self.run(|c| c.is_ascii_digit()).parse().unwrap();
                self.takes(',');
                let argument = self.sum();
                assert!(self.takes(')'));
                return argument.call(Call::Bessel(order));
            }
            name => {
                use Call::*;
                let all = [
                    Abs, Exp, Ln, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh,
                    Atanh,
                ];
                let is_named = |call: &Call| format!("{call:?}").to_lowercase() == name;
                all.into_iter().find(is_named).expect(name)
            }
        };
        self.operand().call(call)
    }
}
