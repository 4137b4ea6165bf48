# Routes over crosslinks, of which some are not always there, and the shell's closest approaches.
start: 2026-01-01T00:00:00Z
duration: 2h
dynamics: {model: secular}
satellites:
  - name: shell
    orbit: {altitude_km: 1200, inclination_deg: 55}
    walker: {planes: 9, per_plane: 11, phasing: 2}
  - {name: crosser, orbit: {altitude_km: 1200, eccentricity: 0.02, inclination_deg: 98}}
sites:
  - {name: Lisbon, lat_deg: 38.7, lon_deg: -9.1}
  - {name: "<b>Lima</b>", lat_deg: -12, lon_deg: -77}
  - {name: Osaka, lat_deg: 34.7, lon_deg: 135.5}
  - {name: Nuuk, lat_deg: 64.2, lon_deg: -51.7}
visibility: {min_elevation_deg: 27}
network: {crosslinks: {pattern: grid}, routes: all, step_s: 30}
outputs: [routes, route_statistics, separation]
