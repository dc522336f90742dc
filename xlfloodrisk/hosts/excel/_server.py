"""The COM server that the add-in starts: `python -m xlfloodrisk.hosts.excel._server CLSID`."""

import sys

from ._xlwings import xlwings

if __name__ == "__main__":
    xlwings.serve(sys.argv[1])
