"""Reads a result folder. Only its report needs Java."""

import html
import json
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from orbitsweep import _resident
from orbitsweep._call import complete
from orbitsweep._errors import RunError, ScenarioError
from orbitsweep._folders import Folder, TemporaryFolder, locate

if TYPE_CHECKING:
    import pyarrow as pa
    from pyspark.sql import DataFrame, SparkSession

_FORMAT_VERSION = 1


class Result:
    """The tables of a finished run. `run` and `open` make one, and a notebook shows its report."""

    __module__ = "orbitsweep"

    def __init__(
        self, folder: Folder, manifest: dict[str, Any], temporary: TemporaryFolder | None = None
    ) -> None:
        self._folder = folder
        self._manifest = manifest
        self._temporary = temporary

    @property
    def path(self) -> Folder:
        """The folder: a `Path`, or the text of a URI. A temporary one goes with this object."""
        return self._folder

    @property
    def manifest(self) -> dict[str, Any]:
        """manifest.json: the scenario with its defaults, the warnings, the row counts and more."""
        return self._manifest

    @property
    def tables(self) -> list[str]:
        """The names of the tables."""
        return list(self._manifest["row_counts"])

    def table(self, name: str, **ids: int | Iterable[int]) -> "pa.Table":
        """Reads a table, whose rows are in no fixed order.

        Args:
            name: One of `tables`.
            ids: The rows to keep, such as `design_id=3` or `site_id=[1, 2]`. Parts of the files
                that hold none of them are not read.
        """
        import pyarrow.dataset as ds

        self._require(name)
        files, root = _file_system(self._folder)
        parts = _parts(files, f"{root}/{name}")
        if not parts:
            raise ScenarioError(
                f"{self._folder}/{name} has no Parquet file. Copy the whole folder, or run again."
            )
        dataset = ds.dataset(parts, filesystem=files, format="parquet")
        table = dataset.to_table(filter=_condition(name, dataset.schema, ids))
        rows = dataset.count_rows() if ids else table.num_rows
        if rows != (written := self._manifest["row_counts"][name]):
            raise ScenarioError(
                f"{self._folder}/{name} has {rows} rows, and the run wrote {written}. "
                "Restore its files, remove any others, or open the folder again."
            )
        return table

    def spark(self, name: str, session: "SparkSession") -> "DataFrame":
        """A table as a Spark DataFrame.

        Spark reads when it is asked for rows, so from now on a temporary folder is kept until the
        interpreter ends.
        """
        self._require(name)
        if self._temporary:
            self._temporary.keep_until_exit()
        folder = self._folder
        uri = f"file://{folder.as_posix()}" if isinstance(folder, Path) else folder
        # Spark would take these characters for a pattern.
        return session.read.parquet(re.sub(r"[][{}*?\\]", r"\\\g<0>", uri) + f"/{name}/*.parquet")

    def report(self, path: str | os.PathLike[str] | None = None) -> Folder:
        """Writes the page of maps and charts, which opens offline, and returns where it is.

        Args:
            path: The file to write. Without it, report.html in the result's folder.
        """
        if path is None:
            return locate(self._report(writes=True))
        file = Path(path).expanduser().absolute()
        if file.is_dir():
            file /= "report.html"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(self._report(writes=False), encoding="utf-8")
        return file

    def _report(self, writes: bool) -> str:
        call = _resident.jvm().new_call(os.getcwd())
        return str(
            complete(call, lambda: call.startReport(str(self._folder), writes), "The report")
        )

    def _require(self, name: str) -> None:
        if name not in self._manifest["row_counts"]:
            raise ScenarioError(
                f"{self._folder} has no table {name!r}. Choose from {', '.join(self.tables)}, "
                "or add it to the scenario's outputs."
            )

    def __repr__(self) -> str:
        counts = ", ".join(f"{k}: {rows:,}" for k, rows in self._manifest["row_counts"].items())
        return f"<Result in {self._folder}, with rows {counts}>"

    def _repr_html_(self) -> str:
        try:
            page = self._report(writes=False)
        except RunError as error:
            return f"<pre>{html.escape(repr(self))}\n{html.escape(str(error))}</pre>"
        # The sandbox keeps the page's scripts and styles apart from the notebook's.
        return (
            '<iframe title="Orbitsweep report" sandbox="allow-scripts allow-downloads" '
            f'style="width: 100%; height: 720px; border: 0" srcdoc="{html.escape(page)}"></iframe>'
        )


def open(path: str | os.PathLike[str]) -> Result:
    """Opens the folder that a run of any released version has written. It needs no Java.

    Raises:
        ScenarioError: If the folder holds no finished result.
    """
    folder = locate(path)
    return Result(folder, read_manifest(folder))


def read_manifest(folder: Folder) -> dict[str, Any]:
    files, root = _file_system(folder)
    place = f"{folder}/manifest.json"
    if not files.get_file_info(f"{root}/manifest.json").is_file:
        raise ScenarioError(
            f"{folder} has no manifest.json. "
            "Name the folder of a run, or finish the run with resume=True."
        )
    try:
        with files.open_input_stream(f"{root}/manifest.json") as stream:
            manifest = json.loads(stream.read())
    except ValueError:
        raise ScenarioError(f"{place} is not valid JSON. Run the scenario again.") from None
    if not isinstance(manifest, dict) or manifest.get("product") != "orbitsweep":
        raise ScenarioError(f"{place} was not written by a run. Name the folder of one.")
    if manifest.get("format_version") != _FORMAT_VERSION:
        raise ScenarioError(
            f"{place} has the format {manifest.get('format_version')!r}. "
            "Read it with the version that wrote it."
        )
    return manifest


def _file_system(folder: Folder) -> tuple[Any, str]:
    from pyarrow import fs

    if isinstance(folder, Path):
        return fs.LocalFileSystem(), folder.as_posix()
    files, root = fs.FileSystem.from_uri(re.sub("^s3a:", "s3:", folder))
    return files, root


def _parts(files: Any, folder: str) -> list[str]:
    from pyarrow import fs

    entries = files.get_file_info(fs.FileSelector(folder, allow_not_found=True))
    return sorted(e.path for e in entries if re.fullmatch(r"[^._].*\.parquet", e.base_name))


def _condition(table: str, schema: Any, ids: dict[str, Any]) -> Any:
    import pyarrow as pa
    import pyarrow.compute as pc

    condition = None
    for column, wanted in ids.items():
        if column not in schema.names:
            known = ", ".join(name for name in schema.names if name.endswith("_id")) or "no ids"
            raise ScenarioError(f"{table} has no column {column!r}. It has {known}.")
        is_single = isinstance(wanted, str) or not isinstance(wanted, Iterable)
        try:
            values = pa.array([wanted] if is_single else list(wanted))
            values = values.cast(schema.field(column).type)
        except pa.ArrowException:
            raise ScenarioError(
                f"{column} cannot be {wanted!r}. Give a whole number, or a list of them."
            ) from None
        kept = pc.field(column).isin(values)
        if len(values) > 0 and values.null_count == 0:
            # Bounds let Arrow skip row groups by their statistics.
            kept &= (pc.field(column) >= pc.min(values)) & (pc.field(column) <= pc.max(values))
        condition = kept if condition is None else condition & kept
    return condition
