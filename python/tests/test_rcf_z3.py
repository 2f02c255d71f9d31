"""Seeded random computations in real closed fields, against Z3 and against high-precision numerics.

The numerics put tiny real numbers for the infinitesimals. They check every answer, and so also settle
a disagreement with Z3, which in version 5.5 misplaces some roots and hangs or crashes on some programs.
"""

import faulthandler
import multiprocessing
import operator
import random
import signal
from fractions import Fraction

import pytest

from polypy import rcf

z3 = pytest.importorskip("z3", reason="z3-solver is not installed")
z3rcf = pytest.importorskip("z3.z3rcf", reason="z3-solver is not installed")
mpmath = pytest.importorskip("mpmath", reason="mpmath is not installed")

DIGITS = 4000
ZERO_DIGITS = 2500
Z3_CPU_SECONDS = 0.3


class Ours:
    def __init__(self):
        field = rcf.Field()
        self.number, self.roots = field.number, field.roots
        self.atoms = [field.pi(), field.e(), field.infinitesimal(), field.infinitesimal()]

    divide = staticmethod(operator.truediv)

    @staticmethod
    def sign(x):
        return (x > 0) - (x < 0)


class Z3(Ours):
    def __init__(self):
        self.context = c = z3.Context()
        self.atoms = [z3rcf.Pi(c), z3rcf.E(c), z3rcf.MkInfinitesimal("a", c), z3rcf.MkInfinitesimal("b", c)]

    def number(self, n):
        return z3rcf.RCFNum(n, self.context)

    def roots(self, coefficients):
        return sorted(z3rcf.MkRoots(coefficients, self.context))

    @staticmethod
    def divide(a, b):
        return a.__div__(b)


class Numeric(Ours):
    def __init__(self):
        self.number = mpmath.mpf
        self.atoms = [+mpmath.pi, +mpmath.e, mpmath.mpf(10) ** -20, mpmath.mpf(10) ** -240]

    @staticmethod
    def sign(x):
        return 0 if abs(x) < mpmath.mpf(10) ** -ZERO_DIGITS else int(mpmath.sign(x))

    def roots(self, coefficients):
        """For a quadratic, or for x^3 + c."""
        if len(coefficients) == 4:
            return [-self.sign(coefficients[0]) * mpmath.cbrt(abs(coefficients[0]))]
        c, b, a = coefficients
        discriminant = b * b - 4 * a * c
        sides = {-1: [], 0: [0], 1: [-1, 1]}[self.sign(discriminant)]
        return sorted((side * mpmath.sqrt(abs(discriminant)) - b) / (2 * a) for side in sides)


def compute(system, seed):
    """The values of a random program, and what it saw: their signs, their order and the counts of roots."""
    rng = random.Random(seed)
    pool = rng.sample(system.atoms, 2) + [system.number(rng.randint(-5, 5)) for _ in range(2)]
    zero, one, seen = system.number(0), system.number(1), []
    for step in rng.sample(["+", "-", "*", "/", "-", "quadratic", rng.choice(["quadratic", "cubic"])], 7):
        a, b, c = (rng.choice(pool) for _ in range(3))
        if step == "quadratic":
            found = system.roots([a, b, c if system.sign(c) else one])
        elif step == "cubic":
            found = system.roots([a, zero, zero, one])
        elif step == "/":
            found = [system.divide(a, b)] if system.sign(b) else []
        else:
            found = [{"+": operator.add, "-": operator.sub, "*": operator.mul}[step](a, b)]
        seen.append([(system.sign(x), system.sign(x - a), system.sign(x - c)) for x in found])
        pool += found
    return pool, seen


def ask_z3(question, seed):
    """Its answer, or None. Z3's field cannot be stopped, so it runs in a process of its own."""

    def answer():
        faulthandler.disable()
        signal.setitimer(signal.ITIMER_PROF, Z3_CPU_SECONDS)
        sender.send(question(Z3(), seed))

    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=answer)
    process.start()
    sender.close()
    try:
        return receiver.recv()
    except EOFError:
        return None
    finally:
        process.join()


def test_random_programs():
    seeds, agreements = range(100), 0
    for seed in seeds:
        values, seen = compute(Ours(), seed)
        with mpmath.workdps(DIGITS):
            approximations, expected = compute(Numeric(), seed)
            assert seen == expected, seed
            for value, near in zip(values, approximations):
                if value.is_infinite():
                    assert abs(near) > 100, seed
                else:
                    assert abs(float(value.decimal(8)) - near) < 1e-3 * (1 + abs(near)), seed
        agreements += ask_z3(lambda system, seed: compute(system, seed)[1], seed) == seen
    assert agreements > len(seeds) / 2


def real_tower(system, seed):
    """The roots of a random polynomial over pi and e, and those of another over the first root."""
    rng = random.Random(seed)
    atoms, found = [system.number(1), *system.atoms[:2]], []
    for _ in range(2):
        lower = [
            rng.choice([-1, 1]) * rng.randint(1, 9) * rng.choice(atoms) for _ in range(rng.randint(2, 5))
        ]
        found += system.roots([*lower, system.number(1)])
        atoms += found[:1]
    return found


def decimals(system, seed):
    return [Fraction(x.decimal(15).rstrip("?")) for x in real_tower(system, seed)]


class SimpleRoots(Numeric):
    def roots(self, coefficients):
        degree = len(coefficients) - 1
        companion = mpmath.matrix(degree)
        for i in range(degree):
            companion[i, degree - 1] = -coefficients[i]
            if i > 0:
                companion[i, i - 1] = 1
        return sorted(x.real for x in mpmath.eig(companion, right=False) if abs(x.imag) < 1e-20)


def test_roots_over_real_towers():
    seeds, agreements = range(30), 0
    for seed in seeds:
        ours = decimals(Ours(), seed)
        with mpmath.workdps(40):
            expected = real_tower(SimpleRoots(), seed)
            assert len(ours) == len(expected), seed
            assert all(
                abs(b * a.denominator - a.numerator) < 2e-15 * a.denominator for a, b in zip(ours, expected)
            ), seed
        agreements += ask_z3(decimals, seed) == ours
    assert agreements > len(seeds) / 3
