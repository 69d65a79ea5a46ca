# Our own bounds on Annex C. None is the standard's, so none makes a test invalid.

when: covers_carbonyls

formulas:
  molecular_mass_of(name): listed_carbonyls[name].molecular_mass
  as_formaldehyde(mass, name): mass * first_given(molecular_mass_of("formaldehyde") / molecular_mass_of(name), 1)

values:
  carbonyl_lines.lowest_mass:
    clause: C.5.1
    title: Smallest standard
    formula: min(carbonyl_calibration.mass)
    unit: ug
  carbonyl_lines.highest_mass:
    clause: C.5.1
    title: Largest standard
    formula: max(carbonyl_calibration.mass)
    unit: ug
  carbonyl_lines.lowest_area:
    clause: C.5.1
    title: Smallest peak of a standard
    formula: min(carbonyl_calibration.area where mass > 0)
  samplings.dnph_load:
    clause: C.2.2
    title: Carbonyls on the tube, as the formaldehyde that would use as much DNPH
    formula: sum(as_formaldehyde(carbonyl_peaks.mass, carbonyl_peaks.compound))
    unit: ug
    reading: A carbonyl outside table C.1 counts as formaldehyde, the lightest, which errs on the safe side.

checks:
  carbonyl-sampling-duration:
    clause: C.4.1
    kind: consistency
    title: The DNPH tube's volume can be drawn at its flow in the time since loading
    each: samplings
    require: carbonyl_volume / carbonyl_flow <= time - specimen.loaded
    reading: No tube can be drawn for longer than the specimen has been in the chamber.
    advice: Are the volume and the flow in the right units? Too large a volume lowers every result.
  carbonyl-sampling-scale:
    clause: C.4.1
    kind: consistency
    title: The DNPH tube's volume and flow are of a usable size
    each: samplings
    require: 0.1 [L] <= carbonyl_volume <= 250 [L] and 5 [mL/min] <= carbonyl_flow <= 2500 [mL/min]
    reading: The bounds are at least five times beyond the usual figures, and the flow beyond the sampler's range.
    advice: Are the volume and the flow in the right units?
  carbonyl-linearity-shown:
    clause: C.5.1
    kind: validity
    title: Each carbonyl calibration line has enough levels for r² to test it
    each: carbonyl_lines
    provided:
      count_distinct(carbonyl_calibration.mass) >= 3: r² says nothing with fewer than three levels
    reading: A straight line fits any two levels, so three are the fewest that can show linearity.
    advice: Give every standard that was run.
  carbonyl-calibration-levels:
    clause: C.2.5
    kind: advisory
    title: Each carbonyl is calibrated at five levels or more
    each: carbonyl_lines
    require: count_distinct(carbonyl_calibration.mass) >= 5
    reading: The clause lists five solutions, but no number of points is demanded.
  carbonyl-calibrated-range:
    clause: C.5.1
    kind: advisory
    title: Each carbonyl peak lies within its calibrated range
    each: carbonyl_peaks
    when: lower(mass) > 0 [ug]
    require: carbonyl_lines[compound].lowest_mass <= mass <= carbonyl_lines[compound].highest_mass
    reading: The standard does not ask for this, but a line says little beyond its standards.
    advice: Extend the calibration, or change the sampled volume.
  carbonyl-standards-scale:
    clause: C.2.5
    kind: consistency
    title: The carbonyl standards are of the size that the method uses
    each: carbonyl_lines
    require: 15 [ug] / 100 <= highest_mass <= 15 [ug] * 100
    reading: The method's largest standard holds 15 µg. A hundred times more or less is allowed.
    advice: Are the masses of the standards in the right unit?
  carbonyl-standards-rise:
    clause: C.5.1
    kind: consistency
    title: A larger carbonyl standard gives a larger peak
    each: carbonyl_calibration
    when: previous(mass) > 0 and mass >= 2 * previous(mass)
    require: area > previous(area)
    reading: A slip in a small standard moves the intercept and hardly shows in r². Levels a factor of two apart are compared.
    advice: Is a mass or an area mistyped, or are two standards swapped?
  carbonyl-intercept:
    clause: C.5.1
    kind: consistency
    title: Each carbonyl calibration line passes near the origin
    each: carbonyl_lines
    require: abs(intercept / slope) <= 20 % * highest_mass
    reading: No curve that meets the limit on r² moves the intercept by a fifth of the largest standard.
    advice: Were the standards contaminated, or their masses mistyped? The intercept is taken off every peak.
  carbonyl-far-beyond-range:
    clause: C.5.1
    kind: consistency
    title: No carbonyl peak is over 20 times its largest standard
    each: carbonyl_peaks
    require: mass <= 20 * carbonyl_lines[compound].highest_mass
    reading: That far out, the line says nothing.
    advice: Is the area right, and are the standards in the right unit?
  carbonyl-peak-lost:
    clause: C.5.2
    kind: consistency
    title: A carbonyl with a limit does not vanish in its line's intercept
    each: carbonyl_peaks
    when: has_a_limit(compound) and mass == 0
    require: area <= carbonyl_lines[compound].lowest_area
    reading: A peak that is larger than a standard's holds some of the compound.
    advice: Does the line hold at its low end? Calibrate over a narrower range.
  dnph-load:
    clause: C.2.2
    kind: advisory
    title: The carbonyls collected do not exceed the DNPH tube's capacity
    each: samplings
    when: has_carbonyls
    require: dnph_load <= first_given(dnph_tube.capacity, 75 [ug])
    reading: The clause sets the least capacity of a tube, not the most that may be collected. If none is given, 75 µg is taken.
    advice: A spent tube gives low results; sample a smaller volume.
  dnph-overload:
    clause: C.2.2
    kind: consistency
    title: The carbonyls collected are at most twice the DNPH tube's capacity
    each: samplings
    require: dnph_load <= 2 * dnph_tube.capacity
    reading: A tube cannot bind much more than its maker states.
    advice: Was the tube spent, or are the standards in the wrong unit?
  carbonyls-named:
    clause: "3.8"
    kind: consistency
    title: Some carbonyl peak bears the name of one of the fifteen
    each: samplings
    require: any(carbonyl_peaks.compound in listed_carbonyls)
    reading: Otherwise the total would be 0, whatever the peaks hold.
    advice: Which compounds are these? Use the names or CAS numbers of table C.1.
