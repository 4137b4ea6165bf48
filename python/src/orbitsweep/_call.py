"""Waits for a call in the JVM, passing on its warnings and progress, and cancels it on Ctrl-C."""

import contextlib
import json
import signal
import threading
import warnings
from collections.abc import Callable, Iterator
from typing import Any

from orbitsweep._errors import RunError, ScenarioError, ScenarioWarning
from orbitsweep._progress import Progress

_POLL_MS = 100
# How long a cancelled run is given to let go of its folder.
_CANCEL_MS = 5000


def complete(call: Any, start: Callable[[], object], subject: str) -> Any:
    """Starts an org.orbitsweep.jobs.python.Call, and returns its value.

    `subject`, such as "The run", names the work if the JVM dies before it can report.
    """
    from py4j.protocol import Py4JError

    progress = Progress()
    warned = 0
    try:
        with _interrupts_held() as interrupted:
            start()
            state: dict[str, Any] = {"progress": ""}
            try:
                while "progress" in state:
                    state = json.loads(call.poll(_POLL_MS))
                    for warning in state["warnings"][warned:]:
                        progress.clear()
                        # Past the package's own function, to the user's line.
                        warnings.warn(warning, ScenarioWarning, stacklevel=3)
                    warned = len(state["warnings"])
                    if interrupted.is_set():
                        raise KeyboardInterrupt
                    if "progress" in state:
                        progress.show(state["progress"])
            except Py4JError:
                raise
            except BaseException:
                call.cancel()
                call.poll(_CANCEL_MS)
                raise
            finally:
                # Python would collect it only later, and it holds the scenario and its tables.
                call._detach()
    except Py4JError as error:
        raise RunError(f"{subject} lost its JVM, which may have run out of memory.") from error
    finally:
        progress.clear()
    if "refusal" in state:
        raise ScenarioError(state["refusal"])
    if "failure" in state:
        raise RunError(state["failure"])
    return state["value"]


@contextlib.contextmanager
def _interrupts_held() -> Iterator[threading.Event]:
    """Notes Ctrl-C for later.

    Raised at once it would break Py4J's connection, and PySpark's handler would cancel every job
    of the session, not only ours.
    """
    interrupted = threading.Event()
    handler = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(handler):
        yield interrupted
        return
    signal.signal(signal.SIGINT, lambda number, frame: interrupted.set())
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, handler)
    if interrupted.is_set():
        raise KeyboardInterrupt
