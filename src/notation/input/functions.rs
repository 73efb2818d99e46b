//! The functions that can be typed: their names, and what each means.

use std::sync::LazyLock;

use crate::function::{Call, Expr};

/// A function of one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Plain(Call),
    /// One over the function, as the secant is one over the cosine.
    Reciprocal(Call),
    /// The function of one over the argument, as arcsec u is arccos(1/u).
    OfReciprocal(Call),
    /// Not one over the tangent, which is undefined where the cotangent is 0.
    Cot,
}

/// What a name asks of the parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    Function(Function),
    /// `log`, whose base has to be written or asked for.
    Log,
    /// `np.log` and Mathematica's `Log[…]`, which are natural unless a base is given.
    ProgramLog,
    /// `lg` and `lb`, with the base.
    LogTo(u8),
    /// Books and programs differ on its values for a negative argument.
    Arccot,
    /// `besselj(order, u)`.
    Bessel,
    /// `sqrt` and `cbrt`, with the index.
    Root(u32),
    /// `nthroot(u, index)`.
    NthRoot,
    /// A function that is recognised only so that it is not taken for a product.
    Unsupported,
}

const fn plain(call: Call) -> Name {
    Name::Function(Function::Plain(call))
}

const fn reciprocal(call: Call) -> Name {
    Name::Function(Function::Reciprocal(call))
}

const fn of_reciprocal(call: Call) -> Name {
    Name::Function(Function::OfReciprocal(call))
}

/// Spellings that are recognised anywhere in a run of letters, as in `2xsinx`. The first of each
/// entry is the one that is shown.
#[rustfmt::skip]
const ANYWHERE_NAMES: [(&str, Name); 32] = [
    ("abs", plain(Call::Abs)), ("exp", plain(Call::Exp)), ("ln", plain(Call::Ln)),
    ("log", Name::Log), ("lg", Name::LogTo(10)), ("sqrt", Name::Root(2)), ("cbrt", Name::Root(3)),
    ("sin sen", plain(Call::Sin)), ("cos", plain(Call::Cos)), ("tan tg", plain(Call::Tan)),
    ("sec", reciprocal(Call::Cos)), ("csc cosec", reciprocal(Call::Sin)),
    ("cot ctg cotan cotg", Name::Function(Function::Cot)),
    ("arcsin asin arcsen", plain(Call::Asin)), ("arccos acos", plain(Call::Acos)),
    ("arctan atan arctg", plain(Call::Atan)), ("arccot acot arcctg arccotg", Name::Arccot),
    ("arcsec asec", of_reciprocal(Call::Acos)), ("arccsc acsc arccosec", of_reciprocal(Call::Asin)),
    ("sinh senh", plain(Call::Sinh)), ("cosh", plain(Call::Cosh)), ("tanh tgh", plain(Call::Tanh)),
    ("sech", reciprocal(Call::Cosh)), ("csch cosech", reciprocal(Call::Sinh)),
    ("coth ctgh", reciprocal(Call::Tanh)),
    ("arsinh asinh arcsinh argsinh", plain(Call::Asinh)),
    ("arcosh acosh arccosh argcosh", plain(Call::Acosh)),
    ("artanh atanh arctanh argtanh", plain(Call::Atanh)),
    ("arsech asech arcsech", of_reciprocal(Call::Acosh)),
    ("arcsch acsch arccsch", of_reciprocal(Call::Asinh)),
    ("arcoth acoth arccoth", of_reciprocal(Call::Atanh)),
    ("erf erfc sinc floor round ceil sign sgn conj gcd lcm lim det arg deg", Name::Unsupported),
];
/// Spellings that count when a bracket follows, or a space and an argument.
#[rustfmt::skip]
const APPLIED_NAMES: [(&str, Name); 6] = [
    ("sh", plain(Call::Sinh)), ("ch", plain(Call::Cosh)), ("th", plain(Call::Tanh)),
    ("cth", reciprocal(Call::Tanh)), ("lb ld", Name::LogTo(2)), ("sn sqr max min", Name::Unsupported),
];
/// Spellings that count only when a bracket follows.
#[rustfmt::skip]
const CALLED_NAMES: [(&str, Name); 7] = [
    ("fabs realabs", plain(Call::Abs)), ("cuberoot", Name::Root(3)),
    ("nthroot surd root", Name::NthRoot), ("besselj bessel_j jv jn", Name::Bessel),
    ("j0", plain(Call::Bessel(0))), ("j1", plain(Call::Bessel(1))),
    (
        "re im ai bi si ci li ei sq sum prod int sind cosd tand cotd asind acosd atand sinpi cospi \
         atan2 arctan2 log1p expm1 exp2 exp10 expm logm sqrtm lambertw bessely besseli besselk",
        Name::Unsupported,
    ),
];

