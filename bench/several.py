"""Checks `subtangent solve` on random systems against msolve, and on linear programs against HiGHS.

    pip install scipy    # and Singular; msolve is taken from the PATH, or from the variable MSOLVE
    python3 bench/several.py target/release/subtangent [COUNT] [--record FILE] [--time]

For a program it also adds up the certificate, and compares the range that `region` finds by
elimination with the one that `solve` finds by descent. `--record` writes the peers' answers, which
is how tests/data/outside.json was made. `--time` times dense pairs beside msolve instead.
"""

import itertools
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

from scipy.optimize import linprog

MSOLVE = os.environ.get("MSOLVE", "msolve")
Json = dict[str, Any]


def ours(*words: str) -> Json:
    return json.loads(subprocess.run([sys.argv[1], *words, "--json"], capture_output=True, check=True).stdout)


def polynomial(rng: random.Random, names: str, degree: int, share: float, size: int) -> str:
    terms = []
    for powers in itertools.product(range(degree + 1), repeat=len(names)):
        if sum(powers) <= degree and rng.random() < share:
            factors = [f"{x}^{k}" for x, k in zip(names, powers) if k]
            terms.append("*".join([f"{rng.choice([-1, 1]) * rng.randint(1, size):+}", *factors]))
    return "".join(terms).lstrip("+")


