"""What all tests share."""

import pytest

import polypy


@pytest.fixture(autouse=True)
def _restored_order():
    before = polypy.variable_order.variables()
    yield
    polypy.variable_order.set(before)
