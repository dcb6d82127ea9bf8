"""What the tests of a release share. scripts/check-package runs them, with the wheel installed."""

import os
import tempfile
import unittest
from pathlib import Path

CHECKOUT = Path(__file__).parents[2]
MENU = CHECKOUT / "examples/menu.ofn"
SPECIALS = CHECKOUT / "examples/specials.ofn"
THING = "http://www.w3.org/2002/07/owl#Thing"


def released(pattern: str) -> Path:
    (file,) = Path(os.environ["SEQUOIA_RELEASE"]).glob(pattern)
    return file


def ontology(axioms: str) -> str:
    return f"Prefix(:=<urn:>) Ontology({axioms})"


def new_folder(test: unittest.TestCase) -> Path:
    folder = tempfile.TemporaryDirectory()
    test.addCleanup(folder.cleanup)
    return Path(folder.name)
