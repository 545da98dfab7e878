<{{ tag }} display_name="{{ title }}"{{ settings | xmlattr }}>
  {% for child, name in children %}
  <{{ child }} url_name="{{ name }}"/>
  {% endfor %}
</{{ tag }}>
