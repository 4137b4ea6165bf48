"""The imaging job as TAT-C takes it, for the scripts that time it with and without stations."""

from datetime import datetime, timedelta

import exchange
from geopandas import GeoDataFrame
from shapely import Point
from tatc.analysis import collect_observations
from tatc.schemas import GeneralPerturbationsOrbit, PointedInstrument, Satellite

_across_deg = 2 * exchange.number("across_deg")
_along_deg = 2 * exchange.number("along_deg")
# TAT-C searches the field of regard first, so it is the least cone that holds the camera's.
_camera = PointedInstrument(
    field_of_regard=1.01 * (_across_deg**2 + _along_deg**2) ** 0.5,
    cross_track_field_of_view=_across_deg,
    along_track_field_of_view=_along_deg,
    is_rectangular=True,
    nadir_reference="geocentric",
    min_target_solar_elevation=exchange.number("least_sun_deg"),
)
_orbit = GeneralPerturbationsOrbit.from_tle([*exchange.element_sets()[0]])
_site_ids = {(lon, lat): k for k, (lat, lon) in enumerate(exchange.table("sites.csv"))}
_sites = [Point(place) for place in _site_ids]

satellite = Satellite(name="camera", orbit=_orbit, instruments=[_camera])
start = exchange.start()
end = start + timedelta(days=exchange.number("days"))
pair_days = len(_sites) * int(exchange.number("days"))


def observe() -> GeoDataFrame:
    return collect_observations(_sites, satellite, start, end)


def row(site: Point, taken: datetime, until: datetime) -> tuple[int, int, float, float]:
    """An image, in the form of a pass."""
    site_id = _site_ids[site.x, site.y]
    return 0, site_id, (taken - start).total_seconds(), (until - start).total_seconds()
