# The dilution of precision of a Galileo-like constellation, over the globe.
start: 2026-01-01T00:00:00Z
duration: 24h
dynamics: {model: secular}
satellites:
  - name: navigation
    orbit: {semi_major_axis_km: 29600, inclination_deg: 56}
    walker: {planes: 3, per_plane: 8, phasing: 1}
sites:
  - grid: {type: fibonacci, points: 500}
visibility: {min_elevation_deg: 10}
coverage: {min_satellites: 4}
outputs: [coverage, dop]
