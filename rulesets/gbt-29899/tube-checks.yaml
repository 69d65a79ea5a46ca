# Annexes B and C, where they agree: what the sampling, the calibration and the peaks of either tube must meet.

for: tubes
when: covers_<tube>s

checks:
  <tube>-sampling-flow:
    clause: A.4.10
    kind: validity
    title: The <sorbent> tube draws less air than enters the chamber
    each: samplings
    when: has_<tube>s
    require: <tube>_flow < ventilation_rate
    reading: Each tube is judged alone, since a record does not show whether two ran at once.
  <tube>-sampling-duration:
    clause: <sampling_clause>
    kind: consistency
    title: The <sorbent> tube's volume can be drawn at its flow in the time since loading
    each: samplings
    require: <tube>_volume / <tube>_flow <= time - specimen.loaded
    reading: No tube can be drawn for longer than the specimen has been in the chamber.
    advice: Are the volume and the flow in the right units? Too large a volume lowers every result.
  <tube>-sampling-scale:
    clause: <sampling_clause>
    kind: consistency
    title: The <sorbent> tube's volume and flow are of a usable size
    each: samplings
    require: 0.1 [L] <= <tube>_volume <= <most_volume> [L] and 5 [mL/min] <= <tube>_flow <= 2500 [mL/min]
    reading: The bounds are at least five times beyond the usual figures, and the flow beyond the sampler's range.
    advice: Are the volume and the flow in the right units?
  <tube>-usual-flow:
    clause: <sampling_clause>
    kind: advisory
    title: The <sorbent> tube is sampled at <least_flow> to <most_flow> mL/min
    each: samplings
    when: has_<tube>s
    require: <least_flow> [mL/min] <= <tube>_flow <= <most_flow> [mL/min]
  <tube>-backup-tube:
    clause: 7.6.1, <sampling_clause>
    kind: validity
    title: The first <what> sampling has a backup tube, unless breakthrough is ruled out
    require: test.breakthrough_ruled_out or any(samplings.<tube>_backup where together(first_<tube>_age, age))
    reading: Clause 7.6.1 lets a laboratory that can rule breakthrough out do without; <sampling_clause> does not say so. 7.6.1 is followed.
    advice: Give a backup area for every compound of the first sampling, and 0 where there is no peak.
  <tube>-breakthrough:
    clause: 7.6.1
    kind: validity
    title: The front tube holds at least 95 % of each target <what>
    each: <tube>_peaks
    when: found_with_backup() and target
    require: front_share() >= 95 %
    reading: Both tubes see the same air, so their masses stand for formula 1's concentrations. The backup tube is not added to the result.
    advice: Sample a smaller volume or at a lower flow. Give a non-detect with its detection limit, or as 0 if there is no peak.
  <tube>-other-breakthrough:
    clause: 7.6.1
    kind: advisory
    title: The front tube holds at least 95 % of any other <what>
    each: <tube>_peaks
    when: found_with_backup() and not target
    require: front_share() >= 95 %
    reading: Formula 1 is for target compounds only.
    advice: The result for this compound is too low.
  <tube>-calibration:
    clause: <line_clause>
    kind: validity
    title: Each <what> calibration line rises, with r² above <least_r_squared>
    each: <tube>_lines
    require: r_squared > <least_r_squared> and slope > 0 [1/ug]
    advice: Make up fresh standards and calibrate again.
    equivalent:
      "> -> >= #2": A line of slope 0 has an r² of 0, or none, so it never passes.
  <tube>-linearity-shown:
    clause: <line_clause>
    kind: validity
    title: Each <what> calibration line has enough levels for r² to test it
    each: <tube>_lines
    provided:
      count_distinct(<tube>_calibration.mass) >= 3: r² says nothing with fewer than three levels
    reading: A straight line fits any two levels, so three are the fewest that can show linearity.
    advice: Give every standard that was run.
  <tube>-calibration-levels:
    clause: <levels_clause>
    kind: advisory
    title: Each <what> is calibrated at five levels or more
    each: <tube>_lines
    require: count_distinct(<tube>_calibration.mass) >= 5
    reading: The clause lists five solutions, but no number of points is demanded.
  <tube>-calibrated-range:
    clause: <line_clause>
    kind: advisory
    title: Each <what> peak lies within its calibrated range
    each: <tube>_peaks
    when: lower(mass) > 0 [ug]
    require: <tube>_lines[<line>].lowest_mass <= mass <= <tube>_lines[<line>].highest_mass
    reading: The standard does not ask for this, but a line says little beyond its standards.
    advice: Extend the calibration, or change the sampled volume.
  <tube>-standards-scale:
    clause: <levels_clause>
    kind: consistency
    title: The <what> standards are of the size that the method uses
    each: <tube>_lines
    require: <usual_standard> [ug] / 100 <= highest_mass <= <usual_standard> [ug] * 100
    reading: The method's largest standard holds <usual_standard> µg. A hundred times more or less is allowed.
    advice: Are the masses of the standards in the right unit?
  <tube>-standards-rise:
    clause: <line_clause>
    kind: consistency
    title: A larger <what> standard gives a larger peak
    each: <tube>_calibration
    when: previous(mass) > 0 and mass >= 2 * previous(mass)
    require: area > previous(area)
    reading: A slip in a small standard moves the intercept and hardly shows in r². Levels a factor of two apart are compared.
    advice: Is a mass or an area mistyped, or are two standards swapped?
  <tube>-intercept:
    clause: <line_clause>
    kind: consistency
    title: Each <what> calibration line passes near the origin
    each: <tube>_lines
    require: abs(intercept / slope) <= 20 % * highest_mass
    reading: No curve that meets the limit on r² moves the intercept by a fifth of the largest standard.
    advice: Were the standards contaminated, or their masses mistyped? The intercept is taken off every peak.
  <tube>-far-beyond-range:
    clause: <line_clause>
    kind: consistency
    title: No <what> peak is over 20 times its largest standard
    each: <tube>_peaks
    require: mass <= 20 * <tube>_lines[<line>].highest_mass
    reading: That far out, the line says nothing.
    advice: Is the area right, and are the standards in the right unit?
  <tube>-peak-lost:
    clause: <mass_clause>
    kind: consistency
    title: A <what> with a limit does not vanish in its line's intercept
    each: <tube>_peaks
    when: has_a_limit(compound) and mass == 0
    require: area <= <tube>_lines[<line>].lowest_area
    reading: A peak that is larger than a standard's holds some of the compound.
    advice: Does the line hold at its low end? Calibrate over a narrower range.
  <tube>-results:
    clause: <analysis_clause>, 9 c
    kind: validity
    title: Each <what> that was found at any time has a result at the end of the test
    each: <tube>_compounds
    provided:
      all(given(<tube>_peaks[samplings.sampling, compound].concentration) where <tube>_needed):
        a sampling that the result rests on has no concentration for it
    reading: A row that is left out would lower the total unseen. For a steady state, the last two samplings both count.
    advice: Give a peak that has vanished an area of 0.
