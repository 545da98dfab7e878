#grid(
  columns: (1fr, auto),
  column-gutter: 6mm,
  sans({
    set par(spacing: 1.6mm, leading: 0.25em)
{% if sheet.course %}
    par(text(11pt, accent, weight: 600, {{ sheet.course }}))
{% endif %}
{% if sheet.header %}
    par(text(9.5pt, grey, {{ sheet.header }}))
{% endif %}
    par(text(23pt)[#strong({{ sheet.title }}){% if role == "key" %} #box(text(accent)[Answer key]){% endif %}])
  }),
{% if logo %}
  box(width: 55mm, layout(room => {
    let logo = image.with({{ logo }})
    align(right, if measure(logo(height: 16mm)).width > room.width { logo(width: 100%) } else { logo(height: 16mm) })
  })),
{% endif %}
)
{% set entries = ([("Name", sheet.name)] if sheet.name or role == "sheet" else []) + facts(sheet) %}
#block(above: 3.6mm, below: 3.2mm, stroke: (top: 1.4pt + accent, bottom: rule), inset: (y: 2mm), {
  let breakable(value) = value.replace(regex("[^ ]{16,}"), word => word.text.clusters().join("\u{200b}"))
  let entries = {{ entries }}
  grid(
    columns: entries.map(((caption, _)) => if caption == entries.first().first() { 1fr } else { auto }),
    column-gutter: 7mm,
    row-gutter: 1mm,
    align: (x, _) => if x == entries.len() - 1 { right } else { left },
    ..entries.map(((caption, _)) => small(size: 8pt, caption)),
    ..entries.map(((caption, value)) => sans(11.5pt, if caption != "Name" and value.clusters().len() > 24 { box(width: 46mm, breakable(value)) } else { value })),
  )
})
{% if role == "sheet" %}
#grid(
  columns: (1fr, {{ "26mm" | code if sheet.link else "0mm" | code }}),
  sans(9.5pt, {
    set par(spacing: 2mm, leading: 0.32em)
    {{ sheet.instructions | markdown }}
    parbreak()
    {{ precision_note(sheet) }}
{% if sheet.link %}
    parbreak()
    [Check your answers at #strong(link({{ sheet.link }}))]
{% endif %}
  }),
{% if sheet.link %}
  align(right, image(bytes({{ qr_code(sheet.link) }}), width: 20mm)),
{% endif %}
)
{% endif %}
#v(3mm)
