"""Mean GDOP by TAT-C's compute_dop. A call gives one site, and one of the product's five DOPs."""

from datetime import timedelta

import exchange
from shapely import Point
from tatc.analysis import DopMethod, compute_dop
from tatc.schemas import GeneralPerturbationsOrbit, Satellite

satellites = [
    Satellite(name=str(k), orbit=GeneralPerturbationsOrbit.from_tle([*lines]))
    for k, lines in enumerate(exchange.element_sets())
]
places = exchange.table("sites.csv")[: int(exchange.number("sites"))]
step = timedelta(seconds=exchange.number("step_s"))
times = [exchange.start() + k * step for k in range(int(exchange.number("steps")))]
mask_deg = exchange.number("mask_deg")


def mean_gdops() -> list[float]:
    return [
        float(compute_dop(times, Point(lon, lat), satellites, mask_deg, DopMethod.GDOP).dop.mean())
        for lat, lon in places
    ]


exchange.answer_values(exchange.measure(mean_gdops, lambda means: len(means) * len(times)))
