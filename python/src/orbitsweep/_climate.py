"""Looks up the stations' climate in the ITU's digital maps, which the package itur carries."""

import decimal
import importlib.util
import math
import numbers
import re
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from orbitsweep import _values
from orbitsweep._errors import ScenarioError, ScenarioWarning

_LEAST_AVAILABILITY = 0.95
_GREATEST_AVAILABILITY = 0.99999

# As itur has them, the maps of cloud and vapour have holes to the north of 86.6° N, and those of
# vapour and refractivity give nothing at the South Pole itself.
_NORTHERNMOST_DEG = 86.6
_SOUTHERNMOST_DEG = -89.9999

# Ground as high as this has about a fifth less vapour over it than sea level would.
_HIGH_GROUND_KM = 0.5

# The commonest of the other headings that a run reads, in lower case and without punctuation.
_OTHER_HEADINGS = {
    "lat_deg": ["lat", "latitude", "latitudedeg"],
    "lon_deg": ["lon", "long", "lng", "longitude", "longitudedeg"],
    "height_m": ["height", "altitude", "altitudem", "alt", "altm"],
    "rain_rate_mm_h": ["rainratemmhr", "rainrate", "r001", "r001mmh"],
    "water_vapour_kg_m2": ["watervaporkgm2"],
}

_COLUMNS = (
    "rain_rate_mm_h",
    "rain_height_km",
    "cloud_liquid_kg_m2",
    "water_vapour_kg_m2",
    "wet_refractivity",
)


@dataclass(frozen=True)
class _Place:
    lat_deg: float
    lon_deg: float
    height_m: float | None


def climate(table: Any, availability: float) -> Any:
    """Returns a copy of a table of stations, with the climate that a link budget needs.

    The columns are rain_rate_mm_h, rain_height_km, cloud_liquid_kg_m2, water_vapour_kg_m2 and
    wet_refractivity. A value that the table already has is kept. It needs the package itur, which
    comes with orbitsweep[climate], and no Java.

    Args:
        table: a pandas, Polars or Arrow table with lat_deg, lon_deg and optionally height_m, or a
            GeoDataFrame of points. A station without a height is at sea level, as in a run.
        availability: the scenario's link.availability, from 0.95 to 0.99999.

    Raises:
        ScenarioError: if the availability or a place cannot be right.
        ModuleNotFoundError: if itur is not installed.
    """
    exceeded_percent = _exceeded_percent(availability)
    table = _in_memory(table)
    cells = _cells(table)
    places = _places(table, cells)
    if importlib.util.find_spec("itur") is None:
        raise ModuleNotFoundError(
            "orbitsweep.climate reads the ITU's maps from the package itur, which is not "
            "installed. Run: pip install itur, or install orbitsweep with its extra, "
            "orbitsweep[climate].",
            name="itur",
        )
    found = _look_up(places, exceeded_percent) if places else dict.fromkeys(_COLUMNS, ())

    changed: dict[str, list[Any]] = {}
    for column in _COLUMNS:
        heading = _heading(cells, column) or column
        given = cells.get(heading, [None] * len(places))
        gaps = [row for row, cell in enumerate(given) if _is_empty(cell)]
        if gaps or heading not in cells:
            changed[heading] = _filled(given, found[column])
        if column == "water_vapour_kg_m2":
            for doubt in _doubts(places, gaps):
                warnings.warn(doubt, ScenarioWarning, stacklevel=2)
    return _with_columns(table, changed)


def _exceeded_percent(availability: object) -> float:
    """The share of the year for cloud and vapour. Under 1%, P.618 has them in the rain's fade."""
    if isinstance(availability, bool) or not isinstance(availability, numbers.Real):
        raise ScenarioError(
            f"availability {availability!r} is not a number. Give a fraction, such as 0.995."
        )
    # By the shortest decimal, so that a float32's 0.95 is within the range.
    is_numpy = _values.is_of(availability, "numpy", "generic")
    share = float(str(availability)) if is_numpy else float(availability)
    if 95 <= share <= 99.999:
        raise ScenarioError(
            f"availability {share:g} is in per cent. Give it as a fraction: {share / 100:g}."
        )
    if not _LEAST_AVAILABILITY <= share <= _GREATEST_AVAILABILITY:
        raise ScenarioError(
            f"availability {share:.10g} is outside "
            f"{_LEAST_AVAILABILITY}..{_GREATEST_AVAILABILITY}, where the ITU's model of rain "
            "holds. Give the share of the year for which the links must hold, such as 0.995."
        )
    return max(1.0, round(100 * (1 - share), 9))


