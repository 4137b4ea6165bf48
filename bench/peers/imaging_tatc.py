"""Images by TAT-C's collect_observations, which screens and refines all sites together."""

import camera_tatc as camera
import exchange

images = exchange.measure(camera.observe, lambda _: camera.pair_days)
exchange.answer_passes(
    camera.row(image.geometry, image.epoch, image.epoch) for image in images.itertuples()
)
