"""orbitsweep.climate gives the ITU's own values, in a table that a run takes."""

import math
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import geopandas
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import orbitsweep

COLUMNS = [
    "rain_rate_mm_h",
    "rain_height_km",
    "cloud_liquid_kg_m2",
    "water_vapour_kg_m2",
    "wet_refractivity",
]

# From ITU-R Study Group 3's validation examples, at 1% of the year: R0.01, the slant path under
# the rain with its elevation, and N_wet from those of P.618-13, the cloud from those of P.840-8,
# and the vapour from those of P.676-12.
PLACES: dict[str, list[Any]] = {
    "name": ["London", "Rome", "Miami"],
    "lat_deg": [51.5, 41.9, 25.78],
    "lon_deg": [-0.14, 12.49, -80.22],
    "height_m": [31.382984, 46.122988, 8.61728],
}
SLANT_PATHS = [(4.690817392, 31.07699124), (4.646913874, 40.232036), (5.735098894, 52.67898486)]
OF_THE_ITU = {
    "rain_rate_mm_h": [26.48052, 33.936232, 78.2994993],
    "rain_height_km": [
        height_m / 1e3 + path_km * math.sin(math.radians(elevation_deg))
        for height_m, (path_km, elevation_deg) in zip(PLACES["height_m"], SLANT_PATHS, strict=True)
    ],
    "cloud_liquid_kg_m2": [1.26328615, 0.91467189, 2.27978214],
    "water_vapour_kg_m2": [33.72946527, 36.04810935, 57.49754593],
    "wet_refractivity": [50.38926222, 61.21890044, 113.2738672],
}


def assert_of_the_itu(table: Any, rows: slice = slice(None)) -> None:
    for column, expected in OF_THE_ITU.items():
        assert list(table[column]) == pytest.approx(expected[rows], rel=1e-4), column


def points(columns: dict[str, list[Any]]) -> Any:
    rest = {name: values for name, values in columns.items() if not name.endswith("_deg")}
    shapes = geopandas.points_from_xy(columns["lon_deg"], columns["lat_deg"])
    return geopandas.GeoDataFrame(rest, geometry=shapes, crs=4326).to_crs(3857)


@pytest.mark.parametrize("availability", [0.99, 0.995, 0.99999])
def test_values_are_those_of_the_itu_and_stop_at_one_per_cent(availability: float) -> None:
    assert_of_the_itu(orbitsweep.climate(pd.DataFrame(PLACES), availability))


def test_lower_availability_has_less_cloud_and_vapour_and_the_same_rain() -> None:
    found = orbitsweep.climate(pd.DataFrame(PLACES), 0.96)
    for column in "cloud_liquid_kg_m2", "water_vapour_kg_m2":
        assert (found[column] < 0.98 * pd.Series(OF_THE_ITU[column])).all()
    assert list(found.rain_rate_mm_h) == pytest.approx(OF_THE_ITU["rain_rate_mm_h"], rel=1e-4)


def test_one_row_and_a_longitude_over_180_and_no_row() -> None:
    miami = pd.DataFrame(PLACES).iloc[2:].assign(lon_deg=360 - 80.22)
    assert_of_the_itu(orbitsweep.climate(miami, 0.99), slice(2, 3))
    assert list(orbitsweep.climate(miami.iloc[:0], 0.99).columns) == [*PLACES, *COLUMNS]


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pa.table, points])
def test_each_kind_of_table_comes_back_as_a_copy_of_its_kind(make: Callable[..., Any]) -> None:
    table = make(PLACES)
    shape = table.shape
    found = orbitsweep.climate(table, 0.99)
    assert type(found) is type(table)
    assert table.shape == shape
    assert_of_the_itu(found.to_pydict() if isinstance(found, pa.Table) else found)


def test_stream_of_batches_can_be_read_only_once_and_gives_a_table() -> None:
    assert_of_the_itu(orbitsweep.climate(pa.table(PLACES).to_reader(), 0.99).to_pydict())


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pl.LazyFrame, pa.table])
def test_given_values_are_kept_and_their_gaps_filled(make: Callable[..., Any]) -> None:
    given = {"R001": [0, None, 80], "wet_refractivity": ["50", "60", None]}
    found = orbitsweep.climate(make(PLACES | given), 0.99)
    found = found.to_pydict() if isinstance(found, pa.Table) else found
    assert list(found["R001"]) == pytest.approx([0, 33.936232, 80])
    assert list(found["wet_refractivity"])[:2] == ["50", "60"]
    assert "rain_rate_mm_h" not in found


