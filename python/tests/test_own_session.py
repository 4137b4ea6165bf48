"""A session that the test starts, on whichever PySpark is installed."""

import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pyspark
import pytest
from pyspark.sql import SparkSession
from support import ENDLESS, interrupt_once_planned, rows

import orbitsweep

Scenario = dict[str, Any]

LOOPBACK = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
}


@pytest.fixture(scope="module")
def session(tmp_path_factory: pytest.TempPathFactory) -> Iterator[SparkSession]:
    settings: dict[str, Any] = {
        **LOOPBACK,
        **orbitsweep.spark_config(),
        "spark.serializer": "org.apache.spark.serializer.KryoSerializer",
        "spark.driver.maxResultSize": "200k",
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        # So the work is planned for more cores than there are, and some of it is shuffled.
        "spark.default.parallelism": "8",
    }
    # It only plans, and starts sooner without the optimising compiler.
    settings["spark.driver.extraJavaOptions"] = "-XX:TieredStopAtLevel=1"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.delenv("SPARK_HOME", raising=False)
        builder = SparkSession.builder.master("local-cluster[1,2,1024]")
        with builder.config(map=settings).getOrCreate() as started:
            yield started


def test_rows_are_the_commands_and_the_session_is_as_it_was(
    session: SparkSession, scenario: Scenario, of_the_command: orbitsweep.Result, tmp_path: Path
) -> None:
    context = session.sparkContext
    context.setJobGroup("mine", "my work")
    settings = sorted(context.getConf().getAll())

    result = orbitsweep.run(scenario, tmp_path / "a [b]", spark=session)

    assert rows(result) == rows(of_the_command)
    assert result.manifest["spark"]["version"] == pyspark.__version__
    assert result.manifest["kernel"]["name"] == "vector"
    assert context.statusTracker().getJobIdsForGroup("mine")
    assert context.getLocalProperty("spark.job.description") == "my work"
    assert sorted(context.getConf().getAll()) == settings
    assert result.spark("passes", session).count() == result.table("passes").num_rows


def test_shuffled_work_gives_the_rows_of_a_local_run(
    session: SparkSession, scenario: Scenario
) -> None:
    scenario["satellites"][1]["walker"] = {"planes": 60, "per_plane": 60, "phasing": 1}
    scenario.update(outputs=["coverage"], sites=scenario["sites"][1:2], duration="12h")
    session.sparkContext.setJobGroup("shuffled", "many satellites over one site")
    assert rows(orbitsweep.run(scenario, spark=session)) == rows(orbitsweep.run(scenario))
    tracker = session.sparkContext.statusTracker()
    (job,) = map(tracker.getJobInfo, tracker.getJobIdsForGroup("shuffled"))
    assert job is not None and len(job.stageIds) == 2


def test_data_frame_outlives_its_temporary_result(
    session: SparkSession, scenario: Scenario
) -> None:
    names = orbitsweep.run(scenario, spark=session).spark("sites", session).select("name")
    assert [row.name for row in names.collect()] == ["Pole", "Łódź", "Quito"]


def test_interrupt_cancels_the_job_and_leaves_the_session(
    session: SparkSession, tmp_path: Path
) -> None:
    interrupt_once_planned(tmp_path)
    with pytest.raises(KeyboardInterrupt):
        orbitsweep.run(ENDLESS, tmp_path, spark=session)
    assert len(session.range(10, numPartitions=2).collect()) == 10
    deadline = time.monotonic() + 30
    while session.sparkContext.statusTracker().getActiveJobsIds():
        assert time.monotonic() < deadline


def in_a_new_session(line: str, scenario: Scenario, folder: Path) -> str:
    """What a run says on a session whose builder has some line."""
    script = f"""
import orbitsweep
from pyspark.sql import SparkSession
spark = SparkSession.builder.master("local[1]").config(map={LOOPBACK!r}){line}.getOrCreate()
print(orbitsweep.run({scenario!r}, spark=spark).manifest["kernel"]["name"])
"""
    environment = {**os.environ, "SPARK_LOCAL_IP": "127.0.0.1"}
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    return done.stderr + done.stdout


def test_following_the_messages_mends_a_bare_session(scenario: Scenario, tmp_path: Path) -> None:
    lines = ""
    said = in_a_new_session(lines, scenario, tmp_path)
    assert "lacks Orbitsweep's jar" in said
    # Spark 4 has the Vector API by itself, and 3.5 needs a second line.
    for _ in range(2 if pyspark.__version__ < "4" else 1):
        lines += re.findall(r"Add (\.config\(.*?\)) to its builder", said)[0]
        said = in_a_new_session(lines, scenario, tmp_path)
    assert said.endswith("vector\n")
