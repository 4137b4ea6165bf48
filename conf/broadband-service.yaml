# The smallest constellation that covers 60° S to 60° N from 1,000 km, as `walker` finds it.
# Served through six gateways, what does Europe get, with what delay, and what do two failures cost?
start: 2026-01-01T00:00:00Z
duration: 12h
dynamics: {model: secular}
satellites:
  - name: broadband
    orbit: {altitude_km: 1000, inclination_deg: 51.64}
    walker: {planes: 78, per_plane: 1, phasing: 14}
sites:
  - {name: Lisbon, lat_deg: 38.72, lon_deg: -9.14, weight: 0}
  - {name: Athens, lat_deg: 37.98, lon_deg: 23.73, weight: 0}
  - {name: Stockholm, lat_deg: 59.33, lon_deg: 18.07, weight: 0}
  - name: Europe
    grid: {type: fibonacci, spacing_km: 120, bounds: {south: 36, north: 60, west: -10, east: 30}}
stations:
  - {name: Santa Maria, lat_deg: 37.0, lon_deg: -25.14, min_elevation_deg: 5}
  - {name: Goonhilly, lat_deg: 50.05, lon_deg: -5.18, min_elevation_deg: 5}
  - {name: Maspalomas, lat_deg: 27.76, lon_deg: -15.63, min_elevation_deg: 5}
  - {name: Fucino, lat_deg: 41.98, lon_deg: 13.6, min_elevation_deg: 5}
  - {name: Helsinki, lat_deg: 60.17, lon_deg: 24.94, min_elevation_deg: 5}
  - {name: Nicosia, lat_deg: 35.17, lon_deg: 33.36, min_elevation_deg: 5}
visibility: {min_elevation_deg: 14, needs_station: true}
network: {relays: true, routes: [[Lisbon, Athens], [Lisbon, Stockholm]]}
sweep:
  samples: 40
  parameters: {lost: {choose: 2, of: satellites}}
failed_satellites: $lost
outputs: [coverage, route_statistics]
