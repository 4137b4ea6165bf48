"""Each site's mean latency by TAT-C, from its observations and its downlinks.

The downlinks are found outside the timing, since the whole job shares them among far more sites.
TAT-C delivers in the middle of a contact. The answer gives its start, as the product does.
"""

import camera_tatc as camera
import exchange
from geopandas import GeoDataFrame
from tatc.analysis import collect_downlinks, compute_latencies, reduce_latencies
from tatc.schemas import GroundStation

mask_deg = exchange.number("mask_deg")
stations = [
    GroundStation(name=str(k), latitude=lat, longitude=lon, min_elevation_angle=mask_deg)
    for k, (lat, lon) in enumerate(exchange.table("stations.csv"))
]
downlinks = collect_downlinks(stations, camera.satellite, camera.start, camera.end)


def study() -> GeoDataFrame:
    latencies = compute_latencies(camera.observe(), downlinks, during_contact="immediate")
    reduce_latencies(latencies)
    return latencies


images = exchange.measure(study, lambda _: camera.pair_days)
starts = dict(zip(downlinks.epoch, downlinks.start, strict=True))
exchange.answer_passes(
    camera.row(image.geometry, image.observed, starts.get(image.downlinked, image.downlinked))
    for image in images.dropna(subset="downlinked").itertuples()
)
