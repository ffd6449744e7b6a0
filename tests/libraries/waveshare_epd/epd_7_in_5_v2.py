# SPDX-License-Identifier: GPL-2.0-only
"""Renamed, as in Inkycal. 1 is black, and a window has only its own bytes."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Inverting, common.Windows, common.Greys, common.Common):
    width, height = 800, 480
