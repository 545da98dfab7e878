{# What a Blackboard pool and a Blackboard test have in common. #}
{% macro text(html) -%}
<material><mat_extension><mat_formattedtext type="HTML">{{ html | forceescape }}</mat_formattedtext></mat_extension></material>
{%- endmacro %}
{% macro metadata(level, ident, owner, points, section="Subsection", kind="Multiple Choice") -%}
<{{ level | lower }}metadata>
  <bbmd_asi_object_id>{{ ident }}</bbmd_asi_object_id>
  <bbmd_asitype>{{ level }}</bbmd_asitype>
  <bbmd_assessmenttype>{{ owner }}</bbmd_assessmenttype>
  <bbmd_sectiontype>{{ section }}</bbmd_sectiontype>
  <bbmd_questiontype>{{ kind }}</bbmd_questiontype>
  <bbmd_is_from_cartridge>false</bbmd_is_from_cartridge>
  <bbmd_is_disabled>false</bbmd_is_disabled>
  <bbmd_negative_points_ind>N</bbmd_negative_points_ind>
  <bbmd_canvas_fullcrdt_ind>false</bbmd_canvas_fullcrdt_ind>
  <bbmd_all_fullcredit_ind>false</bbmd_all_fullcredit_ind>
  <bbmd_numbertype>none</bbmd_numbertype>
  <bbmd_partialcredit>false</bbmd_partialcredit>
  <bbmd_orientationtype>vertical</bbmd_orientationtype>
  <bbmd_is_extracredit>false</bbmd_is_extracredit>
  <qmd_absolutescore_max>{{ points }}</qmd_absolutescore_max>
  <qmd_weighting>{{ points if section == "Random Block" else 0 }}</qmd_weighting>
  <qmd_instructornotes/>
</{{ level | lower }}metadata>
{%- endmacro %}
{% macro opening(ident, title, owner, points, rubric="") -%}
<?xml version="1.0" encoding="UTF-8"?>
<questestinterop>
<assessment title="{{ title }}">
{{ metadata("Assessment", ident, owner, points) }}
<rubric view="All"><flow_mat class="Block">{{ text(rubric) }}</flow_mat></rubric>
<presentation_material><flow_mat class="Block">{{ text("") }}</flow_mat></presentation_material>
<section>
{{ metadata("Section", ident ~ "s", owner, points) }}
{%- endmacro %}
{% macro closing() -%}
</section>
</assessment>
</questestinterop>
{%- endmacro %}
