"""Remembering the results of slow functions, since a spreadsheet repeats its calls on every recalculation."""

import hashlib
import pickle
import threading
from collections import OrderedDict
from collections.abc import Callable, Sequence

from .cells import Cell, Result

MOST_RESULTS, MOST_CELLS_IN_A_RESULT = 1024, 1200

_results: OrderedDict[bytes, Result] = OrderedDict()
_lock = threading.Lock()


def remembered(evaluate: Callable[[Sequence[Cell]], Result], name: str, cells: Sequence[Cell]) -> Result:
    try:
        # A digest keeps an entry small however long the record, and tells TRUE from 1.
        key = hashlib.blake2b(pickle.dumps((name, cells))).digest()
    except (pickle.PicklingError, TypeError, AttributeError):
        return evaluate(cells)
    with _lock:
        result = _results.pop(key, None)
    if result is None:
        result = evaluate(cells)
    if isinstance(result, list) and len(result) * len(result[0]) > MOST_CELLS_IN_A_RESULT:
        return result
    with _lock:
        _results[key] = result
        if len(_results) > MOST_RESULTS:
            _results.popitem(last=False)
    return [list(row) for row in result] if isinstance(result, list) else result
