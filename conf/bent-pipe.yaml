# Where around the North Atlantic does a shell without crosslinks give service, through five gateways?
start: 2026-01-01T00:00:00Z
duration: 3h
dynamics: {model: secular}
satellites:
  - name: shell
    orbit: {altitude_km: 1100, inclination_deg: 55}
    walker: {planes: 20, per_plane: 18, phasing: 7}
sites:
  - grid: {type: latlon, step_deg: 2, bounds: {south: 20, north: 70, west: -80, east: 20}}
stations:
  - {name: Goonhilly, lat_deg: 50.05, lon_deg: -5.18, min_elevation_deg: 10}
  - {name: Santa Maria, lat_deg: 37.0, lon_deg: -25.14, min_elevation_deg: 10}
  - {name: Andover, lat_deg: 44.63, lon_deg: -70.7, min_elevation_deg: 10}
  - {name: Reykjavik, lat_deg: 64.15, lon_deg: -21.94, min_elevation_deg: 10}
  - {name: Fucino, lat_deg: 41.98, lon_deg: 13.6, min_elevation_deg: 10}
visibility: {min_elevation_deg: 25, needs_station: true, min_gso_angle_deg: 10}
outputs: [coverage]
