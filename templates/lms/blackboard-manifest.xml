{% macro resource(name, title, type) -%}
<resource bb:file="{{ name }}.dat" bb:title="{{ title }}" identifier="{{ name }}" type="assessment/x-bb-qti-{{ type }}" xml:base="{{ name }}"/>
{%- endmacro %}
<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="{{ quiz.ident }}" xmlns:bb="http://www.blackboard.com/content-packaging/">
  <organizations/>
  <resources>
    {% for pool in pools %}
    {{ resource(pool.name, pool.title, "pool") }}
    {% endfor %}
    {{ resource(test, quiz.title, "test") }}
  </resources>
</manifest>
