{# What sheet.typ and key.typ both print. #}
{% macro data(whole) %}
{% for table in fitted(whole) %}
data({{ is_short(table) }}, {{ has_fractions(table) }}, {{ has_single_lines(table) }}, ({{ alignments(table) | join(",") | code }},), ({% if table.head | select | first is defined %}{% for cell in table.head %}{{ with_large_fractions(cell) | markdown(inline=True) }},{% endfor %}{% endif %}), (
{% for row in table.rows %}({% for cell in row %}{{ with_large_fractions(cell) | markdown(inline=True) }},{% endfor %}),{% endfor %})),
{% endfor %}
{% endmacro %}

{% macro figures(each) %}
{% for figure in each %}picture({{ to_svg(figure) }}, {{ figure.alt }}),{% endfor %}
{% endmacro %}

{% macro statement(variant) %}
#{{ variant.statement | markdown }}

#exhibits(abreast: {{ side_by_side(variant) }}, {% if variant.table %}{{ data(variant.table) | code }}{% endif %}{{ figures(variant.figures) | code }})
{% endmacro %}
