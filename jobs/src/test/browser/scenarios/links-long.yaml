# Far more samples than the page has room for, and a station without a rate.
start: 2026-04-01T00:00:00Z
duration: 12h
dynamics: {model: secular}
satellites:
  - name: shell
    orbit: {altitude_km: 900, inclination_deg: 99}
    walker: {planes: 5, per_plane: 6, phasing: 1}
    radio: {frequency_ghz: 8.2, eirp_dbw: 17, symbol_rate_mbaud: 200}
  - {name: mute, orbit: {altitude_km: 800, inclination_deg: 98}}
stations:
  - {name: Svalbard, lat_deg: 78.2, lon_deg: 15.4, min_elevation_deg: 5, g_over_t_db_k: 31}
link: {atmosphere: false}
outputs: [links, contacts]
links: {step_s: 2}
