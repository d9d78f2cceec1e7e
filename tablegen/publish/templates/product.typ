// A product's drawings, notes and tables. Sets no page, so that any document can hold it.
#import "common.typ": *
#import "rows.typ": cell-band, divider, line-band, row-inset, set-lines, tint

// Spare room on a page is given to the rows, up to this much above and below each.
#let most-air = 2pt

#let heading-styles = (
  field: semibold.with(8.5pt, fill: accent), page: semibold, label: semibold,
  note: text.with(7pt), unit: text.with(7pt, fill: muted),
)

// Like a table whose stubs span every level of headings, but of blocks: typst reuses the layout of like blocks,
// and of no table's cells. `edges` are those of the columns. Needs context.
#let grid-head(data, edges) = {
  let cell(first, end, body) = align(bottom, block(
    width: edges.at(end) - edges.at(first), inset: (x: 1pt, y: 2pt), breakable: false, {
      set par(leading: 0.4em)
      align(center + top, body)
    },
  ))
  let stubs = stack(dir: ltr, ..for (x, stub) in data.stubs.enumerate() {
    (cell(x, x + 1, semibold(stub.title) + if stub.unit != "" { linebreak() + text(7pt, fill: muted, stub.unit) }),)
  })
  // A rule runs down from the first level that is divided at it.
  let (levels, tops, depth) = ((), (0pt,) * data.stubs.len() + (none,) * edges.len(), 0pt)
  for level in data.headings {
    let x = data.stubs.len()
    let cells = stack(dir: ltr, ..for each in level {
      let icon = if each.icon != none { block(above: 0pt, below: 3pt, inset: (top: 1pt), image(bytes(each.icon), format: "svg")) }
      (cell(x, x + each.span, icon + heading-styles.at(each.style)(each.text)),)
      if tops.at(x) == none { tops.at(x) = depth }
      x += each.span
    })
    depth += measure(cells).height
    levels.push((cells, depth))
  }
  let height = calc.max(depth, measure(stubs).height)
  if levels.len() > 0 { levels.last().last() = height }
  if data.caption != "" { block(inset: (bottom: 3pt), spacing: 0pt, text(7pt, { set par(leading: 0.4em); data.caption })) }
  block(fill: wash, stroke: (top: 0.7pt + ink), inset: (y: 1pt), spacing: 0pt, width: edges.last(), height: height + 2pt, breakable: false, {
    place(bottom, stubs)
    for (cells, depth) in levels { place(bottom, dx: edges.at(data.stubs.len()), dy: depth - height, cells) }
    for x in (data.ruled + data.heavy).dedup() {
      place(line(start: (edges.at(x), if tops.at(x) == none { 0pt } else { tops.at(x) }), end: (edges.at(x), height), stroke: divider(data, x)))
    }
  })
}

// A grid with its head and its lines set, and the heights of its head and of each band, without air. Needs context.
// typst hashes a function's arguments at every call, but content only once.
#let set-grid(data, width) = {
  let lines = data.remove("lines", default: none)
  let (edges, pitch) = ((0pt,), measure[0].height + 2 * row-inset)
  for column in data.columns { edges.push(edges.last() + column.width * 1pt) }
  let head = grid-head(data, edges)
  let _ = data.remove("headings")
  let heights = (
    head: measure(head, width: width).height,
    bands: for band in data.bands { (if data.plain { band.last() * pitch } else { measure(cell-band(data, band, 0pt)).height },) },
    counts: data.bands.map(array.last),
  )
  data + (edges: edges, head: head, heights: heights, lines: if data.plain { set-lines(lines) })
}

// Some of a grid's bands of rows, by number, under its head. Needs context.
#let grid-part(data, numbers, air) = {
  let cap = measure[0].height
  let rules = (data.stubs.len() - 1, data.ruled, data.heavy)
  let ruled(stroke) = line(length: 100%, stroke: stroke)
  let bands = for number in numbers {
    let band = data.bands.at(number)
    (
      ruled(if calc.rem(band.first(), data.page-rows) == 0 { 0.5pt + ink } else { hairline }),
      if data.plain { line-band(data.lines.at(number), data.edges, rules, air, cap) } else { cell-band(data, band, air) },
    )
  }
  stack(data.head, ..bands, ruled(0.7pt + ink))
}

