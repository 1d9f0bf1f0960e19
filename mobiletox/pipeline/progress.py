"""One line of progress on a terminal, for jobs that take a while."""

import sys
import threading
from contextlib import suppress
from pathlib import Path

_QUIET_SECONDS = 1.5
_REDRAW_SECONDS = 0.25


class Progress:
    def __init__(self, shown: bool = True) -> None:
        self.step = "working"
        self._file: Path | None = None
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._draw, daemon=True)
        if shown and sys.stderr is not None and sys.stderr.isatty():
            self._thread.start()

    def watch(self, file: Path) -> None:
        """Show this file's size as it grows."""
        self._file = file

    def stop(self) -> None:
        self._stopped.set()
        if self._thread.is_alive():
            self._thread.join()

    def _draw(self) -> None:
        if self._stopped.wait(_QUIET_SECONDS):
            return
        from rich import progress

        from mobiletox.console import console

        screen = console(sys.stderr)
        if not screen.is_terminal:
            return
        columns = (
            progress.SpinnerColumn("line"),
            "{task.description}",
            progress.TimeElapsedColumn(),
        )
        with progress.Progress(
            *columns, console=screen, transient=True, auto_refresh=False, redirect_stdout=False
        ) as line:
            task = line.add_task(self.step)
            while not self._stopped.wait(_REDRAW_SECONDS):
                done = ""
                with suppress(OSError):
                    done = f", {self._file.stat().st_size / 1e6:,.0f} MB" if self._file else ""
                line.update(task, description=self.step + done, refresh=True)
