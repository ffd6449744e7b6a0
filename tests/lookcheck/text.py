# SPDX-License-Identifier: GPL-2.0-only
"""How much of a dashboard can be read, and whether its colours and tones survive."""

from collections import defaultdict
from collections.abc import Iterator
from colorsys import rgb_to_hsv
from pathlib import Path

import numpy as np
from numpy import ndarray
from PIL import Image

from cards import LCD, PAPER, Box, Card, Sample
from glass import BLACK, WHITE, Glass, blur, lab, rgb

GLASSES = ("black and white", "four greys", "three colours", "Spectra 6")
MARKS = {"on white": 98, "on tints": 98, "on dark": 98, "on fills": 93, "strokes": 95,
         "hues": 95, "tones": 97, "no fringe": 99}  # the least of each score, in per cent
HUES = {2: 0, 4: 125, 5: 215}  # in degrees, of the inks that suit text: red, green and blue
FAINT = 1.5  # the eye's own noise, in L*
CLEAR = 1.7  # a glyph is read if its shape is this much stronger than all the noise
MAGENTA = (0.62, 0.28, 0.89)

Scores = defaultdict[str, list[float]]


def crop(pixels: ndarray, box: Box, margin: int = 0) -> ndarray:
    return pixels[box[1] - margin:box[3] + margin, box[0] - margin:box[2] + margin]


def is_read(glyph: Box, size: int, shapes: ndarray, luminance: ndarray) -> bool:
    """Splits what is seen into the glyph's shape, light or dark, and the rest, which is noise."""
    sigma = max(0.7, size / 20)  # large text is read by its coarser features
    shape, got = (blur(crop(x, glyph, 9), sigma)[8:-8, 8:-8] for x in (shapes, luminance))
    near = shape > 0.03 * shape.max()
    shape, got = shape[near], got[near]
    shape = (shape - shape.mean()) / shape.std()
    got = (got - got.mean()) * 116 / 3 / got.mean() ** (2 / 3)  # in steps of L*
    signal = (shape * got).mean()
    return abs(signal) >= CLEAR * np.hypot((got - signal * shape).std(), FAINT)


def hues_kept(sample: Sample, glass: Glass, shapes: ndarray, inks: ndarray) -> Iterator[bool]:
    """Where the panel has an ink of the text's hue, that ink is at least half of the text."""
    hue, saturation, value = rgb_to_hsv(*rgb(sample.colour)[0] / 255)
    for ink, angle in HUES.items():
        is_near = saturation * value > 0.35 and abs((360 * hue - angle + 180) % 360 - 180) < 20
        if is_near and ink < len(glass.inks):
            used = np.hstack([crop(inks, box)[crop(shapes, box) > 0.7] for box in sample.glyphs])
            yield (used == ink).mean() >= 0.5


def is_tone_kept(area: Box, beside: Box, glass: Glass, colours: ndarray, inks: ndarray) -> bool:
    """An area is about as light as it was, and still unlike its neighbour, black and white."""
    def looks(lights: Iterator[ndarray]) -> ndarray:
        return lab(np.array([*(light.mean((0, 1)) for light in lights), *glass.inks[:2]]))

    wanted = looks(glass.ideal(crop(colours, box, -3)) for box in (area, beside))
    got = looks(glass.light(crop(inks, box, -3)) for box in (area, beside))
    if area == PAPER:  # which may well become plain black or white
        return abs(got[0, 0] - wanted[0, 0]) < 25
    lost = (abs(wanted[1:, 0] - wanted[0, 0]) > 6) & (np.linalg.norm(got[1:] - got[0], axis=1) < 1)
    # Dithering may keep the light, or the sRGB value, which is lighter. Coloured ink is as it is.
    coded = lab(glass.inks[BLACK] + (1 - glass.inks[BLACK]) * crop(colours, area).mean() / 255)
    is_coloured = glass.has_colour and (crop(inks, area) > WHITE).mean() > 0.5
    return not lost.any() and (is_coloured or wanted[0, 0] - 12 < got[0, 0] < coded[0] + 12)


def judge(card: Card, glass: Glass, inks: ndarray, scores: Scores) -> ndarray:
    """Adds to the scores. Returns the glass, with unread glyphs and lost tones underlined."""
    shapes, colours, light = np.array(card.shapes) / 255, np.array(card.picture), glass.light(inks)
    failed = [tone[0] for tone in card.tones if not is_tone_kept(*tone, glass, colours, inks)]
    scores["tones"].append(1 - len(failed) / len(card.tones))
    for sample in card.samples:
        lost = [g for g in sample.glyphs if not is_read(g, sample.size, shapes, light[..., 1])]
        scores[sample.group].append(1 - len(lost) / len(sample.glyphs))
        failed += lost
        if glass.has_colour and sample.group in ("on white", "on tints"):
            scores["hues"] += hues_kept(sample, glass, shapes, inks)
    if glass.has_colour and card.paper == "white":
        lcd = crop(inks, LCD)
        scores["no fringe"].append((lcd == BLACK).sum() / max(1, (lcd != WHITE).sum()))
    for left, _, right, bottom in failed:
        light[bottom + 2:bottom + 4, left:right] = MAGENTA
    return light


def floyd_steinberg(glass: Glass, picture: Image.Image) -> ndarray:
    """Pillow's, to the pure inks, as in Waveshare's library."""
    palette = Image.new("P", (1, 1))
    palette.putpalette(glass.pure.tobytes())
    picture = picture if glass.has_colour else picture.convert("L").convert("RGB")
    return np.array(picture.quantize(palette=palette))


def check(epdctl: Path, cases: dict, out: Path | None) -> bool:
    cards = [Card(cases, number) for number in range(len(cases["cards"]))]
    passed = True
    print(f"{'per cent':<17}", *(f"{name:>9} " for name in MARKS))
    print(f"{'at least':<17}", *(f"{mark:9} " for mark in MARKS.values()))
    for glass in map(Glass, GLASSES):
        ours, plain = Scores(list), Scores(list)
        for number, card in enumerate(cards):
            lights = (judge(card, glass, glass.preview(epdctl, card.picture), ours),
                      judge(card, glass, floyd_steinberg(glass, card.picture), plain))
            if out:
                glass.save(out, f"card {number}", glass.ideal(np.array(card.picture)), *lights)
        for title, scores in ((glass.name, ours), ("  Floyd-Steinberg", plain)):
            means = {name: 100 * np.mean(values) for name, values in scores.items() if values}
            low = [name for name in means if scores is ours and means[name] < MARKS[name]]
            print(f"{title:<17}", *(f"{means[name]:9.1f}{'!' if name in low else ' '}"
                                    if name in means else f"{'-':>9} " for name in MARKS))
            passed &= not low
    return passed
