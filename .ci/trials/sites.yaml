# Few satellites over many sites, which is cut into blocks of sites and needs no shuffle.
start: 2026-04-01T00:00:00Z
duration: 12h
satellites:
  - name: shell
    orbit: {altitude_km: 800, inclination_deg: 70}
    walker: {planes: 3, per_plane: 4, phasing: 1}
sites:
  - file: stations.csv
  - grid: {type: fibonacci, points: 20000}
visibility: {min_elevation_deg: 10}
outputs: [passes, coverage]
