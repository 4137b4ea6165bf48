# Ka band in the rain from a shaped antenna, a rate in steps, and a satellite that has only a station's rate. The climates are made up.
start: 2026-04-01T00:00:00Z
duration: 1d
dynamics: {model: secular}
satellites:
  - name: "<b>ka</b>"
    orbit: {altitude_km: 550, inclination_deg: 97.6}
    walker: {planes: 2, per_plane: 2, phasing: 1}
    radio: {frequency_ghz: 26, eirp_dbw: [[0, 30], [50, 36], [64, 34]], symbol_rate_mbaud: 500, losses_db: 2.5}
  - {name: stepped, orbit: {altitude_km: 700, inclination_deg: 98, raan_deg: 3}, rate_mbit_s: [[8, 50], [20, 150]], priority: 3}
  - {name: plain, orbit: {altitude_km: 800, inclination_deg: 98, raan_deg: 6}}
stations:
  - {name: Tropic, lat_deg: 1.4, lon_deg: 103.8, min_elevation_deg: 5, rate_mbit_s: 1, g_over_t_db_k: 35, rain_rate_mm_h: 98, rain_height_km: 4.9,
     cloud_liquid_kg_m2: 2.5, water_vapour_kg_m2: 60, wet_refractivity: 128, antenna_diameter_m: 4, outages: [[2026-04-01T02:00:00Z, 2026-04-01T03:00:00Z]]}
  - {name: "<i>Arctic</i>", lat_deg: 69.7, lon_deg: 18.9, min_elevation_deg: 5, rate_mbit_s: 2000, g_over_t_db_k: 33, noise_temperature_k: 200, rain_rate_mm_h: 19,
     rain_height_km: 1.6, cloud_liquid_kg_m2: 0.6, water_vapour_kg_m2: 25, wet_refractivity: 35, antenna_diameter_m: 4}
link: {availability: 0.995}
schedule: {setup_s: 120}
outputs: [contacts, downlink, links]
