{# What sheet.typ and key.typ both print. #}
{% macro data(table) %}
#data(({% if table.head | select | first is defined %}{% for cell in table.head %}{{ cell | markdown(inline=True) }},{% endfor %}{% endif %}), (
{% for row in table.rows %}({% for cell in row %}{{ cell | markdown(inline=True) }},{% endfor %}),{% endfor %}))
{% endmacro %}

{% macro figures(each) %}
{% for figure in each %}
#picture({{ to_svg(figure) }}, {{ figure.alt }})
{% endfor %}
{% endmacro %}

{% macro statement(variant) %}
#{{ variant.statement | markdown }}

{% if variant.table %}{{ data(variant.table) | code }}{% endif %}
{{ figures(variant.figures) | code }}
{% endmacro %}