def _in_memory(table: Any) -> Any:
    """A pandas or Polars frame, or else an Arrow table. A stream can be read only once."""
    if _values.is_of(table, "polars", "LazyFrame"):
        return table.collect()
    if _values.is_of(table, "pandas", "DataFrame") or _values.is_of(table, "polars", "DataFrame"):
        return table
    if (arrow := _values.as_arrow(table, "table")) is None:
        raise TypeError(
            f"The stations are a pandas, Polars or Arrow table, not {type(table).__name__}. "
            "Make one with pandas.DataFrame(...) or pandas.read_csv(...)."
        )
    return arrow


def _cells(table: Any) -> dict[str, list[Any]]:
    """Each column's values, by its heading."""
    if _values.is_of(table, "pandas", "DataFrame"):
        # Not through Arrow, which refuses shapes and mixed columns that are none of our concern.
        frame = _values.with_index_as_columns(table)
        return {
            str(heading): column.astype(object).where(column.notna(), None).tolist()
            for heading, column in frame.items()
        }
    return dict(_values.as_arrow(table, "table").to_pydict())


def _heading(cells: Mapping[str, object], column: str) -> str | None:
    if column in cells:
        return column
    by_letters = {re.sub("[^a-z0-9]", "", heading.lower()): heading for heading in cells}
    spellings = [column.replace("_", ""), *_OTHER_HEADINGS.get(column, [])]
    return next((by_letters[each] for each in spellings if each in by_letters), None)


def _places(table: Any, cells: Mapping[str, list[Any]]) -> list[_Place]:
    lat, lon, height = (_heading(cells, column) for column in ("lat_deg", "lon_deg", "height_m"))
    if _values.is_of(table, "geopandas", "GeoDataFrame"):
        points = (table.to_crs(4326) if table.crs else table).geometry
        if not (points.geom_type == "Point").all():
            raise ScenarioError("table: a shape is not a point. Give one point for each station.")
        lats, lons = points.y.tolist(), points.x.tolist()
    elif lat and lon:
        lats, lons = cells[lat], cells[lon]
    else:
        raise ScenarioError(
            f"table: there is no column {'lon_deg' if lat else 'lat_deg'} among "
            f"{', '.join(cells) or 'none'}. Name the coordinates lat_deg and lon_deg."
        )
    heights = cells[height] if height else [None] * len(lats)
    return [
        _Place(
            _number(row, "lat_deg", lats[row], -90, 90, "Are latitude and longitude swapped?"),
            _number(row, "lon_deg", lons[row], -180, 360, "Give it in degrees east."),
            None
            if _is_empty(heights[row])
            else _number(row, "height_m", heights[row], -500, 11_000, "Give it in metres."),
        )
        for row in range(len(lats))
    ]


def _number(row: int, column: str, cell: Any, least: float, greatest: float, cure: str) -> float:
    if _is_empty(cell):
        raise ScenarioError(f"{_row(row)}: {column} is empty. Fill it, or drop the row.")
    try:
        value = float(cell)
    except (TypeError, ValueError):
        raise ScenarioError(
            f"{_row(row)}: {column} {cell!r} is not a plain number. Give it as one, with no unit."
        ) from None
    if not least <= value <= greatest:
        raise ScenarioError(f"{_row(row)}: {column} {cell} is outside {least}..{greatest}. {cure}")
    return value


def _row(row: int) -> str:
    return f"table, row {row + 1} (iloc[{row}])"


