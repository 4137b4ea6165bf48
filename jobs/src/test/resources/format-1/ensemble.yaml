start: 2026-01-01T00:00:00Z
duration: 2h
ensemble:
  method: variable_orbit
  orbit: {altitude_km: 780, inclination_deg: 86.4}
  south_deg: 44
  north_deg: 46
  band_deg: 2
  samples: 4
  min_peak_elevation_deg: 88
outputs: [ensemble_passes, tracks]
tracks: {step_s: 600}
