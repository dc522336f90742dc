"""Flood economics on numpy arrays: damage, discounting, optimal capacity and present value."""

from ._capacity import Optimum, cost_at_risk, optimal_capacity
from ._damage import DamageParts, DamageTable
from ._discounting import GREEN_BOOK, Schedule, annuity_factor, capital_recovery_factor, discount_factor

__all__ = [
    "GREEN_BOOK",
    "DamageParts",
    "DamageTable",
    "Optimum",
    "Schedule",
    "annuity_factor",
    "capital_recovery_factor",
    "cost_at_risk",
    "discount_factor",
    "optimal_capacity",
]
