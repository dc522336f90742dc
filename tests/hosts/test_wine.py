"""Windows Python, xlwings' real DLL and its COM server. Only Excel itself is missing."""

import pytest

from tests.support.cases import SERIES_X, close, column, flat
from tests.support.vba import Excel
from tests.support.wine import AWKWARD_FOLDER, Wine
from xlfloodrisk import call
from xlfloodrisk.functions._declaration import FUNCTIONS
from xlfloodrisk.hosts.excel._addin import read_settings

pytestmark = pytest.mark.xdist_group("wine")
OURS = "xlfloodrisk.hosts.excel._dispatcher", "dispatch"
NOT_AVAILABLE = -2146826246


@pytest.fixture(scope="module")
def wine(tmp_path_factory):
    wine = Wine(tmp_path_factory.mktemp("wine"))
    yield wine
    wine.close()


@pytest.fixture(scope="module")
def addin(wine):
    return wine.install_addin()


@pytest.fixture(scope="module")
def ask(wine, addin):
    command = Excel(addin).run("XfrCommand")  # as the add-in's own VBA spells it
    assert AWKWARD_FOLDER in command
    return lambda calls: [
        answer for answer, _ in wine.through_the_dll(read_settings(addin)._replace(command=command), calls)
    ]


def cells_of(answer):
    return [cell for item in answer for cell in cells_of(item)] if isinstance(answer, list) else [answer]


def test_every_example_by_the_add_ins_own_command(wine, ask):
    (wine.folder / "xlwings.py").write_text("raise SystemExit('a file in the current folder ran')")
    answers = ask([(*OURS, [f.name, *f.example]) for f in FUNCTIONS.values()])
    (wine.folder / "xlwings.py").unlink()
    for function, answer in zip(FUNCTIONS.values(), answers, strict=True):
        assert cells_of(answer) == close(flat(call(function.name, *function.example)), 1e-6), function.name


def test_errors_the_stock_module_and_the_ribbon(ask):
    peaks = column([*SERIES_X, {"error": NOT_AVAILABLE}])
    calls = [
        (*OURS, ["FLOODQ", peaks, 100]),
        (*OURS, ["CRF", 5, 1]),
        ("xlfloodrisk.udfs", "PVF", [0, [[1, 2], [3, 4]]]),
        ("xlfloodrisk.cli._ribbon", "file_exists", [f"C:\\{AWKWARD_FOLDER}"]),
    ]
    assert ask(calls) == ["#xlfloodrisk-error:2042", "#xlfloodrisk-error:2036", [[1, 2], [3, 4]], True]


def test_xlwings_is_not_left_to_kill_excel_on_exit(wine):
    script = (
        "import atexit, xlwings; hook = xlwings._xlwindows; hook.Apps.cleanup = lambda: print('killed');"
        "import xlfloodrisk.udfs; print('loaded')"
    )
    assert wine.python("-c", script).strip() == "loaded"


def test_doctor_names_the_broken_link_and_uninstall_leaves_nothing(wine, addin):
    assert "gave 0.017508" in wine.python("-m", "xlfloodrisk", "doctor")
    library = next(wine.home.glob("xlwings64*.dll"))
    hidden = library.rename(library.with_suffix(".away"))
    try:
        assert "FAIL 64-bit DLL" in wine.python("-m", "xlfloodrisk", "doctor", status=1)
    finally:
        hidden.rename(library)
    wine.python("-m", "xlfloodrisk", "uninstall")
    assert not addin.exists()
    key = (
        r"import winreg; winreg.OpenKey(winreg.HKEY_CURRENT_USER, r'Software\VB and VBA Program Settings\xlfloodrisk')"
    )
    assert "FileNotFoundError" in wine.python("-c", key, status=1)
    wine.install_addin()
