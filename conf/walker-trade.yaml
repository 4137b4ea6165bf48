# How few satellites, how low, keep the wait short between 60° S and 60° N?
start: 2026-01-01T00:00:00Z
duration: 12h
dynamics: {model: secular}
sweep:
  parameters:
    altitude_km: {from: 600, to: 1400, step: 200}
    inclination_deg: [50, 60, 70]
    planes: [3, 4, 6]
    per_plane: [4, 6]
  minimize: [satellite_count, altitude_km, mean_response_s]
  require: {max_gap_s: {max: 7200}}
satellites:
  - name: shell
    orbit: {altitude_km: $altitude_km, inclination_deg: $inclination_deg}
    walker: {planes: $planes, per_plane: $per_plane, phasing: 1}
sites:
  - grid: {type: fibonacci, points: 500, bounds: {south: -60, north: 60}}
visibility: {min_elevation_deg: 10}
outputs: [coverage]
