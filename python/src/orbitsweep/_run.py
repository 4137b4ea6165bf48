"""Runs and checks scenarios."""

import json
import os
from typing import TYPE_CHECKING, Any

from orbitsweep import _resident, _session
from orbitsweep._call import complete
from orbitsweep._errors import ScenarioError
from orbitsweep._folders import TemporaryFolder, locate
from orbitsweep._result import Result, read_manifest
from orbitsweep._values import Encoded, Scenario, encode

if TYPE_CHECKING:
    from pyspark.sql import SparkSession


def run(
    scenario: Scenario,
    out: str | os.PathLike[str] | None = None,
    *,
    spark: "SparkSession | None" = None,
    overwrite: bool = False,
    resume: bool = False,
) -> Result:
    """Simulates a scenario. Ctrl-C cancels it.

    Args:
        scenario: A path, or a dict with the keys of a scenario file. Paths in a dict are relative
            to the working folder. `table` stands wherever `file` may, with a pandas, Polars or
            Arrow table.
        out: The folder for the tables. Without it they go to a temporary one, which lasts as long
            as the result does.
        spark: A session to run on, which is neither stopped nor configured. See `spark_config`.
            Without it, the run has all cores of this machine.
        overwrite: Replace an earlier result in `out`.
        resume: Finish a run into `out` that was cut short.

    Raises:
        ScenarioError: If the scenario or the folder is refused.
        RunError: If the run fails, or there is no Java.
    """
    if out is None and resume:
        raise ScenarioError("resume=True has no folder to resume. Give out.")
    if out is not None and not os.fspath(out).strip():
        raise ScenarioError("out is empty. Name a folder, or leave it out.")
    encoded = encode(scenario)
    if spark is None:
        jvm = _resident.jvm()
        new_call, host = jvm.new_call, jvm.host
    else:
        new_call, host = _session.borrow(spark)
    call = _prepared(new_call, encoded)
    if spark is not None:
        call.setSessionAdvice(_session.executor_jar_advice(), _session.vector_advice(spark))
    if out is None:
        call.setFolderIsTemporary()
    temporary = TemporaryFolder() if out is None else None
    folder = temporary.path if temporary else locate(out or "")
    try:
        manifest = complete(
            call,
            lambda: call.startRun(
                encoded.text, encoded.is_path, host, str(folder), bool(overwrite), bool(resume)
            ),
            "The run",
        )
    except BaseException:
        if temporary:
            temporary.remove()
        raise
    return Result(folder, json.loads(manifest) if manifest else read_manifest(folder), temporary)


def check(scenario: Scenario) -> dict[str, int | None]:
    """Validates a scenario without running it, and estimates what a run would take.

    Returns:
        The columns of `orbitsweep check`, such as `designs`, `passes`, `bytes` and `time_s`.
        The passes are scaled up from a sample. What is not known is None, with a warning.

    Raises:
        ScenarioError: If the scenario is refused.
    """
    encoded = encode(scenario)
    call = _prepared(_resident.jvm().new_call, encoded)
    return dict(complete(call, lambda: call.startCheck(encoded.text, encoded.is_path), "The check"))


def _prepared(new_call: Any, scenario: Encoded) -> Any:
    call = new_call(os.getcwd())
    for name, contents in scenario.tables.items():
        call.addTable(name, contents)
    return call
