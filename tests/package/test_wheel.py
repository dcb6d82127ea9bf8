"""The wheel as a package, and the command that it installs."""

import subprocess
import sys
import unittest
from pathlib import Path

import sequoia_owl
from common import MENU, new_folder, released


def python(*arguments: object, cwd: "Path | None" = None) -> "subprocess.CompletedProcess[str]":
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)


class WheelTest(unittest.TestCase):
    def test_the_module_under_test_is_the_installed_one(self) -> None:
        self.assertTrue(Path(sequoia_owl.__file__).is_relative_to(sys.prefix))
        self.assertTrue(Path(sequoia_owl.__file__).with_name("py.typed").is_file())

    def test_every_file_matches_the_record(self) -> None:
        folder = new_folder(self)
        run = python("-m", "wheel", "unpack", "--dest", folder, released("sequoia_owl-*-py3-none-manylinux_2_34_*.whl"))
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertEqual(len(list(folder.glob("*/*.dist-info/licenses/NOTICE"))), 1)

    def test_the_command_keeps_its_input_and_status(self) -> None:
        command = [str(Path(sys.prefix, "bin/sequoia")), "entails", "/dev/stdin", str(MENU)]
        run = subprocess.run(command, input="Ontology()", capture_output=True, text=True, check=False)
        self.assertEqual((run.returncode, run.stdout), (1, "not entailed\n"))

    def test_rdflib_is_optional(self) -> None:
        script = "import sys; sys.modules['rdflib'] = None; import sequoia_owl; print(sequoia_owl.realize(sys.argv[1]))"
        self.assertIn("todaysSoup", python("-c", script, MENU.read_text()).stdout)

    def test_the_example_in_the_manual_prints_what_it_shows(self) -> None:
        checkout = MENU.parents[1]
        run = python("-m", "doctest", "--verbose", "docs/python.md", cwd=checkout)
        self.assertRegex(run.stdout, r"[1-9]\d* passed")
        self.assertEqual(run.returncode, 0, run.stdout)
