"""Turns a scenario's Python values into JSON and tables. What they mean is for the JVM to judge."""

import datetime
import decimal
import json
import numbers
import os
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from orbitsweep._errors import ScenarioError

Scenario = Mapping[str, Any] | str | os.PathLike[str]

_DEEPEST = 100


@dataclass
class Encoded:
    """A path, or else JSON in which each table has its key, such as sites[0].table, for a name."""

    text: str
    is_path: bool
    tables: dict[str, bytes] = field(default_factory=dict)


def encode(scenario: Scenario) -> Encoded:
    if isinstance(scenario, str | os.PathLike):
        return Encoded(os.fspath(scenario), is_path=True)
    if not isinstance(scenario, Mapping):
        raise TypeError(f"A scenario is a dict or a path, not {type(scenario).__name__}.")
    tables: dict[str, bytes] = {}
    return Encoded(json.dumps(_plain(scenario, "", 0, tables)), is_path=False, tables=tables)


def _plain(value: Any, key: str, depth: int, tables: dict[str, bytes]) -> object:
    if depth > _DEEPEST:
        raise ScenarioError(f"{key[:40]}...: a value holds itself. Give a copy in its place.")
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, Mapping):
        prefix = f"{key}." if key else ""
        return {str(k): _plain(v, f"{prefix}{k}", depth + 1, tables) for k, v in value.items()}
    if (text := _text(value)) is not None:
        return text
    if key == "sweep.designs" and (designs := as_arrow(value, key)) is not None:
        return _plain(_records(designs), key, depth + 1, tables)
    if (contents := _table(value, key)) is not None:
        tables[key] = contents
        return key
    if is_of(value, "numpy", "ndarray") and value.ndim == 0:
        return _plain(value[()], key, depth + 1, tables)
    if isinstance(value, Sequence) and not isinstance(value, bytes) or hasattr(value, "__array__"):
        return [_plain(item, f"{key}[{k}]", depth + 1, tables) for k, item in enumerate(value)]
    raise ScenarioError(
        f"{key}: a {type(value).__name__} cannot stand in a scenario. "
        "Give a number, text, a time, a list, a dict or a table."
    )


def is_of(value: object, module: str, name: str) -> bool:
    """Tests a type without importing its library, which may not be installed."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def _text(value: Any) -> str | None:
    """A single value as a user would have typed it."""
    if is_of(value, "numpy", "timedelta64"):
        if sys.modules["numpy"].datetime_data(value.dtype)[0] in ("Y", "M", "generic"):
            return str(value)  # It has no fixed length, and will be refused.
        value = value.astype("timedelta64[us]").item()
    if is_of(value, "numpy", "datetime64"):
        value = value.astype("datetime64[us]").item()
    if value is None:
        return "NaT"
    if isinstance(value, datetime.timedelta):
        return f"{value.total_seconds():.6f}".rstrip("0").rstrip(".") + "s"
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    if is_of(value, "numpy", "generic") or isinstance(value, int | float | decimal.Decimal):
        # The shortest decimal, so that a float32's 69.66 is not 69.66000366.
        return str(value)
    if isinstance(value, numbers.Real):
        return str(float(value))
    if is_of(value, "pyarrow", "Scalar"):
        return str(value)
    return None


def _table(value: Any, key: str) -> bytes | None:
    """A table as Parquet, or shapes as GeoJSON."""
    if hasattr(value, "__geo_interface__"):
        return json.dumps(_shapes(value), default=str).encode()
    if (table := as_arrow(value, key)) is None:
        return None

    import pyarrow as pa
    import pyarrow.parquet as pq

    sink = pa.BufferOutputStream()
    try:
        pq.write_table(table, sink, store_schema=False, compression="zstd")
    except pa.ArrowException as error:
        raise _unreadable(key, error) from None
    return bytes(sink.getvalue())


def _shapes(value: Any) -> Any:
    shapes = value.to_crs(4326) if getattr(value, "crs", None) else value
    if is_of(shapes, "geopandas", "GeoSeries"):
        shapes = sys.modules["geopandas"].GeoDataFrame(geometry=shapes.rename(None))
    if not is_of(shapes, "geopandas", "GeoDataFrame"):
        return shapes.__geo_interface__
    collection = with_index_as_columns(shapes).__geo_interface__
    for feature in collection["features"]:
        del feature["id"]  # GeoPandas makes it of the index, which now only counts the rows.
    return collection


def with_index_as_columns(frame: Any) -> Any:
    """An index is data if it has a name, as after set_index("name"), or if it holds text."""
    if frame.index.names == [None] and frame.index.inferred_type == "string":
        frame = frame.rename_axis("index" if "id" in frame.columns else "id")
    named = [name for name in frame.index.names if name and name not in frame.columns]
    return frame.reset_index(level=named) if named else frame


def as_arrow(value: Any, key: str) -> Any:
    """A data frame of any library as an Arrow table, or None for anything else."""
    if is_of(value, "polars", "LazyFrame"):
        value = value.collect()
    is_pandas = is_of(value, "pandas", "DataFrame")
    has_columns = hasattr(value, "schema") and hasattr(value, "__arrow_c_stream__")
    if not is_pandas and not has_columns:
        return None

    import pyarrow as pa

    try:
        if is_pandas:
            frame = with_index_as_columns(value).rename(columns=str)
            return pa.Table.from_pandas(frame, preserve_index=False)
        return value.to_arrow() if is_of(value, "polars", "DataFrame") else pa.table(value)
    except (pa.ArrowException, ValueError) as error:
        raise _unreadable(key, error) from None


def _records(table: Any) -> list[dict[str, Any]]:
    """A table's rows. A float32 goes by its shortest decimal, as a single value does."""
    columns = [
        column.cast("string") if column.type == "float32" else column for column in table.columns
    ]
    rows = zip(*(column.to_pylist() for column in columns), strict=True)
    return [dict(zip(table.column_names, row, strict=True)) for row in rows]


def _unreadable(key: str, error: Exception) -> ScenarioError:
    reason = "; ".join(map(str, error.args))
    return ScenarioError(
        f"{key}: the table cannot be read ({reason}). Give each column one name and one type."
    )
