"""What may be given as a scenario, and how it is refused."""

import datetime as dt
import math
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from support import SMALL_YAML, rows

import orbitsweep

Scenario = dict[str, Any]


def test_dict_gives_the_rows_of_the_command(
    scenario: Scenario, of_the_command: orbitsweep.Result
) -> None:
    assert rows(orbitsweep.run(scenario)) == rows(of_the_command)


def test_polar_orbit_passes_over_the_pole_once_a_revolution(scenario: Scenario) -> None:
    passes = orbitsweep.run(scenario).table("passes", satellite_id=0, site_id=0).to_pandas()
    period_s = 2 * math.pi * math.sqrt((6378.137 + 800) ** 3 / 398_600.4418)
    between_s = passes.peak_time.sort_values().diff().dt.total_seconds().dropna()
    assert list(between_s) == pytest.approx([period_s] * 3, rel=0.005)


@pytest.mark.parametrize(
    "make",
    [
        pd.DataFrame,
        lambda records: pd.DataFrame(records, index=[7, 3, 5][: len(records)]),
        lambda records: pd.DataFrame(records).astype({"name": "category"}).set_index("name"),
        pl.DataFrame,
        pl.LazyFrame,
        pa.Table.from_pylist,
    ],
)
def test_tables_stand_for_files(
    make: Any, scenario: Scenario, of_the_command: orbitsweep.Result
) -> None:
    orbits = [{"name": entry["name"], **entry["orbit"]} for entry in scenario["satellites"]]
    scenario["satellites"] = [{"table": make(orbits)}]
    scenario["sites"] = [{"table": make(scenario["sites"])}]
    found, expected = rows(orbitsweep.run(scenario)), rows(of_the_command)
    for table in ["passes", "coverage", "sites"]:
        assert found[table] == expected[table]


@pytest.mark.parametrize("index", [pd.Index(["A", "B"], name="station"), pd.Index(["A", "B"])])
def test_index_of_names_is_kept(index: Any, scenario: Scenario) -> None:
    plain = pd.DataFrame({"lat_deg": [1, 2], "lon_deg": [3, 4]}, index=index)
    shapes = gpd.GeoDataFrame(geometry=gpd.points_from_xy([3, 4], [1, 2]), index=index)
    numbered = shapes.reset_index(drop=True)
    scenario["sites"] = [{"table": table} for table in [plain, shapes, shapes.geometry, numbered]]
    scenario["duration"] = "10min"
    names = orbitsweep.run(scenario).table("sites")["name"].to_pylist()
    assert [name or "" for name in names] == ["A", "B"] * 3 + ["", ""]


def test_half_precision_keeps_its_value(scenario: Scenario) -> None:
    heights = np.array([0.5, -400, 6e-8, 1234, np.nan], dtype=np.float16)
    table = pd.DataFrame({"lat_deg": 1, "lon_deg": 2, "height_m": heights})
    sites = orbitsweep.run({**scenario, "sites": [{"table": table}]}).table("sites")
    assert sites["height_m"].to_pylist() == np.nan_to_num(heights).astype(float).tolist()


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pa.table])
def test_designs_may_be_a_table(make: Any, scenario: Scenario) -> None:
    designs = make({"height": np.array([612.3, 700], dtype=np.float32), "tilt": [55, 60]})
    scenario["sweep"] = {"designs": designs}
    scenario["satellites"] = [{"orbit": {"altitude_km": "$height", "inclination_deg": "$tilt"}}]
    summary = orbitsweep.run(scenario).table("summary").sort_by("design_id")
    assert summary.select(["height", "tilt"]).to_pydict() == {
        "height": [612.3, 700],
        "tilt": [55, 60],
    }


def test_horizon_may_be_a_table(scenario: Scenario) -> None:
    wall = pd.DataFrame({"azimuth_deg": [0, 180], "elevation_deg": [40, 40]})
    scenario["sites"] = [{"lat_deg": 90, "lon_deg": 0, "horizon": {"table": wall}}]
    walled = orbitsweep.run(scenario).table("passes")["duration_s"].to_pylist()
    scenario["sites"] = [{"lat_deg": 90, "lon_deg": 0, "min_elevation_deg": 40}]
    masked = orbitsweep.run(scenario).table("passes")["duration_s"].to_pylist()
    assert len(masked) == 4
    assert walled == pytest.approx(masked, abs=0.01)


def test_shapes_stand_for_a_file_of_polygons(scenario: Scenario) -> None:
    class Square:
        ring = [(10, 40), (20, 40), (20, 50), (10, 50), (10, 40)]
        __geo_interface__ = {"type": "Polygon", "coordinates": [ring]}

    grid = {"type": "latlon", "step_deg": 2, "region": {"table": Square()}}
    sites = orbitsweep.run({**scenario, "sites": [{"grid": grid}]}).table("sites").to_pandas()
    assert sites.lat_deg.between(40, 50).all() and sites.lon_deg.between(10, 20).all()
    assert len(sites) >= 16


