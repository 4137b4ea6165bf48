"""What the tests share."""

import os
import signal
import threading
import time
from pathlib import Path
from typing import Any

import psutil

import orbitsweep

ROOT = Path(__file__).resolve().parents[2]

SMALL_YAML = """\
start: 2026-03-29T00:00:00Z
duration: 6h
satellites:
  - {name: polar, orbit: {altitude_km: 800, inclination_deg: 90}}
  - {name: tilted, orbit: {altitude_km: 612.3, inclination_deg: 55}}
sites:
  - {name: Pole, lat_deg: 90, lon_deg: 0}
  - {name: Łódź, lat_deg: 51.76, lon_deg: 19.46}
  - {name: Quito, lat_deg: -0.18, lon_deg: -78.47}
"""

# Hours of work.
ENDLESS = {
    "start": "2026-03-29",
    "duration": "300d",
    "satellites": [
        {
            "orbit": {"altitude_km": 800, "inclination_deg": 60},
            "walker": {"planes": 10, "per_plane": 10, "phasing": 1},
        }
    ],
    "sites": [{"grid": {"type": "fibonacci", "points": 20_000}}],
    "outputs": ["coverage"],
}


def rows(result: orbitsweep.Result) -> dict[str, list[str]]:
    """Every row of every table, to the last bit."""
    return {name: sorted(map(repr, result.table(name).to_pylist())) for name in result.tables}


def own_jvm() -> Any:
    children = psutil.Process().children()
    (jvm,) = (child for child in children if "py4j.GatewayServer" in child.cmdline())
    return jvm


def interrupt_once_planned(out: Path) -> None:
    """Sends this process Ctrl-C soon after a run into a folder has begun its job."""

    def interrupt() -> None:
        while not (out / "_orbitsweep-staging" / "plan-0").exists():
            time.sleep(0.02)
        time.sleep(1)
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=interrupt, daemon=True).start()
