"""The worksheet functions, in one module for each group of the function reference."""

# ruff: noqa: F401, I001  (imported to declare them, in the manual's order)
from . import curves, changed_curves, trends, records, risk, expected_probability, frequency, bulletin17
from . import economics, properties, uncertainty, appraisal, help
