"""A call through xlwings' real DLL and COM server, in Windows Python under Wine."""

import statistics
from pathlib import Path

import numpy as np

from tests.support.wine import Wine
from xlfloodrisk.hosts.excel._addin import read_settings

_DISPATCHER = "xlfloodrisk.hosts.excel._dispatcher", "dispatch"
_CALLS = 300


def round_trips(folder: Path) -> dict[str, float]:
    """Seconds for the first call, which starts the server, and the median for each kind of call after it."""
    random = np.random.default_rng(10)
    calls = [["EXPPROB", random.uniform(0.001, 0.5), 20] for _ in range(_CALLS)]
    calls += [["FLOODQ", random.gumbel(1800, 550, (68, 1)).tolist(), 100] for _ in range(_CALLS)]
    folder.mkdir()
    wine = Wine(folder)
    try:
        settings, jobs = read_settings(wine.install_addin()), [(*_DISPATCHER, cells) for cells in calls]
        wine.through_the_dll(settings, jobs[:1])  # compiles the modules, as pip does on a real machine
        seconds = [taken for _, taken in wine.through_the_dll(settings, jobs)]
    finally:
        wine.close()
    return {
        "First call, which starts the server": seconds[0],
        "`EXPPROB`": statistics.median(seconds[1:_CALLS]),
        "`FLOODQ`, 68 peaks": statistics.median(seconds[_CALLS:]),
    }
