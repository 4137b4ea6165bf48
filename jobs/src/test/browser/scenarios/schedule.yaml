# A week with more satellites than antennas.
start: 2026-05-04T00:00:00Z
duration: 7d
dynamics: {model: secular}
satellites:
  - name: relay
    orbit: {altitude_km: 620, inclination_deg: 97.9}
    walker: {planes: 4, per_plane: 3, phasing: 0}
stations:
  - {name: "<i>North</i>", lat_deg: 69.7, lon_deg: 18.9, min_elevation_deg: 10, antennas: 2, rate_mbit_s: 200}
  - {name: South, lat_deg: -46.5, lon_deg: 168.4, min_elevation_deg: 10, rate_mbit_s: 100}
schedule: {setup_s: 300, min_duration_s: 240}
