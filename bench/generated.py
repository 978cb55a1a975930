"""Long programs, made from the files in bench/templates.

A template has sections between lines of =====. Every second one is repeated, with its number for @ and the
number before it for #. In the others, @ is the number of the last copy.
"""

import math
from pathlib import Path

from timing import BENCH

TEMPLATES = BENCH / "templates"


def expand(template: Path, lines: int) -> str:
    sections = template.read_text().split("=====\n")
    copies = math.ceil(lines / sum(section.count("\n") for section in sections[1::2]))

    def repeat(section: str) -> str:
        return "".join(section.replace("@", str(i)).replace("#", str(i - 1)) for i in range(1, copies + 1))

    return "".join(repeat(section) if i % 2 else section.replace("@", str(copies)) for i, section in enumerate(sections))
