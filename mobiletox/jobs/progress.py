"""One line of progress on a terminal, for jobs that take a while."""

import sys
import threading
import time
from collections.abc import Callable

_QUIET_SECONDS = 1.5
_REDRAW_SECONDS = 0.25
_WIDTH = 70


class Progress:
    def __init__(self, query_percent: Callable[[], float]) -> None:
        self.step = "working"
        self._query_percent = query_percent
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._draw, daemon=True)
        if sys.stderr is not None and sys.stderr.isatty():
            self._thread.start()

    def stop(self) -> None:
        self._stopped.set()
        if self._thread.is_alive():
            self._thread.join()

    def _draw(self) -> None:
        started = time.monotonic()
        if self._stopped.wait(_QUIET_SECONDS):
            return
        while not self._stopped.wait(_REDRAW_SECONDS):
            percent = self._query_percent()
            done = f", {percent:.0f}%" if percent > 0 else ""
            line = f"{self.step}{done} ({time.monotonic() - started:.0f} s)"
            print(f"\r{line:{_WIDTH}}", end="", file=sys.stderr, flush=True)
        print(f"\r{'':{_WIDTH}}\r", end="", file=sys.stderr, flush=True)
