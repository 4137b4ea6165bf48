# What does it cost a navigation constellation to lose two of its 24 satellites?
start: 2026-04-01T00:00:00Z
duration: 24h
satellites:
  - name: navigation
    orbit: {altitude_km: 23222, inclination_deg: 56}
    walker: {planes: 3, per_plane: 8, phasing: 1}
sites: [{grid: {type: fibonacci, points: 500}}]
visibility: {min_elevation_deg: 10}
coverage: {min_satellites: 5}
sweep:
  parameters: {lost: {choose: 2, of: satellites}}
failed_satellites: $lost
outputs: []
