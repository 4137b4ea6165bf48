# Every table and column that version 0.3.0 added.
start: 2026-04-01T00:00:00Z
duration: 3h
dynamics: {model: secular}
satellites:
  - name: ring
    orbit: {altitude_km: 6000, inclination_deg: 50}
    walker: {planes: 1, per_plane: 5}
sites:
  - {name: Lisbon, lat_deg: 38.7, lon_deg: -9.1, group: cities}
  - {name: Nairobi, lat_deg: -1.3, lon_deg: 36.8, group: cities}
  - {name: box, grid: {type: latlon, step_deg: 20, bounds: {south: 0, north: 20, west: 0, east: 40}}}
stations:
  - {name: North, lat_deg: 60, lon_deg: 20, antennas: 2, rate_mbit_s: 100}
  - {name: South, lat_deg: -30, lon_deg: 25, rate_mbit_s: 100}
schedule: {setup_s: 60}
network: {crosslinks: {pattern: grid}, routes: [[Lisbon, Nairobi]], step_s: 1800}
failed_satellites: [4]
sweep:
  parameters: {rented: {choose: 1, of: stations}}
  minimize: [mean_contact_wait_s]
  require: {cities.seen_share: {min: 1}}
  confirm: {density: 2}
active_stations: $rented
outputs: [passes, coverage, contacts, downlink, delivery, separation, routes, route_statistics]
