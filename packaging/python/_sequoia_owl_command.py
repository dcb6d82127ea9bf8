"""The `sequoia` command. It lies outside the package, whose import would take longer than most runs."""

import os
import sys


def main() -> None:
    os.execv(os.path.join(os.path.dirname(__file__), "sequoia_owl/bin/sequoia"), ["sequoia", *sys.argv[1:]])
