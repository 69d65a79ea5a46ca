# Formulas B.2, C.2 and 1, which are the same for both tubes.

formulas:
  # Formulas B.2 and C.2
  mass_from(area, slope, intercept):
    cases:
      given(slope) and detected(area) and area == 0: 0 [ug]
      otherwise: max((area - intercept) / slope, 0 [ug])
  # The left side of formula 1, and where it applies. Both are read in a row of peaks.
  front_share():
    cases:
      given(backup_mass): mass / (mass + backup_mass)
      otherwise: concentration / (concentration + backup_concentration)
  found_with_backup():
    cases:
      given(backup_area) or stated(backup_mass): lower(mass + backup_mass) > 0 [ug]
      otherwise: given(backup_concentration) and lower(concentration + backup_concentration) > 0 [ug/m3]
