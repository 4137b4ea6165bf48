# The fewest satellites that cover 60° S to 60° N without a gap, from 1,000 km and above 15°. Found by
#   bin/orbitsweep walker --altitude-km 1000 --min-elevation-deg 15 --south-deg -60 --north-deg 60
# which assumes a sphere and circular orbits, as here.
start: 2026-01-01T00:00:00Z
duration: 24h
earth: {shape: sphere, radius_km: 6378.137}
dynamics: {model: kepler}
satellites:
  - name: walker
    orbit: {altitude_km: 1000, inclination_deg: 51.64}
    walker: {pattern: delta, planes: 78, per_plane: 1, phasing: 14}
sites:
  - grid: {type: fibonacci, points: 2000, bounds: {south: -60, north: 60}}
visibility: {min_elevation_deg: 15}
outputs: [coverage]