def msolve(names: str, equations: list[str]) -> list[list[Fraction]] | None:
    """The real solutions, or None if there are infinitely many complex ones."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(f"{','.join(names)}\n0\n" + ",\n".join(equations) + "\n")
        file.flush()
        out = subprocess.run([MSOLVE, "-f", file.name, "-p", "100", "-t", "1"], capture_output=True, text=True, check=True).stdout
    answer = json.loads(re.sub(r"-?\d+(\s*/\s*\d+(\^\d+)?)?", lambda number: f'"{number[0]}"', out.strip().rstrip(":")))
    if answer[0] != "0":
        return [] if answer[0] == "-1" else None

    def value(text: str) -> Fraction:
        fraction, _, exponent = text.replace(" ", "").partition("^")
        return Fraction(fraction) / 2 ** (int(exponent or 1) - 1)

    return [[(value(lo) + value(hi)) / 2 for lo, hi in point] for point in answer[1][1]]


def count_by_singular(names: str, equations: list[str]) -> int:
    script = f'LIB "rootsmr.lib"; ring r = 0, ({",".join(names)}), dp; nrRootsDeterm(std(ideal({",".join(equations)}))); quit;'
    return int(subprocess.run(["Singular", "-q"], input=script, capture_output=True, text=True, check=True).stdout.split()[-1])


def check_system(rng: random.Random, tally: Counter[str]) -> Json:
    names, degree = rng.choice([("xy", 2), ("xy", 3), ("xy", 4), ("xyz", 2)])
    equations: list[str] = []
    while not all(equations) or not all(x in "".join(equations) for x in names):
        equations = [polynomial(rng, names, degree, rng.choice([0.3, 0.6]), rng.choice([1, 2, 9])) for _ in names]
    text = "; ".join(f"{f} = 0" for f in equations)
    found, wanted = ours("solve", text, "--digits", "30"), msolve(names, equations)
    if wanted is None:
        assert found["infinite"] or "common" in found, text
        tally["systems with infinitely many"] += 1
        return {"text": text, "points": None}
    points = [[Fraction(point["values"][x]) for x in names] for point in found["solutions"]]
    assert not found["infinite"], text

    def is_ours(point: list[Fraction]) -> bool:
        return any(all(abs(a - b) <= (1 + abs(a)) / 10**20 for a, b in zip(point, own)) for own in points)

    if len(points) != len(wanted) or not all(map(is_ours, wanted)):
        # msolve can miss or misplace a multiple point. Then the equations and Singular's count judge.
        for point, f in itertools.product(points, equations):
            assert abs(eval(f.replace("^", "**"), dict(zip(names, point)))) < (1 + max(map(abs, point))) ** degree / 10**20, text
        assert len(set(map(tuple, points))) == count_by_singular(names, equations), text
        tally["systems judged by Singular"] += 1
        return {}
    tally["systems"] += 1
    tally["points"] += len(points)
    return {"text": text, "points": sorted([round(float(x), 9) for x in point] for point in wanted)}


def check_program(rng: random.Random, tally: Counter[str]) -> Json:
    names = "wxyz"[-rng.randint(2, 4):]
    rows = [[rng.randint(-3, 3) for _ in names] + [rng.randint(-3, 9)] for _ in range(rng.randint(3, 9))]
    cost = [rng.choice([-3, -2, -1, 1, 2, 3]) for _ in names]

    def form(a: list[int]) -> str:
        return "".join(f"{c:+}{x}" for c, x in zip(a, names))

    text = f"minimize {form(cost)}; " + "; ".join(f"{form(row)} <= {row[-1]}" for row in rows)
    found, trace = ours("solve", text), ours("explain", "region", text, "--set", f"onto={names[0]},{names[1]}")["trace"]

    def least(c: list[int]) -> Any:
        return linprog(c, [row[:-1] for row in rows], [row[-1] for row in rows], bounds=(None, None))

    feasible = least([0] * len(names)).status == 0
    assert found["feasible"] == feasible == (trace["plane"] is not None), text
    if not feasible:
        sums = [sum(int(m) * row[k] for m, row in zip(found["certificate"], rows)) for k in range(len(names) + 1)]
        assert min(map(int, found["certificate"])) >= 0 and not any(sums[:-1]) and sums[-1] < 0, text
        tally["programs without a solution"] += 1
        return {"text": text, "feasible": False, "least": None}
    work, best = trace["elimination"], least(cost)
    for side, pick in [("lower", max), ("upper", min)]:
        bounds = [work["rows"][k]["row"] for k in work["stages"][-1][side]]
        end = pick((Fraction(row["b"]) / Fraction(row["a"][0]) for row in bounds), default=None)
        assert (None if end is None else str(end)) == found["bounds"][names[0]][f"{side}_exact"], text
    assert found["unbounded"] == (best.status != 0), text
    assert found["unbounded"] or abs(Fraction(found["optimum"]["exact"]) - best.fun) < 1e-7, text
    tally["programs without a bound" if found["unbounded"] else "programs with an optimum"] += 1
    return {"text": text, "feasible": True, "least": None if found["unbounded"] else round(best.fun, 9)}


def time_pairs() -> None:
    print("| Degree | Ours, ms | msolve, ms | Ratio |\n|--:|--:|--:|--:|")
    for degree in [4, 8, 12]:
        equations = [polynomial(random.Random(degree + k), "xy", degree, 1, 99) for k in range(2)]
        runs: list[Callable[[], object]] = [partial(ours, "solve", "; ".join(f"{f} = 0" for f in equations), "--digits", "30"), partial(msolve, "xy", equations)]
        times = []
        for run in runs:
            marks = [(time.perf_counter(), run(), time.perf_counter()) for _ in range(5)]
            times.append(1000 * min(end - start for start, _, end in marks))
        print(f"| {degree} | {times[0]:.1f} | {times[1]:.1f} | {times[0] / times[1]:.1f} |")


def main() -> None:
    if "--time" in sys.argv:
        return time_pairs()
    tally: Counter[str] = Counter()
    seeds = range(int(sys.argv[2]) if len(sys.argv) > 2 else 1000)
    cases = [check(random.Random(seed), tally) for check in [check_system, check_program] for seed in seeds]
    if "--record" in sys.argv:
        with open(sys.argv[sys.argv.index("--record") + 1], "w") as file:
            file.write("[\n" + ",\n".join(json.dumps(case) for case in cases if case) + "\n]\n")
    print("All agree:", dict(tally))


main()
