"""Refusing requests that come too often."""

import math
import threading
import time
from collections import OrderedDict
from collections.abc import Callable

from werkzeug.exceptions import TooManyRequests

_MAX_CALLERS = 50_000


class Throttle:
    """Each caller may make `burst` requests at once, and `per_second` from then on."""

    def __init__(self, burst: int, per_second: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._burst, self._per_second, self._clock = burst, per_second, clock
        self._lock = threading.Lock()
        self._allowances: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def admit(self, caller: str) -> None:
        with self._lock:
            now = self._clock()
            allowance, then = self._allowances.pop(caller, (self._burst, now))
            allowance = min(self._burst, allowance + (now - then) * self._per_second)
            self._allowances[caller] = allowance - (allowance >= 1), now
            if len(self._allowances) > _MAX_CALLERS:
                self._allowances.popitem(last=False)
        if allowance < 1:
            wait = math.ceil((1 - allowance) / self._per_second)
            message = f"That is too many requests. Wait {wait} second{'s' * (wait > 1)}, then try again."
            raise TooManyRequests(message, retry_after=wait)
