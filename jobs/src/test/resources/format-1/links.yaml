start: 2026-04-01T00:00:00Z
duration: 2h
dynamics: {model: secular}
satellites:
  - name: imager
    orbit: {altitude_km: 550, inclination_deg: 97.6}
    radio: {frequency_ghz: 26, eirp_dbw: 36, symbol_rate_mbaud: 500}
stations:
  - {name: Arctic, lat_deg: 78, lon_deg: 15, min_elevation_deg: 5, g_over_t_db_k: 33, noise_temperature_k: 200, rain_rate_mm_h: 15,
     rain_height_km: 1, cloud_liquid_kg_m2: 0.5, water_vapour_kg_m2: 20, wet_refractivity: 25, antenna_diameter_m: 4}
  - {name: Antarctic, lat_deg: -72, lon_deg: 2, min_elevation_deg: 5, g_over_t_db_k: 33, rain_rate_mm_h: 0,
     rain_height_km: 0, cloud_liquid_kg_m2: 0, water_vapour_kg_m2: 5, wet_refractivity: 10, antenna_diameter_m: 4}
sites: [{lat_deg: 60, lon_deg: 10}]
link: {availability: 0.995}
links: {step_s: 120}
schedule: {setup_s: 60}
outputs: [contacts, links, station_usage]
