"""Runs the example scenarios for the notebooks."""

import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def simulate(name: str) -> Path:
    """Runs conf/NAME.yaml, and returns the folder of its tables."""
    out = ROOT / "out" / "notebooks" / name
    scenario = ROOT / "conf" / f"{name}.yaml"
    command = [str(ROOT / "bin" / "orbitsweep"), "run", str(scenario), "--out", str(out)]
    run = subprocess.run([*command, "--overwrite"], capture_output=True, text=True, check=False)
    if run.returncode != 0:
        raise RuntimeError(run.stderr)
    return out
