"""No failure may pass for an answer."""

import os
import pickle
import signal
import tempfile
import unittest
from collections.abc import Callable
from typing import Any
from unittest import mock

import rdflib
import sequoia_owl as owl
from common import MENU, new_folder, ontology

SMALL = "SubClassOf(:A :B) ClassAssertion(:A :a)"
INCOMPLETE = ontology("Import(<urn:absent>) " + SMALL)

CALLS: dict[str, Callable[..., Any]] = {
    "classify": owl.classify,
    "realize": owl.realize,
    "entails": lambda source, **options: owl.entails(source, ontology("SubClassOf(:B :A)"), **options),
    "query": lambda source, **options: owl.query(source, "B", **options),
    "explain": lambda source, **options: owl.explain(source, "B SubClassOf A", **options),
    "diff from": lambda source, **options: owl.diff(source, MENU, **options),
    "diff to": lambda source, **options: owl.diff(MENU, source, **options),
    "add_inferences": lambda source, **options: owl.add_inferences(rdflib.Graph(), source, **options),
}


class FailureTest(unittest.TestCase):
    def assert_each_raises(self, kind: type[Exception], message: str, source: object, **options: object) -> None:
        for name, call in CALLS.items():
            with self.subTest(name), self.assertRaisesRegex(kind, message) as caught:
                call(source, **options)
            self.assertIs(type(caught.exception), kind)

    def test_incomplete(self) -> None:
        self.assert_each_raises(owl.IncompleteError, "urn:absent", INCOMPLETE)
        self.assert_each_raises(owl.IncompleteError, "urn:absent", INCOMPLETE, allow="rule")

    def test_the_partial_answer_survives_a_process_pool(self) -> None:
        with self.assertRaises(owl.IncompleteError) as caught:
            owl.query(INCOMPLETE, "B")
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((error.kinds, error.partial), (("missing import",), {"urn:A", "urn:B"}))

    def test_an_allowed_omission_warns_but_gives_no_verdict(self) -> None:
        with self.assertWarnsRegex(UserWarning, "urn:absent") as caught:
            self.assertEqual(owl.query(INCOMPLETE, "B", allow=["missing import"]), {"urn:A", "urn:B"})
        self.assertEqual(caught.filename, __file__)
        for name in ("entails", "explain"):
            self.assertRaises(owl.IncompleteError, CALLS[name], INCOMPLETE, allow="missing import")

    def test_approximate(self) -> None:
        self.assertRaises(owl.IncompleteError, owl.classify, MENU, approximate=True)

    def test_text_imports_nothing_by_accident(self) -> None:
        folder = new_folder(self)
        (folder / "other.ofn").write_text("Ontology(<urn:other>)")
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder)
        with mock.patch.object(tempfile, "tempdir", str(folder)):
            for iri in ("urn:other", "other.ofn", "../other.ofn", "../../other.ofn"):
                self.assertRaises(owl.IncompleteError, owl.classify, ontology(f"Import(<{iri}>)"))
            self.assertRaises(owl.IncompleteError, owl.diff, "Ontology(<urn:other>)", ontology("Import(<urn:other>)"))
        self.assertEqual(os.listdir(folder), ["other.ofn"])

    def test_inconsistent(self) -> None:
        clash = ontology(SMALL + " SubClassOf(:B :A) ClassAssertion(owl:Nothing :b)")
        self.assert_each_raises(owl.InconsistentError, "inconsistent", clash)

    def test_unreadable_input(self) -> None:
        self.assert_each_raises(owl.Error, "absent.owl", "absent.owl")
        self.assert_each_raises(owl.Error, r"error: source \d:1:", ontology(SMALL)[:-3])

    def test_wrong_arguments(self) -> None:
        self.assert_each_raises(TypeError, "not int", 3)
        self.assert_each_raises(TypeError, "time_out", MENU, time_out=3)
        self.assertRaises(ValueError, owl.query, [], "A")
        for expression in ("Absent", "-", "--help", ""):
            self.assertRaises(owl.Error, owl.query, MENU, expression)

    def test_limits(self) -> None:
        silent = new_folder(self) / "pipe"
        os.mkfifo(silent)
        self.assert_each_raises(owl.LimitError, "time", silent, timeout=0.05)
        self.assert_each_raises(owl.LimitError, "time", MENU, timeout=0)
        self.assert_each_raises(owl.LimitError, "memory", silent, memory_limit="1M", timeout=20)

    def test_a_program_that_fails_in_another_way(self) -> None:
        program = new_folder(self) / "sequoia"
        with mock.patch("sequoia_owl._program.PROGRAM", program):
            self.assert_each_raises(owl.Error, "could not be started", MENU)
            for script, message in [
                ("echo 'entailed'; kill -KILL $$", "signal 9"),
                ("echo 'version not found' >&2; exit 1", "version not found"),
                ("exit 6", "status 6"),
            ]:
                program.write_text(f"#!/bin/sh\n{script}\n")
                program.chmod(0o755)
                self.assert_each_raises(owl.Error, message, MENU)

    def test_a_status_that_would_be_lost(self) -> None:
        self.addCleanup(signal.signal, signal.SIGCHLD, signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assert_each_raises(owl.Error, "SIGCHLD", MENU)
