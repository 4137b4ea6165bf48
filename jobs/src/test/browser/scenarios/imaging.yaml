# Imagers over two made-up countries, with delivery through two stations.
start: 2026-06-01T00:00:00Z
duration: 4d
dynamics: {model: secular}
satellites:
  - name: imager
    orbit: {altitude_km: 600, inclination_deg: 97.8}
    walker: {planes: 2, per_plane: 2, phasing: 1}
    sensors: [{shape: cone, half_angle_deg: 25}]
sites:
  - name: Survey
    grid: {type: latlon, step_deg: 1, region: {file: countries.geojson, group_by: name}}
stations:
  - {name: Svalbard, lat_deg: 78.2, lon_deg: 15.4, min_elevation_deg: 5}
  - {name: Troll, lat_deg: -72, lon_deg: 2.5, min_elevation_deg: 5}
visibility: {sun_elevation_deg: {min: 10}}
outputs: [coverage, delivery, downlink]
