# What must an antenna do to follow an Iridium-like satellite, anywhere from 44° to 52° north?
start: 2026-01-01T00:00:00Z
duration: 24h
ensemble:
  orbit: {altitude_km: 780, inclination_deg: 86.4}
  south_deg: 44
  north_deg: 52
  band_deg: 2
  antenna: {max_azimuth_rate_deg_s: 3, max_elevation_rate_deg_s: 1}
visibility: {min_elevation_deg: 8}
