"""Checks `subtangent roots` on random equations against an isolation of their roots in Arb.

    pip install python-flint
    python3 bench/differential.py target/release/subtangent [COUNT [SEED]]

Arb bisects [-6, 6] into parts without a root, parts with exactly one, and a few tiny parts that it
cannot settle, such as those at a pole. No root of ours may lie in a part of the first kind. Each
part of the second kind must hold exactly one of ours, with the right 30 digits, unless we have
named it as undecided. Half of the equations are asked without an interval, so that the claims
about tails and periods are checked too.
"""

import json
import random
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from flint import arb, ctx

# An operation's name, and then its operands.
Tree = tuple[Any, ...]
Span = tuple[Fraction, Fraction]

ctx.prec = 400
REACH, DIGITS, MOST_DEPTH, MOST_PARTS = 6, 30, 36, 6000
CALLS = ["exp", "ln", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "abs", "sqrt"]
CALLS += ["exp", "ln", "sin", "cos", "sqrt", "abs"]


class Undefined(Exception):
    """The expression has no value anywhere on the ball."""


class Unknown(Exception):
    """The ball may hold a break."""


def generate(rng: random.Random, depth: int) -> Tree:
    def number() -> Tree:
        value = Fraction(rng.choice([-1, 1, 1]) * rng.randint(1, 9), rng.choice([1, 1, 1, 2, 3, 10]))
        return rng.choice([("pi",), ("e",)]) if rng.random() < 0.1 else ("number", value)

    if depth == 0:
        line = ("+", ("*", number(), ("x",)), number())
        return rng.choice([("x",), ("x",), ("x",), number(), ("*", number(), ("x",)), line])
    inner, kind = generate(rng, depth - 1), rng.random()
    if kind < 0.4:
        return (rng.choice("++-**/"), inner, generate(rng, rng.randrange(depth)))
    if kind < 0.5:
        return ("power", inner, Fraction(rng.choice(["2", "2", "3", "-1", "1/3", "2/3", "3/2", "-1/2"])))
    # Only an exponent with the unknown in it needs a positive base.
    if kind < 0.55 and "x" in text(inner).replace("exp", ""):
        return ("^", rng.choice([("number", Fraction(2)), ("x",), ("pi",)]), inner)
    return (rng.choice(CALLS), inner)


def text(tree: Tree) -> str:
    kind, *parts = tree
    if not parts:
        return kind
    if kind == "number":
        return f"({parts[0]})"
    if kind == "power":
        return f"({text(parts[0])})^({parts[1]})"
    if len(parts) == 2:
        return f"(({text(parts[0])}){kind}({text(parts[1])}))"
    return f"{kind}({text(parts[0])})"


def ball(fraction: Fraction) -> arb:
    return arb(fraction.numerator) / fraction.denominator


def positive(u: arb) -> arb:
    if not u > 0:
        raise Undefined if u < 0 else Unknown
    return u


def nonzero(u: arb) -> arb:
    if not (u > 0 or u < 0):
        raise Unknown
    return u


def call(kind: str, u: arb) -> tuple[arb, arb]:
    """The value of a function and its slope."""
    if kind in ("asin", "acos", "atanh"):
        rest = positive(1 - u) * positive(1 + u)
        return getattr(u, kind)(), {"asin": 1 / rest.sqrt(), "acos": -1 / rest.sqrt(), "atanh": 1 / rest}[kind]
    return {
        "exp": lambda: (u.exp(), u.exp()),
        "ln": lambda: (positive(u).log(), 1 / u),
        "sqrt": lambda: (positive(u).sqrt(), 1 / (2 * u.sqrt())),
        "abs": lambda: (u, arb(1)) if nonzero(u) > 0 else (-u, arb(-1)),
        "sin": lambda: (u.sin(), u.cos()),
        "cos": lambda: (u.cos(), -u.sin()),
        "tan": lambda: (u.sin() / nonzero(u.cos()), 1 / (u.cos() * u.cos())),
        "atan": lambda: (u.atan(), 1 / (1 + u * u)),
        "sinh": lambda: (u.sinh(), u.cosh()),
        "cosh": lambda: (u.cosh(), u.sinh()),
        "tanh": lambda: (u.tanh(), 1 / (u.cosh() * u.cosh())),
        "asinh": lambda: (u.asinh(), 1 / (1 + u * u).sqrt()),
        "acosh": lambda: (u.acosh(), 1 / (positive(u - 1) * (u + 1)).sqrt()),
    }[kind]()


def evaluate(tree: Tree, x: arb) -> tuple[arb, arb]:
    """Balls for the value and the slope."""
    kind, *parts = tree
    if kind in ("x", "pi", "e", "number"):
        constant = {"pi": arb.pi, "e": arb.const_e, "number": lambda: ball(parts[0])}
        return (x, arb(1)) if kind == "x" else (constant[kind](), arb(0))
    if kind == "^":
        return evaluate(("exp", ("*", parts[1], ("ln", parts[0]))), x)
    u, du = evaluate(parts[0], x)
    if kind == "power":
        c = parts[1]
        if c in (2, 3):
            lower = u if c == 2 else u * u
            return lower * u, int(c) * lower * du
        size = abs(nonzero(u) if c.denominator % 2 else positive(u))
        value = size ** ball(c) * (-1 if u < 0 and c.numerator % 2 else 1)
        return value, ball(c) * value / u * du
    if len(parts) == 1:
        value, slope = call(kind, u)
        return value, slope * du
    v, dv = evaluate(parts[1], x)
    if kind == "/":
        return u / nonzero(v), (du - u / v * dv) / v
    return {"+": (u + v, du + dv), "-": (u - v, du - dv), "*": (u * v, du * v + u * dv)}[kind]


