// The body of a grid. A table cell is slow to set, so rows are set as lines of text wherever none can wrap.
#import "common.typ": hairline, ink, muted, semibold, tints

#let tint(index) = if index != none { tints.at(calc.rem(index, tints.len())) }
#let mark-gap = 1.5pt
#let mark(letters) = text(if letters == "+" { 9pt } else { 6.5pt }, top-edge: 0pt, letters)
#let row-inset = 2.15pt
#let (heavy-rule, light-rule) = (0.9pt + ink, 0.4pt + muted)
#let divider(data, x) = if x in data.heavy { heavy-rule } else if x in data.ruled { light-rule }

// A band of rows with a table cell for each value. `air` is added above and below each row.
#let cell-band(data, (first, count), air) = table(
  columns: data.columns.map(column => column.width * 1pt), align: right + horizon,
  inset: data.columns.map(column => (left: 1pt, y: row-inset + air, right: column.inset * 1pt)),
  stroke: (x, y) => (
    top: if y > 0 and x >= data.stubs.len() - 1 { hairline }, left: divider(data, x),
  ),
  ..for row in range(first, first + count) {
    data.columns.map(column => {
      let value = column.texts.at(row)
      let (letters, index) = if column.marks == none { ("", none) } else { column.marks.at(row) }
      table.cell(fill: tint(index), {
        if column.bold { semibold(value) } else { value }
        box(width: column.mark-width * 1pt, align(left, h(mark-gap) + mark(letters)))
      })
    })
  },
)

// What grid_lines.py lists, by band: its rows as lines of text, and its tinted cells. Needs context.
#let set-lines(lines) = {
  // In a box, a text is shaped once however often it is printed.
  let styled(style, words) = box(if style == "bold" { semibold(words) } else if style == "mark" { h(mark-gap) + mark(words) } else { words })
  let widths = lines.measured.map(each => measure(styled(..each)).width)
  // Loops, since every call of a function is hashed and remembered.
  let pieces = ()
  for (style, given) in lines.pieces {
    pieces.push(if style != "gap" { styled(style, given) } else {
      let (distance, before, after) = given
      h(distance * 1pt - widths.at(before) - widths.at(after))
    })
  }
  for band in lines.bands {
    let rows = for row in band.rows { (for number in row { pieces.at(number) },) }
    ((words: rows.join(linebreak()), count: rows.len(), tinted: band.tinted),)
  }
}

// A band of `set-lines` that looks like a `cell-band`. `cap` is the height of a digit.
#let line-band(band, edges, (start, ruled, heavy), air, cap) = {
  let pitch = cap + 2 * (row-inset + air)
  let (width, height) = (edges.last(), band.count * pitch)
  block(width: width, height: height, {
    for (index, runs) in band.tinted {
      place(curve(fill: tint(int(index)), stroke: none, ..for (x, first, end) in runs {
        let (left, right, top, bottom) = (edges.at(x), edges.at(x + 1), first * pitch, end * pitch)
        (curve.move((left, top)), curve.line((right, top)), curve.line((right, bottom)), curve.line((left, bottom)))
      }))
    }
    place(curve(stroke: hairline, ..for y in range(1, band.count) {
      (curve.move((edges.at(start), y * pitch)), curve.line((width, y * pitch)))
    }))
    for places in (ruled, heavy).filter(places => places.len() > 0) {
      let strokes = for x in places { (curve.move((edges.at(x), 0pt)), curve.line((edges.at(x), height))) }
      place(curve(stroke: if places == heavy { heavy-rule } else { light-rule }, ..strokes))
    }
    set text(top-edge: 0pt, overhang: false)
    set par(leading: pitch)
    place(dy: row-inset + air + cap, block(width: 2 * width, band.words))
  })
}
