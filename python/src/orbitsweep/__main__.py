"""The orbitsweep command, which is bin/orbitsweep with the package's jar and PySpark's Spark."""

import os
import re
import signal
import subprocess
import sys

from orbitsweep import _java
from orbitsweep._errors import RunError

_MAIN = "org.orbitsweep.jobs.cli.Main"
_JVM_NOTICE = re.compile(rb"WARNING: .*(incubator|Unsafe|deprecated method|consider reporting)")


def main() -> None:
    """Becomes the JVM, so that signals and the exit status are its own."""
    arguments = sys.argv[1:]
    options = ["-Dorbitsweep.command=orbitsweep"]
    if sys.stderr.isatty():
        options.append("-Dorbitsweep.terminal=true")
    # The program writes to the real standard error under another number, past the filter.
    descriptor = os.dup(2) if os.name == "posix" else 2
    try:
        command = _java.command([*options, f"-Dorbitsweep.stderr={descriptor}"], _MAIN) + arguments
        if any("local-cluster[" in argument for argument in arguments):
            _prepare_local_cluster()
    except RunError as error:
        sys.exit(str(error))
    if os.name != "posix":
        sys.exit(subprocess.call(command))
    os.set_inheritable(descriptor, True)
    _filter_notices()
    os.execv(command[0], command)


def _prepare_local_cluster() -> None:
    """Spark starts a local cluster's executors from an installation."""
    home = _java.spark_home()
    scala = next(home.glob("jars/spark-core_*.jar")).name.split("_")[1].split("-")[0]
    os.environ.update(SPARK_HOME=str(home), SPARK_SCALA_VERSION=scala, SPARK_LOCAL_IP="127.0.0.1")


def _filter_notices() -> None:
    """Sends standard error through a child, since no option silences the JVM's notices."""
    reading, writing = os.pipe()
    if os.fork() == 0:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        os.close(writing)
        os.close(1)
        with os.fdopen(reading, "rb") as lines:
            for line in lines:
                if not _JVM_NOTICE.match(line):
                    os.write(2, line)
        os._exit(0)
    os.dup2(writing, 2)


if __name__ == "__main__":
    main()
