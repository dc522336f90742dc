"""Made-up ranges for the functions' examples."""

_FLOWS = (1210, 1850, 960, 2400, 1430, 3100, 1720, 1100, 2050, 1560, 4200, 1340, 1980, 2650, 1490)

PEAKS = [[flow] for flow in _FLOWS]
RECORD = [[2001 + row, flow] for row, flow in enumerate(_FLOWS)]
THRESHOLDS = [[1951, 2000, 4000], [2001, 2015, 0]]
SITES = [[_FLOWS[(year + 3 * site) % 15] * (site + 1) for site in range(5)] for year in range(8)]
FLOOD_TABLE = [["T", "flow"], [2, 1700], [10, 3000], [100, 5200]]
NEIGHBOUR = [[1981 + row, round(_FLOWS[(row - 20) % 15] * (2 + row % 4 / 10))] for row in range(35)]
DAILY = [[45200 + day, flow] for day, flow in enumerate((12, 80, 140, 60, 20, 15, 12, 30, 95, 40))]
REGRESSION = [["T", "flow", "lower", "upper"], [2, 1500, 1000, 2250], [100, 4200, 2400, 7350]]
DAMAGE_TABLE = [[0.5, 0], [0.1, 100], [0.01, 500]]
DAMAGE_CURVE = [[2500, 0], [4000, 100], [6000, 500]]

#: The names under which the reference page shows them.
NAMED = {
    "peaks": PEAKS,
    "record": RECORD,
    "thresholds": THRESHOLDS,
    "sites": SITES,
    "flood_table": FLOOD_TABLE,
    "regression": REGRESSION,
    "neighbour": NEIGHBOUR,
    "daily": DAILY,
    "damage_table": DAMAGE_TABLE,
    "damage_curve": DAMAGE_CURVE,
}
