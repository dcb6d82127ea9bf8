#!/usr/bin/python3
# The system's Python, since that is the one that has the package python3-yaml.
"""Runs the commands that the manual shows, taken from its pages. Usage: manual_test.py PROGRAM [TEST...]"""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import unittest
from pathlib import Path

import yaml

SOURCE = Path(__file__).resolve().parents[2]
PAGES = [SOURCE / "README.md", *sorted(SOURCE.glob("docs/**/*.md"))]
PROGRAM = Path(sys.argv.pop(1)).resolve()
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
HEADING = re.compile(r"^#+ (.*)$", re.MULTILINE)

# The ontology of the repository. That Caprese is a CheeseDish follows only with the import.
EDIT, IMPORT = "src/ontology/menu-edit.owl", "src/ontology/imports/food_import.owl"
DEFINITION = "EquivalentClasses(:CheeseDish ObjectSomeValuesFrom(:contains :Cheese))"
CAPRESE = "SubClassOf(:Caprese ObjectSomeValuesFrom(:contains :Mozzarella))"
PIZZA = "SubClassOf(:Pizza ObjectSomeValuesFrom(:contains :Mozzarella))"
NO_CAPRESE = "Declaration(Class(:Caprese))"
EMPTY_CLASS = "SubClassOf(:Caesar :Fish) SubClassOf(:Caesar :Cheese)"
CONTRADICTION = "ClassAssertion(:Fish :x) ClassAssertion(:Cheese :x)"
MISSING_IMPORT = "Import(<http://example.org/absent>)"
OPEN_STRING = '"'
FOOD = "DisjointClasses(:Fish :Cheese) Declaration(Class(:Mozzarella))"
MOZZARELLA = "SubClassOf(:Mozzarella :Cheese)"
CATALOG = """<catalog prefer="public" xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="http://example.org/food" uri="imports/food_import.owl"/>
</catalog>
"""


def blocks(text: str, language: str) -> list[str]:
    return [code for kind, code in FENCED.findall(text) if kind == language]


def recipes(page: str, heading: str, language: str = "sh") -> list[str]:
    """The code blocks between a heading and the next."""
    text = (SOURCE / "docs" / page).read_text(encoding="utf-8")
    _, section = text.split(f"# {heading}\n")
    return blocks(section.split("\n##")[0], language)


class Scratch(unittest.TestCase):
    """A folder to run shell lines in, with none of the user's settings."""

    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.work = self.new_folder()
        self.environment = {
            "PATH": f"{PROGRAM.parent}:{os.defpath}",
            "HOME": str(self.new_folder()),
            "TMPDIR": str(self.new_folder()),
            "LC_ALL": "C",
            "GIT_CONFIG_NOSYSTEM": "1",
        }

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.root))

    def attempt(self, script: str, **variables: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            ["bash", "-ec", script],
            cwd=self.work,
            env=self.environment | variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=120,
            check=False,
        )

    def shell(self, script: str, status: int = 0, **variables: str) -> str:
        ran = self.attempt(script, **variables)
        self.assertEqual(ran.returncode, status, f"{script}\n{ran.stdout}")
        return ran.stdout

    def write(self, name: str, text: str) -> None:
        (self.work / name).parent.mkdir(parents=True, exist_ok=True)
        (self.work / name).write_text(text, encoding="utf-8")

    def read(self, name: str) -> str:
        return (self.work / name).read_text(encoding="utf-8")