@pytest.mark.parametrize(
    ("start", "duration"),
    [
        (dt.date(2026, 3, 29), dt.timedelta(hours=6)),
        (dt.datetime(2026, 3, 29, 2, tzinfo=dt.timezone(dt.timedelta(hours=2))), "6h"),
        (np.datetime64("2026-03-29T00:00:00", "ns"), np.timedelta64(6, "h")),
        (pd.Timestamp("2026-03-29", tz="UTC"), pd.Timedelta(hours=6)),
    ],
)
def test_times_and_numpy_values_stand_for_their_text(
    start: object, duration: object, scenario: Scenario, of_the_command: orbitsweep.Result
) -> None:
    scenario.update(start=start, duration=duration, outputs=np.array(["passes", "coverage"]))
    scenario["satellites"][1]["orbit"] = {
        "altitude_km": np.float32(612.3),
        "inclination_deg": np.array(55),
    }
    assert rows(orbitsweep.run(scenario))["passes"] == rows(of_the_command)["passes"]


def test_paths_follow_the_working_folder(
    scenario: Scenario, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    for name in ["first", "drugi ż"]:
        (tmp_path / name).mkdir()
        monkeypatch.chdir(tmp_path / name)
        Path("sites.csv").write_text(f"name,lat_deg,lon_deg\n{name},1,2\n", encoding="utf-8")
        result = orbitsweep.run({**scenario, "sites": [{"file": Path("sites.csv")}]}, "out")
        assert result.path == tmp_path / name / "out"
        assert result.table("sites")["name"].to_pylist() == [name]


def test_file_is_refused_by_its_line(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    Path("bad.yaml").write_text(SMALL_YAML.replace("-0.18", "139"), encoding="utf-8")
    with pytest.raises(orbitsweep.ScenarioError, match=r"^bad\.yaml:9: .*139"):
        orbitsweep.run("bad.yaml")


@pytest.mark.parametrize(
    ("site", "message"),
    [
        ({"lat_deg": 139, "lon_deg": 0}, r"^sites\[2\]\.lat_deg: .*139"),
        ({"lat_deg": math.nan, "lon_deg": 0}, r"^sites\[2\]\.lat_deg: .*nan"),
        ({"lat_deg": None, "lon_deg": 0}, r"^sites\[2\]\.lat_deg: .*empty"),
        ({"lat_deg": {1}, "lon_deg": 0}, r"^sites\[2\]\.lat_deg: a set cannot"),
        ({"lat_dg": 1, "lon_deg": 0}, r"^sites\[2\]\.lat_dg: .*lat_deg"),
        ({"lat_deg": 1}, r"^sites\[2\]: .*lon_deg"),
        ({"file": "none.csv"}, r"^sites\[2\]\.file: there is no file none\.csv"),
        ({"table": "sites.csv"}, r"^sites\[2\]\.table: .*give a path as file"),
        ({"table": pd.DataFrame({"lat_deg": [1]})}, r"^sites\[2\]\.table: .*lon_deg"),
        ({"table": pd.DataFrame({"lat_deg": [1, "x"]})}, r"^sites\[2\]\.table: .*one type"),
        ({"table": pd.DataFrame(), "file": "a.csv"}, "both given"),
        (
            {"table": pd.DataFrame({"lat_deg": [1, 2, 139], "lon_deg": 0})},
            r"^sites\[2\]\.table, row 3 \(iloc\[2\]\): .*139",
        ),
    ],
)
def test_dict_is_refused_by_its_key_and_a_table_by_its_row(
    site: Scenario, message: str, scenario: Scenario
) -> None:
    scenario["sites"][2] = site
    with pytest.raises(orbitsweep.ScenarioError, match=message):
        orbitsweep.check(scenario)


def test_dict_that_holds_itself_is_refused(scenario: Scenario) -> None:
    scenario["sites"].append(scenario)
    with pytest.raises(orbitsweep.ScenarioError, match="holds itself"):
        orbitsweep.run(scenario)


def test_warnings_arrive_once_at_the_callers_line(scenario: Scenario) -> None:
    scenario["sites"] = [{"table": pd.DataFrame({"lat_deg": [1], "lon_deg": 2, "mayor": "Ada"})}]
    with pytest.warns(orbitsweep.ScenarioWarning, match="mayor") as caught:
        result = orbitsweep.run(scenario)
    assert [str(warning.message) for warning in caught] == result.manifest["warnings"]
    assert caught[0].filename == __file__


def test_check_counts_a_sweep(scenario: Scenario) -> None:
    scenario["sweep"] = {"parameters": {"height": np.linspace(500, 900, 5)}}
    scenario["satellites"][0]["orbit"]["altitude_km"] = "$height"
    estimate = orbitsweep.check(scenario)
    assert (estimate["designs"], estimate["sites"]) == (5, 3)
    assert estimate["passes"] is not None and estimate["passes"] > 0


def test_check_gives_none_for_a_time_that_it_does_not_know(scenario: Scenario) -> None:
    orbit = {"altitude_km": 400, "inclination_deg": 90}
    scenario["satellites"] = [{"orbit": orbit, "mass_kg": 100, "area_m2": 1}]
    scenario.update(duration="3650d", dynamics={"drag": "simple", "tolerance_m": 10_000})
    with pytest.warns(orbitsweep.ScenarioWarning, match="re-enter early"):
        estimate = orbitsweep.check(scenario)
    assert (estimate["time_s"], estimate["core_time_s"]) == (None, None)
