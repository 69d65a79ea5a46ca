format: 1
id: eu-reach-77
title: Formaldehyde from articles, European Union
standard: REACH Annex XVII, entry 77 (Regulation (EU) 2023/1464)
covers: >
  A chamber result against the limits for articles placed on the market after 2026-08-06, and the test
  conditions of Appendix 14. It leaves out vehicle interiors, the entry's exemptions, and results that
  are correlated from other conditions.
verified: >
  The figures were checked in 2026-12 against Appendix 14 and the recitals of Regulation (EU) 2023/1464.
  The date from which they apply was checked only against secondary sources. The accepted method names, and
  that a test by EN 717-1 counts, were not checked against any source.

include: [common/product.yaml, common/results-by-mass.yaml, common/chamber-conditions.yaml]

fields:
  chamber.duration: {unit: d, above: 0, title: Length of the chamber test, clause: Appendix 14}

tables:
  air_samples:
    title: Samples of the chamber's air
    clause: Appendix 14
    key: [time]
    columns:
      time: {type: datetime, title: When the sample was taken, clause: Appendix 14}
  sampling_days:
    title: Days on which the air was sampled
    from: air_samples
    group_by: [sampling_day]

values:
  air_samples.sampling_day:
    clause: Appendix 14
    title: Day of the sample
    formula: day(time)
  chamber_accepted:
    clause: Appendix 14
    title: The main chamber test is by an accepted method
    formula: chamber.method in ["reach-appendix-14", "en-717-1"]
  judged_concentration:
    clause: Entry 77(1)
    title: Formaldehyde under the conditions of Appendix 14
    formula: >
      if first_given(chamber_accepted, true) then chamber.concentration
      else unknown("a test by Appendix 14 or EN 717-1 is needed, given under `chamber` with its conditions")
    unit: mg/m3
    headline: true
  limit:
    clause: Entry 77(1)
    title: Limit for this article
    formula: >
      if product.type == "paint-or-varnish" then unknown("the rule covers articles, and a paint or varnish is not one")
      else if product.type in ["non-wood-building-product", "non-wood-article"] then 0.080 [mg/m3]
      else 0.062 [mg/m3]
    unit: mg/m3
    headline: true

checks:
  emission-limit:
    clause: Entry 77(1)
    kind: requirement
    title: Formaldehyde is within the limit for the article
    require: judged_concentration <= limit
    reading: >
      The limit binds what is placed on the market after 2026-08-06, so it is applied whatever the date
      of the test.
  other-results:
    clause: Entry 77(1)
    kind: requirement
    title: Any further result by Appendix 14 or EN 717-1 is within the limit
    each: other_tests
    when: method in ["reach-appendix-14", "en-717-1"]
    require: concentration <= limit
  test-method:
    clause: Appendix 14
    kind: validity
    title: The record names a chamber test under the conditions of Appendix 14
    require: >
      if first_given(chamber_accepted, false) then true
      else unknown("a test by Appendix 14 is needed, with chamber.method reach-appendix-14 or en-717-1")
    reading: >
      A test by EN 717-1 is accepted as well, and is held to the conditions of the appendix. This choice of
      methods was not checked against any source.
  temperature:
    clause: Appendix 14
    kind: validity
    title: The chamber is at 23 ± 0.5 °C
    when: first_given(chamber_accepted, true)
    require: chamber.temperature within 23 [degC] ± 0.5 [K]
  humidity:
    clause: Appendix 14
    kind: validity
    title: The relative humidity is 45 ± 3 %
    when: first_given(chamber_accepted, true)
    require: chamber.humidity within 45 % ± 3 %
    advice: Repeat the test at 45 %. Several other methods run at 50 %.
  loading:
    clause: Appendix 14
    kind: validity
    title: The loading is 1 ± 0.02 m²/m³
    when: first_given(chamber_accepted, true)
    require: chamber.loading within 1 [m2/m3] ± 0.02 [m2/m3]
  air-change-rate:
    clause: Appendix 14
    kind: validity
    title: The air is changed 1 ± 0.05 times an hour
    when: first_given(chamber_accepted, true)
    require: chamber.air_change_rate within 1 [1/h] ± 0.05 [1/h]
  duration:
    clause: Appendix 14
    kind: validity
    title: The test lasts at most 28 days
    when: first_given(chamber_accepted, true)
    require: chamber.duration <= 28 [d]
  sampling-period:
    clause: Appendix 14
    kind: validity
    title: The time from the first sample to the last fits into the length of the test
    when: first_given(chamber_accepted, true)
    require: max(air_samples.time) - min(air_samples.time) <= chamber.duration
    advice: Check the times of the samples and chamber.duration, which contradict each other.
  sampling-dates:
    clause: Appendix 14
    kind: validity
    title: No sample is dated after the end of the test
    when: given(date) and first_given(chamber_accepted, true)
    require: >
      if max(air_samples.sampling_day) <= day(date) then true
      else unknown("air_samples goes on after `date`, the day on which the test ended")
  daily-samples:
    clause: Appendix 14
    kind: validity
    title: The air is sampled twice a day, at least 3 h apart
    each: sampling_days
    when: first_given(chamber_accepted, true)
    require: max(air_samples.time) - min(air_samples.time) >= 3 [h]
    reading: On each day with a sample, the first and the last must be 3 h apart, so one sample alone fails.
  sampled-throughout:
    clause: Appendix 14
    kind: validity
    title: There are samples for each whole day of the test
    when: first_given(chamber_accepted, true)
    require: >
      if count(sampling_days) >= floor(chamber.duration / 1 [d]) then true
      else unknown("air_samples holds fewer days than the test lasted")
    reading: A day without samples may only be missing from the record, so it leaves the test open.

not_checked:
  Appendix 14 (steady state): The result must be that of the steady state, but the appendix gives no numerical test of it.
  Appendix 14 (analysis): How the air was analysed can only be seen in the laboratory.
  Appendix 14 (other conditions): A result correlated from other conditions is not accepted here, as nothing is converted.
  Entry 77 (the rest): Vehicle interiors and the exemptions are left out.
