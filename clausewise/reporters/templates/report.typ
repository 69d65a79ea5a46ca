#let data = json(bytes(sys.inputs.content))
#let soft = rgb("#57606a")
#let rule = 0.4pt + rgb("#c8cdd3")
#let tones = (
  (("pass", "met"), rgb("#17622f")),
  (("fail", "invalid", "error", "not met"), rgb("#a01c1c")),
  (("incomplete", "inconclusive", "undecided"), rgb("#7a4f00")),
)
#let tone(word) = tones.filter(pair => word in pair.first()).map(pair => pair.last()).at(0, default: soft)

#set document(title: "Clausewise report " + data.id, date: none)
#set text(font: ("Libertinus Serif", "Noto Sans CJK SC", "DejaVu Sans Mono"), size: 10pt)
#set par(spacing: 0.8em, leading: 0.5em)
#set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 22mm), footer: context {
  set text(8pt, fill: soft)
  [Report #data.id · #data.statement #h(1fr) Page #counter(page).display() of #counter(page).final().first()]
})
#show heading.where(level: 1): set text(19pt)
#show heading.where(level: 2): it => block(
  sticky: true, width: 100%, above: 1.7em, below: 0.7em, inset: (bottom: 4pt), stroke: (bottom: 0.8pt), text(12pt, it.body),
)

// Long names, paths and hashes break at their punctuation, or anywhere, rather than run into the next column.
#let flow(words) = words.split(" ").map(word => {
  if word.clusters().len() <= 16 { return word }
  let parts = word.matches(regex("[^._/|(\\[]*[._/|(\\[]?")).map(found => found.text.clusters())
  parts.map(letters => letters.chunks(if letters.len() > 16 { 4 } else { 16 }).map(part => box(part.join()))).flatten().join()
}).join(" ")
#let sign(word) = text(font: "DejaVu Sans Mono", data.signs.at(word, default: ""))
#let status(word) = if word != "" { box(text(fill: tone(word), weight: "bold")[#sign(word) #word.replace("_", " ")]) }
#let widths = (
  "Clause": 19mm, "Status": 25mm, "Verdict": 24mm, "Check": 2.1fr, "Requirement": 1.8fr, "Reading": 2.2fr, "Why": 2fr,
  "Formula": 2.3fr, "Please supply": 1.7fr, "SHA-256": 1.1fr, "Figure": 1.5fr, "Found": 1.4fr, "Remark": 1.5fr, "Note": 2fr,
)
#let section(part) = {
  heading(level: 2, part.title)
  if part.intro != "" { block(sticky: true, text(9pt, fill: soft, part.intro)) }
  set text(9pt)
  set table.cell(breakable: part.rows.flatten().any(cell => cell.len() > 1500))
  table(
    columns: part.header.map(name => widths.at(name, default: 1fr)),
    stroke: (x, y) => if y > 0 { (top: rule) }, inset: (left: 0pt, right: 6pt, y: 4pt),
    table.header(..part.header.map(name => text(fill: soft, weight: "bold", name))),
    ..part.rows.map(row => row.zip(part.header).map(((cell, name)) => {
      if name in ("Status", "Verdict") { status(cell) }
      else if name in ("SHA-256", "Entry", "Formula") { text(7pt, font: ("DejaVu Sans Mono", "Noto Sans CJK SC"), flow(cell)) }
      else { flow(cell) }
    })).flatten(),
  )
}
#let finding(item) = block(width: 100%, stroke: rule, radius: 3pt, inset: 7pt, breakable: item.lines.len() > 4, {
  let about = item.heading
  [#status(if about.kind == "advisory" { "advisory" } else { item.status }) #h(4pt) *#about.title*]
  linebreak()
  let clause = if about.clause != "" { "Clause " + about.clause } else { "" }
  text(8.5pt, fill: soft, (clause, about.kind, about.id, item.share).filter(part => part != "").join(" · "))
  list(..item.lines.map(line => [#if line.rows != "" [*#line.rows:* ]#flow(line.text) #text(8pt, fill: soft, line.place)]))
  if item.more > 0 { par[and #item.more more] }
  if about.advice != "" and item.status == "fail" { par[*To do:* #about.advice] }
  if about.reading != "" { par(text(9pt, fill: soft)[Reading: #about.reading]) }
})

#if data.pages.len() != 1 {
  text(8pt, fill: soft, tracking: 0.08em)[AUDIT SUMMARY]
  heading(data.headline)
  data.overview.map(section).join()
}
#for audit in data.pages {
  pagebreak(weak: true)
  text(8pt, fill: soft, tracking: 0.08em)[AUDIT REPORT]
  heading(flow(audit.id))
  text(fill: soft, audit.standard)
  block(width: 100%, stroke: 1.2pt + tone(audit.verdict), fill: tone(audit.verdict).lighten(93%), radius: 4pt, inset: 10pt, {
    text(16pt, weight: "bold", fill: tone(audit.verdict))[#sign(audit.verdict) #upper(audit.verdict)]
    linebreak()
    audit.reason
  })
  for warning in audit.warnings { block(width: 100%, stroke: 0.6pt + tone("incomplete"), radius: 3pt, inset: 7pt, warning) }
  grid(columns: (1fr,) * 3, gutter: 6pt, inset: 7pt, ..audit.headlines.map(result => grid.cell(stroke: rule, {
    text(9pt, fill: soft, result.title)
    for (key, value) in result.values {
      linebreak()
      if key == "" { text(13pt, weight: "bold", value) } else [#flow(key) #h(1fr) *#value*]
    }
    if result.more > 0 [\ and #result.more more]
  })))
  grid(columns: (auto, 1fr), gutter: 6pt, ..audit.facts.map(((name, words)) => (text(fill: soft, name), flow(words))).flatten())
  for part in audit.findings {
    heading(level: 2, part.title)
    part.blocks.map(finding).join()
  }
  audit.front.map(section).join()
  if audit.figures.len() > 0 {
    heading(level: 2)[Charts]
    grid(columns: (1fr, 1fr), gutter: 12pt, ..audit.figures.map(chart => block(breakable: false, {
      text(9pt, weight: "bold", chart.title)
      image(bytes(chart.svg), format: "svg", width: 100%, alt: chart.title)
      text(8pt, fill: soft, chart.note)
    })))
  }
  audit.back.map(section).join()
}
#if data.pages.len() == 1 { data.overview.map(section).join() }

#block(breakable: false, {
  heading(level: 2)[Audited by]
  v(13mm)
  grid(columns: (1fr,) * 3, gutter: 14pt, stroke: (top: 0.6pt), inset: (top: 4pt), [Name], [Date], [Signature])
  v(3mm)
  text(8.5pt, fill: soft)[#data.statement #data.colophon]
})
