# How many imagers, and how agile, serve 95% of a deck of requests in two days?
start: 2026-04-01T00:00:00Z
duration: 2d
sweep:
  parameters:
    imagers: {from: 3, to: 8, step: 1}
    rate_deg_s: [1, 2, 3]
  minimize: [imagers, rate_deg_s]
  require: {collected_share: {min: 0.95}}
tasking: {imaging_s: 8}
satellites:
  - orbit: {altitude_km: 520, sun_synchronous: true, ltdn: "10:30"}
    walker: {planes: 1, per_plane: $imagers}
    sensors: [{shape: cone, half_angle_deg: 45}]
    agility: {rate_deg_s: $rate_deg_s, acceleration_deg_s2: 0.5, settle_s: 3}
sites:
  - file: ../data-samples/requests.csv
visibility: {sun_elevation_deg: {min: 10}}
coverage: {min_revisit_s: 3 h}   # passes within three hours share one weather
outputs: []
