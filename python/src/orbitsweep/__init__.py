"""Simulates satellite constellations and ground networks.

>>> result = orbitsweep.run("conf/quickstart.yaml")
>>> result.table("coverage").to_pandas()
"""

from orbitsweep._climate import climate
from orbitsweep._errors import RunError, ScenarioError, ScenarioWarning
from orbitsweep._java import VERSION as __version__
from orbitsweep._result import Result, open
from orbitsweep._run import check, run
from orbitsweep._session import spark_config

__all__ = [
    "Result",
    "RunError",
    "ScenarioError",
    "ScenarioWarning",
    "__version__",
    "check",
    "climate",
    "open",
    "run",
    "spark_config",
]
