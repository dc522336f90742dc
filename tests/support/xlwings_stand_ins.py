"""Runs xlwings' real UDF machinery where pywin32 is absent. It alters xlwings, so it gets its own process."""

import pickle
import subprocess
import sys
import types
from unittest.mock import MagicMock

from tests.support.cases import ROOT

MISSING = -2147352572


def load_server():
    import xlwings

    if sys.platform != "win32":
        names = "pythoncom pywintypes win32api win32event win32com win32com.client win32com.server"
        for name in (*names.split(), *(f"win32com.server.{part}" for part in ("dispatcher", "policy", "util"))):
            sys.modules[name] = MagicMock()
        sys.modules["win32com"].server.util.unwrap.side_effect = ValueError
        xlwings._xlwindows = types.SimpleNamespace(Range=lambda xl: MagicMock(), is_range_instance=lambda value: False)
        xlwings.engines.add(xlwings.Engine(impl=types.SimpleNamespace(name="excel")))
    from xlwings import com_server, udfs

    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return com_server.XLPython()


def stock_wrappers():
    """The VBA that "Import Functions" writes, and the help that it registers."""
    import io

    from xlwings import udfs as machinery

    from xlfloodrisk import udfs

    vba = io.StringIO()
    machinery.generate_vba_wrapper("xlfloodrisk.udfs", udfs, vba, types.SimpleNamespace(Name="Book.xlsm"))
    found = [member.__xlfunc__ for member in vars(udfs).values() if hasattr(member, "__xlfunc__")]
    return vba.getvalue(), {one["name"]: [one["ret"]["doc"], *(a["doc"] for a in one["args"])] for one in found}


class Server:
    """The other end: a child process that answers CallUDF."""

    def __init__(self):
        command = [sys.executable, "-m", "tests.support.xlwings_stand_ins"]
        self.process = subprocess.Popen(command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def ask(self, *request):
        pickle.dump(request, self.process.stdin)
        self.process.stdin.flush()
        answer = pickle.load(self.process.stdout)
        if isinstance(answer, Exception):
            raise answer
        return answer

    def close(self):
        self.process.communicate()


if __name__ == "__main__":
    server = load_server()
    while sys.stdin.buffer.peek(1):
        request = pickle.load(sys.stdin.buffer)
        try:
            answer = server.CallUDF(*request) if request else stock_wrappers()
        except Exception as error:
            answer = error
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.buffer.flush()
