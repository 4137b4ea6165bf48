# Every way of losing two of twelve satellites, over a box that crosses 180°.
start: 2026-01-01T00:00:00Z
duration: 6h
dynamics: {model: secular}
satellites:
  - orbit: {altitude_km: 7000, inclination_deg: 50}
    walker: {planes: 4, per_plane: 3, phasing: 0}
sites:
  - grid: {type: fibonacci, points: 1500, bounds: {south: -40, north: 10, west: 150, east: -150}}
visibility: {min_elevation_deg: 10}
sweep:
  parameters: {lost: {choose: 2, of: satellites}}
failed_satellites: $lost
outputs: [coverage]
