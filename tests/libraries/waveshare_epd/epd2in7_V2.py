# SPDX-License-Identifier: GPL-2.0-only
"""A window is cut from a whole frame."""

from . import common, epdconfig  # noqa: F401


class EPD(common.Windows, common.Greys, common.Common):
    width, height = 176, 264
