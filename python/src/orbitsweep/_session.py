"""A Spark session of the user's own."""

import json
from typing import TYPE_CHECKING, Any

from orbitsweep import _java
from orbitsweep._errors import RunError

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

_RESTART = "Restart Python, since Spark reads it only when its JVM starts."


def spark_config() -> dict[str, Any]:
    """The settings that a session needs, for `SparkSession.builder.config(map=...)`.

    They name the jar, and give the driver and the executors the Vector API and the compiler's
    options. If you have values of your own for these keys, join the two.
    """
    lines = _java.COMPILER_OPTIONS.read_text().splitlines()
    compiler = [line for line in lines if line.startswith("-")]
    options = " ".join([_java.VECTOR_OPTION, "-XX:+IgnoreUnrecognizedVMOptions", *compiler])
    return {
        "spark.jars": str(_java.JAR),
        "spark.driver.extraJavaOptions": options,
        "spark.executor.extraJavaOptions": options,
    }


def _line(key: str, value: object) -> str:
    return f".config({json.dumps(key)}, {json.dumps(str(value), ensure_ascii=False)})"


def _jar_advice() -> str:
    return f"Add {_line('spark.jars', _java.JAR)} to its builder. {_RESTART}"


def executor_jar_advice() -> str:
    return f"The session's executors lack Orbitsweep's jar. {_jar_advice()}"


def vector_advice(session: "SparkSession") -> str:
    master = str(session.sparkContext.master)
    place = "driver" if master.partition("[")[0] == "local" else "executor"
    line = _line(f"spark.{place}.extraJavaOptions", _java.VECTOR_OPTION)
    return (
        "The slower scalar kernels ran, because the session lacks the Vector API. "
        f"Add {line} to its builder. {_RESTART}"
    )


def borrow(session: "SparkSession") -> tuple[Any, Any]:
    """The maker of calls in the session's JVM, and the session's context as their host."""
    from py4j.java_gateway import JavaClass

    try:
        context: Any = session.sparkContext
    except (AttributeError, NotImplementedError) as error:
        raise TypeError(
            "spark must be a SparkSession with a JVM of its own. Spark Connect has none."
        ) from error
    if context._jsc is None:
        raise RunError("The Spark session has been stopped. Start another, or leave spark out.")
    jobs = context._jvm.org.orbitsweep.jobs
    product = jobs.Product
    if not isinstance(product, JavaClass):
        raise RunError(f"The Spark session lacks Orbitsweep's jar. {_jar_advice()}")
    if product.VERSION != _java.VERSION:
        raise RunError(
            f"The Spark session has the jar of Orbitsweep {product.VERSION}, and this package is "
            f"{_java.VERSION}. Take that jar away. {_jar_advice()}"
        )
    return jobs.python.Call, jobs.spark.BorrowedSpark(context._jsc)
