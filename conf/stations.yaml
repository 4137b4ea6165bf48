# Contacts of a few catalogued satellites and one planned imager with a network of stations.
start: 2026-04-01T00:00:00Z
duration: 12h
earth: {eop_file: ../data-samples/finals.txt}
satellites:
  - file: ../data-samples/satellites.tle
  - name: planned imager
    orbit: {altitude_km: 620, inclination_deg: 97.9, raan_deg: 160}
    dynamics: {zonal_degree: 4}
sites:
  - file: ../data-samples/stations.csv
visibility: {min_elevation_deg: 5}
outputs: [passes, coverage, elevation, ephemeris]
ephemeris: {step_s: 120}
