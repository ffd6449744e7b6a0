# SPDX-License-Identifier: GPL-2.0-only
"""Draws dashboards, and remembers where each glyph and each tone is."""

from dataclasses import dataclass
from random import Random

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from scipy.ndimage import convolve1d

from glass import SIZE, rgb

Box = tuple[int, int, int, int]  # left, top, right, bottom
# The cells of a row: where each starts and ends, and the baselines of its lines of text.
CELLS = ((58, 200, (21, 43)), (208, 390, (22, 44)), (398, 530, (37,)), (538, 690, (46,)))
STROKES = (1, 2, 3, 4, 6, 8)
LCD = (400, 2, 792, 44)
PAPER = (730, 412, 790, 460)  # stays empty


@dataclass(frozen=True)
class Sample:
    """A line of text, or a stroke."""

    group: str
    colour: str
    size: int  # of the font; a stroke counts as text with stems of its width
    glyphs: list[Box]


class Card:
    """A title, six rows of text and strokes, a gradient and some pale fills."""

    def __init__(self, cases: dict, number: int) -> None:
        card = cases["cards"][number]
        self.cases, self.dice, self.paper = cases, Random(number), card["paper"]
        self.picture, self.shapes = Image.new("RGB", SIZE, self.paper), Image.new("L", SIZE)
        self.samples: list[Sample] = []
        self.tones: list[tuple[Box, Box]] = [(PAPER, PAPER)]  # an area, and one to tell it from
        group = "on white" if self.paper == "white" else "on tints"
        group = "on dark" if rgb(self.paper).max() < 128 else group
        self.write(group, "white" if group == "on dark" else "black", 22, True, 10, 380, 32)
        for row, colours in enumerate(card["rows"]):
            colour, _, fill = colours.partition(" on ")
            self.row("on fills" if fill else group, colour, fill, 48 + 60 * row, row + number)
        self.footer(card["gradient"], card["fills"].split())
        if self.paper == "white":
            self.lcd_text()

    def line(self, size: int) -> str:
        words = self.cases["numbers" if size > 30 else "words"].split()
        return " ".join(words[int(self.dice.random() * len(words))] for _ in range(12))

    def write(self, group: str, colour: str, size: int, bold: bool, x: float, end: int,
              y: int) -> None:
        font, glyphs = ImageFont.truetype(self.cases["fonts"][bold], size), []
        pen, tracer = ImageDraw.Draw(self.picture), ImageDraw.Draw(self.shapes)
        for letter in self.line(size):
            if x + font.getlength(letter) > end:
                break
            pen.text((round(x), y), letter, colour, font, "ls")
            tracer.text((round(x), y), letter, 255, font, "ls")
            if letter.isalnum():
                glyphs.append(pen.textbbox((round(x), y), letter, font, "ls"))
            x += font.getlength(letter)
        self.samples.append(Sample(group, colour, size, glyphs))

    def row(self, group: str, colour: str, fill: str, top: int, turn: int) -> None:
        self.area((10, top + 6, 58, top + 48), fill or colour)  # a legend, or part of the fill
        sizes = iter(self.cases["sizes"][turn // 2 % len(self.cases["sizes"])])
        for cell, (left, right, baselines) in enumerate((*CELLS, (698, 790, ()))):
            self.picture.paste(fill or self.paper, (left, top, right, top + 54))
            for line, y in enumerate(baselines):
                bold = (turn + line + cell) % 2 == 1
                self.write(group, colour, next(sizes), bold, left + 8, right - 8, top + y)
        # A chart's line, drawn four times too large for its anti-aliasing.
        width, large = STROKES[turn % len(STROKES)], Image.new("L", (4 * 92, 4 * 54))
        points = [(40, 160), (110, 60), (190, 141), (260, 141), (330, 70)]
        ImageDraw.Draw(large).line(points, 255, 4 * width, "curve")
        self.picture.paste(colour, (698, top), large.reduce(4))
        self.shapes.paste(255, (698, top), large.reduce(4))
        pieces = [(x, top + 10, x + 18, top + 44) for x in range(708, 780, 18)]
        self.samples.append(Sample("strokes", colour, max(12, 6 * width), pieces))

    def area(self, box: Box, colour: str) -> None:
        self.picture.paste(colour, box)
        self.tones.append((box, PAPER))

    def footer(self, end: str, fills: list[str]) -> None:
        ramp = np.linspace(rgb(self.paper)[0], rgb(end)[0], 500).round().astype(np.uint8)
        self.picture.paste(Image.fromarray(np.tile(ramp, (48, 1, 1))), (10, 412))
        steps = [(x, 412, x + 100, 460) for x in range(10, 510, 100)]
        self.tones += zip(steps[1:], steps)
        for place, colour in enumerate(fills[:3]):
            self.area((520 + 68 * place, 412, 580 + 68 * place, 460), colour)

    def lcd_text(self) -> None:
        """Black text as a browser smooths it: a third of a pixel for each of red, green, blue."""
        large = Image.new("L", (3 * (LCD[2] - LCD[0]), 3 * (LCD[3] - LCD[1])), 255)
        for size, y in ((13, 15), (18, 36)):
            font = ImageFont.truetype(self.cases["fonts"][0], 3 * size)
            ImageDraw.Draw(large).text((9, 3 * y), self.line(size), 0, font, "ls")
        thirds = convolve1d(np.array(large.reduce((1, 3)), float), np.array([1, 2, 3, 2, 1]) / 9)
        pixels = thirds.round().astype(np.uint8).reshape(len(thirds), -1, 3)
        self.picture.paste(Image.fromarray(pixels), LCD)
