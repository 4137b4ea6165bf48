# The contacts of radios.yaml, at a flat rate.
start: 2026-04-01T00:00:00Z
duration: 7d
satellites:
  - orbit: {altitude_km: 550, inclination_deg: 97.6}
    walker: {planes: 10, per_plane: 20, phasing: 3}
    rate_mbit_s: 1000
stations: [{file: stations.csv, min_elevation_deg: 5}]
outputs: [contacts, downlink]
