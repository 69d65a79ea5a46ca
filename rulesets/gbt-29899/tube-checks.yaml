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
    kind: validity
    title: The <sorbent> tube's volume can be drawn at its flow in the time since loading
    each: samplings
    when: has_<tube>s
    require: <tube>_volume / <tube>_flow <= time - specimen.loaded
    advice: Check the volume, the flow and their units. Too large a volume lowers every result.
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
    require: test.breakthrough_ruled_out or first(samplings.<tube>_backup)
    reading: Clause 7.6.1 lets a laboratory that can rule breakthrough out do without; <sampling_clause> does not say so. 7.6.1 is followed.
    advice: Give a backup area for every compound of the first sampling, and 0 where there is no peak.
  <tube>-breakthrough:
    clause: 7.6.1
    kind: validity
    title: The front tube holds at least 95 % of each <what>
    each: <tube>_peaks
    when: found_with_backup()
    require: front_share() >= 95 %
    reading: Both tubes see the same air, so their masses stand for formula 1's concentrations. The backup tube is not added to the result.
    advice: Sample a smaller volume or at a lower flow. Give a non-detect with its detection limit, or as 0 if there is no peak.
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
  <tube>-results:
    clause: <analysis_clause>, 9 c
    kind: validity
    title: Each <what> that was found at any time has a result at the end of the test
    each: <tube>_compounds
    provided:
      given(<tube>_peaks[final_sampling, compound].concentration): the last sampling has no result for it
      steady_tube != "<tube>" or given(<tube>_peaks[compared_sampling, compound].concentration): the sampling before has none
    reading: A row that is left out would lower T<what> unseen. For a steady state, the last two samplings both count.
    advice: Give a peak that has vanished an area of 0.
