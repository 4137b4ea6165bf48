start: 2026-04-01T00:00:00Z
duration: 3h
dynamics: {model: secular}
tasking: {imaging_s: 10}
satellites:
  - orbit: {altitude_km: 700, inclination_deg: 98.2}
    agility: {rate_deg_s: 2}
    recorder: {capacity_gb: 10, rate_mbit_s: 800}
# The request's dates leave it one start.
sites: [{lat_deg: 82, lon_deg: 75, group: north, not_before: 2026-04-01T00:25:00Z, not_after: 2026-04-01T00:25:10Z}]
stations: [{lat_deg: -82, lon_deg: -118, rate_mbit_s: 100}]
outputs: [collects, recorder, delivery]
