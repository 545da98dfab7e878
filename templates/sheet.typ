{% import "pieces.typ" as pieces with context %}
{% include "style.typ" %}


#let answer-box(note, height) = block(width: 100%, height: height, radius: 1mm, stroke: edge, inset: (x: 2mm), align(right + horizon, small(size: 9pt, note)))

#let part(label, body) = block(above: 3.2mm, width: 100%, breakable: false, letter[(#label)] + body)

#let answer(symbol, note, width: 42mm, height: 9.8mm) = grid(columns: (1fr, width), column-gutter: 1.6mm, align: right + horizon, symbol, answer-box(note, height))

#let beside(label, ask, share, answer) = block(above: 2.4mm, below: 2mm, breakable: false, grid(columns: (share, 1fr), align: horizon, block(letter[(#label)] + ask), answer))

#let boxes(most, corner, headings, symbol, note) = block(above: 2mm, table(
  columns: (100% / (most + 1),) * (headings.len() + 1),
  rows: (auto, 9.8mm),
  inset: 1.2mm,
  align: horizon + center,
  stroke: (x, y) => if x * y > 0 { edge },
  ..(corner, ..headings).map(text.with(9.5pt)),
  text(9.5pt, symbol) + if note != "" [\ #small(note)],
  ..headings.map(_ => none),
))

// The problems on a page share what it has left. The dots are dashed lines, which keep the file small.
#let working(least) = {
  block(above: 2mm, below: 0pt, height: least, breakable: false, small(size: 8pt)[Working])
  block(spacing: 0pt, width: 100%, height: 1fr, layout(room => {
    let rows = calc.floor((room.height + least - 3mm) / 5mm)
    place(dx: (room.width - 170mm) / 2, dy: 6mm - least, curve(
      stroke: (paint: rgb("aab2ba"), thickness: 0.3mm, dash: (0.3mm, 4.7mm)),
      ..range(rows).map(row => (curve.move((0mm, row * 5mm)), curve.line((170.5mm, row * 5mm)))).flatten(),
    ))
  }))
}

{% include "header.typ" %}

#whole(above: {{ "2mm" | code if sheet.work_space else "7mm" | code }})[
{% for variant in sheet.variants %}
{% set space = room(sheet, variant) %}
// Sticky moves a problem whole to the next page, yet lets one that is longer than a page break.
#block(above: {{ "2mm" | code if space else "7mm" | code }}, sticky: {{ not loop.first }})[
#title-line({{ loop.index }}, {{ variant.title }}, {{ points_text(variant.points) }})
#block(inset: (left: gutter), width: 100%)[
{{ pieces.statement(variant) | code }}
#v(0.8mm)
{% for part in variant.parts %}
{% set ask %}[#{{ part.ask | markdown(inline=True) }} #{{ direction(part) }} #small({{ part_points(variant, part) }})]{% endset %}
{% set symbol_and_note %}{{ symbol(part, " =") | markdown(inline=True) }}, {{ box_note(part) }}{% endset %}
{% if ask_width(part) %}
#beside({{ part.label }}, {{ ask | code }}, {{ ask_width(part) }}%, answer({{ symbol_and_note | code }}))
{% else %}
#part({{ part.label }}, {
  {{ ask | code }}
{% if part.choices %}
{% for choice in part.choices %}
  option({{ choice.letter }}, {{ choice.text | markdown(inline=True) }}, {{ part.kind == "choice" }})
{% endfor %}
{% elif part.kind == "table" %}
{% for rows in box_rows(part) %}
  boxes({{ box_rows(part)[0] | length }}, {{ part.row_head | markdown(inline=True) }}, ({% for row in rows %}{{ row | markdown(inline=True) }},{% endfor %}), {{ symbol(part) | markdown(inline=True) }}, {{ box_note(part) }})
{% endfor %}
{% else %}
  block(above: 2.4mm, width: 100%, answer({{ symbol_and_note | code }}{% if part.kind == "formula" %}, width: 78%, height: 12mm{% endif %}))
{% endif %}
})
{% endif %}
{% endfor %}
{% if sheet.practice %}
#small(size: 9pt)[Check with #raw({{ check_command(sheet, loop.index0) }})]
{% endif %}
]]
{% if space %}
#working({{ space + 4 }} * 1mm)
{% else %}
#block(spacing: 0pt, height: 0.1mm)
{% endif %}
{% endfor %}
#place[#metadata(none) <last>]
]
{% if appendices %}{% include "appendices.typ" %}{% endif %}
