# SPDX-License-Identifier: GPL-2.0-only
"""The benchmark's frame: a dashboard, with smoothed text, tinted cards and a chart."""

import math

from PIL import Image, ImageDraw, ImageFont

from rig.cache import need

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
BAR, CARD_WIDTH, CARD_HEIGHT, GAP = 40, 260, 220, 8
AGENDA = ("09:00  Stand-up, in the small room", "10:30  Dentist; bring the forms",
          "12:15  Lunch at the market", "14:00  Review of the quarter",
          "16:45  Collect the parcel", "18:30  Swimming, lanes 3 and 4",
          "20:00  Bins: paper and glass")


def agenda(draw, left, top, font):
    draw.text((left, top), "Today", "black", font(24))
    for line, text in enumerate(AGENDA):
        draw.text((left, top + 34 + 23 * line), text, "#222222", font(14))


def weather(draw, left, top, font):
    draw.rounded_rectangle((left - 4, top, left + CARD_WIDTH - 16, top + CARD_HEIGHT - 16), 8,
                           "#e8eef4")
    draw.text((left + 8, top + 8), "14.7\N{DEGREE SIGN}", "black", font(72))
    draw.multiline_text((left + 8, top + 104), "Showers, clearing by noon\nWind 12 km/h, west\n"
                        "Sunset at 16:02", "#444444", font(16), spacing=10)


def chart(draw, left, top, font):
    draw.text((left, top), "Power, last 24 hours", "black", font(16))
    for step in range(5):
        y = top + 40 + 36 * step
        draw.text((left, y - 8), f"{4 - step} kW", "#444444", font(12))
        draw.line((left + 36, y, left + CARD_WIDTH - 20, y), "#bbbbbb")
    draw.line([(left + 36 + x, top + 120 - 50 * math.sin(x / 23) * math.cos(x / 57))
               for x in range(CARD_WIDTH - 56)], "black", 2)


def dashboard(width, height, day=21):
    """Cards of one size fill the frame, so that a larger one is as dense as a smaller."""
    def font(size):
        return ImageFont.truetype(FONT, size)

    image = Image.new("RGB", (width, height), "white")
    draw = ImageDraw.Draw(image)
    draw.rectangle((0, 0, width, BAR - 1), "black")
    draw.text((GAP, 6), f"Monday, {day} December    Kitchen 20.4    Outside 14.7", "white",
              font(24))
    for row, top in enumerate(range(BAR, height, CARD_HEIGHT)):
        for column, left in enumerate(range(0, width - GAP * 4, CARD_WIDTH)):
            card = (agenda, weather, chart)[(row + column) % 3]
            card(draw, left + GAP, top + GAP, font)
    return image


def need_font():
    need("fonts-dejavu-core")
