# The fewest and lowest satellites that never leave a gap, among a million Walker patterns.
start: 2026-01-01T00:00:00Z
duration: 8h
sweep:
  front_only: true
  parameters:
    altitude_km: {from: 600, to: 1590, step: 10}
    inclination_deg: {from: 45, to: 69, step: 1}
    planes: {from: 6, to: 15, step: 1}
    per_plane: {from: 6, to: 15, step: 1}
    phasing: [1, 2, 3, 4]
  minimize: [satellite_count, altitude_km]
  require: {max_gap_s: {max: 0}}
satellites:
  - orbit: {altitude_km: $altitude_km, inclination_deg: $inclination_deg}
    walker: {planes: $planes, per_plane: $per_plane, phasing: $phasing}
sites: [{grid: {type: fibonacci, points: 1000, bounds: {south: -55, north: 55}}}]
visibility: {min_elevation_deg: 15}
outputs: []
