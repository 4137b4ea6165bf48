# A Ka-band downlink to three high-latitude stations and a tropical one, in the weather of 99.5% of the year, with its budget every 10 s.
start: 2026-04-01T00:00:00Z
duration: 7d
satellites:
  - name: imager
    orbit: {altitude_km: 520, sun_synchronous: true, ltdn: "10:30"}
    radio: {frequency_ghz: 26, eirp_dbw: 30, symbol_rate_mbaud: 400, modes: dvb-s2, losses_db: 3}
stations:
  - file: ../data-samples/ka-stations.csv
    select: [Tromsø, Fairbanks, Punta Arenas, Singapore]
    min_elevation_deg: 5
    g_over_t_db_k: 30
    noise_temperature_k: 250
    antenna_diameter_m: 2.4
link: {availability: 0.995}
schedule: {setup_s: 60}
outputs: [contacts, downlink, station_usage, links]