#let key(data, pointer: "") = {
  set text(7pt)
  set par(leading: 6pt)
  let entry((letters, title, index)) = box({
    box(fill: tint(index), stroke: hairline, inset: (x: 3pt), outset: (y: 2pt), letters)
    h(3pt)
    title
  })
  if data.key.len() > 0 { semibold(data.meaning); h(6pt) }
  (data.key + data.signs).map(entry).join(h(9pt, weak: true) + " ")
  if pointer != "" { h(9pt, weak: true) + " " + box(semibold(fill: amber, pointer)) }
}

#let cautions(data) = if data.cautions.len() > 0 {
  block(
    width: 100%, spacing: 5pt, inset: (x: 6pt, y: 4pt), fill: amber.lighten(90%), stroke: (left: 2pt + amber),
    text(7pt, data.cautions.join(linebreak())),
  )
}

#let reading-notes(notes) = if notes.len() > 0 { block(spacing: 5pt, text(7pt, notes.join(h(4pt) + " "))) }

#let banner(name, title, conditions) = block(width: 100%, inset: (bottom: 6pt), stroke: (bottom: 1.2pt + accent), {
  if name != "" { text(16pt, weight: "bold", fill: accent, name); h(10pt) }
  semibold(12pt, title)
  if conditions != "" { block(above: 6pt, conditions) }
})

#let bookmark(title) = place(hide(heading(title)))

#let (gap, table-gap) = (6pt, 16pt)

// What stands above and below a table's grids: on its first page, on later ones, and on those with no answers.
// Every page has the conditions and the warnings; but warnings that would crowd the grids out are pointed to.
#let surround(name, data, width, height) = {
  let repeated = measure(cautions(data), width: width).height <= height / 3
  let pointer = if not repeated { "Heed the warnings at the head of this table." } else if data.notes.len() > 0 {
    "Read with the notes at the head of this table."
  } else { "" }
  let top = banner(name, data.title + " (continued)", data.conditions) + if repeated { cautions(data) } + reading-notes(data.least)
  (
    first: (top: banner(name, data.title, data.conditions) + cautions(data) + reading-notes(data.notes), foot: key(data)),
    later: (top: top, foot: key(data, pointer: pointer)),
    others: (top: top, foot: key(data + (key: ()), pointer: pointer)),
  )
}

// Deals the tables' bands of rows out to pages. A page is a list of shares, each of one table, and a share
// has the numbers of its bands by grid.
// What is to be kept `whole` starts a page unless it fits the rest of one: "tables", "grids", "answers" or "bands".
#let paginated(sizes, height, air, whole) = {
  let (pages, filled) = (((),), 0pt)
  for (number, size) in sizes.enumerate() {
    let share = none
    let total = size.grids.map(own => own.head + gap + own.bands.sum() + 2 * air * own.counts.sum()).sum()
    for (index, own) in size.grids.enumerate() {
      let bands = own.bands.zip(own.counts).map(((tall, count)) => tall + 2 * air * count)
      for (at, tall) in bands.enumerate() {
        let opens = share == none
        let head = own.head + gap
        let needed = tall + if at == 0 { head } else { 0pt } + if opens { size.first + table-gap } else { 0pt }
        let ahead = if opens and whole == "tables" { total - head - tall } else if (
          at == 0 and whole != "bands" and (own.answers or whole != "answers")
        ) { bands.sum() - tall } else { 0pt }
        if filled > 0pt and filled + needed + ahead > height {
          if not opens { pages.last().push(share) }
          pages.push(())
          (filled, share) = (0pt, none)
        }
        if opens and size.first + head + tall > height and size.later + head + tall <= height {
          // Notes that leave no room for a band have their pages to themselves.
          pages.last().push((table: number, surround: "first", grids: ()))
          pages.push(())
          opens = false
        }
        if share == none {
          share = (table: number, surround: if opens { "first" } else if own.answers { "later" } else { "others" }, grids: ())
          filled += if filled > 0pt { table-gap } else { 0pt } + size.at(share.surround)
        }
        if at == 0 or share.grids.len() == 0 {
          share.grids.push((index: index, bands: ()))
          filled += head
        }
        share.grids.last().bands.push(at)
        filled += tall
        // A band that overfills a page of its own is tolerated only without air.
        if filled > height and air > 0pt { return none }
      }
    }
    pages.last().push(share)
  }
  pages
}

