# A sweep of 36 designs with goals, whose sites come from a file.
start: 2026-04-01T00:00:00Z
duration: 6h
sweep:
  parameters:
    altitude_km: [700, 1000, 1300]
    inclination_deg: [55, 70, 85]
    planes: [3, 4, 5, 6]
  minimize: [satellite_count, altitude_km, mean_response_s]
  require: {max_gap_s: {max: 7200}}
satellites:
  - name: shell
    orbit: {altitude_km: $altitude_km, inclination_deg: $inclination_deg}
    walker: {planes: $planes, per_plane: 5, phasing: 1}
sites:
  - file: stations.csv
  - grid: {type: fibonacci, points: 500}
visibility: {min_elevation_deg: 10}
outputs: [passes, coverage]