def test_poles_have_every_value() -> None:
    poles = pd.DataFrame({"lat_deg": [-90, 88.9], "lon_deg": [0, 100], "height_m": [2835, 0]})
    with pytest.warns(orbitsweep.ScenarioWarning, match=r"row 2 .* end at 86.6° N"):
        assert orbitsweep.climate(poles, 0.99).notna().all(axis=None)


def test_vapour_is_that_above_the_station_and_a_missing_height_is_warned_of() -> None:
    addis_ababa = pd.DataFrame({"lat_deg": 9.05, "lon_deg": 38.7, "height_m": [2540, None]})
    with pytest.warns(orbitsweep.ScenarioWarning, match=r"row 2 \(iloc\[1\]\): .* Give height_m"):
        high, low = orbitsweep.climate(addis_ababa, 0.99).water_vapour_kg_m2
    assert high < 0.6 * low


@pytest.mark.parametrize(
    ("availability", "cure"),
    [
        (99.5, "is in per cent. Give it as a fraction: 0.995."),
        (0.5, "outside 0.95..0.99999"),
        (1, "outside 0.95..0.99999"),
        (math.nan, "outside 0.95..0.99999"),
        ("99%", "Give a fraction"),
    ],
)
def test_availability_that_cannot_be_is_refused(availability: Any, cure: str) -> None:
    with pytest.raises(orbitsweep.ScenarioError, match=cure):
        orbitsweep.climate(pd.DataFrame(PLACES), availability)


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"lat_deg": [0, 139.7], "lon_deg": [0, 35.7]}, r"row 2 \(iloc\[1\]\).* swapped"),
        ({"lat_deg": [0], "lon_deg": [None]}, "lon_deg is empty"),
        ({"lat_deg": ["51°30'N"], "lon_deg": [0]}, "not a plain number"),
        ({"lat_deg": [0], "east": [0]}, "no column lon_deg"),
    ],
)
def test_place_that_cannot_be_is_refused(columns: dict[str, Any], message: str) -> None:
    with pytest.raises(orbitsweep.ScenarioError, match=message):
        orbitsweep.climate(pd.DataFrame(columns), 0.99)


def test_without_itur_the_error_says_what_to_install(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setitem(sys.modules, "itur", None)
    with pytest.raises(ModuleNotFoundError, match=r"pip install itur.*orbitsweep\[climate\]"):
        orbitsweep.climate(pd.DataFrame(PLACES), 0.99)


def test_it_needs_no_java_warns_of_nothing_and_leaves_numpy_as_it_was(tmp_path: Path) -> None:
    script = f"""
import numpy, orbitsweep, pyarrow
before = numpy.geterr()
assert orbitsweep.climate(pyarrow.table({PLACES}), 0.99).num_columns == 9
assert numpy.geterr() == before
"""
    no_java = {"PATH": str(tmp_path), "JAVA_HOME": str(tmp_path), "HOME": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", script], env=no_java, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("form", ["table", "points", "csv"])
def test_run_with_a_radio_takes_the_result(form: str, tmp_path: Path) -> None:
    stations = orbitsweep.climate((points if form == "points" else pd.DataFrame)(PLACES), 0.99)
    source = {"table": stations}
    if form == "csv":
        stations.to_csv(tmp_path / "stations.csv", index=False)
        source = {"file": tmp_path / "stations.csv"}
    receiver = {"min_elevation_deg": 10, "g_over_t_db_k": 30, "antenna_diameter_m": 1}
    radio = {"frequency_ghz": 14.25, "eirp_dbw": 30, "symbol_rate_mbaud": 100}

    # A column of climate that the run did not read would be a warning, and so an error here.
    result = orbitsweep.run(
        {
            "start": "2026-03-29",
            "duration": "1d",
            "satellites": [{"orbit": {"altitude_km": 1200, "inclination_deg": 60}, "radio": radio}],
            "stations": [source | receiver],
            "link": {"availability": 0.99},
            "schedule": {},
            "outputs": ["links"],
            "links": {"step_s": 1},
        }
    )

    # The ITU's example for London has 0.2619 dB of scintillation at this elevation.
    london = result.table("links", station_id=0).to_pandas()
    nearest = london.loc[(london.elevation_deg - 31.07699124).abs().idxmin()]
    assert nearest.scintillation_db == pytest.approx(0.261931889, rel=0.005)
