"""Every kind of file that we write, against the Open XML schemas. Excel offers to repair one that breaks them."""

import pytest
from openxml_audit import OpenXmlValidator

from tests.support.cases import ROOT
from xlfloodrisk._archive import pack, unpack
from xlfloodrisk.hosts.excel._addin import with_wrappers
from xlfloodrisk.hosts.excel._linking import linked_to_addin
from xlfloodrisk.templates._catalogue import TEMPLATES

GAUGE = ROOT / "xlfloodrisk/examples/moose-river.csv"
BRIDGE = ROOT / "workbooks/bridge.xlsx"
COMMANDS = {
    **{f"{name}-portable.xlsx": ("new", "--portable", name) for name, one in TEMPLATES.items() if one.portable},
    "add-in.xlam": ("install", "-o"),
    "report.xlsx": ("report", GAUGE, "-o"),
    "report-17c.xlsx": ("report", GAUGE, "--method", "17c", "-o"),
    "report-own-template.xlsx": ("report", GAUGE, "--template", BRIDGE, "-o"),
    "report-values.xlsx": ("report", GAUGE, "--values", "-o"),
    "batch.xlsx": ("batch", GAUGE, "-o"),
    "calc.xlsx": ("calc", BRIDGE, "--set", "site_name= =A & <B>", "-o"),
}
# The templates in workbooks/ are those that `new` writes: test_generated_files.py fails while one is stale.
EDITIONS = {"plain.xlsx": bytes, "linked.xlsx": linked_to_addin, "wrappers.xlsm": with_wrappers}


def faults_of(path):
    return [str(error) for error in OpenXmlValidator().validate(path).errors]


@pytest.mark.parametrize(
    ("name", "edition"),
    [(name, edition) for name in TEMPLATES for edition in EDITIONS if name != "blank" or edition == "plain.xlsx"],
)
def test_a_template(tmp_path, name, edition):
    (tmp_path / edition).write_bytes(EDITIONS[edition]((ROOT / f"workbooks/{name}.xlsx").read_bytes()))
    assert faults_of(tmp_path / edition) == []


@pytest.mark.parametrize("file", COMMANDS)
def test_what_a_command_writes(cli, tmp_path, file):
    result = cli(*COMMANDS[file], file)
    assert result.returncode == 0, result.stderr
    assert faults_of(tmp_path / file) == []


def test_a_values_copy_of_a_linked_workbook(cli, tmp_path):
    (tmp_path / "linked.xlsx").write_bytes(linked_to_addin(BRIDGE.read_bytes()))
    assert cli("calc", "linked.xlsx", "--values").returncode == 0
    copy = tmp_path / "linked-values.xlsx"
    assert faults_of(copy) == [] and not [part for part in unpack(copy.read_bytes()) if "external" in part]


def test_the_audit_finds_a_misplaced_element(tmp_path):
    parts = unpack((ROOT / "workbooks/blank.xlsx").read_bytes())
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b"<sheets>", b"<calcPr/><sheets>")
    (tmp_path / "broken.xlsx").write_bytes(pack(parts))
    assert faults_of(tmp_path / "broken.xlsx")
