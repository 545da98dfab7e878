"""Open edX's own grader, run in its own environment. It answers each line of JSON with another."""

import gettext
import json
import sys
from functools import lru_cache
from unittest.mock import Mock

import django
from django.conf import settings
from lxml import etree

settings.configure(STATIC_URL="/static/")
django.setup()

from xblocks_contrib.problem.capa.capa_problem import LoncapaProblem, LoncapaSystem  # noqa: E402


@lru_cache(maxsize=1)
def load(xml):
    system = Mock(
        spec=LoncapaSystem,
        STATIC_URL="/static/",
        DEBUG=False,
        ajax_url="",
        anonymous_student_id="student",
        i18n=gettext.NullTranslations(),
        render_template=lambda name, context: "<div/>",
    )
    problem = LoncapaProblem(xml, "1", system, Mock(), seed=1)
    assert etree.fromstring(problem.get_html()).find(".//p") is not None
    assert problem.get_max_score() == len(problem.responders)
    return problem


def grade(xml, index, answer):
    """The box's points, which are 1 or 0, and its feedback. `answer` is text, or the positions picked."""
    problem = load(xml)
    responder = list(problem.responders.values())[index]
    (box,) = responder.answer_ids
    if isinstance(answer, list):
        picks = [f"choice_{position}" for position in answer]
        answer = picks if responder.xml.tag == "choiceresponse" else picks[0]
    marks = responder.evaluate_answers({box: answer}, problem.correct_map)
    return marks.get_npoints(box), marks.get_msg(box)


for line in sys.stdin:
    print(json.dumps(grade(*json.loads(line))), flush=True)
