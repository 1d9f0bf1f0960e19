"""Runs a command's function, and turns its end into a message and an exit status."""

import contextlib
import gc
import io
import os
import signal
import socket
import sys
import threading
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

import mobiletox
from mobiletox.cli.parser import make_parser
from mobiletox.errors import InputError, MobiletoxNote, MobiletoxWarning, ValidationError

FAILED_VALIDATION = 1
BAD_INPUT = 2
INTERRUPTED = 130
CLOSED_PIPE = 141

_SMALL_BYTES = 10_000
_COLORS = {"error": "bold red", "warning": "yellow", "note": "dim"}
_interrupted = threading.Event()


def _say(text: object, label: str = "") -> None:
    if not sys.stderr.isatty():
        print(f"{label}: {text}" if label else text, file=sys.stderr)
        return
    from rich.text import Text

    from mobiletox.console import console

    parts = [(f"{label}: ", _COLORS[label])] if label else []
    line = Text.assemble(*parts, str(text), style="dim" if label == "note" else "")
    console(sys.stderr).print(line, soft_wrap=True)


def _show_warning(message: object, *_: object, **__: object) -> None:
    _say(message, "note" if isinstance(message, MobiletoxNote) else "warning")


def _interrupt(*_: object) -> None:
    # DuckDB and Polars wrap this exception in their own, so the flag tells what happened.
    if not _interrupted.is_set():  # A second signal would cut the cleaning up short.
        _interrupted.set()
        raise KeyboardInterrupt


def _stop_queries_on_signal() -> None:
    """Python runs a handler only between its own steps, and one query may take minutes. A signal
    also wakes this thread, which needs no such turn."""
    reader, writer = socket.socketpair()
    writer.setblocking(False)
    signal.set_wakeup_fd(writer.detach())

    def watch() -> None:
        while reader.recv(1):
            if engines := sys.modules.get("mobiletox.model.duck"):
                engines.interrupt_all()

    threading.Thread(target=watch, daemon=True).start()


class _WithoutFrames:
    """Pandera imports pandas, PySpark and Hypothesis wherever they are installed. That takes
    longer than a small job, and a command line has no use for them."""

    @staticmethod
    def find_spec(name: str, *_: object) -> None:
        if name in ("hypothesis", "numpy", "pandas", "pyspark"):
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)


def _prepare_process() -> None:
    if "serve" not in sys.argv:  # Datasette's plugins may want frames, and it minds signals itself.
        sys.meta_path.insert(0, _WithoutFrames)
        _stop_queries_on_signal()
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"):
        # Each system has some of them, and nohup asks that SIGHUP be ignored.
        number = getattr(signal, name, None)
        if number and (name != "SIGHUP" or signal.getsignal(number) != signal.SIG_IGN):
            signal.signal(number, _interrupt)
    gc.set_threshold(200_000)


def _choose_threads(options: dict[str, Any]) -> None:
    """On a few rows, handing work between threads takes longer than the work."""
    given = [
        value for name, value in options.items() if isinstance(value, str) and name != "output"
    ]
    paths = [Path(value.partition("#")[0]) for value in given]
    paths = list(filter(os.path.lexists, paths))
    if (
        options["threads"] is None
        and "-" not in given
        and all(p.is_file() and p.stat().st_size < _SMALL_BYTES for p in paths)
    ):
        options["threads"] = 1
    if options["threads"]:
        # Polars reads this when it is imported.
        os.environ["POLARS_MAX_THREADS"] = str(min(max(options["threads"], 1), 1024))


def _run(command: str, options: dict[str, Any]) -> None:
    if "threads" in options:
        _choose_threads(options)
    if "output" in options and options["output"] is None:
        options["output"] = sys.stdout
    with warnings.catch_warnings():
        warnings.simplefilter("always", MobiletoxWarning)
        warnings.showwarning = _show_warning
        result = getattr(mobiletox, command.replace("-", "_"))(**options)
    if command == "build":
        print(f"Built {options['output']}; all {result.height} checks passed.")
    elif command == "export":
        print(f"Wrote {result.height} files to {options['directory']}.")
    elif command == "validate" and options["file"] is None:
        _say(f"All {result['rows_written'][0]} checks passed.")


def main(arguments: Sequence[str] | None = None) -> int:
    options = vars(make_parser().parse_args(arguments))
    command = options.pop("command")
    try:
        _run(command, options)
    except BaseException as error:
        if _interrupted.is_set() or isinstance(error, KeyboardInterrupt):
            with contextlib.suppress(OSError):  # After SIGHUP the terminal is gone.
                _say("interrupted")
            return INTERRUPTED
        return _report(error, command)
    return 0


def run_process(arguments: Sequence[str] | None = None) -> NoReturn:
    """Main, for a process of its own. Collecting garbage during the imports and tearing the
    engines down at exit would together take a fifth of a small job's time."""
    _prepare_process()
    status = main(arguments)
    with contextlib.suppress(OSError):
        sys.stdout.flush()
        sys.stderr.flush()
    os._exit(status)


def _report(error: BaseException, command: str) -> int:
    match error:
        case BrokenPipeError():
            # Python would otherwise complain once more as it flushes at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return CLOSED_PIPE
        case ValidationError():
            _say(error, "error")
            return FAILED_VALIDATION
        case InputError():
            _say(error.describe() if command == "validate" else error, "error")
        case OSError():
            place = f"{error.filename}: " if error.filename else ""
            _say(f"{place}{error.strerror or error}", "error")
        case _:
            raise error
    return BAD_INPUT
