"""Sign tables, decompositions and decisions."""

import doctest
import runpy
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

import polypy
from polypy import SGN_EQ_0, SGN_GT_0, SGN_LT_0, DomainError, Formula, Variable

x, y, z, w, v = (Variable(name) for name in "xyzwv")
ROOT = Path(__file__).parents[2]
CIRCLE = x**2 + y**2 - 1


@pytest.mark.parametrize("projection", ["lazard", "mccallum", "collins"])
def test_cell_counts(projection):
    assert len(polypy.cad([CIRCLE], [x, y], projection)) == 13
    assert len(polypy.cad([CIRCLE + z**2], [x, y, z], projection)) == 25
    polynomials = [x**2 + y**2 - 4, x * y - 1]
    cells = list(polypy.cad(polynomials, [y, x], projection))
    assert len(cells) == 83
    assert all(cell.signs == tuple(p.sgn(cell.assignment) for p in polynomials) for cell in cells)


def test_the_sequence_is_lazy():
    reports = []
    cells = polypy.cad([CIRCLE], [x, y], progress=reports.append)
    assert (cells[2].index, cells[2].dimension, cells[2].sample, cells[2].signs) == ((2, 2), 0, (-1, 0), (0,))
    assert reports[-1].is_lifting and reports[-1].fraction < 0.5
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        len(cells)
    assert cells[-2:] == [cells[11], cells[-1]] and cells[-1].index == (5, 1)
    assert (reports[-1].factors, reports[-1].cells, reports[-1].fraction) == (3, 13, 1)
    assert set(cells.factors()) == {x - 1, x + 1, CIRCLE}
    assert [cell.signs for cell in cells.sign_vectors()] == [(-1,), (0,), (1,)]
    for index in (13, -14):
        with pytest.raises(IndexError):
            cells[index]


def test_an_exception_in_the_callback_is_passed_on():
    with pytest.raises(ZeroDivisionError):
        polypy.cad([CIRCLE], [x, y], progress=lambda _: 1 / 0)
    cells = polypy.cad([CIRCLE], [x, y], progress=lambda now: now.is_lifting and len(cells))
    with pytest.raises(RuntimeError):
        cells[0]


def test_sign_table():
    table = polypy.sign_table([x**2 - 2, x**2 - y], x, {y: 3})
    assert [cell.signs[0] for cell in table] == [1, 1, 1, 0, -1, 0, 1, 1, 1]
    assert [cell.signs[1] for cell in table] == [1, 0, -1, -1, -1, -1, -1, 0, 1]


def test_decisions():
    inside, beyond = Formula(CIRCLE, SGN_LT_0), Formula(x * y - 1, SGN_GT_0)
    refuted = (inside & beyond).decide([x, y])
    assert not refuted and all(
        cell.signs[0] in (0, 1) or cell.signs[1] in (-1, 0) for cell in refuted.refutation
    )
    found = ((inside | beyond) & ~beyond & Formula(x**3 - 2 * y**3 - 1, SGN_EQ_0)).decide([x, y])
    assert found and found.refutation is None
    assert (CIRCLE.sgn(found.model.assignment), (x**3 - 2 * y**3).evaluate(found.model.assignment)) == (-1, 1)
    with pytest.raises(TypeError):
        bool(inside)


def test_svg():
    picture = ElementTree.fromstring(polypy.cad([x**2 + y**2 - 4, x * y - 1], [x, y]).to_svg())
    assert len(picture.findall(".//{*}title")) == 83


def test_errors():
    with pytest.raises(DomainError, match="not well oriented"):
        list(polypy.cad([v**2 - y * w - z], [x, y, z, w, v], "mccallum"))
    for misuse in [
        lambda: polypy.cad([CIRCLE], [x]),
        lambda: polypy.cad([CIRCLE], [x, y, x]),
        lambda: polypy.cad([CIRCLE], [x, y], "brown"),
        lambda: polypy.cad([x], [x]).to_svg(),
        lambda: polypy.sign_table([CIRCLE], x),
    ]:
        with pytest.raises(DomainError):
            misuse()


@pytest.mark.skipif(shutil.which("qepcad") is None, reason="QEPCAD B is not installed")
def test_sign_vectors_agree_with_qepcad():
    benchmark = runpy.run_path(str(ROOT / "benches/compare/cad.py"))
    for name, names, listed in benchmark["PROBLEMS"]:
        texts = listed.split("; ")
        variables = [Variable(letter) for letter in names.split()]
        found = polypy.cad(map(polypy.parse, texts), variables).sign_vectors()
        assert {cell.signs for cell in found} == benchmark["rival_vectors"](names, texts)[0], name


@pytest.mark.parametrize("page", ["towers", "lazard", "cad"])
def test_the_manual(page):
    failed, tried = doctest.testfile(str(ROOT / f"docs/{page}.md"), module_relative=False, encoding="utf-8")
    assert tried and not failed
