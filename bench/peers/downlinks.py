"""What the scripts of itur share: the stations' climate, and Es/N0 at each sample of the contacts.

The maps are loaded, and each station's constants worked out, before the clock starts. Gas and cloud
go with the cosecant, so itur is asked for those once, at the zenith: its model of gas would sum the
spectral lines anew for each elevation. Rain and scintillation take all of a station's elevations in
one call, in which itur looks up one value of a map that it cannot be given.
"""

import exchange
import numpy as np
from itur.models import itu453, itu618, itu676, itu836, itu837, itu839, itu840
from numpy.typing import NDArray

Array = NDArray[np.float64]

FREQUENCY_GHZ = exchange.number("frequency_ghz")
SYMBOLS_PER_S = exchange.number("symbols_per_s")
EXCEEDED_PERCENT = exchange.number("exceeded_percent")
DIAMETER_M = exchange.number("antenna_diameter_m")
NOISE_K = exchange.number("noise_temperature_k")
CIRCULAR_TILT_DEG = 45
ANTENNA_EFFICIENCY = 0.65
MEDIUM_K = 275
BOLTZMANN_DB = -228.599

# Es/N0 at a range of a metre in a vacuum, for a G/T of 0 dB/K.
CONSTANT_DB = (
    exchange.number("eirp_dbw")
    - exchange.number("losses_db")
    - 20 * np.log10(4 * np.pi * FREQUENCY_GHZ * 1e9 / 299_792_458)
    - BOLTZMANN_DB
    - 10 * np.log10(SYMBOLS_PER_S)
)

# By station, then by contact, then by time.
STATION, CONTACT, TIME_S, ELEVATION_DEG, RANGE_M = np.array(exchange.table("samples.csv")).T.copy()


class Station:
    def __init__(
        self, index: int, lat: float, lon: float, height_km: float, g_over_t: float
    ) -> None:
        self.lat, self.lon, self.height_km = lat, lon, height_km
        self.samples = slice(*np.searchsorted(STATION, [index, index + 1]))
        self.constant_db = CONSTANT_DB + g_over_t
        percent = max(1.0, EXCEEDED_PERCENT)
        # Where it never rains itur would take the logarithm of 0, so it adds this itself.
        self.rain_rate = itu837.rainfall_rate(lat, lon, 0.01).value + 1e-9
        cloud = itu840.columnar_content_reduced_liquid(lat, lon, percent).value
        vapour = itu836.total_water_vapour_content(lat, lon, percent, height_km).value
        self.climate = [
            self.rain_rate,
            itu839.rain_height(lat, lon).value,
            cloud,
            vapour,
            itu453.map_wet_term_radio_refractivity(lat, lon, 50).value,
        ]
        kelvins = 288.15 - 6.5 * height_km
        pressure_hpa = 1013.25 * (kelvins / 288.15) ** 5.2559
        self.gas_zenith_db = itu676.gaseous_attenuation_slant_path(
            FREQUENCY_GHZ, 90, vapour / 2, pressure_hpa, kelvins, vapour, height_km
        ).value
        self.cloud_zenith_db = cloud * itu840.specific_attenuation_coefficients(FREQUENCY_GHZ, 0)

    def es_n0_db(self) -> Array:
        elevation = ELEVATION_DEG[self.samples]
        path = self.lat, self.lon, FREQUENCY_GHZ, elevation
        rain = itu618.rain_attenuation(
            *path, self.height_km, EXCEEDED_PERCENT, self.rain_rate, CIRCULAR_TILT_DEG
        ).value
        scintillation = itu618.scintillation_attenuation(
            *path, EXCEEDED_PERCENT, DIAMETER_M, ANTENNA_EFFICIENCY
        ).value
        cosecant = 1 / np.sin(np.radians(elevation))
        gas = self.gas_zenith_db * cosecant
        water = rain + self.cloud_zenith_db * cosecant
        sky_noise_k = MEDIUM_K * (1 - np.exp(-np.log(10) / 10 * (gas + water)))
        noise_and_spreading = (1 + sky_noise_k / NOISE_K) * RANGE_M[self.samples] ** 2
        attenuation = gas + np.sqrt(water**2 + scintillation**2)
        return np.asarray(self.constant_db - attenuation - 10 * np.log10(noise_and_spreading))


STATIONS = [Station(index, *row) for index, row in enumerate(exchange.table("stations.csv"))]
exchange.write(
    "climates.csv",
    "rain_rate_mm_h,rain_height_km,cloud_liquid_kg_m2,water_vapour_kg_m2,wet_refractivity",
    [station.climate for station in STATIONS],
)


def es_n0_db() -> Array:
    return np.concatenate([station.es_n0_db() for station in STATIONS])
