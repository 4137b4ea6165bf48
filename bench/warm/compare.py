"""The passes of some element sets over some sites for a day, from and to Python's own values.

Each tool is given the text of the sets and the coordinates of the sites at every call, as it
would be in a loop that changes them. Each may use every core.
"""

import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path

import brahe
import shapely
from sgp4.api import WGS72, Satrec
from sgp4.exporter import export_tle
from skyfield.api import EarthSatellite, load, wgs84
from tatc.analysis import compute_access_periods
from tatc.schemas import GeneralPerturbationsOrbit, Satellite

import orbitsweep

ROOT = Path(__file__).resolve().parents[2]
START = datetime(2026, 3, 29, tzinfo=UTC)
DAY_S = 86_400
MASK_DEG = 10.0
SITES = [(78.23, 15.41), (64.84, -147.72), (33.43, -111.94), (1.35, 103.82), (-53.16, -70.91)]
SATELLITE_COUNTS = [1, 12]

WARM_UP_S = 1.5
TIMED_S = 1.0
COMMAND_RUNS = 2
# Skyfield finds events to half a second.
TOLERANCE_S = 1.0
TIMESCALE = load.timescale(delta_t=69.184)  # So UT1 = UTC, as in the product.

Sets = list[tuple[str, str]]
# The satellite, the site, and the start and the end in seconds.
Passes = list[tuple[int, int, float, float]]


def element_sets(count: int) -> Sets:
    """Sun-synchronous orbits near 700 km, in planes of their own."""
    epoch_days = (START - datetime(1949, 12, 31, tzinfo=UTC)).days
    inclination, radians_a_minute = math.radians(98.2), 14.57 * math.tau / 1440
    sets = []
    for k in range(count):
        record = Satrec()
        node = math.tau * k / count
        elements = (0.001, 0.0, inclination, k % math.tau, radians_a_minute, node)
        record.sgp4init(WGS72, "i", 90_000 + k, epoch_days, 1e-5, 0.0, 0.0, *elements)
        record.intldesg = "26001A"  # TAT-C takes no set without a launch.
        sets.append(export_tle(record))
    return sets


def scenario(sets: Sets, folder: Path) -> dict[str, object]:
    file = folder / "sets.tle"
    file.write_text("".join(f"{first}\n{second}\n" for first, second in sets))
    return {
        "start": START.isoformat(),
        "duration": f"{DAY_S}s",
        "satellites": [{"file": str(file)}],
        "sites": [{"lat_deg": lat, "lon_deg": lon} for lat, lon in SITES],
        "visibility": {"min_elevation_deg": MASK_DEG},
        "outputs": ["passes"],
    }


def seconds(moment: datetime) -> float:
    return (moment - START).total_seconds()


def read(result: orbitsweep.Result) -> Passes:
    columns = result.table("passes").select(["satellite_id", "site_id", "start_time", "end_time"])
    rows = zip(*columns.to_pydict().values(), strict=True)
    return [(satellite, site, seconds(rise), seconds(end)) for satellite, site, rise, end in rows]


def by_package(sets: Sets, folder: Path) -> Passes:
    return read(orbitsweep.run(scenario(sets, folder)))


