start: 2026-04-01T00:00:00Z
duration: 6h
dynamics: {model: secular}
satellites:
  - {name: camera, orbit: {altitude_km: 700, inclination_deg: 98.2}}
  - {name: sounder, orbit: {altitude_km: 820, inclination_deg: 98.7}, visibility: {incidence_deg: {max: 75}}}
sites: [{lat_deg: 78, lon_deg: 15, group: north, clear_probability: 0.3}]
stations: [{lat_deg: -72, lon_deg: 2, clear_probability: 0.6}]
passes: {geometry: true}
coverage: {min_revisit_s: 1800}
coincidence: {between: [camera, sounder], within_s: 300}
outputs: [passes, coverage, downlink, coincidences]
