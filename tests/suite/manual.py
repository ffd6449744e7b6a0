# SPDX-License-Identifier: GPL-2.0-only
"""What the manual says, for tests to hold the product to."""

import shlex
from dataclasses import dataclass

from markdown_it import MarkdownIt

from rig.cache import CHECKOUT


@dataclass(frozen=True)
class Recipe:
    commands: str
    setup: list  # the words after "epdctl setup"
    kernel_arguments: list


def sections(page):
    """By heading: the tokens up to the next one."""
    tokens = iter(MarkdownIt().enable("table").parse((CHECKOUT / "docs" / page).read_text()))
    found = {}
    for token in tokens:
        if token.type == "heading_open":
            section = found[next(tokens).content] = []
        else:
            section.append(token)
    return found


def code(tokens, language):
    return "".join(token.content for token in tokens
                   if token.type == "fence" and token.info == language)


def rows(page, heading):
    """The table under a heading, as lists of cells."""
    tokens, table = sections(page)[heading], []
    for token, following in zip(tokens, tokens[1:]):
        if token.type == "tr_open":
            table.append([])
        elif token.type == "td_open":
            table[-1].append("".join(part.content for part in following.children))
    return table[1:]


def _recipe(commands):
    setup, arguments = None, []
    for line in commands.splitlines():
        if line.startswith("sudo epdctl setup"):
            setup = shlex.split(line.partition("&&")[0])[3:]
        elif line.endswith("cmdline.txt"):  # sudo sed -i '1s/$/ ARGUMENT/' ...
            arguments += shlex.split(line)[3].split("/")[2].split()
    return Recipe(commands, setup, arguments)


def recipes():
    """By the name of its test."""
    return {heading.lower().replace("'", "").replace(" ", "_"): _recipe(code(tokens, "sh"))
            for heading, tokens in sections("recipes.md").items() if code(tokens, "sh")}
