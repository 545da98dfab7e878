<{{ tag }} display_name="{{ title }}"{{ settings | xmlattr }}>
  {% for name in names %}
  <{{ child }} url_name="{{ name }}"/>
  {% endfor %}
</{{ tag }}>
