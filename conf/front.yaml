# Which imaging constellations give the shortest longest gap for their cost, among 1,320 designs?
start: 2026-03-21T00:00:00Z
duration: 2d
dynamics: {model: secular}
sweep:
  front_only: true
  parameters:
    altitude_km: {from: 500, to: 700, step: 40}
    inclination_deg: {from: 57, to: 97, step: 4}
    planes: [2, 3, 4, 6, 8]
    per_plane: [2, 3, 4, 6]
  formulas:
    cost_musd: "4 * satellite_count ^ 0.85 + 10 * planes"
  minimize: [cost_musd, max_gap_s]
satellites:
  - name: imager
    orbit: {altitude_km: $altitude_km, inclination_deg: $inclination_deg}
    walker: {planes: $planes, per_plane: $per_plane, phasing: 0.3}
    sensors: [{shape: cone, half_angle_deg: 45}]
sites:
  - grid: {type: fibonacci, points: 1000, bounds: {south: -55, north: 55}}
outputs: [coverage]
