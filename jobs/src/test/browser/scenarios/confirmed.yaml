# One goal, on a grid so coarse that it flatters some designs.
start: 2026-01-01T00:00:00Z
duration: 20min
dynamics: {model: secular}
sweep:
  parameters: {planes: [2, 3, 4, 5], per_plane: [2, 3, 4], inclination_deg: [45, 55]}
  confirm: true
  minimize: [satellite_count]
  require: {continuous_share: {min: 1}}
satellites:
  - orbit: {altitude_km: 9000, inclination_deg: $inclination_deg}
    walker: {planes: $planes, per_plane: $per_plane, phasing: 1}
sites:
  - grid: {type: fibonacci, points: 12}
visibility: {min_elevation_deg: 10}
outputs: []
