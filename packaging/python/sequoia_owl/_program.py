"""Runs the program in a child process, and turns each way in which it can fail into an exception."""

from __future__ import annotations

import os
import re
import signal
import subprocess
import time
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from ._errors import Error, IncompleteError, InconsistentError, LimitError
from ._sources import without_temporary_paths

PROGRAM = Path(__file__).absolute().parent / "bin" / "sequoia"
DONE, REFUTED, INCONSISTENT, INCOMPLETE, LIMIT_REACHED = 0, 1, 3, 4, 5

Answer = TypeVar("Answer")


@dataclass(frozen=True)
class Reply:
    status: int
    output: str
    messages: str


@dataclass
class Call:
    """One call of the module, with its options. Its runs of the program share the time limit."""

    timeout: float | None = None
    memory_limit: str | None = None
    catalog: str | os.PathLike[str] | None = None
    fetch_imports: bool = False
    allow: str | Iterable[str] = ()
    approximate: bool = False
    _replies: list[Reply] = field(init=False, default_factory=list)
    _start: float = field(init=False, default_factory=time.monotonic)

    def __post_init__(self) -> None:
        self.allow = [self.allow] if isinstance(self.allow, str) else list(self.allow)

    def run(self, command: str, flags: list[str], operands: list[str]) -> Reply:
        """Gives a verdict or an answer, which may be incomplete. Hand what comes of it to `finish`."""
        reply = self._execute(command, ["--strict", *flags], operands)
        self._replies.append(reply)
        if reply.status == INCONSISTENT and "--inconsistent" not in flags:
            raise InconsistentError("the ontology is inconsistent")
        return reply

    def require_consistency(self, files: list[str]) -> None:
        """Everything follows from an inconsistent ontology, so the program does not always say that it is."""
        if self._execute("consistency", [], files).status == INCONSISTENT:
            raise InconsistentError("the ontology is inconsistent")

    def finish(self, answer: Answer) -> Answer:
        messages = "\n".join(dict.fromkeys(reply.messages for reply in self._replies)).strip()
        if any(reply.status == INCOMPLETE for reply in self._replies):
            kinds = re.findall(
                r"^sequoia: warning: the answer may be incomplete: (.*?) \(\d+\)", messages, re.MULTILINE
            )
            raise IncompleteError(messages, tuple(sorted(set(kinds))), answer)
        for warning in dict.fromkeys(re.findall(r"^sequoia: warning: .*(?:\n .*)*", messages, re.MULTILINE)):
            warnings.warn(warning, stacklevel=3)
        return answer

    def _flags(self) -> list[str]:
        flags = []
        if self.timeout is not None:
            left = self.timeout - (time.monotonic() - self._start)
            if left <= 0:
                raise LimitError(f"out of time after {self.timeout} seconds")
            flags.append(f"--timeout={left:.6g}")
        if self.memory_limit is not None:
            flags.append(f"--memory-limit={self.memory_limit}")
        if self.catalog is not None:
            flags.append(f"--catalog={os.fspath(self.catalog)}")
        if self.fetch_imports:
            flags.append("--fetch-imports")
        if self.allow:
            flags.append(f"--allow={','.join(self.allow)}")
        if self.approximate:
            flags.append("--approximate")
        return flags

    def _execute(self, command: str, flags: list[str], operands: list[str]) -> Reply:
        if signal.getsignal(signal.SIGCHLD) == signal.SIG_IGN:
            raise Error("SIGCHLD is ignored, so a failure of sequoia would look like an answer")
        arguments = [str(PROGRAM), command, *flags, *self._flags(), "--", *operands]
        try:
            child = subprocess.run(arguments, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        except OSError as error:
            raise Error(f"sequoia could not be started: {error}") from error
        status, messages = child.returncode, without_temporary_paths(child.stderr.decode(errors="replace")).strip()
        if status == LIMIT_REACHED:
            raise LimitError(messages)
        if status < 0:
            raise Error(f"sequoia was ended by signal {-status} ({signal.strsignal(-status)})\n{messages}".strip())
        # The dynamic loader fails with status 1 too.
        is_verdict = status == REFUTED and (child.stdout or "sequoia: nothing to save" in messages)
        if not is_verdict and status not in (DONE, INCONSISTENT, INCOMPLETE):
            raise Error(messages or f"sequoia ended with status {status}")
        return Reply(status, child.stdout.decode(), messages)
