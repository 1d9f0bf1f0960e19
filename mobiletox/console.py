"""Rich's console, plain in a pipe and under NO_COLOR, and blind to markup in users' text."""

import os
from typing import TextIO

from rich.console import Console


def console(stream: TextIO, width: int | None = None) -> Console:
    styled = stream.isatty() and not os.environ.get("NO_COLOR")
    return Console(
        file=stream,
        width=width,
        force_terminal=styled,
        force_jupyter=False,
        color_system="auto" if styled else None,
        markup=False,
        emoji=False,
        highlight=False,
    )
