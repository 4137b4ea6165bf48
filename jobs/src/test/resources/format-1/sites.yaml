# With ensemble.yaml, this made the results beside it, which have every table of format version 1.
# They are never made again: each release must read them, and write tables that extend them.
start: 2026-01-01T00:00:00Z
duration: 2h
satellites:
  - name: imager
    orbit: {altitude_km: 800, inclination_deg: 0}
    sensors: [{shape: swath, width_km: 2000, at_altitude_km: 800}]
sites:
  - {name: Equator, lat_deg: 0, lon_deg: 0}
outputs: [passes, coverage, elevation, tracks, dop, ephemeris, eclipses, swaths]
ephemeris: {step_s: 3600}
tracks: {step_s: 120}
swaths: {step_s: 3600}
