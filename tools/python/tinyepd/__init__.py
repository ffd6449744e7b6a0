# SPDX-License-Identifier: GPL-2.0-only
"""Show pictures on the e-paper panels that tinyepd drives.

    from tinyepd import Panel
    panel = Panel()
    panel.show("photo.jpg", fit="cover")
"""

from .errors import NoPanelError, PanelError, PanelHeldError, PictureError, UsageError
from .panel import Panel

__all__ = ["NoPanelError", "Panel", "PanelError", "PanelHeldError", "PictureError", "UsageError"]
