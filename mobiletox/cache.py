"""The user's cache folder, which holds what is slow to make anew. A job also runs without it."""

import hashlib
import marshal
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from pickle import UnpicklingError
from typing import Any

import jinja2
from platformdirs import user_cache_path

from mobiletox.release import VERSION


def cache_folder() -> Path:
    return user_cache_path("mobiletox", appauthor=False)


@contextmanager
def keeping(kept: Path) -> Iterator[Path]:
    """Yields a draft to write, so that other processes see the file whole or not at all."""
    kept.parent.mkdir(parents=True, exist_ok=True)
    draft = kept.with_name(f"draft-{os.getpid()}-{threading.get_ident()}{kept.suffix}")
    try:
        yield draft
        draft.replace(kept)
    finally:
        draft.unlink(missing_ok=True)


class CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Compiling them takes longer than a small job. Jinja notices when a text has changed."""

    def __init__(self, subject: str) -> None:
        super().__init__(str(cache_folder() / f"{subject}-{VERSION}"))

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        return super().get_cache_key(name)

    def load_bytecode(self, bucket: Any) -> None:
        with suppress(OSError, EOFError, UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Any) -> None:
        with suppress(OSError):  # Without a cache that can be written, each job compiles.
            Path(self.directory).mkdir(parents=True, exist_ok=True)
            super().dump_bytecode(bucket)


def read_yaml(path: Path) -> Any:
    """Parsed once for each text that the file has had."""
    text = path.read_bytes()
    digest = hashlib.sha256(text).digest()
    kept = cache_folder() / f"yaml-{VERSION}" / f"{path.parent.name}-{path.stem}"
    with suppress(OSError, EOFError, ValueError, TypeError):
        held = kept.read_bytes()
        seal, packed = held[: len(digest)], held[len(digest) :]
        if seal == hashlib.sha256(digest + packed).digest():
            return marshal.loads(packed)
    import yaml

    parsed = yaml.load(text.decode(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    with suppress(OSError, ValueError), keeping(kept) as draft:
        packed = marshal.dumps(parsed)
        draft.write_bytes(hashlib.sha256(digest + packed).digest() + packed)
    return parsed
