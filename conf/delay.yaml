# How few satellites, and how high, carry signals between four cities at all times and soonest?
start: 2026-01-01T00:00:00Z
duration: 2h
dynamics: {model: secular}
sweep:
  parameters:
    altitude_km: [600, 900, 1200]
    planes: [12, 18, 24]
  minimize: [satellite_count, mean_rtt_ms]
  require: {route_availability: {min: 0.99}}
satellites:
  - name: shell
    orbit: {altitude_km: $altitude_km, inclination_deg: 55}
    walker: {planes: $planes, per_plane: 20, phasing: 5}
sites:
  - {name: London, lat_deg: 51.51, lon_deg: -0.13}
  - {name: New York, lat_deg: 40.71, lon_deg: -74.01}
  - {name: Singapore, lat_deg: 1.35, lon_deg: 103.82}
  - {name: São Paulo, lat_deg: -23.55, lon_deg: -46.63}
visibility: {min_elevation_deg: 20}
network:
  crosslinks: {pattern: grid, max_range_km: 5000}
  routes: [[London, New York], [London, Singapore], [New York, São Paulo]]
  step_s: 30
outputs: [routes, route_statistics]
