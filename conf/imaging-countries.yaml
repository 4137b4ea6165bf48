# How often do six imagers see Brazil and Kenya by day, and how soon does a picture reach the ground?
start: 2026-04-01T00:00:00Z
duration: 14d
satellites:
  - name: imager
    orbit: {altitude_km: 520, sun_synchronous: true, ltdn: "10:30"}
    walker: {planes: 1, per_plane: 6}
    sensors: [{shape: cone, half_angle_deg: 15}]   # all that it can reach by pointing
sites:
  - grid:
      type: fibonacci
      spacing_km: 60
      region: {file: ../data-samples/countries.geojson, group_by: name}
stations:
  - {name: Tromsø, lat_deg: 69.66, lon_deg: 18.94, min_elevation_deg: 5}
  - {name: Pretoria, lat_deg: -25.75, lon_deg: 28.19, min_elevation_deg: 5}
  - {name: Punta Arenas, lat_deg: -53.16, lon_deg: -70.91, min_elevation_deg: 5}
visibility: {sun_elevation_deg: {min: 10}}
outputs: [coverage, delivery]
