# Only the front, by a cost of the user's own.
start: 2026-03-29T00:00:00Z
duration: 6h
dynamics: {model: secular}
sweep:
  front_only: true
  parameters:
    altitude_km: {from: 800, to: 1600, step: 100}
    planes: [2, 3, 4, 5]
    per_plane: [2, 3, 4]
  formulas: {cost_musd: "2.5 * satellite_count + planes * altitude_km / 50"}
  minimize: [cost_musd, max_gap_s]
satellites:
  - orbit: {altitude_km: $altitude_km, inclination_deg: 60}
    walker: {planes: $planes, per_plane: $per_plane, phasing: 0.5}
sites: [{grid: {type: fibonacci, points: 300, bounds: {south: -60, north: 60}}}]
outputs: [coverage]
