"""Turns paths, text and graphs into files for the program."""

from __future__ import annotations

import os
import re
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Union

if TYPE_CHECKING:
    from rdflib import Graph

Source = Union[str, bytes, "os.PathLike[str]", "Graph"]

# The program looks for imports beside a file, and an import of `../other.owl` must not find a stranger's either.
_HIDING_PLACE = "_/" * 8 + "text"


@contextmanager
def as_files(*sources: Source) -> Iterator[list[str]]:
    if not sources:
        raise ValueError("the list of sources is empty")
    with tempfile.TemporaryDirectory(prefix="sequoia-") as folder:
        yield [_as_file(source, Path(folder, str(number))) for number, source in enumerate(sources, 1)]


def without_temporary_paths(messages: str) -> str:
    return re.sub(rf"{re.escape(tempfile.gettempdir())}/sequoia-\w+/(\d+)/{_HIDING_PLACE}", r"source \1", messages)


def _as_file(source: Source, folder: Path) -> str:
    if isinstance(source, os.PathLike) or (isinstance(source, str) and not re.search(r"[\n\r<{]", source)):
        path = os.fsdecode(source)
        return "./-" if path == "-" else path
    file = folder / _HIDING_PLACE
    file.parent.mkdir(parents=True)
    rdflib = sys.modules.get("rdflib")
    if isinstance(source, bytes):
        file.write_bytes(source)
    elif isinstance(source, str):
        # The byte order mark overrules the encoding in an XML declaration.
        file.write_bytes(source.encode("utf-8-sig"))
    elif rdflib and isinstance(source, rdflib.Graph):
        from ._graphs import write_graph

        write_graph(source, file)
    else:
        raise TypeError(f"expected a path, text or an rdflib graph, not {type(source).__name__}")
    return str(file)
