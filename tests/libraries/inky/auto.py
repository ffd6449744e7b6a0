# SPDX-License-Identifier: GPL-2.0-only
"""The real one asks the board's EEPROM."""

import os

from .inky_boards import Phat, Spectra, What


def auto():
    with open(os.environ["EPD"] + "/panel") as file:
        name = file.read().strip()
    if name.startswith("inky-what"):
        return What(name.rpartition("-")[2])
    return Phat() if "phat" in name else Spectra()
