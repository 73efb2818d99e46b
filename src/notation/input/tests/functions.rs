//! Functions and constants, however they are typed.

use super::super::Sides;
use super::*;
use crate::function::{Call, Expr};
use crate::notation::Tex;
use crate::notation::limits::{FUNCTION_NESTING, FUNCTION_PARTS};

fn difference(text: &str) -> Result<Expr, String> {
    match form(text) {
        Ok(Form::Sides(sides)) => Ok(sides.difference()),
        Ok(Form::Rational(_)) => Err("a polynomial".into()),
        Err(error) => Err(error.message()),
    }
}

/// Each text gives the expression, and so does its reading as source, as LaTeX and as text.
#[track_caller]
fn all_give(expected: Expr, texts: &[&str]) {
    for text in texts {
        assert_eq!(difference(text), Ok(expected.clone()), "{text}");
        let source = parse(text).unwrap().reading();
        let set = Tex::math(&source);
        assert_eq!(set.fault(), None, "{text}");
        for shown in [set.to_latex(), set.to_text(), source] {
            assert_eq!(
                difference(&shown),
                Ok(expected.clone()),
                "{text} shown as {shown}"
            );
        }
    }
}

fn x() -> Expr {
    Expr::unknown()
}

fn n(value: i64) -> Expr {
    Expr::int(value)
}

#[test]
fn arguments_with_and_without_brackets() {
    let (sin, cos) = (x().call(Call::Sin), x().call(Call::Cos));
    all_give(
        (n(2) * x()).call(Call::Sin),
        &[
            "sin 2x",
            "sin2x",
            "sin(2*x)",
            "Sin[2 x]",
            "np.sin(2*x)",
            "SIN(2*x)",
            r"\sin 2x",
            r"\sin{2x}",
            r"\sin{\left(2 x \right)}",
            r"\operatorname{sen}(2x)",
            "sin\u{2061}(2𝑥)",
            "Math.sin(2*x)",
        ],
    );
    all_give(
        sin.powi(2),
        &[
            "sin^2 x",
            "sin²x",
            "sin^2x",
            "sin(x)^2",
            r"\sin^{2}{\left(x\right)}",
            "sin(x)**2",
        ],
    );
    all_give(
        x().powi(2).call(Call::Sin),
        &["sin x^2", "sin x²", "sin(x^2)"],
    );
    all_give(
        n(2) * x() * sin.clone() * cos.clone(),
        &["2xsinxcosx", "2x sin x cos x", "2x sin x * cos x"],
    );
    all_give(
        sin.clone() / x(),
        &["sin x/x", "sin(x)/x", r"\frac{\sin x}{x}"],
    );
    all_give(sin.clone() / n(2), &["sin x / 2", "1/2 sin x", "½sinx"]);
    all_give(
        cos.clone() - x(),
        &[
            "cos x = x",
            "cosx=x",
            "cost = t",
            "cosθ=θ",
            "costheta = theta",
        ],
    );
    all_give(
        (Expr::pi() * x()).call(Call::Sin),
        &[
            "sin πx",
            "sin(pi x)",
            r"\sin\pi x",
            "sin(%pi*x)",
            "sin(PI()*x)",
        ],
    );
    all_give(cos.call(Call::Sin), &["sin cos x"]);
    all_give(
        sin - (Expr::pi() / n(6)).call(Call::Sin),
        &["sin x = sin 30°", r"\sin x=\sin(30^\circ)"],
    );
}

#[test]
fn exponentials_and_logarithms() {
    let exp = x().call(Call::Exp);
    all_give(
        x() * exp.clone(),
        &[
            "xe^x",
            "x eˣ",
            "x*exp(x)",
            "x E^x",
            "x*%e^x",
            r"x\mathrm{e}^{x}",
            "x*np.e**x",
            "x Exp[x]",
        ],
    );
    all_give(
        (-x().powi(2)).call(Call::Exp),
        &["e^-x^2", "e^(-x²)", r"e^{-x^2}", r"\exp\left(-x^2\right)"],
    );
    all_give(n(2) * exp - n(3), &["2e^x-3"]);
    all_give(x() - n(2) * Expr::e(), &["x = 2e", "x = 2exp(1)"]);
    all_give(
        n(2).pow(&x()) - x().powi(2),
        &["2^x = x^2", "pow(2, x) - x**2"],
    );
    all_give(
        x().call(Call::Ln),
        &[
            "ln x",
            "lnx",
            "np.log(x)",
            "Log[x]",
            r"\ln x",
            "log_e x",
            "LN(x)",
        ],
    );
    all_give(
        x().log(&n(10)),
        &[
            "log10(x)",
            "log_10 x",
            "lg x",
            r"\log_{10}x",
            "log₁₀x",
            "Log10[x]",
            "Log[10, x]",
            "math.log(x, 10)",
            "np.log10(x)",
        ],
    );
    all_give(n(100).log(&x()), &["log_x 100"]);
    all_give(x() - n(100).log(&n(2)), &["x = log_2 100"]);
}

