# What --across holds against other records. These are our own questions, so none makes a test invalid.

fields:
  chamber.id: {type: text, identifies: true, title: Number of the chamber, clause: "5.1", names: [释放舱编号]}

across:
  copy:
    figures: [voc_peaks.area, carbonyl_peaks.area]
    logs: [climate.temperature, climate.humidity]
    where: {climate: in_chamber}
  overlap:
    clause: "7.3"
    title: No other test was in the chamber at the same time
    same: [chamber.id]
    within: [report.laboratory]
    each: samplings
    # A specimen that is put back was out since the sampling before.
    from: >
      if any(samplings.returned <= this.time where given(returned))
      then max(samplings.returned where given(returned) and returned <= this.time) else specimen.loaded
    until: time
    advice: Which chamber was each of the two tests run in, and when?
  qualification:
    clause: "5.1, A.4.4, A.4.8.2"
    title: A qualification of the chamber covers the test
    same: [chamber.id]
    within: [report.laboratory]
    qualified_by: gbt-29899-chamber
    unseen: no qualification of the chamber was seen
    advice: Is there a qualification of this chamber that holds for the days of the test?
