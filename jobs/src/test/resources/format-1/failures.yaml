start: 2026-03-29T00:00:00Z
duration: 3h
dynamics: {model: secular}
satellites: [{orbit: {altitude_km: $altitude_km, inclination_deg: 60}, walker: {planes: 2, per_plane: 2, phasing: 0.5}}]
sites: [{grid: {type: fibonacci, points: 10}}]
failed_satellites: $lost
outputs: []
sweep:
  parameters: {altitude_km: [2000, 4000], lost: {choose: 1, of: satellites}}
  formulas: {wait_min: mean_response_s / 60}
  minimize: [wait_min]
  front_only: true
