# SPDX-License-Identifier: GPL-2.0-only
"""Builds and boots the guests in which the driver meets the emulated panels."""
