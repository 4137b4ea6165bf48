# A narrow sensor that leaves much of the grid unseen, and names that look like markup.
start: 2026-01-01T00:00:00Z
duration: 5h
satellites:
  - name: "</script><b>imager</b>"
    orbit: {altitude_km: 700, inclination_deg: 98}
    sensors: [{shape: cone, half_angle_deg: 45}]
  - name: relay
    orbit: {altitude_km: 900, inclination_deg: 30}
    sensors: [{shape: cone, half_angle_deg: 30}]
sites:
  - {name: "<i>Gulf</i> & co", lat_deg: 3, lon_deg: -97}
  - {name: "=Pole", lat_deg: 82, lon_deg: 170}
  - grid: {type: latlon, step_deg: 1}
tracks: {step_s: 60}
outputs: [passes, coverage, tracks, ephemeris, swaths]
