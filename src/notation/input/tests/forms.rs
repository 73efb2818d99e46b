//! Ordinary forms give the same equation as the clean one.

use super::super::decode;
use super::*;
use crate::algebra::Poly;
use crate::testing::{cases, poly};

/// `coefficients` has the highest power first. Scale and sign must agree too.
#[track_caller]
fn all_give(coefficients: &str, forms: &[&str]) {
    let expected = Poly::new(&coefficients.split(' ').rev().map(rat).collect::<Vec<_>>());
    let wrong = forms.iter().filter_map(|form| match read(form) {
        Ok(read) if read.poly == expected => None,
        Ok(read) => Some(format!("{form}  gives {:?}", read.poly)),
        Err(error) => Some(format!("{form}  {}", error.message())),
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(
        wrong.is_empty(),
        "not {coefficients}:\n{}",
        wrong.join("\n")
    );
}

#[track_caller]
fn wallis(forms: &[&str]) {
    all_give("1 0 -2 -5", forms);
}

#[test]
fn the_cases() {
    for case in cases("input-forms") {
        let input = case["input"].as_str().unwrap();
        match case["same_roots_as"].as_str() {
            Some(clean) => assert_eq!(poly(input).monic(), poly(clean).monic(), "{input}"),
            None => assert!(
                include_str!("refusals.txt").contains(&format!("> {input}\n"))
                    || matches!(form(input), Ok(Form::Sides(_)))
                    || parse(input).is_ok_and(|equation| !equation.is_single_equation()),
                "{input}"
            ),
        }
    }
}

#[test]
fn plain_text() {
    wallis(&[
        "x^3-2*x-5",
        "x^3=2x+5",
        "0=x^3-2x-5",
        "+x^3+-2x-5",
        "xxx-x-x- - -5",
        "x(x^2-2)-5",
        "x^(3)+x*-2-5",
        "x ^ 3 - 2 x - 5",
        "{x^3}-[2x+5]",
        "(x^3-2x=5)",
    ]);
    all_give(
        "-1 0 4",
        &["-x^2+4", "2^2-x^2", "4-(-x)^2", "2^2^2/4-x^2", "2^-1*8-x^2"],
    );
    all_give(
        "1/2 0 -2",
        &[
            "1/2x^2-2",
            "1/2 x^2-2",
            "(1)/(2)x^2-2",
            "x^2/2-2",
            "x^2/4*2-2",
            "x^2/4/(1/2)-2",
            "x^2/2!-2",
            "3x^2/3!-2",
        ],
    );
}

#[test]
fn unicode() {
    wallis(&[
        "x³ − 2x − 5 = 0",
        "x³‑2·x—5",
        "x^³-2⋅x-5",
        "xˆ3-2∗x-10÷2",
        "ｘ＾３－２ｘ－５＝０",
        "𝐱^𝟑-𝟐𝐱-𝟓",
        "𝜆³−2𝜆−5",
        "ℎ³−2ℎ−5",
        "х^3-2x-5",
        "x^٣-٢x-٥",
        "x⁴x⁻¹-2x-5",
        "x³\u{a0}−\u{2009}2\u{2062}x\u{202f}−\t5",
        "\u{feff}\u{200e}x\u{200b}³-2x-5\u{202c}",
        "x³-√4 x-∛125",
        "x³-2x-³√125",
        "x³-2x-25¹⁄²",
        "x<sup>3</sup> &minus; 2x &minus; 5",
        "µ³-2μ-5",
        "x₁³-2x_1-5",
        "x³₁-2x₁-5",
    ]);
    all_give(
        "1 0 0 0 0 0 0 0 0 0 0 0 -1",
        &["x¹²-1", "x^12-1", "x^{12}-1"],
    );
    all_give("3/2 -3/4", &["1½x-¾", "1 ½ x - 3⁄4", "3·½x-⅜·2"]);
}

#[test]
fn latex() {
    wallis(&[
        r"$x^{3} - 2\,x - 5 = 0$",
        r"$$x^3-2x=5.$$",
        r"\[ x^3 - 2\cdot x - 5 = 0, \]",
        r"\(x^3-2\times x-5\)",
        r"\begin{equation}\label{a} x^3-2x-5=0 . \tag{1}\end{equation}",
        r"\begin{align*} x^3 &= 2x \\ &\quad + 5 \end{align*}",
        r"\left.x\left[x^2-2\right]\right.-\bigl\{5\bigr\}",
        r"{x}^{3}-\dfrac{4x}{2}-\tfrac{10}2",
        r"x^\frac62-\frac 42x-{10\over2}",
        r"\mathrm{x}^3-2\mathit{x}-\sqrt{25}",
        r"x^3-\sqrt[3]{8}x+\sqrt[3]{-125}",
        r"\lambda^3-2\lambda-5",
        r"\varphi^3-2\phi-5",
        r"f\left(x\right)=x^3-2x-5",
        r"x^3_1-2x _ { 1 }-5",
        r"x^{3}_{\text{eq}}-2x_\mathrm{eq}-5",
        r"${x^3-2x}-5$",
        r"\boxed{x^3-2x-5}",
        r"<math>x^3-2x-5</math>",
        r"x_{1}^{3}-2~x_1\!-5\text{ }",
        r"{\displaystyle x^{3}-2x-5=0}",
        r"x 3 − 2 x − 5 = 0 {\displaystyle x^{3}-2x-5=0}",
        "x\n3\n−\n2\nx\n−\n5\n,\n{\\displaystyle x^{3}-2x-5,}",
    ]);
    all_give(
        "2 2",
        &[r"2{x+1}", r"2{\displaystyle x}+2", r"2\frac{2}{2}x+2"],
    );
}

#[test]
fn programs() {
    wallis(&[
        "x**3 - 2*x - 5 == 0",
        ">>> x**3 - 2.0*x - 5.",
        "lambda x: x**3-2*x-5",
        "f = lambda x: x**3-2*x-5",
        "sp.solve(x**3-2*x-5, x)",
        "solve(Eq(x**3, 2*x+5), x)",
        "pow(x,3)-Rational(4,2)*x-np.sqrt(25)",
        "expr = x**3-2*x-5",
        "'x**3-2*x-5'",
        "x**3 - 2*x \\\n - 5",
        "f = @(x) x.^3 - 4.*x./2 - 5;",
        ">> eqn = x^3 - 2*x == 5;",
        "x^3 ...\n - 2*x - 5",
        "In[1]:= Solve[x^3 - 2 x == 5, x, Reals]",
        "f[x_] := x^3 - 2 x - 5",
        r"\[Lambda]^3 - 2.` \[Lambda] - 0.5*^1",
        "Power[x, 3] - Sqrt[4] x - 5",
        "? polroots(x^3-2*x-5)",
        "solve x^3-2x=5 for x",
        "nsolve(x**3-2*x-5,2)",
        "fzero(@(x) x^3-2*x-5,2)",
        "FindRoot[x^3 == 2 x + 5, {x, 2}]",
        "1. x^3 - 2. x - 5.",
        "Poly(x**3 - 2*x - 5, x, domain='ZZ')",
        "```latex\nx^3-2x-5\n```",
        "x -> x^3-2x-5",
        "x ↦ x³-2x-5",
        "`x^3-2x-5`",
        "lambda^3-2lambda-5",
        "theta**3-2*theta-5",
        "p = x^3-2x-5 == 0",
    ]);
}

#[test]
fn labels_and_capitals() {
    wallis(&[
        "f(x)=x^3-2x-5",
        "P_3(t) := t^3-2t-5",
        "f'(x) = x^3-2x-5",
        "F(x, a) = x^3-2ax-5",
        "g(x)=x^3-2x=5",
        "y=x^3-2x-5",
        "Y = x^3-2x-5",
        "X^3-2x-5",
        "X^3-2X-5",
        "T^3-2t-5",
        "(T^2-2)t-5",
        "3) x^3-2x-5",
        "b) x^3-2x=5?",
        "Λ³-2λ-5",
        "$X^3-2x-5$",
        "f(t)=t^3-2zt-5",
    ]);
    all_give("1 -5", &["y=5", "x(1+0)=5"]);
    all_give("-1 1 0", &["y=y^2x"]);
}

#[test]
fn numbers() {
    all_give(
        "3/2 -1000",
        &[
            "1,5x-1000",
            "1.5x-1e3",
            "15E-1x-1E+3",
            "1{,}5x-1\\,000",
            "1.5x-1 000",
            "1.5x-1\u{202f}000",
            "1.5x-1_000",
            "1.5x-1'000",
            "1.5x-1,000.0",
            "1,5x-1.000,0",
            "1.500x-1×10³",
            "1,5000x-10^3",
            ".15e1x-001000",
            "1.500 000 0x-1000",
        ],
    );
    all_give(
        "1/8 -1000000",
        &["0,125x-1,000,000", "0.125x-1.000.000", "0.125x-1 000 000"],
    );
}

#[test]
fn coefficient_lists() {
    wallis(&[
        "[1, 0, -2, -5]",
        "[1 0 -2 -5]",
        "[1,0,-2,-5]",
        "[1,0, -2,-5]",
        "[1; 0; -2; -5]",
        "{1, 0, −2, −5}",
        "(1, 0, -2, -5)",
        "1, 0, -2, -5",
        "1 0 -2 -5",
        "1\t0\t-2\t-5",
        "1\r\n0\r\n-2\r\n-5\r\n",
        "[ 1.  0. -2. -5.]",
        "[0, 1, 0, -4/2, -5e0,]",
        "p = [1 0 -2 -5];",
        "roots([1 0 -2 -5])",
        "np.roots([1, 0, -2, -5])",
        "c = np.array([1, 0, -2, -5])",
        "[1,0; 0; -2,0; -5]",
        "[[1, 0, -2, -5]]",
        "[1 0 -2 -5]'",
        r#""1","0","-2,0","-5""#,
        "1\t0\t-2,0\t-5",
        "# exported\n1,0,-2,-5",
        "```json\n[1, 0, -2, -5]\n```",
    ]);
    all_give("1 100 200", &["[1 100 200]", "[1,100,200]"]);
    all_give(
        "1 0 5200",
        &["1\t0\t5 200", "1\n0\n5\u{a0}200", "1;0;5 200"],
    );
    all_give("1 -1", &["[x -1]", "[1 -1]"]);
    all_give("3/2 -3", &["[1,5x-3]"]);
}

#[test]
fn line_breaks() {
    wallis(&[
        "x^3\n-2x\r\n-5\n",
        "x^3 -\n2x =\n5",
        "\n\nx^3-(2\nx+5)",
        "x^3\u{2028}-2x-5",
    ]);
}

#[test]
fn letters_and_their_roles() {
    for (text, letters, unknown, main) in [
        ("ax^4+bx^3+cx^2+dx+e", "a b c d e x", "x", "a"),
        ("ax^4+bx^3+cx^2+dx+2e", "a b c d e x", "x", "a"),
        ("gx^2+hx+i", "g h i x", "x", "g"),
        ("y^2=x^3+a", "a x y", "y", "x"),
        ("Y^2=x^3+a", "a x Y", "Y", "x"),
        ("y=x^2+q", "q x", "x", "q"),
        ("z^2+pz+q", "p q z", "z", "p"),
        ("Ax^2+ax+z", "A a x z", "x", "a"),
        ("a_10x^2+a_{2}x+k_{eq}α", "a_2 a_10 k_{eq} x α", "x", "a_2"),
        ("mc^2=W", "c m W", "W", "c"),
        ("Solve[x t^2 == 1, t]", "t x", "t", "x"),
        ("x^n-q", "n q x", "x", "q"),
        ("b^n-2", "b n", "b", ""),
        ("i^2+1", "i", "i", ""),
        ("abcx-2kxy", "a b c k x y", "y", "x"),
    ] {
        let equation = parse(text).unwrap_or_else(|error| panic!("{text}: {}", error.message()));
        let expected: Vec<_> = letters.split(' ').map(letter).collect();
        assert_eq!(equation.letters(), expected, "{text}");
        assert_eq!(equation.unknown().name(), unknown, "{text}");
        assert_eq!(
            equation.main_letter(&letter(unknown)),
            Letter::from_name(main),
            "{text}"
        );
    }
}

#[test]
fn names_of_letters() {
    for (name, tex) in [
        ("q", "q"),
        ("λ", r"\lambda"),
        ("a_12", "a_{12}"),
        ("Ω_{eq}", r"\Omega_{eq}"),
    ] {
        assert_eq!((letter(name).name(), &*letter(name).tex()), (name, tex));
        assert_eq!(parse(name).unwrap().letters(), [letter(name)]);
    }
    for name in ["", "ab", "1", "a_", "a_{}", "a_<b>", "é", "a_1234567890123"] {
        assert_eq!(Letter::from_name(name), None, "{name}");
    }
}

#[test]
fn readings_keep_the_structure() {
    for (text, reading) in [
        ("f(x) = x³ − 2x − 5", r"x^{3}-2x-5=0"),
        (
            "1/2x^2 = 2*(x+1)/(a-1)",
            r"\frac{1}{2}x^{2}=\frac{2\cdot \left(x+1\right)}{a-1}",
        ),
        (
            "1,5e-3λx^(1/2) - -1",
            r"1.5\times 10^{-3}\lambda x^{\frac{1}{2}}+1=0",
        ),
        (
            "x*-2+2e3^2",
            r"x\cdot \left(-2\right)+\left(2\times 10^{3}\right)^{2}=0",
        ),
        ("[1 0 -2/3 5]", r"x^{3}-\frac{2}{3}x+5=0"),
        (r"\sqrt[3]{a_1}x/3!", r"\frac{\sqrt[3]{a_{1}}\,x}{3!}=0"),
    ] {
        assert_eq!(parse(text).unwrap().reading(), reading);
    }
}

#[test]
fn encodings() {
    for text in ["x^3-2x-5", "x³−2𝑥\r\n−5\r\n", "𝑥³−2𝑥−5", "x"] {
        for marked in [text.to_owned(), format!("\u{feff}{text}")] {
            let encodings: [Vec<u8>; 5] = [
                marked.bytes().collect(),
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                marked
                    .chars()
                    .flat_map(|c| u32::from(c).to_le_bytes())
                    .collect(),
                marked
                    .chars()
                    .flat_map(|c| u32::from(c).to_be_bytes())
                    .collect(),
            ];
            for bytes in encodings {
                assert_eq!(decode(&bytes), Ok(text.replace('\r', "")), "{bytes:x?}");
            }
        }
    }
    assert_eq!(decode(b"x\xB3 \x96 2\xB7x").unwrap(), "x³ – 2·x");
    assert_eq!(
        decode(b"\n\xEB^2-1").unwrap_err().message(),
        "Line 2 has the byte 0xEB, which is not UTF-8 and differs from one code page to another. Save the text as UTF-8."
    );
    assert_eq!(
        decode(b"\xFF\xFEx\0^").unwrap_err().cause(),
        &Cause::NotText
    );
}
