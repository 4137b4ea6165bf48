"""The files in out/exports, opened by GDAL, openpyxl and czml3, and held against the tables."""

import json
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import duckdb
import numpy as np
import openpyxl
import pytest
import shapely
from czml3 import Document
from pyogrio import raw

EXPORTS = Path(__file__).parents[4] / "out" / "exports"


def rows(query: str, result: str = "imager") -> list[tuple[Any, ...]]:
    """Runs a query in which each table of a result goes by its name."""
    database = duckdb.connect()
    for table in filter(Path.is_dir, (EXPORTS / result).iterdir()):
        database.read_parquet(f"{table}/*.parquet").create_view(table.name)
    return database.sql(query).fetchall()


def moment(microseconds: int) -> datetime:
    return datetime(1970, 1, 1, tzinfo=UTC) + timedelta(microseconds=microseconds)


def layer(table: str) -> tuple[Any, dict[str, Any]]:
    """The geometries that GDAL finds, and its columns."""
    about, _, geometries, columns = raw.read(EXPORTS / f"{table}.geojson")
    assert about["crs"] == "EPSG:4326"
    return shapely.from_wkb(geometries), dict(zip(about["fields"], columns, strict=True))


@pytest.mark.parametrize(
    ("result", "table", "places"),
    [
        ("imager", "sites", "lon_deg, lat_deg from sites"),
        ("imager", "stations", "lon_deg, lat_deg from stations"),
        ("imager", "contacts", "lon_deg, lat_deg from contacts join stations using (station_id)"),
        ("imager", "passes", "lon_deg, lat_deg from passes join sites using (site_id)"),
        ("ensemble", "ensemble_passes", "station_lon_deg, station_lat_deg from ensemble_passes"),
    ],
)
def test_gdal_finds_a_point_for_each_row(result: str, table: str, places: str) -> None:
    points, _ = layer(table)
    assert len(points) > 0
    assert sorted((point.x, point.y) for point in points) == sorted(
        rows(f"select {places}", result)
    )


def test_gdal_reads_times_as_times_and_names_as_text() -> None:
    _, columns = layer("passes")
    assert columns["start_time"].dtype.kind == "M"
    assert set(columns["satellite_name"]) == {"=1+1", "007"}


def test_gdal_finds_every_sample_on_its_ground_track() -> None:
    lines, columns = layer("ephemeris")
    tracks = dict(zip(columns["satellite_id"], lines, strict=True))
    assert len(tracks) == 2
    for satellite, lon, lat in rows("select satellite_id, lon_deg, lat_deg from ephemeris"):
        assert tracks[satellite].distance(shapely.Point(lon, lat)) < 1e-9


def test_gdal_finds_valid_swaths_that_cover_the_track_and_both_poles() -> None:
    areas, _ = layer("swaths")
    assert shapely.is_valid(areas).all()
    assert list(shapely.total_bounds(areas)) == [-180, -90, 180, 90]
    track = shapely.points(rows("select lon_deg, lat_deg from ephemeris where satellite_id = 0"))
    _, gaps = shapely.STRtree(areas).query_nearest(track, return_distance=True)
    assert np.percentile(gaps, 90) < 0.5


@pytest.mark.filterwarnings("ignore:Workbook contains no default style")
def test_workbook_has_real_dates_in_local_time_and_text_that_stays_text() -> None:
    header, *body = openpyxl.load_workbook(EXPORTS / "passes.xlsx")["passes"].rows
    expected = rows(
        "select epoch_us(start_time), name, duration_s from passes"
        " join satellites using (design_id, satellite_id) order by start_time"
    )
    offsets = set()
    for line, (start, name, duration) in zip(body, expected, strict=True):
        cells = {title.value: cell for title, cell in zip(header, line, strict=True)}
        local = moment(start).astimezone(ZoneInfo("Europe/Berlin"))
        assert abs(cells["start_time"].value - local.replace(tzinfo=None)).total_seconds() < 1e-3
        assert (cells["satellite_name"].value, cells["satellite_name"].data_type) == (name, "s")
        assert cells["duration_s"].value == duration
        offsets.add(cells["start_time"].number_format.split('"')[1])
    assert offsets == {"UTC+01:00", "UTC+02:00"}


def scene(table: str) -> dict[str, Any]:
    """The packets by their ids, once czml3 has accepted them."""
    packets = json.loads((EXPORTS / f"{table}.czml").read_text(encoding="utf-8"))
    return {packet.id: packet for packet in Document.model_validate({"packets": packets}).packets}


def test_czml_has_the_positions_of_the_ephemeris_and_the_places() -> None:
    packets = scene("passes")
    written = packets["satellite-1"].position.model_dump(exclude_none=True)
    expected = rows(
        "select epoch(time) - min(epoch(time)) over (), 1e3 * x_km, 1e3 * y_km, 1e3 * z_km"
        " from ephemeris where satellite_id = 1 order by time"
    )
    assert written["referenceFrame"] == "INERTIAL"
    np.testing.assert_allclose(written["cartesian"], np.ravel(expected), atol=1e-3, rtol=0)
    assert packets["site-1"].position.model_dump()["cartographicDegrees"] == [2.53, -72.01, 1270]


def periods(packet: Any) -> list[tuple[datetime, ...]]:  # noqa: ANN401
    spans = json.loads(packet.to_json())["availability"]
    return [tuple(map(datetime.fromisoformat, span.split("/"))) for span in spans]


def test_czml_draws_a_line_during_each_pass() -> None:
    expected = rows(
        "select epoch_us(start_time), epoch_us(end_time) from passes"
        " where satellite_id = 1 and site_id = 0 order by start_time"
    )
    assert expected
    assert periods(scene("passes")["satellite-1/site-0"]) == [
        (moment(start), moment(end)) for start, end in expected
    ]


def test_czml_draws_the_scheduled_contacts_alone() -> None:
    packets = scene("ephemeris")
    drawn = [(key, *period) for key in packets if "/" in key for period in periods(packets[key])]
    contacts = rows(
        "select scheduled, format('satellite-{}/station-{}', satellite_id, station_id),"
        " epoch_us(start_time), epoch_us(end_time) from contacts"
    )
    assert packets["station-0"].name == "Svalbard"
    assert 0 < len(drawn) < len(contacts)
    assert sorted(drawn) == sorted(
        (key, moment(start), moment(end)) for scheduled, key, start, end in contacts if scheduled
    )


def test_czml_draws_a_line_during_each_collect_to_its_site_alone() -> None:
    packets = scene("collects")
    drawn = [(key, *period) for key in packets if "/" in key for period in periods(packets[key])]
    collects = rows(
        "select format('satellite-{}/site-{}', satellite_id, site_id),"
        " epoch_us(start_time), epoch_us(end_time) from collects",
        "tasking",
    )
    assert collects
    assert sorted(drawn) == sorted(
        (key, moment(start), moment(end)) for key, start, end in collects
    )
    sites = {key for key in packets if key.startswith("site-")}
    assert sites == {key.split("/")[1] for key, _, _ in collects}


def test_workbook_lists_the_collects_in_order_of_time() -> None:
    heading, *cells = openpyxl.load_workbook(EXPORTS / "collects.xlsx").worksheets[0].values
    expected = rows("select site_id from collects order by start_time, satellite_id", "tasking")
    assert [(row[heading.index("site_id")],) for row in cells] == expected
    assert all(isinstance(row[heading.index("start_time")], datetime) for row in cells)
