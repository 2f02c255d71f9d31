"""Prints the square root of 2."""

import polypy

print(f"{polypy.parse('x^2 - 2').roots_isolate()[1].to_double():.5f}")
