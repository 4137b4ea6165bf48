# A laser station in a valley: it needs a dark sky, a lit satellite and a clear line of sight.
start: 2026-03-18T00:00:00Z
duration: 3d
satellites:
  - name: geodetic
    orbit: {altitude_km: 1490, inclination_deg: 50}
    walker: {planes: 3, per_plane: 1}
sites:
  - {name: Valley, lat_deg: 47.07, lon_deg: 15.49, height_m: 490, horizon: {file: ../data-samples/horizon.csv}}
visibility: {min_elevation_deg: 15, max_range_km: 3000, sun_elevation_deg: {max: -9}, satellite_lit: true}
outputs: [passes, coverage, tracks, eclipses]
