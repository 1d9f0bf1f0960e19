"""One line of progress on a terminal, for jobs that take a while."""

import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

_QUIET_SECONDS = 1.5
_REDRAW_SECONDS = 0.25
_WIDTH = 70


class Progress:
    def __init__(self) -> None:
        self.step = "working"
        self._file: Path | None = None
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._draw, daemon=True)
        if sys.stderr is not None and sys.stderr.isatty():
            self._thread.start()

    def watch(self, file: Path) -> None:
        """Show this file's size as it grows."""
        self._file = file

    def stop(self) -> None:
        self._stopped.set()
        if self._thread.is_alive():
            self._thread.join()

    def _draw(self) -> None:
        started = time.monotonic()
        if self._stopped.wait(_QUIET_SECONDS):
            return
        while not self._stopped.wait(_REDRAW_SECONDS):
            done = ""
            with suppress(OSError):
                done = f", {self._file.stat().st_size / 1e6:,.0f} MB" if self._file else ""
            line = f"{self.step}{done} ({time.monotonic() - started:.0f} s)"
            print(f"\r{line:{_WIDTH}}", end="", file=sys.stderr, flush=True)
        print(f"\r{'':{_WIDTH}}\r", end="", file=sys.stderr, flush=True)
