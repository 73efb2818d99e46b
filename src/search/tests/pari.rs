//! Random expressions against PARI/GP. `bench/differential.py` does the same at length, with Arb.

use fastrand::Rng;

use super::*;
use crate::function::Call;
use crate::function::Expr;
use crate::function::testing::{GP_NAMES, expr};
use crate::testing::{gp, rat};

/// `roots` refines each change of sign on a grid, and keeps those where f is tiny, unlike at a pole.
const SCRIPT: &str = "
default(realprecision, 60);
ln(x) = if(x <= 0, error(), log(x));
root(x) = if(x < 0, error(), sqrt(x));
at(f, x) = iferr(f(x * 1.), E, oo);
roots(f) = my(found = List(), h = 1/64, a, b, r); forstep(x = -4 + h/7, 4 - h, h, a = at(f, x); b = at(f, x + h); \
  if(a != oo && b != oo && a * b < 0, r = iferr(solve(t = x, x + h, f(t)), E, oo); \
    if(r != oo && abs(f(r)) < 1e-45, listput(found, round(r * 10^40))))); strjoin(Vec(found), \" \");
";

fn random(rng: &mut Rng, depth: u32) -> Expr {
    use Call::*;
    let number =
        |rng: &mut Rng| Expr::number(Rat::ratio(rng.i64(1..30), rng.choice([-7, 3, 10]).unwrap()));
    if depth == 0 {
        return number(rng) * Expr::unknown() + number(rng);
    }
    let inner = random(rng, depth - 1);
    let other = rng.u32(0..depth);
    match rng.u8(0..10) {
        0 | 1 => inner + random(rng, other),
        2 => inner * random(rng, other),
        3 => inner / random(rng, other),
        4 => inner.sqrt(),
        _ if depth > 1 => inner.call(rng.choice([Abs, Ln, Atan, Tanh, Asinh]).unwrap()),
        _ => inner.call(rng.choice([Exp, Ln, Sin, Cos, Tan, Cosh]).unwrap()),
    }
}

#[test]
fn random_equations_have_the_roots_that_pari_finds() {
    let mut rng = Rng::with_seed(15);
    let all: Vec<Expr> = (0..40)
        .map(|_| random(&mut rng, 2) - random(&mut rng, 1))
        .collect();
    let calls = all
        .iter()
        .map(|f| format!("print(\"roots \", roots(x -> {f}));\n").replace("sqrt", "root"));
    let lines = gp(format!("{GP_NAMES}{SCRIPT}{}", String::from_iter(calls)));
    assert_eq!(lines.len(), all.len());
    let (mut agreed, mut ours) = (0, 0);
    for (f, line) in all.iter().zip(lines) {
        let solutions = solve(&Expression::new(f.clone()), Some(&Interval::ints(-4, 4)));
        let what = format!("{f}: {}", summary(&solutions));
        assert!(
            solutions.undecided.is_empty() && solutions.unsearched.is_empty(),
            "{what}"
        );
        for theirs in line.split_whitespace().skip(1) {
            let near = Interval::around(&(rat(theirs) * rat("1e-40")), &rat("1e-35"));
            assert!(
                solutions
                    .roots
                    .iter()
                    .any(|root| near.contains(&root.at.enclosure(140).lo)),
                "{what} lacks {theirs}"
            );
            agreed += 1;
        }
        ours += solutions.roots.len();
    }
    // A grid misses a root that lies within one step of a break or of another root.
    assert!(
        agreed >= 40 && ours <= agreed + agreed / 5,
        "{agreed} of {ours}"
    );
}

#[test]
fn a_thousand_digits_are_those_of_pari() {
    for (text, from, to) in [
        ("cos(x) - x", 0, 1),
        ("x^x - 2", 1, 2),
        ("atan(2x) - x", 1, 2),
    ] {
        let script = format!(
            "default(realprecision, 1050);\n{GP_NAMES}print(round(10^1020 * solve(x = {from}, {to}, {})))\n",
            expr(text)
        );
        let theirs = rat(&gp(script)[0]) * rat("1e-1020");
        let ours = solved(text, Some(Interval::ints(from, to)))
            .roots
            .remove(0)
            .at;
        assert_eq!(ours.rounded(1000), Some(theirs.significant(1000)), "{text}");
    }
}
