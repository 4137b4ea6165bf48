# Many satellites over few sites, which is cut into blocks of satellites and shuffled.
start: 2026-04-01T00:00:00Z
duration: 12h
earth: {eop_file: finals.txt}
satellites:
  - file: satellites.tle
  - name: shell
    orbit: {altitude_km: 550, inclination_deg: 53}
    walker: {planes: 40, per_plane: 40, phasing: 7}
sites:
  - file: stations.csv
  - grid: {type: h3, resolution: 0}
visibility: {min_elevation_deg: 10}
outputs: [passes, coverage, elevation, ephemeris]
ephemeris: {step_s: 3600}
