# Which of 300 requests do three agile imagers serve in two days, and when are the pictures on the ground?
start: 2026-04-01T00:00:00Z
duration: 2d
tasking: {imaging_s: 8}
satellites:
  - name: imager
    orbit: {altitude_km: 520, sun_synchronous: true, ltdn: "10:30"}
    walker: {planes: 1, per_plane: 3}
    sensors: [{shape: cone, half_angle_deg: 45}]   # how far the camera may lean
    agility: {rate_deg_s: 2, acceleration_deg_s2: 0.5, settle_s: 3}
    battery: {capacity_wh: 250, idle_w: 60, imaging_w: 250, slew_w: 150, charge_w: 130}
    recorder: {capacity_gb: 128, rate_mbit_s: 3000}
sites:
  - file: ../data-samples/requests.csv   # with weights, deadlines and the chance of a clear sky
stations:
  - {name: Tromsø, lat_deg: 69.66, lon_deg: 18.94, min_elevation_deg: 5, rate_mbit_s: 300}
  - {name: Punta Arenas, lat_deg: -53.16, lon_deg: -70.91, min_elevation_deg: 5, rate_mbit_s: 300}
visibility: {sun_elevation_deg: {min: 10}}
coverage: {min_revisit_s: 3 h}   # passes within three hours share one weather
outputs: [collects, recorder, delivery, coverage, ephemeris]
