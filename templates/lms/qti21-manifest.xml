<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns="http://www.imsglobal.org/xsd/imscp_v1p1" identifier="{{ quiz.ident }}manifest">
  <metadata><schema>QTIv2.1 Package</schema><schemaversion>1.0.0</schemaversion></metadata>
  <organizations/>
  <resources>
    <resource identifier="{{ quiz.ident }}" type="imsqti_test_xmlv2p1" href="test.xml">
      <file href="test.xml"/>
      {% for _, items in sections %}
      {% for name, _ in items %}
      <dependency identifierref="{{ name }}"/>
      {% endfor %}
      {% endfor %}
    </resource>
    {% for _, items in sections %}
    {% for name, images in items %}
    <resource identifier="{{ name }}" type="imsqti_item_xmlv2p1" href="{{ name }}.xml">
      <file href="{{ name }}.xml"/>
      {% for image in images %}
      <file href="{{ image }}"/>
      {% endfor %}
    </resource>
    {% endfor %}
    {% endfor %}
  </resources>
</manifest>
