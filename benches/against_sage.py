"""Times skewpoly beside Sage on the same random inputs.

    cargo build --release --example calc
    sage -python benches/against_sage.py                       # a few rows
    sage -python benches/against_sage.py factor 2,8,4,1 500    # a job, one of calc's rings, and a degree

Any Python with passagemath's flint, modules and pari packages will do as well.
"""

import subprocess
import sys
import time
from pathlib import Path
from typing import Any

try:
    from sage.all import GF, set_random_seed
except ImportError:
    import sage.all__sagemath_flint
    import sage.all__sagemath_pari  # noqa: F401
    from sage.all__sagemath_modules import GF, set_random_seed

CALC = Path(__file__).resolve().parent.parent / "target/release/examples/calc"
# For each job: Sage's method, and the degrees of the operands as multiples of d.
JOBS = {
    "factor": ("factor", [1]),
    "norm": ("reduced_norm", [1]),
    "mul": ("__mul__", [1, 1]),
    "right_div": ("right_quo_rem", [2, 1]),
    "right_xgcd": ("right_xgcd", [1, 1]),
}
ROWS = [
    ("factor", "5,1,3,1", "1000"),
    ("factor", "2,1,8,1", "1000"),
    ("norm", "2,1,8,1", "1000"),
    ("mul", "5,1,3,1", "1000"),
    ("right_div", "2,1,64,1", "500"),
    ("right_xgcd", "5,1,3,1", "500"),
]


def sage_ring(job: str, name: str) -> Any:
    p, n, r, s = map(int, name.split(","))
    options: dict[str, Any] = {"modulus": [1, 0, 1] if p == 2**61 - 1 else "conway"}
    if p == 2 and n * r >= 16 and job in ("factor", "norm"):
        options["impl"] = "pari_ffelt"  # Sage's norm fails on its default field
    field = GF(p ** (n * r), "t", **options)
    return field["x", field.frobenius_endomorphism(n * s)]


def sage_seconds(ring: Any, method: str, operands: list[list[Any]]) -> float:
    """The best of as many runs as fit in 0.3 s, as calc has it."""

    def once(lists: list[list[Any]]) -> float:
        first, *rest = map(ring, lists)  # new objects, since Sage caches results in them
        start = time.perf_counter()
        getattr(first, method)(*rest)
        return time.perf_counter() - start

    once([[1, 1]] * len(operands))  # builds the centre
    times = [once(operands)]
    while sum(times) < 0.3:
        times.append(once(operands))
    return min(times)


def compare(job: str, name: str, degree: str) -> None:
    set_random_seed(1)
    ring, (method, multiples) = sage_ring(job, name), JOBS[job]
    draw = ring.base_ring().random_element
    operands = [[draw() for _ in range(m * int(degree))] + [1] for m in multiples]
    line = f"{job} {' ; '.join(str(ring(c)) for c in operands)}\n"
    answer = subprocess.check_output([CALC, name, "--time"], input=line, text=True)
    ours, theirs = float(answer.split("@")[-1]), sage_seconds(ring, method, operands)
    row = f"{job} {name} d={degree}"
    print(f"{row:28} {ours * 1e3:9.3f} ms   Sage {theirs * 1e3:9.1f} ms {theirs / ours:8.0f}x")


if __name__ == "__main__":
    for arguments in [sys.argv[1:]] if sys.argv[1:] else ROWS:
        compare(*arguments)
