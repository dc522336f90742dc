"""The `xlfloodrisk` command."""

import signal
import sys
from types import FrameType

__all__ = ["main"]

_INTERRUPTED = 130


def main() -> None:
    """Ctrl-C ends it without a word, even where a library has turned the interrupt into another error."""
    interrupts = []

    def interrupt(number: int, frame: FrameType | None) -> None:
        interrupts.append(number)
        raise KeyboardInterrupt

    previous = {number: signal.signal(number, interrupt) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        _run()
    except BaseException as error:
        if interrupts or isinstance(error, KeyboardInterrupt):
            sys.exit(_INTERRUPTED)
        raise
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


def _run() -> None:
    from ._printing import console, print_formula
    from ._start_up import collect_seldom, defer_numpy_tools

    collect_seldom()
    with console():
        match sys.argv[1:]:
            case ["eval", formula] if not formula.startswith("-"):  # no flag to parse, so no need to load typer
                defer_numpy_tools()
                print_formula(formula)
                sys.exit(0)
            case _:
                from ._app import run

                run()
