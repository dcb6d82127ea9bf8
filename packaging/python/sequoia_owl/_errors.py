"""The ways in which a call ends without a complete answer."""

from typing import Any


class Error(Exception):
    """Unreadable input, an unknown name or a crash. The base of the other exceptions."""


class InconsistentError(Error):
    """The ontology is inconsistent. `explain(source)` finds the axioms to blame."""


class LimitError(Error):
    """The time or the memory ran out."""


class IncompleteError(Error):
    """Something was left out, so more may follow than was found.

    `kinds` names what, in the words that the option `allow` takes. `partial` is what the call found, or None if it
    has no verdict.
    """

    def __init__(self, message: str, kinds: tuple[str, ...] = (), partial: Any = None) -> None:
        super().__init__(message)
        self.kinds = kinds
        self.partial = partial