def by_command(sets: Sets, folder: Path) -> Passes:
    file, out = folder / "scenario.json", folder / "out"
    file.write_text(json.dumps(scenario(sets, folder)))
    command = [str(ROOT / "bin/orbitsweep"), "run", str(file), "--out", str(out), "--overwrite"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return read(orbitsweep.open(out))


def by_skyfield(sets: Sets) -> Passes:
    start = TIMESCALE.from_datetime(START)
    passes: Passes = []
    for k, lines in enumerate(sets):
        satellite = EarthSatellite(*lines, ts=TIMESCALE)
        for site, place in enumerate(SITES):
            times, events = satellite.find_events(wgs84.latlon(*place), start, start + 1, MASK_DEG)
            rise_s = 0.0
            for at_s, event in zip((times.tt - start.tt) * DAY_S, events, strict=True):
                if event == 0:
                    rise_s = at_s
                elif event == 2:
                    passes.append((k, site, rise_s, at_s))
            if len(events) > 0 and events[-1] != 2:
                passes.append((k, site, rise_s, DAY_S))
    return passes


def by_brahe(sets: Sets) -> Passes:
    satellites = [
        brahe.SGPPropagator.from_tle(*lines, 60.0).with_id(k) for k, lines in enumerate(sets)
    ]
    sites = [brahe.PointLocation(lon, lat).with_id(k) for k, (lat, lon) in enumerate(SITES)]
    start = satellites[0].epoch
    mask = brahe.ElevationConstraint(MASK_DEG)
    return [
        (window.satellite_id, window.location_id, window.start - start, window.end - start)
        for window in brahe.location_accesses(sites, satellites, start, start + DAY_S, mask)
    ]


def by_tatc(sets: Sets) -> Passes:
    """Its call for many sites at once takes a cone, and no mask."""
    end = START + timedelta(seconds=DAY_S)
    satellites = [
        Satellite(name=str(k), orbit=GeneralPerturbationsOrbit.from_tle([*lines]))
        for k, lines in enumerate(sets)
    ]
    return [
        (k, site, seconds(period.left), seconds(period.right))
        for k, satellite in enumerate(satellites)
        for site, (lat, lon) in enumerate(SITES)
        for period in compute_access_periods(
            shapely.Point(lon, lat), satellite, START, end, MASK_DEG
        )
    ]


def timings(
    call: Callable[[], Passes], least_s: float, least_calls: int
) -> tuple[list[float], Passes]:
    taken: list[float] = []
    while sum(taken) < least_s or len(taken) < least_calls:
        began = time.perf_counter()
        passes = call()
        taken.append(time.perf_counter() - began)
    return taken, passes


def warm_median_s(call: Callable[[], Passes]) -> tuple[float, Passes]:
    call()
    timings(call, WARM_UP_S, 0)
    taken, passes = timings(call, TIMED_S, 3)
    return statistics.median(taken), passes


def agree(ours: Passes, theirs: Passes) -> bool:
    return len(ours) == len(theirs) and all(
        math.isclose(a, b, abs_tol=TOLERANCE_S if k > 1 else 0)
        for pair in zip(sorted(ours), sorted(theirs), strict=True)
        for k, (a, b) in enumerate(zip(*pair, strict=True))
    )


def compare(count: int, folder: Path) -> bool:
    """Prints the rows for one number of satellites, and says whether all answers agree."""
    sets = element_sets(count)
    ours_s, ours = warm_median_s(partial(by_package, sets, folder))
    others = {
        name: warm_median_s(partial(call, sets))
        for name, call in [("Skyfield", by_skyfield), ("Brahe", by_brahe), ("TAT-C", by_tatc)]
    }
    if count == SATELLITE_COUNTS[0]:
        taken, passes = timings(partial(by_command, sets, folder), 0, COMMAND_RUNS)
        others["`bin/orbitsweep`"] = statistics.median(taken), passes
    first_cells = f"{count} × {len(SITES)} pairs, {len(ours)} passes, ms | {1e3 * ours_s:.1f}"
    for name, (theirs_s, theirs) in others.items():
        verdict = "" if agree(ours, theirs) else ", and its answer differs"
        ratio = f"{theirs_s / ours_s:.3g} ×{verdict}"
        print(f"| {first_cells} | {name} | {1e3 * theirs_s:,.1f} | {ratio} |")
        first_cells = " | "
    return all(agree(ours, theirs) for _, theirs in others.values())


def main() -> None:
    brahe.set_global_eop_provider(brahe.StaticEOPProvider.from_zero())
    print("| work | Orbitsweep | beside | its figure | ratio |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        agreed = [compare(count, Path(folder)) for count in SATELLITE_COUNTS]
    sys.exit(0 if all(agreed) else 1)


if __name__ == "__main__":
    main()
