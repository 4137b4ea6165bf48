# Which three of ten stations should we rent, to bring pictures of Brazil and Kenya down soonest?
start: 2026-04-01T00:00:00Z
duration: 14d
satellites:
  - name: imager
    orbit: {altitude_km: 520, sun_synchronous: true, ltdn: "10:30"}
    walker: {planes: 1, per_plane: 6}
    sensors: [{shape: cone, half_angle_deg: 15}]
sites:
  - grid:
      type: fibonacci
      spacing_km: 150
      region: {file: ../data-samples/countries.geojson, group_by: name}
stations: [{file: ../data-samples/stations.csv, min_elevation_deg: 5}]
visibility: {sun_elevation_deg: {min: 10}}
sweep:
  parameters: {rented: {choose: 3, of: stations}}
  minimize: [Brazil.mean_latency_s, Kenya.mean_latency_s]
active_stations: $rented
outputs: []
