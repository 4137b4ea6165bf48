# An ensemble's passes each have a station of their own.
start: 2026-01-01T00:00:00Z
duration: 2h
ensemble:
  method: variable_orbit
  orbit: {altitude_km: 780, inclination_deg: 86.4}
  south_deg: 44
  north_deg: 52
visibility: {min_elevation_deg: 8}
