# SPDX-License-Identifier: GPL-2.0-only
"""How near photographs come to their originals, beside the best of the peers."""

from functools import cache
from pathlib import Path

import numpy as np
from numpy import ndarray
from PIL import Image, ImageOps
from scipy.spatial import cKDTree
from skimage.color import deltaE_ciede2000
from skimage.metrics import structural_similarity

from glass import SIZE, Glass, blur, lab

EYE = 1.5  # pixels of blur: a 7.3" panel from about a metre
LIGHTNESS_FIRST = np.array([2, 1, 1])
SHARE = 0.75  # of the best peer's error
SPECTRA_CHROMA = 0.9  # of what is possible: there, washing colours out can lower the error
SSIM_SLACK = 0.01


def load(path: str) -> Image.Image:
    photo = Image.open(path).convert("RGB")
    return ImageOps.fit(photo, SIZE, Image.Resampling.LANCZOS, centering=(0.5, 0.1))


def seen(light: ndarray) -> ndarray:
    return lab(blur(light, EYE)[::3, ::3])


@cache
def gamut(glass: Glass) -> cKDTree:
    """The colours of many mixes of the inks, scattered at random."""
    dice = np.random.RandomState(0)
    shares = np.vstack([dice.dirichlet([even] * len(glass.inks), 60000) for even in (0.15, 0.5)])
    left = np.einsum("nb,abc->nac", shares, glass.left) ** 4
    return cKDTree(lab((shares[..., None] * glass.inks * left).sum(1)) * LIGHTNESS_FIRST)


def score(glass: Glass, ideal: ndarray, shown: ndarray) -> tuple[float, float, float, float]:
    """CIEDE2000 from the nearest colours that the glass can mix, SSIM, and both chromas."""
    wanted, got = seen(ideal), seen(shown)
    distance, nearest = gamut(glass).query(wanted * LIGHTNESS_FIRST, eps=0.2)
    within = np.where(distance[..., None] < 2, wanted, gamut(glass).data[nearest] / LIGHTNESS_FIRST)
    ssim = structural_similarity(wanted[..., 0], got[..., 0], data_range=100)
    chroma, possible = (np.hypot(x[..., 1], x[..., 2]).mean() for x in (got, within))
    return deltaE_ciede2000(within, got).mean(), ssim, chroma, possible


def check(epdctl: Path, cases: dict, out: Path | None) -> bool:
    photos = {Path(path).stem: load(path) for path in cases["photographs"]}
    passed = True
    print(f"{'':<20} error  at most    SSIM  at least  chroma   best peer's error, SSIM")
    for name, recorded in cases["scores"].items():
        glass, scores = Glass(name), []
        for title, photo in photos.items():
            ideal, shown = glass.ideal(np.array(photo)), glass.light(glass.preview(epdctl, photo))
            scores.append(score(glass, ideal, shown))
            if out:
                glass.save(out, title, ideal, blur(shown, EYE))
        error, ssim, chroma, possible = np.mean(scores, 0)
        best, peer = min((pair, peer) for peer, pair in recorded.items() if peer != "epdctl")
        vivid = SPECTRA_CHROMA if name.startswith("Spectra") else 0
        most, least = SHARE * best[0], recorded["epdctl"][1] - SSIM_SLACK
        good = error <= most and ssim >= least and chroma >= vivid * possible
        print(f"{name:<20} {error:5.2f} {most:8.2f} {ssim:7.3f} {least:9.3f}",
              f"{chroma / possible:7.2f}   {best[0]:5.2f} {best[1]:.3f} {peer:<12}",
              "ok" if good else "FAILED", flush=True)
        passed &= good
    return passed