/// For each small letter, a bit for each letter that follows it at the start of some spelling.
/// A long text has very many runs of letters, and this rules most of them out at once.
const BEGINNINGS: [u32; 26] = marked(
    marked(marked([0; 26], &ANYWHERE_NAMES), &APPLIED_NAMES),
    &CALLED_NAMES,
);

const fn marked(mut beginnings: [u32; 26], table: &[(&str, Name)]) -> [u32; 26] {
    let mut entry = 0;
    while entry < table.len() {
        let (all, mut at) = (table[entry].0.as_bytes(), 0);
        while at + 1 < all.len() {
            if at == 0 || all[at - 1] == b' ' {
                beginnings[(all[at] - b'a') as usize] |= 1 << (all[at + 1] % 32);
            }
            at += 1;
        }
        entry += 1;
    }
    beginnings
}

fn begins_like_a_name(word: &str) -> bool {
    let [first, second, ..] = word.as_bytes() else {
        return false;
    };
    let row = BEGINNINGS.get(usize::from(first.to_ascii_lowercase().wrapping_sub(b'a')));
    row.is_some_and(|row| row >> (second % 32) & 1 == 1)
}

/// The tables with one spelling to an entry, so that a long text does not split them for each word.
type Spellings = LazyLock<Vec<(&'static str, Name)>>;
static ANYWHERE: Spellings = LazyLock::new(|| split(&ANYWHERE_NAMES));
static APPLIED: Spellings = LazyLock::new(|| split(&APPLIED_NAMES));
static CALLED: Spellings = LazyLock::new(|| split(&CALLED_NAMES));

fn split(table: &[(&'static str, Name)]) -> Vec<(&'static str, Name)> {
    let each = |&(all, name): &(&'static str, Name)| all.split(' ').map(move |one| (one, name));
    table.iter().flat_map(each).collect()
}

fn spellings(table: &[(&'static str, Name)]) -> impl Iterator<Item = (&'static str, Name)> {
    table.iter().copied()
}

fn look_up(table: &[(&'static str, Name)], word: &str) -> Option<Name> {
    begins_like_a_name(word).then_some(())?;
    spellings(table)
        .find_map(|(spelling, name)| word.eq_ignore_ascii_case(spelling).then_some(name))
}

/// The longest name with which a run of small letters begins, and its length.
pub fn opening(run: &str) -> Option<(Name, usize)> {
    begins_like_a_name(run).then_some(())?;
    let fitting = spellings(&ANYWHERE).filter(|(spelling, _)| run.starts_with(spelling));
    let (spelling, name) = fitting.max_by_key(|(spelling, _)| spelling.len())?;
    Some((name, spelling.len()))
}

/// The function that a whole word names when an argument follows it after a space.
pub fn applied(word: &str) -> Option<Name> {
    look_up(&ANYWHERE, word).or_else(|| look_up(&APPLIED, word))
}

/// The function that a whole word names when a bracket follows it, or LaTeX marks it as a name.
pub fn called(word: &str) -> Option<Name> {
    look_up(&CALLED, word).or_else(|| applied(word))
}

/// Whether more typing could make the word a function's name.
pub fn may_begin(word: &str) -> bool {
    let mut all = spellings(&ANYWHERE).chain(spellings(&CALLED));
    all.any(|(spelling, _)| spelling.starts_with(word))
}

impl Function {
    /// The usual name, as in `arcsin`.
    pub fn name(self) -> &'static str {
        if let Function::Plain(Call::Bessel(_)) = self {
            return "besselj";
        }
        let mut all = spellings(&ANYWHERE);
        let found = all.find(|(_, name)| *name == Name::Function(self));
        found.expect("every function has a spelling").0
    }

    /// The name in a formula.
    pub fn tex(self) -> String {
        match self {
            Function::Plain(Call::Bessel(order)) => format!("J_{{{order}}}"),
            _ => format!("\\operatorname{{{}}}", self.name()),
        }
    }

    /// The name of the function that `f^-1` may mean.
    pub fn inverse_name(self) -> Option<String> {
        let name = self.name();
        let inverse = format!("{}{name}", if name.ends_with('h') { "ar" } else { "arc" });
        look_up(&ANYWHERE, &inverse).map(|_| inverse)
    }

    pub fn of(self, argument: &Expr) -> Expr {
        match self {
            Function::Plain(call) => argument.call(call),
            Function::Reciprocal(call) => argument.call(call).powi(-1),
            Function::OfReciprocal(call) => argument.powi(-1).call(call),
            Function::Cot => argument.cot(),
        }
    }
}
