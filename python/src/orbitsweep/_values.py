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
    if (contents := _table(value, key)) is not None:
        tables[key] = contents
        return key
    if _is(value, "numpy", "ndarray") and value.ndim == 0:
        return _plain(value[()], key, depth + 1, tables)
    if isinstance(value, Sequence) and not isinstance(value, bytes) or hasattr(value, "__array__"):
        return [_plain(item, f"{key}[{k}]", depth + 1, tables) for k, item in enumerate(value)]
    raise ScenarioError(
        f"{key}: a {type(value).__name__} cannot stand in a scenario. "
        "Give a number, text, a time, a list, a dict or a table."
    )


def _is(value: object, module: str, name: str) -> bool:
    """Tests a type without importing its library, which may not be installed."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def _text(value: Any) -> str | None:
    """A single value as a user would have typed it."""
    if _is(value, "numpy", "timedelta64"):
        if sys.modules["numpy"].datetime_data(value.dtype)[0] in ("Y", "M", "generic"):
            return str(value)  # It has no fixed length, and will be refused.
        value = value.astype("timedelta64[us]").item()
    if _is(value, "numpy", "datetime64"):
        value = value.astype("datetime64[us]").item()
    if value is None:
        return "NaT"
    if isinstance(value, datetime.timedelta):
        return f"{value.total_seconds():.6f}".rstrip("0").rstrip(".") + "s"
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    if _is(value, "numpy", "generic") or isinstance(value, int | float | decimal.Decimal):
        # The shortest decimal, so that a float32's 69.66 is not 69.66000366.
        return str(value)
    if isinstance(value, numbers.Real):
        return str(float(value))
    if _is(value, "pyarrow", "Scalar"):
        return str(value)
    return None


def _table(value: Any, key: str) -> bytes | None:
    """A table as Parquet, or shapes as GeoJSON."""
    if hasattr(value, "__geo_interface__"):
        shapes = value.to_crs(4326) if getattr(value, "crs", None) else value
        return json.dumps(shapes.__geo_interface__, default=str).encode()
    if _is(value, "polars", "LazyFrame"):
        value = value.collect()
    is_pandas = _is(value, "pandas", "DataFrame")
    has_columns = hasattr(value, "schema") and hasattr(value, "__arrow_c_stream__")
    if not is_pandas and not has_columns:
        return None

    import pyarrow as pa
    import pyarrow.parquet as pq

    sink = pa.BufferOutputStream()
    try:
        if is_pandas:
            # An index with a name is a column, as after set_index("name").
            named = [name for name in value.index.names if name and name not in value.columns]
            frame = value.reset_index(level=named) if named else value
            table = pa.Table.from_pandas(frame.rename(columns=str), preserve_index=False)
        else:
            table = value.to_arrow() if _is(value, "polars", "DataFrame") else pa.table(value)
        pq.write_table(table, sink, store_schema=False, compression="zstd")
    except (pa.ArrowException, ValueError) as error:
        reason = "; ".join(map(str, error.args))
        raise ScenarioError(
            f"{key}: the table cannot be read ({reason}). Give each column one name and one type."
        ) from None
    return bytes(sink.getvalue())
