# SPDX-License-Identifier: GPL-2.0-only
"""What the manual says, for tests to hold the product to."""

import re

from rig.cache import CHECKOUT


def rows(page, heading):
    """The first table under a heading, as lists of cells without their code marks."""
    text = (CHECKOUT / "docs" / page).read_text().split(f"# {heading}\n")[1]
    table = re.search(r"(^\|.*\n)+", text, re.M)[0].splitlines()[2:]
    return [[cell.strip().replace("`", "") for cell in line.split("|")[1:-1]] for line in table]


def recipes():
    """By the name of its test: a recipe's setup words, its kernel arguments and its commands."""
    found = {}
    for section in (CHECKOUT / "docs/recipes.md").read_text().split("\n## ")[1:]:
        title = re.sub(r"[^a-z0-9 ]", "", section.split("\n")[0].lower()).replace(" ", "_")
        commands = "".join(re.findall(r"^```sh\n(.*?)^```", section, re.M | re.S))
        found[title] = (re.search(r"epdctl setup ([^&\n]*)", commands)[1].split(),
                        re.findall(r"1s/\$/ (\S+)/", commands), commands)
    return found
