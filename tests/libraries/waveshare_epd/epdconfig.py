# SPDX-License-Identifier: GPL-2.0-only
"""Claims the pins as it is imported."""

raise OSError("GPIO busy")
