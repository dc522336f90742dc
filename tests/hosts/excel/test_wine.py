"""Windows Python, xlwings' real DLL and its COM server. Only Excel itself is missing."""

import shutil
from contextlib import contextmanager

import pytest

from tests.support.cases import SERIES_X, close, column, flat
from tests.support.vba import Excel
from tests.support.wine import AWKWARD_FOLDER, Wine
from xlfloodrisk import call
from xlfloodrisk.functions._machinery.declaration import FUNCTIONS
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


@contextmanager
def moved(path, destination):
    path.rename(destination)
    try:
        yield
    finally:
        destination.rename(path)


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


def test_a_whole_curve_arrives_as_one_text(ask):
    (text,) = ask([(*OURS, ["FLOODTEXT", "STATCURVE", 0, "lognormal", 2.5, 0.5])])
    assert len(text) == 14 * 32 * 18 and float(text[14 * (18 * 23 + 1) :][:14]) == pytest.approx(4604.4, abs=0.05)


def test_xlwings_is_not_left_to_kill_excel_on_exit(wine):
    script = (
        "import atexit, xlwings; hook = xlwings._xlwindows; hook.Apps.cleanup = lambda: print('killed');"
        "import xlfloodrisk.udfs; print('loaded')"
    )
    assert wine.python("-c", script).strip() == "loaded"


def test_a_user_site_install(wine):
    folder = wine.install_for_user()
    system_copy = wine.home / "Lib/site-packages/xlwings"
    try:
        with moved(system_copy, wine.folder / "xlwings-away"):
            settings = read_settings(wine.install_addin())
            assert settings.library_folder.endswith(r"\AppData\Roaming\Python")
            assert wine.through_the_dll(settings, [(*OURS, ["RISKN", 2, 1])])[0][0] == 0.5
            wine.python("-m", "xlfloodrisk", "install", "-o", "named.xlam", "--python", settings.python)
            assert read_settings(wine.folder / "named.xlam") == settings
    finally:
        shutil.rmtree(folder)
        wine.install_addin()


def test_a_conda_layout_that_is_not_activated(wine, addin):
    """numpy's BLAS is put where conda keeps it."""
    (wine.home / "Library").mkdir()
    (wine.home / "conda-meta").mkdir()
    try:
        with moved(wine.home / "Lib/site-packages/numpy.libs", wine.home / "Library/bin"):
            assert "DLL load failed" in wine.python("-c", "import numpy", status=1)
            for_the_client = [rf"C:\{AWKWARD_FOLDER}\Library\bin"]
            assert wine.through_the_dll(read_settings(addin), [(*OURS, ["RISKN", 2, 1])], for_the_client)[0][0] == 0.5
    finally:
        (wine.home / "conda-meta").rmdir()


def test_an_install_is_seen_by_what_links_new_files(wine, addin):
    """`new` itself cannot run here: Wine 8 does not load the embedded engine."""
    script = "from xlfloodrisk.hosts.excel._startup_folder import is_installed; print(is_installed())"
    assert wine.python("-c", script).strip() == "True"


def test_doctor_reads_a_policy_from_the_registry_and_says_that_excel_is_missing(wine, addin):
    key = r"winreg.HKEY_CURRENT_USER, r'Software\Policies\Microsoft\Office\16.0\Excel\Security'"
    wine.python("-c", f"import winreg; winreg.SetValueEx(winreg.CreateKey({key}), 'requireaddinsig', 0, 4, 1)")
    try:
        said = wine.python("-m", "xlfloodrisk", "doctor", "--excel", status=1)
    finally:
        wine.python("-c", f"import winreg; winreg.DeleteKey({key})")
    assert 'FAIL policy: "Require that application add-ins are signed' in said
    assert "FAIL Excel: does not start" in said and "Traceback" not in said


def test_doctor_names_the_broken_link_and_uninstall_leaves_nothing(wine, addin):
    assert "gave 0.017508" in wine.python("-m", "xlfloodrisk", "doctor")
    library = next(wine.home.rglob("xlwings64*.dll"))
    with moved(library, library.with_suffix(".away")):
        assert "FAIL 64-bit DLL" in wine.python("-m", "xlfloodrisk", "doctor", status=1)
        assert ".dll is missing; reinstall xlwings" in wine.python("-m", "xlfloodrisk", "install", status=1)
    wine.python("-m", "xlfloodrisk", "uninstall")
    assert not addin.exists()
    key = (
        r"import winreg; winreg.OpenKey(winreg.HKEY_CURRENT_USER, r'Software\VB and VBA Program Settings\xlfloodrisk')"
    )
    assert "FileNotFoundError" in wine.python("-c", key, status=1)
    wine.install_addin()
