# A week's plan for two antennas that serve eighteen satellites, and how much data comes down.
start: 2026-04-06T00:00:00Z
duration: 7d
satellites:
  - name: imager
    orbit: {altitude_km: 550, sun_synchronous: true, ltdn: "10:30"}
    walker: {planes: 3, per_plane: 4, phasing: 1, plane_spacing_deg: 30}
  - name: scout
    orbit: {altitude_km: 480, sun_synchronous: true, ltdn: "13:30"}
    walker: {planes: 1, per_plane: 6}
stations:
  - {name: Tromsø, lat_deg: 69.66, lon_deg: 18.94, min_elevation_deg: 5, antennas: 2, rate_mbit_s: 300}
schedule: {setup_s: 90, min_duration_s: 180}
outputs: [contacts, downlink]
