"""Each contact's data under adaptive coding, from Es/N0 by itur at its samples.

Es/N0 is taken as linear between two samples, and the modes' steps are integrated exactly along that
line. Summing the rates at the samples would need far more of them for the same error.
"""

import downlinks
import exchange
import numpy as np

thresholds_db, bits_per_symbol = np.array(exchange.table("modes.csv")).T

# The integral of the bits per symbol over Es/N0, at each threshold and far above the last.
corners_db = np.append(thresholds_db, 200)
integrals = np.append(0, np.cumsum(bits_per_symbol * np.diff(corners_db)))

is_within_contact = np.diff(downlinks.CONTACT) == 0
symbols = np.diff(downlinks.TIME_S) * downlinks.SYMBOLS_PER_S * is_within_contact
first_samples = np.flatnonzero(np.append(True, ~is_within_contact))


def bits() -> downlinks.Array:
    # A nudge keeps two samples on either side of a culmination from being equal.
    es_n0_db = downlinks.es_n0_db()
    es_n0_db[::2] += 1e-9
    mean_bits = np.diff(np.interp(es_n0_db, corners_db, integrals)) / np.diff(es_n0_db)
    return np.asarray(np.add.reduceat(mean_bits * symbols, first_samples))


data = exchange.measure(bits, len)
exchange.answer_values(data)
