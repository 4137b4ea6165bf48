# Release 0.2.0 made the result beside this. It has a sweep, every condition of visibility, and a fix.
start: 2026-01-01T05:00:00Z
duration: 2.5h
sweep:
  parameters: {fold: [1, 3], range_km: [9000, 30000]}
  minimize: [range_km, mean_response_s]
satellites:
  - name: navigation
    orbit: {altitude_km: 8000, inclination_deg: 55}
    walker: {planes: 6, per_plane: 5, phasing: 1}
  - name: imager
    orbit: {altitude_km: 1200, inclination_deg: 50, raan_deg: 150}
    walker: {planes: 2, per_plane: 3}
    sensors:
      - {shape: cone, half_angle_deg: 52, min_half_angle_deg: 20, nadir: geodetic}
      - {shape: rectangle, along_track_half_angle_deg: 10, cross_track_half_angle_deg: 55}
sites:
  - {name: Dawn, lat_deg: 20, lon_deg: 0, weight: 2, horizon: [[0, 5], [90, 30], [200, 2]]}
  - {name: Noon, lat_deg: -20, lon_deg: 60, height_m: 2000, min_elevation_deg: -2}
  - {name: Dusk, lat_deg: 35, lon_deg: 140}
visibility:
  min_elevation_deg: 5
  max_range_km: $range_km
  sun_elevation_deg: {min: -12, max: 70}
  satellite_lit: true
coverage: {min_satellites: $fold}
outputs: [passes, coverage, elevation, dop, tracks]
tracks: {step_s: 1500}