#[test]
fn roots_and_absolute_values() {
    let abs = |inner: Expr| inner.call(Call::Abs);
    all_give(
        (x() + n(2)).sqrt() - x(),
        &[
            "sqrt(x+2) = x",
            "√(x+2)=x",
            r"\sqrt{x+2}=x",
            "(x+2)^0.5 = x",
            "Sqrt[x+2]==x",
        ],
    );
    all_give(
        x().root(3),
        &[
            "cbrt(x)",
            "∛x",
            "nthroot(x,3)",
            "CubeRoot[x]",
            "Surd[x,3]",
            r"\sqrt[3]{x}",
        ],
    );
    all_give(
        abs(x() - n(1)),
        &[
            "|x-1|",
            "abs(x-1)",
            "Abs[x-1]",
            r"\left|x-1\right|",
            r"\lvert x-1\rvert",
            "math.fabs(x-1)",
        ],
    );
    all_give(
        abs(abs(x()) - n(1)),
        &["||x|-1|", r"\left|\left|x\right|-1\right|"],
    );
    all_give(n(2) * abs(x()) * abs(x() + n(1)) - n(1), &["2|x||x+1| = 1"]);
    all_give(abs(x()).call(Call::Ln), &["ln|x|"]);
    all_give(
        x().powi(2) - n(2).sqrt() * x(),
        &["x^2-sqrt(2)x", "x²−√2 x"],
    );
    assert_eq!(read("|-2|x-|a|").unwrap().poly, read("2x-1").unwrap().poly);
}

#[test]
fn the_other_functions() {
    all_give(
        (n(2) * x()).call(Call::Atan),
        &[
            "atan(2x)",
            "arctan 2x",
            "arctg 2x",
            "ArcTan[2 x]",
            r"\arctan 2x",
        ],
    );
    all_give(
        x().call(Call::Asinh),
        &[
            "asinh(x)",
            "arsinh x",
            "ArcSinh[x]",
            r"\operatorname{arcsinh} x",
        ],
    );
    all_give(x().call(Call::Cosh), &["cosh x", "ch x", "coshx"]);
    all_give(
        x().sec() + x().csc() + x().cot(),
        &["sec x + cosec x + ctg x"],
    );
    all_give(x().powi(-1).call(Call::Acos), &["arcsec x"]);
    all_give(
        x().call(Call::Bessel(0)),
        &[
            "besselj(0,x)",
            "BesselJ[0, x]",
            "J_0(x)",
            "J₀(x)",
            "scipy.special.j0(x)",
            "bessel_j(0,x)",
        ],
    );
    all_give(
        x().powi(3) - n(8) * Expr::i(),
        &["z^3 = 8i", "z**3 - 8j", "z^3 == 8 I", "z^3-8*%i"],
    );
}

#[test]
fn the_sides_keep_their_domain_and_take_the_letters_values() {
    let sides = |text: &str| {
        parse(text)
            .unwrap()
            .sides(&letter("x"), &values(&[("a", "3")]))
    };
    let expect = |left, right| Ok(Sides { left, right });
    assert_eq!(
        sides("x/x = 0 ln x"),
        expect(x() / x(), n(0) * x().call(Call::Ln))
    );
    assert_eq!(sides("x^2 = ax"), expect(x().powi(2), n(3) * x()));
    assert_eq!(sides("0 = x"), expect(n(0), x()));
}

#[test]
fn sizes_are_limited() {
    let nested = |depth: usize| format!("{}x{}", "sin(".repeat(depth), ")".repeat(depth));
    assert!(form(&nested(FUNCTION_NESTING)).is_ok());
    for text in [
        nested(FUNCTION_NESTING + 1),
        "sin ".repeat(FUNCTION_NESTING + 1) + "x",
        format!("{}e{}=x", r"\frac{1}{1+".repeat(60), "}".repeat(60)),
        "+sin x".repeat(FUNCTION_PARTS),
        "sin x = 9^9^9^9".into(),
        "sin x = 1e20000".into(),
        "sin(x)".to_owned() + &"*1e9000".repeat(2_000),
    ] {
        let cause = form(&text).map_err(|error| error.cause().clone());
        assert_eq!(cause, Err(Cause::FunctionSizeLimit), "{}", &text[..14]);
    }
    assert_eq!(
        form(&nested(20_000)).unwrap_err().cause(),
        &Cause::NestingLimit
    );
}
