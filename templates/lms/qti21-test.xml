<?xml version="1.0" encoding="UTF-8"?>
<assessmentTest xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1" identifier="{{ quiz.ident }}" title="{{ quiz.title }}">
  <outcomeDeclaration identifier="SCORE" cardinality="single" baseType="float"/>
  <testPart identifier="part" navigationMode="nonlinear" submissionMode="individual">
    <itemSessionControl maxAttempts="1" showFeedback="true" allowReview="true"/>
    {% for place, items in sections %}
    <assessmentSection identifier="problem{{ place.number }}" title="{{ place.title }}" visible="true">
      <selection select="1"/>
      {% if rubric and loop.first %}
      <rubricBlock view="candidate"><div>{{ rubric | safe }}</div></rubricBlock>
      {% endif %}
      {% for name, _ in items %}
      <assessmentItemRef identifier="{{ name }}" href="{{ name }}.xml"/>
      {% endfor %}
    </assessmentSection>
    {% endfor %}
  </testPart>
  <outcomeProcessing>
    <setOutcomeValue identifier="SCORE"><sum><testVariables variableIdentifier="SCORE"/></sum></setOutcomeValue>
  </outcomeProcessing>
</assessmentTest>
