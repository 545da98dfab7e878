{% from "lms/blackboard.xml" import closing, metadata, opening %}
{{ opening(quiz.ident, quiz.title, "Test", points_text(quiz.points), rubric) }}
{% for pool in pools %}
<section>
  {{ metadata("Section", quiz.ident ~ pool.name, "Test", points_text(pool.points), "Random Block") }}
  <selection_ordering>
    <selection seltype="All">
      <selection_number>1</selection_number>
      <or_selection>
        {% for kind in pool.kinds %}
        <selection_metadata mdoperator="EQ" mdname="bbmd_questiontype">{{ kind }}</selection_metadata>
        {% endfor %}
      </or_selection>
      <sourcebank_ref>{{ pool.name }}</sourcebank_ref>
    </selection>
  </selection_ordering>
</section>
{% endfor %}
{{ closing() }}
