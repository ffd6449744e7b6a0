# SPDX-License-Identifier: GPL-2.0-only
"""What a panel's inks look like, and how to get them from epdctl."""

import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from numpy import ndarray
from PIL import Image, ImageColor
from scipy.ndimage import gaussian_filter
from skimage.color import rgb2xyz, xyz2lab, xyz2rgb

SIZE = (800, 480)
INKS = ["black", "white", "red", "yellow", "green", "blue", "orange"]  # the order in inks.json
BLACK, WHITE = 0, 1
PURE = "black white red yellow lime blue #ff8000"
FACTS = json.loads(Path(__file__).with_name("inks.json").read_text())
D65 = rgb2xyz(np.ones(3))


def rgb(colours: str) -> ndarray:
    return np.array([ImageColor.getrgb(colour) for colour in colours.split()], np.uint8)


def blur(light: ndarray, sigma: float) -> ndarray:
    return gaussian_filter(light, (sigma, sigma, 0)[:light.ndim])


def lab(light: ndarray) -> ndarray:
    return xyz2lab(light * D65)


class Glass:
    """Light is XYZ over that of the glass's white, to which the eye adapts."""

    def __init__(self, name: str) -> None:
        facts = FACTS[name]
        inks = rgb2xyz(rgb(facts["inks"]))
        self.name, self.panel, self.inks = name, facts["panel"], inks / inks[WHITE]
        self.pure = rgb(facts.get("pure", PURE))[:len(inks)]
        self.has_colour = np.ptp(self.pure, axis=1).any()
        # Dot gain: the share of an ink's light that is left beside one pixel of another.
        self.left = np.ones((len(inks), len(inks), 3))
        for pair, loss in facts.get("gain", {}).items():
            a, b = map(INKS.index, pair.split())
            self.left[a, b] = self.left[b, a] = np.exp(-np.array(loss))

    def light(self, inks: ndarray) -> ndarray:
        light, wide = self.inks[inks], np.pad(inks, 1, "edge")
        for beside in (wide[:-2, 1:-1], wide[2:, 1:-1], wide[1:-1, :-2], wide[1:-1, 2:]):
            light *= self.left[inks, beside]
        return light

    def ideal(self, colours: ndarray) -> ndarray:
        """sRGB, on a glass that had every colour between this one's black and white."""
        return self.inks[BLACK] + (1 - self.inks[BLACK]) * rgb2xyz(colours) / D65

    def preview(self, epdctl: Path, picture: Image.Image) -> ndarray:
        """The number of each pixel's ink, with epdctl's default options."""
        with tempfile.TemporaryDirectory() as folder:
            given, made = Path(folder, "in.png"), Path(folder, "out.png")
            picture.save(given, icc_profile=None, compress_level=1)
            subprocess.run([epdctl, "preview", self.panel, given, made, "--pure"], check=True)
            found = (np.array(Image.open(made).convert("RGB"))[:, :, None] == self.pure).all(-1)
        if found.shape[1::-1] != SIZE or not found.any(-1).all():
            raise ValueError(f"the preview for {self.panel} is not of its size and its inks")
        return found.argmax(-1)

    def save(self, out: Path, name: str, *lights: ndarray) -> None:
        """Writes pictures side by side."""
        pixels = np.uint8(255 * xyz2rgb(np.hstack(lights) * D65) + 0.5)
        out.mkdir(parents=True, exist_ok=True)
        stem = f"{self.name} {name}".replace(",", "").replace(" ", "-").lower()
        Image.fromarray(pixels).save(out / f"{stem}.png", compress_level=1)
