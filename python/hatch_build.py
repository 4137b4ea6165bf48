"""Puts the jar into the package, after building it with Maven if its sources are newer.

ORBITSWEEP_JAR names a jar of the same sources that is built already.
"""

import os
import shutil
import subprocess
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SOURCES = ["pom.xml", "bin/compiler.options", "engine/pom.xml", "jobs/pom.xml"]
SOURCE_FOLDERS = ["engine/src/main", "jobs/src/main"]


def is_stale(jar: Path, checkout: Path) -> bool:
    sources = [checkout / name for name in SOURCES]
    for folder in SOURCE_FOLDERS:
        sources += (checkout / folder).rglob("*")
    return not jar.exists() or any(path.stat().st_mtime > jar.stat().st_mtime for path in sources)


def built_jar(checkout: Path) -> Path:
    jar = checkout / "jobs/target/orbitsweep.jar"
    if is_stale(jar, checkout):
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError(
                "Building Orbitsweep takes JDK 17 and Maven 3.8 or later, and there is no mvn. "
                "Install them, or install a wheel that was built elsewhere."
            )
        command = [maven, "-q", "-B", "-Pquick", "-pl", "jobs", "-am", "package"]
        subprocess.run(command, cwd=checkout, stdin=subprocess.DEVNULL, check=True)
        jar.touch()
    return jar


class JarHook(BuildHookInterface):  # type: ignore[misc,type-arg,unused-ignore]
    def initialize(self, version: str, build_data: dict[str, object]) -> None:
        package = Path(self.root)
        if (package / "PKG-INFO").exists():
            return  # A source distribution, which holds the jar already.
        checkout = package.parent
        target = package / "src/orbitsweep/jvm"
        target.mkdir(exist_ok=True)
        jar = os.environ.get("ORBITSWEEP_JAR") or built_jar(checkout)
        shutil.copyfile(jar, target / "orbitsweep.jar")
        for name in ["bin/compiler.options", "LICENSE", "NOTICE"]:
            shutil.copy(checkout / name, target)
