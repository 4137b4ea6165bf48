"""What the package raises, and warns with."""


class ScenarioError(ValueError):
    """A scenario or a folder was refused. The message names the place, the value and the cure."""

    __module__ = "orbitsweep"


class RunError(RuntimeError):
    """The input was good, but the work could not be done, as without Java or on a full disk."""

    __module__ = "orbitsweep"


class ScenarioWarning(UserWarning):
    """Something was assumed, dropped or left out. The manifest keeps a run's warnings too."""

    __module__ = "orbitsweep"
