"""The README's first steps and the Python page, run as a new user would."""

import doctest
import re
import shlex
import shutil

import openpyxl

from tests.support.cases import ROOT


def test_the_readme_leads_from_a_gauge_file_to_a_decision(cli, tmp_path):
    shutil.copytree(ROOT / "xlfloodrisk/examples", tmp_path, dirs_exist_ok=True)  # as demo does
    report, calc = re.findall(
        r"^xlfloodrisk ((?:report|calc) .*)", (ROOT / "README.md").read_text("utf-8"), re.MULTILINE
    )
    assert cli(*shlex.split(report)).returncode == 0
    assert cli(*shlex.split(calc)).stdout == "Widen the channel\n"
    assert openpyxl.load_workbook("town-values.xlsx").active["A4"].value.startswith("The preferred option is Widen")


def test_the_python_page(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "xlfloodrisk/examples", tmp_path / "demo"))
    page = str(ROOT / "docs/python.md")
    failed, tried = doctest.testfile(
        page, module_relative=False, optionflags=doctest.NORMALIZE_WHITESPACE, encoding="utf-8"
    )
    assert not failed and tried > 10


def test_every_link_leads_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE) if anchor else []
            assert not anchor or anchor in [
                re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings
            ], (page.name, anchor)
