# Which dish, which power and which three stations bring down a terabyte a day at Ka band, in the weather of 99.5% of the year?
start: 2026-04-01T00:00:00Z
duration: 7d
satellites:
  - name: imager
    orbit: {altitude_km: 520, sun_synchronous: true, ltdn: "10:30"}
    radio: {frequency_ghz: 26, eirp_dbw: $eirp_dbw, symbol_rate_mbaud: 400, modes: dvb-s2, losses_db: 3}
stations:
  - file: ../data-samples/ka-stations.csv
    min_elevation_deg: 5
    g_over_t_db_k: $g_over_t_db_k
    noise_temperature_k: 250
    antenna_diameter_m: 2.4  # The smallest dish, which has the most scintillation.
active_stations: $rented
link: {availability: 0.995}
schedule: {setup_s: 60}
sweep:
  parameters:
    eirp_dbw: [27, 30, 33]
    g_over_t_db_k: [30, 33.8, 37]
    rented: {choose: 3, of: stations}
  formulas:
    power_w: "10 ^ ((eirp_dbw - 27) / 10)"  # into an antenna of 27 dBi
    dish_m: "2.4 * 10 ^ ((g_over_t_db_k - 30) / 20)"
    tb_per_day: "data_gb / 1000 / 7"
  require: {tb_per_day: {min: 1}}
  minimize: [dish_m, power_w]
outputs: []
