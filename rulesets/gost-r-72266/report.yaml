# Clause 9: the test report. Its item for carbon-14 is in radiocarbon.yaml.

vocabularies:
  citations:
    GOST R 72266-2025: [
      "GOST R 72266", "GOST R 72266–2025", "GOST R 72266—2025",
      "GOST R 72266-2025 (ISO 21644:2021)", "GOST R 72266–2025 (ISO 21644:2021)", "GOST R 72266—2025 (ISO 21644:2021)",
      "GOST R 72266-2025, Annex A", "GOST R 72266-2025, Annex B", "GOST R 72266-2025, Annex C",
      "ГОСТ Р 72266", "ГОСТ Р 72266-2025", "ГОСТ Р 72266–2025", "ГОСТ Р 72266—2025",
      "ГОСТ Р 72266-2025 (ИСО 21644:2021)", "ГОСТ Р 72266–2025 (ИСО 21644:2021)", "ГОСТ Р 72266—2025 (ИСО 21644:2021)",
      "ГОСТ Р 72266-2025, приложение А", "ГОСТ Р 72266-2025, приложение В", "ГОСТ Р 72266-2025, приложение С",
      "GOST R 72266-2025 (ISO 21644:2021, modified)", "GOST R 72266:2025", "gost-r-72266",
      ]

fields:
  report.laboratory: {type: text, identifies: true, title: Laboratory, clause: "9", names: [лаборатория]}
  report.sample: {type: text, identifies: true, title: The product or sample that was tested, clause: "9", names: [образец, продукт]}
  report.preparation: {type: text, title: How the sample was prepared, clause: "9", names: [подготовка образца]}
  report.storage: {type: text, title: How the sample was stored, clause: "9", names: [условия хранения]}
  report.standard: {type: text, vocabulary: citations, title: The standard that the report cites, clause: "9", names: [стандарт, "Стандарт, указанный в протоколе"]}
  report.deviations: {type: text, title: "Departures from the method, or a note that there were none", clause: "9", names: [отклонения]}
  report.observations: {type: text, title: "Anything unusual during the test, or a note that there was nothing", clause: "9", names: [необычные явления, Особенности хода испытания или отметка об их отсутствии]}

checks:
  report-laboratory:
    clause: "9"
    kind: documentation
    title: The report names the laboratory and the date of the test
    require: given(report.laboratory, date)
  report-sample:
    clause: "9"
    kind: documentation
    title: The report describes the sample, its preparation and its storage
    require: given(report.sample, report.preparation, report.storage)
  report-standard:
    clause: "9"
    kind: documentation
    title: The report cites this standard
    provided:
      report.standard == "GOST R 72266-2025": the entry is not this designation, GOST R 72266-2025, by itself
    reading: The usual English and Russian spellings are known. Any other wording is left for the auditor to read.
  report-result:
    clause: "9"
    kind: documentation
    title: The biomass by mass, energy or carbon is stated or can be worked out
    require: given(biomass_by_mass) or given(biomass_by_energy) or given(biomass_by_carbon)
    reading: Results are shown to 0.1 %. A figure that the record states more coarsely or finely is not faulted.
  report-deviations:
    clause: "9"
    kind: documentation
    title: The report lists any departure from the method
    require: given(report.deviations)
    reading: The clause has two items for departures, which say the same. One entry serves both.
  report-observations:
    clause: "9"
    kind: documentation
    title: The report notes anything unusual that could affect the result
    require: given(report.observations)
