# How short can the wait be over 60° S to 60° N, for each number of satellites? The inclination is
# continuous, so no list holds every design. The search runs 160 and learns from each generation.
start: 2026-01-01T00:00:00Z
duration: 12h
dynamics: {model: secular}
sweep:
  parameters:
    inclination_deg: {from: 40, to: 80}
    planes: [3, 5, 7]
    per_plane: {from: 1, to: 4, step: 1}
    phasing: [0, 1, 2]
  search: {evaluations: 160, seed: 1}
  minimize: [satellite_count, mean_response_s]
  require: {min_separation_km: {min: 50}}
satellites:
  - name: shell
    orbit: {altitude_km: 800, inclination_deg: $inclination_deg}
    walker: {planes: $planes, per_plane: $per_plane, phasing: $phasing}
sites:
  - grid: {type: fibonacci, points: 150, bounds: {south: -60, north: 60}}
visibility: {min_elevation_deg: 10}
outputs: [coverage]
