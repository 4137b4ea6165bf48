"""The best plan with starts on a grid, to within 1%, by SciPy's integer-programming solver HiGHS.

Each start of each pass is a 0-1 variable. Only the solving is timed.
"""

import time
from collections import defaultdict
from collections.abc import Iterator

import exchange
import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

Array = NDArray[np.float64]

EARTH_RATE_RAD_S = 7.292115e-5
STEP_S = exchange.number("step_s")
IMAGING_STEPS = round(exchange.number("imaging_s") / STEP_S)
RATE = np.radians(exchange.number("rate_deg_s"))
ACCELERATION = np.radians(exchange.number("acceleration_deg_s2"))
SETTLE_S = exchange.number("settle_s")

# Earth-fixed positions in metres. A site's row ends with its weight.
sites = np.array(exchange.table("sites.csv"))
paths = np.array(exchange.table("paths.csv")).reshape(int(exchange.number("satellites")), -1, 3)


def slew_s(angle: Array) -> Array:
    short = angle <= RATE**2 / ACCELERATION
    turn = np.where(short, 2 * np.sqrt(angle / ACCELERATION), angle / RATE + RATE / ACCELERATION)
    return np.asarray(turn + SETTLE_S)


def sights(satellite: int, point: Array, steps: NDArray[np.int64]) -> Array:
    """Unit vectors from a satellite to a point, in a frame that does not turn."""
    x, y, z = (point - paths[satellite, steps]).T
    turned = (x + 1j * y) * np.exp(1j * EARTH_RATE_RAD_S * STEP_S * steps)
    lines = np.column_stack([turned.real, turned.imag, z])
    return np.asarray(lines / np.linalg.norm(lines, axis=1, keepdims=True))


class Chance:
    """The starts that one pass allows, which are the variables from `first` on."""

    def __init__(self, row: list[float], first: int) -> None:
        self.satellite, self.site = int(row[0]), int(row[1])
        end = min(int(row[3] // STEP_S), paths.shape[1] - 1)
        steps = np.arange(int(np.ceil(row[2] / STEP_S)), end - IMAGING_STEPS + 1)
        point = sites[self.site, :3]
        to_nadir = sights(self.satellite, np.zeros(3), steps)
        cosine = (to_nadir * sights(self.satellite, point, steps)).sum(axis=1)
        self.steps = steps[slew_s(np.arccos(cosine.clip(-1, 1))) <= STEP_S * steps]
        self.variables = first + np.arange(len(self.steps))
        self.at_start = sights(self.satellite, point, self.steps)
        self.at_end = sights(self.satellite, point, self.steps + IMAGING_STEPS)

    def can_precede(self, other: "Chance") -> NDArray[np.bool_]:
        """By this chance's start and the other's."""
        free_s = STEP_S * (other.steps - self.steps[:, None] - IMAGING_STEPS)
        return np.asarray(slew_s(np.arccos((self.at_end @ other.at_start.T).clip(-1, 1))) <= free_s)


def cliques(chances: list[Chance]) -> Iterator[tuple[int, ...]]:
    """Sets of variables of which a plan has at most one."""
    of_site: dict[int, list[int]] = defaultdict(list)
    under_way: dict[tuple[int, int], list[int]] = defaultdict(list)
    busy_steps = IMAGING_STEPS + int(np.ceil(SETTLE_S / STEP_S))
    for chance in chances:
        of_site[chance.site] += chance.variables.tolist()
        for step, variable in zip(chance.steps.tolist(), chance.variables.tolist(), strict=True):
            for later in range(busy_steps):
                under_way[chance.satellite, step + later].append(variable)
    yield from (tuple(clique) for clique in [*of_site.values(), *under_way.values()])

    reach = IMAGING_STEPS + slew_s(np.array(np.pi)) / STEP_S
    for k, one in enumerate(chances):
        for other in chances[k + 1 :]:
            if other.satellite != one.satellite or other.steps[0] > one.steps[-1] + reach:
                break
            clashes = ~(one.can_precede(other) | other.can_precede(one).T)
            for row in np.unique(clashes[clashes.any(axis=1)], axis=0):
                yield (*one.variables[clashes[:, row].all(axis=1)], *other.variables[row])


chances: list[Chance] = []
weights: list[float] = []
for a_pass in exchange.table("passes.csv"):
    if len((chance := Chance(a_pass, len(weights))).steps):
        chances.append(chance)
        weights += [sites[chance.site, 3]] * len(chance.steps)
chances.sort(key=lambda chance: (chance.satellite, chance.steps[0]))

rows = list(dict.fromkeys(cliques(chances)))
ends = np.cumsum([0, *map(len, rows)])
matrix = csr_array((np.ones(ends[-1]), np.concatenate(rows), ends), (len(rows), len(weights)))
began = time.perf_counter()
plan = milp(
    -np.array(weights),
    constraints=LinearConstraint(matrix, ub=1),
    integrality=1,
    bounds=Bounds(0, 1),
    options={"mip_rel_gap": 0.01, "time_limit": 600},
)
seconds = time.perf_counter() - began
if not plan.success:
    raise SystemExit(plan.message)
exchange.write("rates.csv", "rate", [[1 / seconds]])
exchange.answer_values(-np.array([plan.fun, plan.mip_dual_bound]) / sites[:, 3].sum())
