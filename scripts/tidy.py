#!/usr/bin/env python3
"""Runs clang-tidy on C++ files: tidy.py BUILD_FOLDER FILE...

Nearly all of clang-tidy's time goes into the libraries' headers. So the common ones are precompiled, the files of one
folder are checked as a single text, and the version is one that does not match its checks against system headers.
A text that does not compile, as when private names clash, is checked again in halves.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VERSION = 22


def preprocessor_flags(build: Path) -> list[str]:
    """Those of all targets together, so that they also serve the files that no default target builds."""
    flags: dict[str, None] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags.update((word, None) for word in words if word.startswith(("-I", "-D", "-isystem", "-std=")))
    return list(flags)


def precompile(header: Path, flags: list[str]) -> list[str]:
    """The flags with which clang-tidy reads the system headers that several files include."""
    texts = (file.read_text() for folder in ("src", "tests") for file in (ROOT / folder).rglob("*.[ch]pp"))
    counts = Counter(line for text in texts for line in re.findall(r"^#include <.*>", text, re.MULTILINE))
    header.write_text("".join(f"{line}\n" for line in sorted(counts) if counts[line] >= 4))
    output = f"{header}.pch"
    subprocess.run([f"clang++-{VERSION}", *flags, "-w", "-fpch-instantiate-templates", header, "-o", output], check=True)
    return [*flags, "-include-pch", output]


def tidy(files: list[Path], flags: list[str]) -> str:
    """What clang-tidy reports; empty if it passes."""
    lines = [(f"{file}:{number}", line) for file in files for number, line in enumerate(file.open(), 1)]
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(line for _, line in lines)
        joined.flush()
        command = [f"clang-tidy-{VERSION}", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", joined.name, "--", *flags]
        result = subprocess.run([*command, f"-iquote{files[0].parent}"], capture_output=True, text=True, check=False)
    if result.returncode == 0:
        return ""
    report = result.stdout + result.stderr or f"clang-tidy failed in {files[0].parent}\n"
    return re.sub(re.escape(joined.name) + r":(\d+)", lambda place: lines[int(place[1]) - 1][0], report)


def findings(files: list[Path], flags: list[str]) -> str:
    report = tidy(files, flags)
    if "clang-diagnostic-error" not in report or len(files) == 1:
        return report
    middle = len(files) // 2
    return findings(files[:middle], flags) + findings(files[middle:], flags)


def main() -> int:
    build = Path(sys.argv[1])
    flags = precompile(build / "common.hpp", preprocessor_flags(build))
    folders: dict[Path, list[Path]] = defaultdict(list)
    for file in map(Path, sys.argv[2:]):
        folders[file.parent].append(file.resolve())
    largest_first = sorted(folders.values(), key=len, reverse=True)
    passes = True
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for report in pool.map(lambda files: findings(files, flags), largest_first):
            print(report, end="", flush=True)
            passes &= not report
    if passes:
        print(f"clang-tidy passes on {len(sys.argv) - 2} files")
    return 0 if passes else 1


if __name__ == "__main__":
    sys.exit(main())
