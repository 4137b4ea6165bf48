# How slow may the azimuth drive be, at each altitude, and still follow nine passes in ten?
start: 2026-01-01T00:00:00Z
duration: 24h
sweep:
  parameters:
    altitude_km: [500, 800, 1200]
    drive_deg_s: [1, 2, 4, 8]
  minimize: [altitude_km, drive_deg_s]
  require: {followable_share: {min: 0.9}}
ensemble:
  orbit: {altitude_km: $altitude_km, sun_synchronous: true}
  south_deg: 35
  north_deg: 70
  antenna: {max_azimuth_rate_deg_s: $drive_deg_s}
visibility: {min_elevation_deg: 5}
outputs: []
