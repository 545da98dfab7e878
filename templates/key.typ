{% import "pieces.typ" as pieces with context %}
{% include "style.typ" %}


#let answers(..problems) = sans(9.5pt, table(
  columns: (28%, 6%, 1fr, 29%, auto),
  inset: (x, _) => (left: 0mm, y: 0.9mm, right: if x < 4 { 2mm } else { 0mm }),
  align: (left, left, left, left, right),
  table.header(..("Problem", "Part", "Answer", "Accepted", "Points").map(small.with(size: 8pt))),
  table.hline(stroke: rule),
  ..for (title, rows) in problems.pos() {
    (table.cell(rowspan: rows.len(), title),)
    for (label, answer, accepted, points) in rows {
      (text(accent, weight: 600, label), text(weight: 600, answer), accepted, points)
    }
    (table.hline(stroke: rule),)
  },
))

#let indented = block.with(width: 100%, inset: (left: gutter))

#let asked(label, body, result) = block(above: 3.4mm, below: 2mm, sticky: true, breakable: false, stroke: (top: 0.5pt + faint), inset: (top: 2.2mm), grid(
  columns: (gutter, 1fr, auto),
  sans(accent, weight: 600)[(#label)],
  text(weight: 600, body),
  if result != none { pad(left: 7mm, right: 2mm, box(outset: (x: 2mm, y: 0.8mm), radius: 1mm, stroke: 0.9pt + accent, sans(weight: 600, result))) },
))

#let step(body, sticky: false, breakable: false) = indented(above: 2mm, below: 2mm, sticky: sticky, breakable: breakable, {
  set par(spacing: 2mm)
  body
})

#let remark = text.with(9.5pt, luma(51))

#let slips(caption, ..rows) = indented(above: 2.4mm, breakable: false, block(stroke: (left: 1.6pt + faint), inset: (left: 2.8mm, y: 0.4mm), sans(9pt, {
  set par(leading: 0.3em)
  small(caption)
  for (wrong, say) in rows.pos() [\ #strong(wrong)#h(1mm) #say]
})))

{% include "header.typ" %}

#answers(
{% for variant in sheet.variants %}
  ({{ variant.title }}, ({% for row in answer_rows(variant, loop.index) %}{{ (row.label, row.answer, row.accepted, row.points) }},{% endfor %})),
{% endfor %}
)

{% for variant in sheet.variants %}
#v(7mm, weak: true)
#title-line({{ loop.index }}, {{ variant.title }}, {{ points_text(variant.points) }})
#indented(sticky: true)[
{{ pieces.statement(variant) | code }}
]
{% for part in variant.parts %}
#asked({{ part.label }}, {{ part.ask | markdown(inline=True) }}, {{ key_text(part) if part.kind in ("number", "probability", "count") else None }})
{% if part.choices %}
#indented(sticky: true, breakable: false, {
{% for choice in part.choices %}
  option({{ choice.letter }}, {{ choice.text | markdown(inline=True) }}, {{ part.kind == "choice" }}, right: {{ choice.right }})
{% endfor %}
})
{% endif %}
{% for step in steps_of(variant, part) %}
#step(sticky: {{ loop.last and mistakes(part) != [] }}, breakable: {{ step.table is not none and step.table.rows | length > 24 }})[
#{{ step.why | markdown }}

{% if step.table %}{{ pieces.data(step.table) | code }}{% endif %}
{% if step.equation %}
#pad(left: 5mm, y: 0.6mm, {{ step.equation | equation }})
{% endif %}
{% for text in (step.lookup, step.remark) if text %}

#remark({{ text | markdown }})
{% endfor %}
]
{% endfor %}
{% if mistakes(part) %}
#slips({{ "Common mistake" ~ ("s" if mistakes(part)[1:] else "") }}, {% for wrong, say in mistakes(part) %}({{ wrong }}, {{ say | markdown(inline=True) }}),{% endfor %})
{% endif %}
{% endfor %}
{{ pieces.figures(variant.solution_figures) | code }}
{% endfor %}
#place[#metadata(none) <last>]
