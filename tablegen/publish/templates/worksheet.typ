// What a report and a package share: steps, verdicts and page references. Only math written by typeset.py is evaluated.
#import "common.typ": *

#let data = json("data.json")
#let width = (data.paper.width - 2 * data.paper.margin) * 1pt
#let indent = 14pt
#let powers = regex("[²³⁴⁶]")
#let last-power = regex("([²³⁴⁶])\"")
#let exponents = ("²": "2", "³": "3", "⁴": "4", "⁶": "6")
#let with-powers(body) = {
  show powers: power => math.attach(none, tr: exponents.at(power.text))
  body
}

// Headings of the `deepest` level are those of checks: bookmarks, which the page does not show.
#let calculation-pages(subject, deepest, body) = {
  show: titled-pages.with(data.paper, data.title, subject, "Page", size: 9pt)
  show math.equation: set text(font: ("New Computer Modern Math", ..look.fonts), size: 9.5pt)
  show heading: it => if it.level < deepest {
    let major = it.level == 1
    block(
      width: 100%, above: if major { 17pt } else { 13pt }, below: 7pt, inset: (bottom: 4pt), sticky: true,
      stroke: (bottom: if major { 0.7pt + accent } else { hairline }),
      semibold(if major { 11.5pt } else { 10pt }, fill: accent, it.body),
    )
  }
  set table(stroke: (_, _) => (bottom: hairline), inset: (x: 4pt, y: 3.6pt))
  body
}

#let anchor(entry) = if "anchor" in entry [#metadata(none)#label(entry.anchor)]
#let page-link(place) = link(place, str(place.page()))
#let page-of(name) = if name != none { context page-link(locate(label(name))) }

#let colour(ok) = rgb(if ok { look.pass } else { look.fail })
#let outcome(ok) = text(fill: colour(ok), weight: "bold", if ok [pass] else [FAIL])
#let aside(words) = text(8pt, fill: muted, words)
#let formula(source) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  // The rule for powers is slow, so those that end a string are raised here, and few formulas need it.
  let source = source.replace(last-power, found => "\"\"\"^" + exponents.at(found.captures.first()) + " ")
  let body = box(math.equation(math.display(eval(source, mode: "math").body)))
  if powers in source { with-powers(body) } else { body }
}

// A piece of math that cannot break, made smaller if it is wider than its room. Measuring is as slow as
// setting, so it is skipped where the `estimate` of math_lines.py fits.
#let piece(source, estimate, room) = {
  let body = formula(source)
  if estimate <= room { return body }
  context {
    let natural = measure(body).width
    if natural <= room { body } else { box(scale(room / natural * 100%, reflow: true, box(width: natural, body))) }
  }
}

#let indented(above, body) = block(above: above, inset: (left: indent), body)

// Most steps are two lines of one paragraph, which is set faster than a block for each.
#let step(entry) = block(breakable: false, spacing: 10pt, {
  anchor(entry)
  let room = width - indent - (entry.symbol-width + 3) * 1pt
  let (first, estimate) = entry.lines.first()
  let line = if entry.lines.len() == 1 and estimate * 1pt <= room { formula(entry.symbol + " " + first) }
  let short = entry.meaning.len() + entry.clause.len() < width / 6pt
  let caption = if short { entry.meaning + h(1fr) + aside(entry.clause) } else {
    grid(columns: (1fr, auto), column-gutter: 12pt, entry.meaning, aside(entry.clause))
  }
  if line == none {
    let name = formula(entry.symbol)
    let lines = entry.lines.map(((source, estimate)) => piece(source, estimate * 1pt, room))
    caption + indented(5.5pt, context par(leading: 6pt, hanging-indent: measure(name).width + 3pt, name + h(3pt) + lines.join(linebreak())))
  } else if short and entry.meaning + entry.clause != "" {
    set par(leading: 5.5pt)
    caption + linebreak() + h(indent) + line
  } else { caption + indented(5.5pt, line) }
  if entry.conditions.len() > 0 {
    let reasons = entry.conditions.zip(entry.condition-widths).map(((source, estimate)) => (
      piece(source, estimate * 1pt, width - indent - 30pt)
    ))
    indented(6pt, par(leading: 6pt, aside[since] + h(4pt) + reasons.join(aside[ ~and~ ])))
  }
})

#let givens(entry) = block(spacing: 9pt, for row in entry.rows {
  let (symbol, value) = (piece(row.symbol, row.symbol-width * 1pt, 54pt), anchor(row) + semibold(row.value))
  // A grid is slow to set, so a row in which nothing can wrap is a line of text.
  let short = row.value.len() < 15 and row.meaning.len() + row.clause.len() < (width - 160pt) / 5.5pt
  block(width: 100%, fill: wash, spacing: 0.6pt, inset: (x: 5pt, y: 3.1pt), breakable: false, if short {
    box(width: 62pt, symbol) + box(width: 84pt, value) + row.meaning + h(1fr) + aside(row.clause)
  } else {
    grid(columns: (52pt, 74pt, 1fr, auto), column-gutter: 10pt, align: horizon, symbol, value, row.meaning, aside(row.clause))
  })
})

