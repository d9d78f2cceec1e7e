// What every PDF shares: the look, the page with its title block, drawings, parts and notes.
#let look = json("look.json")
#let (ink, muted, rule, wash, accent) = ("ink", "muted", "rule", "wash", "accent").map(name => rgb(look.at(name)))
#let amber = rgb(look.caution)
#let tints = look.tints.map(rgb)
#let hairline = 0.4pt + rule
#let title-height = 33pt

#let semibold = text.with(weight: "semibold")
#let caps(words, size: 7pt, fill: accent) = text(size, fill: fill, weight: "semibold", tracking: 0.4pt, upper(words))
#let section-title(words) = block(
  width: 100%, inset: (bottom: 2.5pt), stroke: (bottom: 0.5pt + accent), above: 0pt, below: 3.5pt, sticky: true,
  caps(words),
)

// Text made smaller until it fits a `room`. Needs context.
#let shrunk(words, size, room, style: text) = {
  let longest = words.split().sorted(key: str.len).at(-1, default: "")
  while size > 3pt and (
    measure(style(size, words), width: room.width).height > room.height or measure(style(size, longest)).width > room.width
  ) { size *= 0.9 }
  style(size, words)
}
#let fitted(words, size) = layout(room => shrunk(words, size, room))

// Needs context. typst sets it once for all pages, because it holds no grid and the page's number lies over it.
#let title-block(title, subject, noun, width) = {
  let (inset, tall, last) = (5pt, 17pt, 56pt)
  let field(name, value) = stack(spacing: 4pt, caps(name, size: 5.5pt, fill: muted), block(height: tall, value))
  let fitting(name, words, size, weight: "regular") = wide => field(name, shrunk(
    words, size, (width: wide, height: tall), style: (size, words) => { set par(leading: 0.35em); text(size, weight: weight, words) },
  ))
  // Each cell is a width, or a number of shares of what is left, and a function of the width inside it.
  let cells = ()
  if title.logo != none { cells.push((62pt, _ => image(title.logo, width: 100%, height: 23pt, fit: "contain"))) }
  if title.company != "" { cells.push((2, fitting("Company", title.company, 10pt, weight: "semibold"))) }
  cells.push((3, fitting(subject, title.name, 10pt, weight: "semibold")))
  for (name, wide) in (project: 2, revision: 44pt, date: 58pt) {
    if title.at(name) != "" { cells.push((wide, fitting(name, title.at(name), 8.5pt))) }
  }
  if title.hash != "" { cells.push((66pt, _ => field("Spec hash", text(8.5pt, title.hash)))) }
  cells.push((last, _ => field(noun, none)))
  let total(sort) = cells.map(array.first).filter(wide => type(wide) == sort).sum()
  let boxes = cells.enumerate().map(((x, (wide, body))) => {
    if type(wide) == int { wide *= (width - total(length)) / total(int) }
    block(width: wide, height: title-height, inset: inset, stroke: if x > 0 { (left: hairline) }, body(wide - 2 * inset))
  })
  let number = context semibold(8.5pt)[#counter(page).display() of #counter(page).final().first()]
  block(spacing: 0pt, stroke: 0.7pt + ink, stack(dir: ltr, ..boxes))
  place(top + right, dx: -inset, dy: inset + measure(caps(noun, size: 5.5pt)).height + 4pt, block(width: last - 2 * inset, align(left, number)))
  set par(leading: 0.35em)
  block(above: 4pt, text(7pt, if title.draft { semibold(fill: amber, title.review) } else { title.review } + if "between" in title { " " + semibold(title.between) }))
}

#let bottom-margin = title-height + 42pt

#let titled-pages(paper, title, subject, noun, size: 8pt, body) = {
  set document(title: title.name + ": " + subject, date: none)
  set text(font: look.fonts, size: size, fill: ink, ligatures: false)
  set par(leading: 0.5em)
  show heading: set text(size: size)
  context {
    set page(
      width: paper.width * 1pt, height: paper.height * 1pt,
      margin: (rest: paper.margin * 1pt, bottom: bottom-margin),
      footer-descent: 9pt, footer: title-block(title, subject, noun, (paper.width - 2 * paper.margin) * 1pt),
    )
    body
  }
}

#let drawing(figure) = block(breakable: false, stack(
  spacing: 5pt,
  align(center, image(bytes(figure.svg), format: "svg", width: figure.width * 1pt)),
  align(center, caps(figure.title, size: 6.5pt, fill: muted)),
))

#let drawing-rows(rows) = stack(spacing: 12pt, ..rows.map(row => block(breakable: false, grid(
  columns: row.map(figure => (figure.width + 18) * 1fr), align: center + bottom, ..row.map(drawing),
))))

#let bullet(words) = pad(left: 7pt, h(-7pt) + box(width: 7pt, text(fill: muted)[•]) + words)

#let part-line(part) = grid(
  columns: (1fr, 2.3fr), column-gutter: 4pt,
  semibold(part.name), (part.description, part.material).filter(words => words != "").join(", "),
)

// The parts list and notes in text of a `size`, run through columns of about equal height: their body and its height.
// Needs context.
#let notes-columns(parts, notes, size, width, count) = {
  let gutter = 14pt
  let sections = notes.map(section => (section.title, section.items.map(bullet)))
  if parts.len() > 0 { sections.insert(0, ("Parts list", parts.map(part-line))) }
  let tall(body) = measure(text(size, body), width: (width - (count - 1) * gutter) / count).height
  let item(line) = block(spacing: 0pt, inset: (bottom: 0.6em), line)
  // A title stays with its first note, unless that is so long that it could run off the page.
  let opening(title, line) = block(
    spacing: 0pt, inset: (top: 0.5em), breakable: tall(line) > 200pt, section-title(title) + line,
  )
  let heights = sections.map(((title, lines)) => (opening(title, item(lines.first())), ..lines.slice(1).map(item)).map(tall))
  let total = heights.flatten().sum(default: 1pt)
  let (stacks, depths) = (((),) * count, (0pt,) * count)
  let (column, filled, left) = (0, 0pt, total)
  for ((title, lines), own) in sections.zip(heights) {
    // A section that is no taller than a column stays whole; any other repeats its title.
    let whole = own.sum() <= 1.15 * total / count
    for (index, (line, height)) in lines.zip(own).enumerate() {
      // Each column takes its share of what the ones before it left.
      let middle = filled + (if whole { own.sum() } else { height }) / 2
      let turns = (index == 0 or not whole) and filled > 0pt and column < count - 1 and middle > left / (count - column)
      if turns { (column, filled, left) = (column + 1, 0pt, left - filled) }
      let words = if index == 0 { title } else { title + " (continued)" }
      stacks.at(column).push(if index == 0 or turns { opening(words, item(line)) } else { item(line) })
      depths.at(column) += if index > 0 and turns { tall(stacks.at(column).last()) } else { height }
      filled += height
    }
  }
  let used = stacks.filter(items => items.len() > 0)
  let body = text(size, grid(columns: (1fr,) * calc.max(2, used.len()), column-gutter: gutter, ..used.map(array.join)))
  // Fewer columns are wider than those that were measured.
  (body: body, height: if used.len() == count { calc.max(..depths) } else { measure(body, width: width).height })
}
