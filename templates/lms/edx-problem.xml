<problem display_name="{{ title }}" weight="{{ points_text(parts | sum('points')) }}" markdown="null">
  {{ opening | safe }}
  {% for part in parts %}
  {{ part.ask | safe }}
  {% for response in part.boxes %}
  {% set box = response.box %}
  {% set heading %}<label>{{ response.label | safe }}</label><description>{{ response.how | safe }}</description>{% endset %}
  {% if response.choices %}
  {% set several = box.part.kind == "multiple" %}
  {% set outer, inner = ("choiceresponse", "checkboxgroup") if several else ("multiplechoiceresponse", "choicegroup") %}
  <{{ outer }}>
    {{ heading }}
    <{{ inner }}>
      {% for choice, text, say in response.choices %}
      <choice correct="{{ choice.right | lower }}">{{ text | safe }}
        {%- if say and (several or not choice.right) -%}
        <choicehint{% if several %} selected="{{ (not choice.right) | lower }}"{% endif %}>{{ say | safe }}</choicehint>
        {%- endif -%}
      </choice>
      {% endfor %}
    </{{ inner }}>
  </{{ outer }}>
  {% else %}
  <numericalresponse answer="[{{ digits(box.right[0].low) }}, {{ digits(box.right[0].high) }}]">
    {{ heading }}
    {% for rounding in box.right[1:] %}
    <additional_answer answer="{{ digits(rounding.low) }}"/>
    {% endfor %}
    <formulaequationinput/>
  </numericalresponse>
  {% endif %}
  {% endfor %}
  <solution><div class="detailed-solution">{{ part.solution | safe }}</div></solution>
  {% endfor %}
</problem>