// Side by side in a stack, which sets each part once where a grid would set it three times.
#let verdict(check, level) = block(
  breakable: false, width: 100%, spacing: 4pt, inset: (x: 8pt, y: 5pt),
  fill: colour(check.ok).lighten(93%), stroke: (left: 2.5pt + colour(check.ok)),
  {
    if "anchor" in check { place(anchor(check) + heading(level: level, outlined: false, bookmarked: true, check.title)) }
    let (result, taken) = if check.reason != "" { (box(width: 220pt, check.reason), 220pt) } else {
      let ratio = $display("demand" / "capacity" = #check.demand / #check.capacity = bold(#check.ratio))$
      (if powers in check.demand + check.capacity { with-powers(ratio) } else { ratio }, check.ratio-width * 1pt)
    }
    let basis = aside((check.clause, check.combination).filter(words => words != "").join("; ", default: ""))
    stack(
      dir: ltr, align(horizon, block(width: 100% - taken - 46pt, align(top, semibold(check.title) + linebreak() + basis))),
      1fr, align(right + horizon, result), align(horizon, block(width: 36pt, align(right + top, outcome(check.ok)))),
    )
  },
)

#let gauge(check) = box(width: 36pt, height: 5pt, fill: rule.lighten(40%), align(left, rect(
  width: check.fill * 100%, height: 100%, fill: if check.ok { accent } else { colour(false) },
)))

#let basis(check) = aside((check.clause, check.combination, check.reason).filter(words => words != "").join("; ", default: ""))

// `more` holds columns to take the gauge's room, each a heading and a function of the check.
#let checks-table(checks, ..more) = {
  set text(8.5pt)
  let gauges = if more.pos().len() == 0 { (([], gauge),) }
  let more = (..gauges, ([], check => outcome(check.ok)), ..more.pos(), ([Page], check => page-of(check.anchor)))
  table(
    columns: (1fr, 1.7fr) + (auto,) * (3 + more.len()),
    align: (x, _) => horizon + if x < 2 { left } else { right },
    fill: (_, y) => if y == 0 { wash },
    table.header(..([Check], [Clause and combination], [Demand], [Capacity], [Ratio], ..more.map(array.first)).map(semibold)),
    ..checks.map(check => (
      check.title, basis(check), check.demand, check.capacity, semibold(check.ratio),
      ..more.map(column => column.last()(check)),
    )).flatten(),
  )
}

#let opening(subject) = {
  caps(subject, size: 9pt, fill: muted)
  block(above: 8pt, below: 14pt, text(20pt, weight: "bold", fill: accent, data.title.name))
}

#let warnings(texts) = for warning in texts {
  block(
    width: 100%, spacing: 5pt, inset: (x: 11pt, y: 7pt), fill: amber.lighten(90%), stroke: (left: 3pt + amber),
    text(weight: "bold", fill: amber)[Warning] + h(8pt) + warning,
  )
}

#let design-table(design) = table(columns: (1fr,) * 4, ..design.map(((title, value)) => (title, semibold(value))).flatten())

#let parts-table(parts) = table(
  columns: (1fr, 2fr, 1fr),
  ..parts.map(part => (semibold(part.name), part.description, part.material)).flatten(),
)

#let parts-notes-and-drawings() = {
  if data.parts.len() > 0 {
    heading[Parts]
    parts-table(data.parts)
  }
  for section in data.notes {
    heading(section.title)
    for item in section.items { block(spacing: 5pt, bullet(item)) }
  }
  if data.figures.len() > 0 {
    heading[Drawings]
    drawing-rows(data.figures)
  }
}

// No place is known in typst's first pass. The sentence is set even so, or else the pages would move and need a third.
#let repeats(entry) = context {
  let places = for name in entry.anchors { query(label(name)) }.map(mark => mark.location())
  places = places.dedup(key: place => place.page()).sorted(key: place => place.page())
  [Steps identical to ones printed earlier are left out here: see #if places.len() > 1 [pages] else [page] #places.map(page-link).join(", ").]
}

#let worksheet(entries, level) = for (index, entry) in entries.enumerate() {
  if entry.kind == "heading" { heading(level: level, entry.title) }
  else if entry.kind in ("remark", "repeats") {
    let opens = index + 1 < entries.len() and entries.at(index + 1).kind != "heading"
    block(spacing: 9pt, sticky: opens, emph(if entry.kind == "remark" { entry.text } else { repeats(entry) }))
  }
  else if entry.kind == "figures" { block(above: 10pt, below: 10pt, drawing-rows((entry.row,))) }
  else if entry.kind == "verdict" { verdict(entry, level + 1) }
  else { (step: step, givens: givens).at(entry.kind)(entry) }
}
