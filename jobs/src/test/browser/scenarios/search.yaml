# A search, with a goal that names a group.
start: 2026-01-01T00:00:00Z
duration: 6h
dynamics: {model: secular}
sweep:
  parameters:
    inclination_deg: {from: 30, to: 100, step: 2}
    planes: {from: 2, to: 8, step: 1}
    per_plane: {from: 1, to: 4, step: 1}
  search: {evaluations: 250, seed: 1}
  minimize: [satellite_count, North.mean_response_s]
satellites:
  - orbit: {altitude_km: 900, inclination_deg: $inclination_deg}
    walker: {planes: $planes, per_plane: $per_plane, phasing: 1}
sites:
  - {name: North, grid: {type: fibonacci, points: 150, bounds: {south: 30, north: 65}}}
  - {name: Tropics, grid: {type: fibonacci, points: 60, bounds: {south: -23, north: 23}}}
visibility: {min_elevation_deg: 15}
outputs: []
