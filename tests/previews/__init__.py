# SPDX-License-Identifier: GPL-2.0-only
"""A test file for each step of epdctl's picture/, by its previews on the host."""
