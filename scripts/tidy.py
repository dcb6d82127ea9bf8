#!/usr/bin/env python3
"""Runs clang-tidy on C++ files: tidy.py BUILD_FOLDER FILE...

Nearly all of clang-tidy's time goes into the headers that every file includes. So the files of one folder are checked
as a single text. Where that reports anything, which a clash of private names can cause too, each half is checked in the
same way, down to single files. Only what a file gives by itself is a finding.
"""
import json
import os
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def preprocessor_flags(build: Path) -> list[str]:
    """Those of all targets together, so that they also serve the files that no default target builds."""
    flags: dict[str, None] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags.update((word, None) for word in words if word.startswith(("-I", "-D", "-isystem", "-std=")))
    return list(flags)


def tidy(files: list[Path], flags: list[str]) -> str:
    """What clang-tidy reports; empty if it passes."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.write("\n".join(file.read_text() for file in files))
        joined.flush()
        source = str(files[0]) if len(files) == 1 else joined.name
        command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", source, "--", *flags]
        result = subprocess.run([*command, f"-iquote{files[0].parent}"], capture_output=True, text=True, check=False)
    return "" if result.returncode == 0 else result.stdout + result.stderr or f"clang-tidy failed on {source}\n"


def findings(files: list[Path], flags: list[str]) -> str:
    report = tidy(files, flags)
    if not report or len(files) == 1:
        return report
    middle = len(files) // 2
    return findings(files[:middle], flags) + findings(files[middle:], flags)


def main() -> int:
    flags = preprocessor_flags(Path(sys.argv[1]))
    folders: dict[Path, list[Path]] = defaultdict(list)
    for file in map(Path, sys.argv[2:]):
        folders[file.parent].append(file.resolve())
    largest_first = sorted(folders.values(), key=len, reverse=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        report = "".join(pool.map(lambda files: findings(files, flags), largest_first))
    print(report or f"clang-tidy passes on {len(sys.argv) - 2} files")
    return 1 if report else 0


if __name__ == "__main__":
    sys.exit(main())