def sign(tree: Tree, x: Fraction) -> int:
    try:
        value = evaluate(tree, ball(x))[0]
    except (Undefined, Unknown):
        return 0
    return (value > 0) - (value < 0)


def is_smooth(tree: Tree, a: Fraction, b: Fraction) -> bool:
    """A root may lie closer to a pole than its digits show."""
    try:
        return evaluate(tree, ball(a).union(ball(b)))[0].is_finite()
    except (Undefined, Unknown):
        return False


def isolate(tree: Tree) -> tuple[list[Span], list[Span]]:
    """The parts with exactly one root, which is simple, and the parts left unsettled."""
    # The odd ends keep the cuts off round roots.
    pending, single, unsettled = [(Fraction(-REACH * 1009, 1013), Fraction(REACH * 997, 1019), 0)], [], []
    for count, (a, b, depth) in enumerate(pending):
        middle = (a + b) / 2
        try:
            whole = ball(a).union(ball(b))
            value, slope = evaluate(tree, whole)
            centred = evaluate(tree, ball(middle))[0] + slope * (whole - ball(middle))
            if value > 0 or value < 0 or centred > 0 or centred < 0:
                continue
            if (slope > 0 or slope < 0) and (change := sign(tree, a) * sign(tree, b)):
                single += [(a, b)] * (change < 0)
                continue
        except Undefined:
            continue
        except Unknown:
            pass
        if depth == MOST_DEPTH or count > MOST_PARTS:
            unsettled.append((a, b))
        else:
            pending += [(a, middle, depth + 1), (middle, b, depth + 1)]
    return single, unsettled


def compare(tree: Tree, answer: dict[str, Any], tally: Counter[str]) -> Iterator[str]:
    """Yields each disagreement."""
    def span(entry: dict[str, Any]) -> tuple[Fraction, ...]:
        ends = zip((entry["lower"], entry["upper"]), (-10**9999, 10**9999))
        return tuple(Fraction(far if end is None else end) for end, far in ends)

    period = Fraction(answer["period"]["value"]) if answer.get("period") else None
    if period and period < Fraction(1, 50):
        return
    shifts = [k * period for k in range(-int(REACH / period) - 1, int(REACH / period) + 1)] if period else [0]
    roots = [(Fraction(root["value"]) + shift, root) for root in answer["real"] for shift in shifts]
    excused = [(a + shift, b + shift) for a, b in map(span, answer["undecided"]) for shift in shifts]
    searched = (-REACH, REACH) if period else span(answer["searched"])
    single, unsettled = isolate(tree)

    for root in answer["real"]:
        value = Fraction(root["value"])
        if root["multiplicity"] is not None and value != 0:
            exponent = len(str(abs(value.numerator) * 10**9000 // value.denominator)) - 9001
            half = Fraction(10) ** (exponent + 1 - DIGITS) / 2
            change = sign(tree, value - half) * sign(tree, value + half)
            tally["roundings confirmed"] += change < 0
            if change == (1 if root["multiplicity"] % 2 else -1) and is_smooth(tree, value - half, value + half):
                yield f"the signs beside {root['value']} do not fit its multiplicity"
    for a, b in single:
        inside = [root for value, root in roots if a < value < b]
        if [root["multiplicity"] for root in inside] == [1]:
            tally["roots agreed"] += 1
        elif inside or not (a < searched[0] or searched[1] < b or any(lo <= b and a <= hi for lo, hi in excused)):
            yield f"Arb has one simple root between {float(a)} and {float(b)}"
    for value, root in roots:
        if abs(value) < REACH * 0.97 and not any(a < value < b for a, b in single):
            if any(a <= value <= b for a, b in unsettled):
                tally["roots where Arb is unsettled"] += 1
            else:
                yield f"Arb has no root at {float(value)}"
    for a, b in map(span, answer.get("intervals") or []):
        a, b = max(a, Fraction(-REACH)), min(b, Fraction(REACH))
        if a < b and sign(tree, (3 * a + 4 * b) / 7):
            yield f"not every x from {float(a)} to {float(b)} is a solution"


def main(program: str, count: str = "2000", seed: str = "1") -> bool:
    sys.set_int_max_str_digits(0)
    tally: Counter[str] = Counter()
    for index in range(int(count)):
        rng = random.Random(f"{seed} {index}")
        while True:
            tree = ("-", generate(rng, rng.randint(1, 3)), generate(rng, rng.randint(0, 2)))
            if any(f"{name}(x" in text(tree).replace("((", "(") for name in CALLS):
                break
        command = [program, "roots", f"{text(tree[1])} = {text(tree[2])}", "--json", "--digits", str(DIGITS)]
        command += ["--between", f"-{REACH},{REACH}"] * (index % 2)
        done = subprocess.run(command, check=False, capture_output=True, text=True, timeout=120)
        if done.returncode == 0:
            answer = json.loads(done.stdout)
            faults = list(compare(tree, answer, tally))
            tally["answers with something undecided"] += bool(answer["undecided"])
            if answer["undecided"]:
                print(f"undecided: {command[2]}", file=sys.stderr)
        else:
            faults = [done.stderr] if done.returncode not in (1, 2) else []
            tally["refused"] += 1
            print(f"refused: {command[2]}: {done.stderr.splitlines()[0]}", file=sys.stderr)
        tally["equations"] += 1
        tally["disagreements"] += len(faults)
        for fault in faults:
            print(f"{' '.join(command[2:])}: {fault}", flush=True)
    print(*(f"{number:6} {name}" for name, number in sorted(tally.items())), sep="\n")
    return tally["disagreements"] > 0 or tally["roots agreed"] == 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
