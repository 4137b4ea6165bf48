"""Finds Java, the jar and Spark's jars, and makes the command line that joins them."""

import importlib.metadata
import importlib.util
import os
import re
import shutil
import subprocess
from pathlib import Path

from orbitsweep._errors import RunError

VERSION = importlib.metadata.version("orbitsweep")
JAR = Path(__file__).resolve().parent / "jvm" / "orbitsweep.jar"
COMPILER_OPTIONS = JAR.with_name("compiler.options")
VECTOR_OPTION = "--add-modules=jdk.incubator.vector"

OLDEST_JAVA = 17
_CURE = f"Install Java {OLDEST_JAVA} or later, or set JAVA_HOME to one. A JRE is enough."
_OPENED_TO_SPARK = "lang lang.invoke io net nio util util.concurrent".split()


def executable() -> str:
    """JAVA_HOME's java, or else the one on the PATH."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"JAVA_HOME, which is {home}" if home else "the PATH"
        raise RunError(f"Orbitsweep needs Java {OLDEST_JAVA}, and finds none in {where}. {_CURE}")
    return java


def require_recent(java: str) -> None:
    """Reads the installation's own note of its version where it can, since asking takes longer."""
    release = Path(java).resolve().parents[1] / "release"
    if release.is_file():
        said = release.read_text(errors="replace")
    else:
        said = subprocess.run([java, "-version"], capture_output=True, text=True).stderr
    found = re.search(r'(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)', said)
    if found is None or int(found[1]) < OLDEST_JAVA:
        what = f"Java {found[1]}" if found else "not a working Java"
        raise RunError(f"Orbitsweep needs Java {OLDEST_JAVA}, and {java} is {what}. {_CURE}")


def spark_home() -> Path:
    """The folder that holds Spark's jars. PySpark is not imported, which would be slow."""
    spec = importlib.util.find_spec("pyspark")
    if spec is not None and spec.origin is not None:
        package = Path(spec.origin).resolve().parent
        # As pip installs it, and as it lies in Spark's own distribution.
        for home in (package, package.parent.parent, Path(os.environ.get("SPARK_HOME", package))):
            if any(home.glob("jars/spark-core_*.jar")):
                return home
    raise RunError("Orbitsweep takes Spark from PySpark, and finds none. Run: pip install pyspark")


def command(options: list[str], main_class: str) -> list[str]:
    """As bin/orbitsweep starts a JVM. The user's own options come last, and so prevail."""
    java = executable()
    require_recent(java)
    opened = [f"java.{name}" for name in _OPENED_TO_SPARK] + ["sun.nio.ch"]
    return [
        java,
        VECTOR_OPTION,
        "--enable-native-access=ALL-UNNAMED",
        "-XX:+UseParallelGC",
        "-XX:MaxRAMPercentage=50",
        "-XX:MetaspaceSize=256m",
        "-XX:-UsePerfData",
        f"@{COMPILER_OPTIONS}",
        "-Xlog:disable",
        "-Dlog4j2.configurationFile=classpath:org/orbitsweep/jobs/log4j2.properties",
        *(f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in opened),
        *options,
        *os.environ.get("ORBITSWEEP_JAVA_OPTS", "").split(),
        "-cp",
        f"{JAR}{os.pathsep}{spark_home() / 'jars' / '*'}",
        main_class,
    ]