class Pages(Scratch):
    maxDiff = None

    def test_transcripts_print_what_they_show(self) -> None:
        """The `console` blocks of a page are one session: commands after "$ ", each followed by what it prints."""
        transcripts = {page: "".join(blocks(page.read_text(encoding="utf-8"), "console")) for page in PAGES}
        self.assertIn("$ sequoia", transcripts[SOURCE / "docs/tutorial.md"])
        replay = 'while IFS= read -r line; do echo "$ $line"; eval "$line" </dev/null || true; done <<<"$COMMANDS"'
        for page, shown in transcripts.items():
            if not shown:
                continue
            with self.subTest(page.name):
                self.work = self.new_folder()
                shutil.copytree(SOURCE / "examples", self.work / "examples")
                commands = "\n".join(re.findall(r"^\$ (.*)", shown, re.MULTILINE))
                self.assertEqual(self.shell(replay, COMMANDS=commands), shown)

    def test_links_lead_somewhere(self) -> None:
        def prose(page: Path) -> str:
            return FENCED.sub("", page.read_text(encoding="utf-8"))

        def anchors(page: Path) -> list[str]:
            return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in HEADING.findall(prose(page))]

        for page in PAGES:
            for name, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", re.sub(r"`[^`]*`", "", prose(page))):
                with self.subTest(f"{page.name}: {name}#{anchor}"):
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))


class Repository(Scratch):
    """A git repository with the layout of the Ontology Development Kit, and one commit."""

    def setUp(self) -> None:
        super().setUp()
        self.write("src/ontology/catalog-v001.xml", CATALOG)
        self.edit_import(FOOD, MOZZARELLA)
        self.edit(CAPRESE)
        self.shell("git init -qb main; git config user.name Test; git config user.email test@example.org")
        self.commit()

    def edit(self, *lines: str) -> None:
        self.write_ontology(EDIT, "menu", "Import(<http://example.org/food>)", *lines, DEFINITION)

    def edit_import(self, *lines: str) -> None:
        self.write_ontology(IMPORT, "food", *lines)

    def write_ontology(self, path: str, name: str, *lines: str) -> None:
        self.write(path, "\n".join([f"Prefix(:=<urn:>) Ontology(<http://example.org/{name}>", *lines, ")\n"]))

    def commit(self) -> None:
        self.shell("git add -A; git commit -q --allow-empty -m Edit")


class PullRequests(Repository):
    """The jobs run on a PATH without Sequoia, so they have to install it."""

    def setUp(self) -> None:
        super().setUp()
        launcher = self.root / "launcher"
        launcher.write_text(f'#!/bin/sh\ntouch "$TMPDIR/launched"\nexec "{PROGRAM}" "$@"\n')
        launcher.chmod(0o755)
        archive = self.root / "sequoia-0-linux-x86_64.tar.gz"
        with tarfile.open(archive, "w:gz") as tar:
            tar.add(launcher, "sequoia-0-linux-x86_64/bin/sequoia")
        self.environment["PATH"] = os.defpath
        self.settings = {
            "SEQUOIA_URL": archive.as_uri(),
            "SEQUOIA_SHA256": hashlib.sha256(archive.read_bytes()).hexdigest(),
        }
        self.shell("git update-ref refs/remotes/origin/main HEAD")

    def github(self) -> tuple[int, str]:
        (text,) = recipes("recipes.md", "GitHub Actions", "yaml")
        workflow = yaml.safe_load(text)
        temporary = self.new_folder()
        paths, summary = temporary / "paths", temporary / "summary"
        paths.touch()
        summary.touch()
        variables = workflow["env"] | self.settings
        variables |= {"RUNNER_TEMP": str(temporary), "GITHUB_BASE_REF": "main"}
        variables |= {"GITHUB_PATH": str(paths), "GITHUB_STEP_SUMMARY": str(summary)}
        for script in (step["run"] for step in workflow["jobs"]["reason"]["steps"] if "run" in step):
            path = ":".join([*paths.read_text().splitlines(), os.defpath])
            if status := self.attempt(script, PATH=path, **variables).returncode:
                return status, summary.read_text()
        return 0, summary.read_text()

    def gitlab(self) -> tuple[int, str]:
        (text,) = recipes("recipes.md", "GitLab CI", "yaml")
        job = yaml.safe_load(text)["reason"]
        (artifact,) = job["artifacts"]["paths"]
        self.write(artifact, "")
        base = self.shell("git rev-parse origin/main").strip()
        variables = job["variables"] | self.settings | {"CI_MERGE_REQUEST_DIFF_BASE_SHA": base}
        return self.attempt("\n".join(job["script"]), **variables).returncode, self.read(artifact)

    def expect(self, status: int, change: str | None = None) -> None:
        self.commit()
        for job in (self.github, self.gitlab):
            with self.subTest(job.__name__):
                result, report = job()
                self.assertEqual(result, status)
                if change:
                    self.assertIn(change, report)

    def test_growth_passes(self) -> None:
        self.edit(CAPRESE, PIZZA)
        self.expect(0, "`Pizza` SubClassOf `CheeseDish`")
        self.assertTrue(Path(self.environment["TMPDIR"], "launched").exists())

    def test_a_loss_through_an_import_fails(self) -> None:
        self.edit_import(FOOD)
        self.expect(1, "`Caprese` SubClassOf `CheeseDish`")

    def test_an_unsatisfiable_class_fails(self) -> None:
        self.edit(CAPRESE, EMPTY_CLASS)
        self.expect(1)

    def test_a_missing_import_fails(self) -> None:
        self.edit(MISSING_IMPORT, CAPRESE)
        self.expect(4)

    def test_another_archive_is_not_run(self) -> None:
        self.settings["SEQUOIA_SHA256"] = "0" * 64
        self.expect(1)
        self.assertFalse(Path(self.environment["TMPDIR"], "launched").exists())


class Builds(Repository):
    def test_a_stale_taxonomy_fails(self) -> None:
        save, check = recipes("recipes.md", "A taxonomy under version control")
        self.shell(save + check)
        self.edit(CAPRESE, PIZZA)
        self.assertIn("+ Pizza", self.shell(check, status=1))
        self.shell(save + check)

    def test_make_fails_again_and_keeps_the_last_good_taxonomy(self) -> None:
        (makefile,) = recipes("recipes.md", "Make", "make")
        self.write("src/ontology/Makefile", makefile)
        make, taxonomy = "make -C src/ontology", "src/ontology/taxonomy.ofn"
        self.shell(f"{make}; {make} --question")
        good = self.read(taxonomy)
        self.assertIn("SubClassOf(<urn:Caprese> <urn:CheeseDish>)", good)
        for fault, status in ((EMPTY_CLASS, 1), (OPEN_STRING, 2), (CONTRADICTION, 3), (MISSING_IMPORT, 4)):
            with self.subTest(status):
                self.shell("find src -type f -exec touch -d yesterday --reference=.git {} +")
                self.edit_import(fault, FOOD, MOZZARELLA)
                for _ in range(2):
                    self.assertIn(f"Error {status}", self.shell(make, status=2))
                self.assertEqual(self.read(taxonomy), good)

    def test_the_rows_for_robot_fail_without_an_import(self) -> None:
        text = (SOURCE / "docs/recipes.md").read_text(encoding="utf-8")
        rows = re.findall(r"^\| `robot .*\| `(sequoia [^`]*)`", text, re.MULTILINE)
        self.assertTrue(rows)
        for imports, status in (("", 0), (MISSING_IMPORT, 4)):
            for path in ("in.owl", "old.owl", "new.owl"):
                declarations = "Declaration(Class(:A)) Declaration(Class(:B)) Declaration(ObjectProperty(:P))"
                self.write_ontology(path, "in", imports, declarations, "SubClassOf(:A :B)")
            # An explanation that has been found is certain, whatever is missing.
            for row in rows:
                with self.subTest(row):
                    self.shell(row, status=0 if "--axiom" in row else status)


class Git(Repository):
    GROWTH = "Classes added (1)\n+ Pizza\n\nSubsumptions gained (1)\n+ Pizza SubClassOf CheeseDish\n"

    def set_up_from(self, heading: str) -> None:
        (script,) = recipes("recipes.md", heading)
        self.shell(script)
        self.commit()

    def changed_lines(self, command: str) -> list[str]:
        return re.findall(r"^[-+][^-+].*", self.shell(command), re.MULTILINE)

    def test_the_alias_gives_each_side_its_imports(self) -> None:
        self.set_up_from("What have my edits changed?")
        self.assertEqual(self.shell("git inferred"), "")
        self.edit(CAPRESE, PIZZA)
        self.assertEqual(self.shell("cd src/ontology; git inferred", status=1), self.GROWTH)
        self.edit_import(FOOD)
        self.commit()
        self.assertIn("- Caprese SubClassOf CheeseDish", self.shell("git inferred HEAD~", status=1))
        self.assertEqual(os.listdir(self.environment["TMPDIR"]), [])

    def test_the_driver_finds_the_imports_from_any_folder(self) -> None:
        self.set_up_from("Inferences in `git diff`")
        self.edit(CAPRESE, PIZZA)
        for command in ("git diff", "cd src/ontology; git diff"):
            self.assertEqual(self.shell(command), f"{EDIT}\n{self.GROWTH}")
        self.assertEqual(self.changed_lines("git diff --no-ext-diff"), [f"+{PIZZA}"])
        self.edit(NO_CAPRESE)
        self.commit()
        self.assertEqual(self.changed_lines("git diff HEAD~ HEAD"), ["- Caprese SubClassOf CheeseDish"])

    def test_the_driver_takes_a_new_file(self) -> None:
        self.set_up_from("Inferences in `git diff`")
        self.shell(f"git rm -q --cached {EDIT}; git commit -qm Remove; git add {EDIT}")
        self.assertIn("+ Caprese SubClassOf CheeseDish", self.changed_lines("git diff --cached"))

    def test_textconv_shows_only_real_changes(self) -> None:
        self.set_up_from("Inferences in `git log -p` and `git show`")
        self.edit("# A comment changes no inference.", CAPRESE)
        self.assertEqual(self.changed_lines("git diff"), [])
        self.edit(CAPRESE, PIZZA)
        growth = ["+Declaration(Class(<urn:Pizza>))", "+SubClassOf(<urn:Pizza> <urn:CheeseDish>)"]
        self.assertEqual(self.changed_lines("cd src/ontology; git diff"), growth)
        self.commit()
        self.assertEqual(self.changed_lines("git show"), growth)
        self.assertEqual(self.changed_lines("git log -p -1"), growth)
        self.assertEqual(self.changed_lines("git show --no-textconv"), [f"+{PIZZA}"])
        self.edit(OPEN_STRING)
        self.assertIn("+# status 2", self.changed_lines("git diff"))


class Clusters(Repository):
    """There are fewer files than parts."""

    def setUp(self) -> None:
        super().setUp()
        self.shell("git clone -q . ontologies/menu")
        split, self.join = recipes("batch.md", "Spreading a batch over machines")
        self.shell(split)

    def expect_a_row_for_each_file(self, run: str) -> None:
        self.shell(run + self.join)
        report = self.read("report.jsonl")
        rows = [json.loads(line) for line in report.splitlines()]
        files = [f"ontologies/menu/{path}" for path in (IMPORT, EDIT)]
        self.assertEqual([(row["file"], row["outcome"]) for row in rows], [(file, "ok") for file in files])
        taxonomy = self.work / rows[1]["output"]
        self.assertIn("SubClassOf(<urn:Caprese> <urn:CheeseDish>)", taxonomy.read_text())
        written = taxonomy.stat().st_mtime_ns
        self.shell(run + self.join)
        self.assertEqual((self.read("report.jsonl"), taxonomy.stat().st_mtime_ns), (report, written))

    def test_gnu_parallel(self) -> None:
        self.write("machines.txt", ":\n")
        (run,) = recipes("batch.md", "GNU parallel")
        self.expect_a_row_for_each_file(run)

    def test_the_script_for_slurm(self) -> None:
        (script,) = recipes("batch.md", "Slurm")
        self.write("classify.sh", script)
        first, last = re.findall(r"--array=(\d+)-(\d+)", script)[0]
        run = f"for task in $(seq {first} {last}); do SLURM_ARRAY_TASK_ID=$task bash classify.sh; done\n"
        self.expect_a_row_for_each_file(run)


if __name__ == "__main__":
    unittest.main()
