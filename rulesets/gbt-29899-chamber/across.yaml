# What --across holds against other records: the tests that a qualification covers, and its own measurements.

fields:
  chamber.id: {type: text, identifies: true, title: Number of the chamber, clause: A.1, names: [释放舱编号]}
  report.laboratory: {type: text, identifies: true, title: Name of the laboratory, clause: A.1, names: [实验室名称]}

across:
  copy:
    figures: [recoveries.upstream, recoveries.downstream, recovery_samples.concentration]
    logs: [tracer.concentration, tracer.volume_fraction]
    # Only the flow and the airtightness are due each year, so a renewal may carry these over.
    shared_by: [chamber.id]
  qualification:
    same: [chamber.id]
    within: [report.laboratory]
    covers:
      # A test may give the nominal volume or the measured one. A.2.1 holds them within 1 % of each other.
      chamber.volume: 99 % * chamber.nominal_volume .. 101 % * chamber.nominal_volume
      # A.4.4 and A.4.8.2: each is verified at least once a year.
      specimen.loaded: >
        max(day(flow.verified), day(airtightness.verified))
        .. add_months(min(day(flow.verified), day(airtightness.verified)), 12)
