#set page(footer: foot(none, none, context {
  let before = locate(<last>).page()
  [Appendix #(here().page() - before) of #(counter(page).final().first() - before)]
}))

#let lookup(head, rows) = sans(if head.len() > 11 { 8.5pt } else { 10pt }, table(
  columns: (7mm,) + (1fr,) * (head.len() - 1),
  rows: (6mm, ..range(rows.len()).map(row => if rows.len() > 40 { 3.9mm } else { 4.9mm } + if calc.rem(row, 5) == 0 { 1.4mm } else { 0mm })),
  align: (_, y) => right + if y == 0 { horizon } else { bottom },
  inset: (y: 0mm, left: 0mm, right: 1mm),
  table.header(..head.map(strong)),
  table.hline(stroke: 0.5pt),
  ..rows.map(((first, ..rest)) => (strong(first), rest)).flatten(),
))

#let group(title, ..formulas) = {
  block(above: 5mm, below: 2mm, width: 100%, stroke: (bottom: 0.5pt + faint), inset: (bottom: 0.9mm), sticky: true, sans(10pt, accent, weight: 600, title))
  for (name, formula) in formulas.pos() {
    block(spacing: 2.9mm, grid(columns: (27mm, 1fr), align: horizon, small(name), formula))
  }
}

{% for section in appendices %}
#pagebreak(weak: true)
#block(width: 100%, stroke: (bottom: 1.4pt + accent), inset: (bottom: 2mm), heading(text(15pt, {{ section.title }})))
#{{ section.note | markdown }}
{% if section.table %}
#lookup(({% for cell in section.table.head %}{{ cell | markdown(inline=True) }},{% endfor %}), {{ section.table.rows }})
{% endif %}
#grid(columns: (1fr, 1fr), column-gutter: 3%,
{% for column in section.groups | slice(2) if column %}
{
{% for title, formulas in column %}
  group({{ title | markdown(inline=True) }}, {% for name, tex in formulas %}({{ name | markdown(inline=True) }}, {{ ("$" ~ tex ~ "$") | markdown(inline=True) }}),{% endfor %})
{% endfor %}
},
{% endfor %}
)
{% endfor %}