def _is_empty(cell: object) -> bool:
    if isinstance(cell, str):
        return not cell.strip()
    return cell is None or (isinstance(cell, numbers.Real | decimal.Decimal) and math.isnan(cell))


def _look_up(places: Sequence[_Place], exceeded_percent: float) -> Mapping[str, Sequence[float]]:
    import numpy as np

    # Importing itur silences NumPy's warnings of division for the whole process, unless undone.
    with np.errstate():
        from itur.models import itu453, itu836, itu837, itu839, itu840

    lat = np.array([place.lat_deg for place in places])
    lon = np.array([place.lon_deg for place in places])
    height_km = np.array([place.height_m or 0.0 for place in places]) / 1e3
    mapped_lat = lat.clip(_SOUTHERNMOST_DEG, _NORTHERNMOST_DEG)
    with np.errstate(all="ignore"):
        quantities = [
            itu837.rainfall_rate(lat, lon, 0.01),
            itu839.rain_height(lat, lon),
            itu840.columnar_content_reduced_liquid(mapped_lat, lon, exceeded_percent),
            itu836.total_water_vapour_content(mapped_lat, lon, exceeded_percent, height_km),
            itu453.map_wet_term_radio_refractivity(lat.clip(_SOUTHERNMOST_DEG), lon, 50),
        ]
    # For one place itur gives a number and not an array. Its units are those of the columns,
    # though it labels the refractivity g/m³.
    return {
        column: np.atleast_1d(quantity.value).tolist()
        for column, quantity in zip(_COLUMNS, quantities, strict=True)
    }


def _doubts(places: Sequence[_Place], rows: Sequence[int]) -> list[str]:
    """What a user should know of the vapour that was looked up for some rows."""
    doubts = []
    if polar := [row for row in rows if places[row].lat_deg > _NORTHERNMOST_DEG]:
        doubts.append(
            f"{_rows(polar)}: the maps of cloud and vapour end at {_NORTHERNMOST_DEG}° N, so the "
            "values there are taken. Give cloud_liquid_kg_m2 and water_vapour_kg_m2 if known."
        )
    unknown = [row for row in rows if places[row].height_m is None]
    grounds_km = _ground_heights_km([places[row] for row in unknown]) if unknown else []
    if high := [row for row, km in zip(unknown, grounds_km, strict=True) if km > _HIGH_GROUND_KM]:
        doubts.append(
            f"{_rows(high)}: a station without height_m is at sea level, but the ground there is "
            f"over {1e3 * _HIGH_GROUND_KM:.0f} m high, so its vapour and its path through the rain "
            "are too great. Give height_m."
        )
    return doubts


def _rows(rows: Sequence[int]) -> str:
    return _row(rows[0]) + (f" and {len(rows) - 1} more" if len(rows) > 1 else "")


def _ground_heights_km(places: Sequence[_Place]) -> list[float]:
    import numpy as np
    from itur.models import itu1511

    lat = np.array([place.lat_deg for place in places])
    lon = np.array([place.lon_deg for place in places])
    return list(np.atleast_1d(itu1511.topographic_altitude(lat, lon).value))


def _filled(given: Sequence[Any], found: Sequence[float]) -> list[Any]:
    """A column has one type, so it stays text if the user's has text, such as "26 mm/h"."""
    values = [new if _is_empty(old) else old for old, new in zip(given, found, strict=True)]
    kind = str if any(isinstance(value, str) for value in values) else float
    return [kind(value) for value in values]


def _with_columns(table: Any, columns: Mapping[str, list[Any]]) -> Any:
    if _values.is_of(table, "pandas", "DataFrame"):
        return table.assign(**columns)
    if _values.is_of(table, "polars", "DataFrame"):
        series = type(table.to_series())
        return table.with_columns(series(heading, values) for heading, values in columns.items())

    import pyarrow as pa

    for heading, values in columns.items():
        array = pa.array(values, None if values else pa.float64())
        at = table.schema.get_field_index(heading)
        table = (
            table.append_column(heading, array) if at < 0 else table.set_column(at, heading, array)
        )
    return table
