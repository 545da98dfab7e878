import pytest
from werkzeug.exceptions import TooManyRequests

from exgen.web.throttle import Throttle


def test_a_burst_is_allowed_and_then_a_steady_rate():
    now = 0.0
    throttle = Throttle(burst=3, per_second=0.5, clock=lambda: now)
    for pause, allowed in [(0, 3), (2, 1), (4, 2), (1000, 3)]:
        now += pause
        for _ in range(allowed):
            throttle.admit("a")
        with pytest.raises(TooManyRequests, match="Wait 2 seconds"):
            throttle.admit("a")
    throttle.admit("b")
