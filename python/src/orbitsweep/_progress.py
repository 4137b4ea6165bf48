"""Shows a run's progress in a notebook or a terminal, and nowhere else."""

import sys
import time
from typing import Any

# A loop of small runs should print nothing.
_QUIET_S = 0.5


class Progress:
    def __init__(self) -> None:
        self._began = time.monotonic()
        self._shown = ""
        self._handle: Any = None

    def show(self, line: str) -> None:
        if line == self._shown or time.monotonic() - self._began < _QUIET_S:
            return
        self._shown = line
        self._draw(line)

    def clear(self) -> None:
        if self._shown:
            self._shown = ""
            self._draw("")

    def _draw(self, line: str) -> None:
        if _is_notebook():
            content = {"text/plain": line}
            if self._handle is None:
                display = sys.modules["IPython.display"].display
                self._handle = display(content, raw=True, display_id=True)
            else:
                self._handle.update(content, raw=True)
        elif sys.stderr is not None and sys.stderr.isatty():
            print(f"\r{line}\033[K", end="", file=sys.stderr, flush=True)


def _is_notebook() -> bool:
    shell = sys.modules["IPython"].get_ipython() if "IPython.display" in sys.modules else None
    return hasattr(shell, "kernel")
