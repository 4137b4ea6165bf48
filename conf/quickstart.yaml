# An Iridium-like constellation for a day, over five stations and a world grid.
start: 2026-03-29T00:00:00Z
duration: 24h
satellites:
  - name: iridium
    orbit: {altitude_km: 780, inclination_deg: 86.4}
    walker: {pattern: star, planes: 6, per_plane: 11, phasing: 3, plane_spacing_deg: 31.6}
sites:
  - {name: Svalbard, lat_deg: 78.23, lon_deg: 15.41, height_m: 500}
  - {name: Fairbanks, lat_deg: 64.84, lon_deg: -147.72, height_m: 140}
  - {name: Tempe, lat_deg: 33.43, lon_deg: -111.94, height_m: 360}
  - {name: Singapore, lat_deg: 1.35, lon_deg: 103.82}
  - {name: Punta Arenas, lat_deg: -53.16, lon_deg: -70.91, height_m: 30}
  - grid: {type: fibonacci, points: 1000}
visibility: {min_elevation_deg: 8.2}
outputs: [passes, coverage, elevation]
