"""Other programs' frequency curves, each with its source and tolerance. They are not ours to ship."""

import json

import pytest

from .cases import outside_file


def case(name):
    return next(one for one in json.loads(outside_file("reference/curves.json").read_text()) if one["id"] == name)


def check(published, found):
    compared = found.keys() & published["expected"].keys()
    assert len(compared) >= min(2, len(published["expected"]))
    for key in compared:
        assert found[key] == pytest.approx(published["expected"][key], **published["tolerance"][key]), key
