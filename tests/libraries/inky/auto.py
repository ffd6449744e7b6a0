# SPDX-License-Identifier: GPL-2.0-only
"""The real one asks the board's EEPROM."""

import os

from .inky_boards import LargeSpectra, OlderPhat, Phat, Spectra, What


def auto():
    with open(os.environ["EPD"] + "/panel") as file:
        name = file.read().strip()
    if name.startswith("inky-what"):
        return What(name.rpartition("-")[2])
    if name == "inky-phat-red":
        return OlderPhat("red")
    if name.endswith("13in3e"):
        return LargeSpectra()
    return Phat() if "phat" in name else Spectra()
