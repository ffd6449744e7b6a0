# SPDX-License-Identifier: GPL-2.0-only
"""make test, and the longer runs beside it."""
