# Swaths over both poles and across 180°, names that look like formulas, and a change to summer time.
start: 2026-03-28T23:00:00Z
duration: 6h
dynamics: {model: secular}
satellites:
  - name: "=1+1"
    orbit: {altitude_km: 800, inclination_deg: 90}
    sensors: [{shape: cone, half_angle_deg: 55}, {shape: cone, half_angle_deg: 40}]
  - {name: "007", orbit: {altitude_km: 600, inclination_deg: 80, raan_deg: 40}}
sites:
  - {name: "<b>Ny-Ålesund</b>", lat_deg: 78.92, lon_deg: 11.93, height_m: 40}
  - {name: "@Troll", lat_deg: -72.01, lon_deg: 2.53, height_m: 1270}
stations:
  - {name: Svalbard, lat_deg: 78.23, lon_deg: 15.41, height_m: 500, min_elevation_deg: 5}
  - {name: Kiruna, lat_deg: 67.86, lon_deg: 20.96}
schedule: {setup_s: 60}
outputs: [passes, ephemeris, swaths, contacts]