// The tables one after another, on the fewest pages. Needs context.
#let flowing-tables(name, tables, width, height) = {
  let surrounds = tables.map(data => surround(name, data + (grids: none), width, height))
  let tall(around) = around.values().map(body => measure(body, width: width).height).sum() + gap
  let sizes = tables.zip(surrounds).map(((data, around)) => (
    first: tall(around.first), later: tall(around.later), others: tall(around.others),
    grids: data.grids.map(each => each.heights + (answers: each.answers)),
  ))
  let best = none
  for whole in ("tables", "grids", "answers", "bands") {
    for air in (most-air, most-air / 2, most-air / 4, 0pt) {
      let pages = paginated(sizes, height - 1pt, air, whole)
      if pages != none and (best == none or pages.len() < best.pages.len()) { best = (pages: pages, air: air) }
    }
  }
  for shares in best.pages {
    pagebreak(weak: true)
    for share in shares {
      let data = tables.at(share.table)
      let around = surrounds.at(share.table).at(share.surround)
      block(above: table-gap, below: gap, if share.surround == "first" { bookmark(data.title) } + around.top)
      for (index, bands) in share.grids {
        block(spacing: gap, grid-part(data.grids.at(index), bands, best.air))
      }
      block(above: gap, below: 0pt, around.foot)
    }
  }
}

// A table with drawings, parts and notes on one page, or none if they do not fit.
#let complete-sheet(product, data, width, height) = {
  let top = banner(product.name, data.title, data.conditions)
  let strips = if product.strips.len() > 0 { product.strips.map(drawing-rows) } else { ([],) }
  let tall(body) = measure(body, width: width).height
  let sizes = data.grids.map(each => each.heights)
  let rows = sizes.map(size => size.counts.sum()).sum()
  let under = stack(spacing: 7pt, key(data), cautions(data) + reading-notes(data.notes))
  let free = height - tall(top) - tall(under) - sizes.map(size => size.head + size.bands.sum() + 7pt).sum() - 35pt
  if free <= 0pt { return none }
  // The tightest setting is tried first, since a sheet that does not take it takes none.
  let found = none
  for (size, air, choices) in ((6.5pt, 0pt, 6), (7.5pt, most-air, 3), (7pt, most-air, 4)) {
    let notes = notes-columns(product.parts, product.notes, size, width, 4)
    let room = free - 2 * air * rows - notes.height
    let strip = if room >= 0pt { strips.slice(0, calc.min(choices, strips.len())).find(strip => tall(strip) <= room) }
    if strip != none { found = (notes.body, air, strip, room) }
    if found == none { return none }
    if strip != none and air > 0pt { break }
  }
  let (notes, air, strip, room) = found
  let grids = data.grids.map(each => grid-part(each, range(each.bands.len()), air))
  bookmark(data.title) + stack(
    spacing: calc.min(20pt, 9pt + (room - tall(strip)) / 2),
    top, strip, stack(spacing: 7pt, ..grids, under, 8pt, notes),
  )
}

// The largest drawings and notes that share one page; failing that, the largest.
#let overview(product, width, height) = {
  let top = banner(product.name, "Drawings and notes", "")
  let drawings(choice) = drawing-rows(product.overviews.at(choice))
  let tall(body) = measure(body, width: width).height
  let (notes, found) = ((:), none)
  for (choice, size) in ((0, 8pt), (0, 7.5pt), (1, 7.5pt), (1, 7pt), (2, 7pt), (2, 6.5pt)) {
    let name = repr(size)
    if name not in notes { notes.insert(name, notes-columns(product.parts, product.notes, size, width, 3)) }
    if tall(top) + tall(drawings(choice)) + notes.at(name).height + 28pt <= height {
      found = (choice, notes.at(name))
      break
    }
  }
  let (choice, notes) = if found == none { (0, notes.values().first()) } else { found }
  bookmark("Drawings and notes")
  top
  block(above: 14pt, below: 14pt, drawings(choice))
  notes.body
}

// `width` and `height` are those of the page's text area.
#let product(data, width, height) = {
  let tables = data.remove("tables")
  context {
    let tables = tables.map(table => table + (grids: table.grids.map(each => set-grid(each, width))))
    let sheets = ()
    for table in if data.complete { tables } else { () } {
      sheets.push(complete-sheet(data, table, width, height))
      if sheets.last() == none { break }
    }
    if sheets.len() == 0 or none in sheets {
      overview(data, width, height)
      if tables.len() > 0 { flowing-tables(data.name, tables, width, height) }
    } else { sheets.join(pagebreak(weak: true)) }
  }
}
