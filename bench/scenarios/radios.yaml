# A week of Ka-band links in rain, over 36 invented stations. A schedule would hide their cost, so there is none.
start: 2026-04-01T00:00:00Z
duration: 7d
satellites:
  - orbit: {altitude_km: 550, inclination_deg: 97.6}
    walker: {planes: 10, per_plane: 20, phasing: 3}
    radio: {frequency_ghz: 26, eirp_dbw: 38, symbol_rate_mbaud: 500, losses_db: 2.5}
stations: [{file: stations.csv, min_elevation_deg: 5, g_over_t_db_k: 35, noise_temperature_k: 200, antenna_diameter_m: 4}]
link: {availability: 0.995}
outputs: [contacts, downlink]
