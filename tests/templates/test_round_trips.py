"""In Excel each call of ours is a round trip to Python, and no edit can need more than the whole workbook."""

import pytest

from tests.support.books import results, template
from tests.support.cases import MOOSE
from xlfloodrisk.hosts.embedded import _engine

_RISING = [peak + 25 * row for row, peak in enumerate(MOOSE)]
_EPOCHS = {"epoch_years": [20, 40, 60], "epoch_uplifts": [0.05, 0.1, 0.15], "choice_rule": "incremental"}
_STUDY = {
    **_EPOCHS,
    "peaks": _RISING,
    "capital_costs": [1e6, 2e6, 3e6, 4e6, 5e6],
    "floor_raises": [1, 2, 3, 4, 5],
    "crests": [108, 109, 111.5, 112, 113],
    "existing_crest": 107,
    "life_years": 100,
}
_APPRAISAL = {
    **_EPOCHS,
    "event_flows": [100, 140, 170, 210, 240, 270, 300, 380],
    "capital_costs": [9e5, 2.1e6, 4.2e6, 5e6, 6e6],
    "option_4_damages": [0] * 7 + [5e6],
    "option_5_damages": [0] * 8,
}


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("bridge", {}),
        ("bridge", {"peaks": MOOSE, "method": "bayes", "flood_damage": 250_000}),
        ("diversion", {}),
        ("diversion", {"peaks": MOOSE, "method": "bayes", "works_years": 2.5}),
        ("frequency", {"peaks": _RISING}),
        ("bulletin17c", {"regional_skew": -0.2, "regional_mse": 0.1}),
        ("appraisal", _APPRAISAL),
        ("study", _STUDY),
        ("study", {**_STUDY, "method": "lmom"}),
    ],
)
def test_a_full_workbook_makes_at_most_100_calls(name, inputs, monkeypatch):
    calls, call = [], _engine.call
    monkeypatch.setattr(_engine, "call", lambda *cells: calls.append(cells[0]) or call(*cells))
    assert results(template(name, **inputs), "checks_ok") is True
    assert 10 <= len(calls) <= 100
