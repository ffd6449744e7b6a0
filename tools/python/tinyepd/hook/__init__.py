# SPDX-License-Identifier: GPL-2.0-only
"""What "epdctl run" does to the vendors' libraries. Programs do not import this themselves.

A library keeps its constants, and still encodes the pictures. Its pins do nothing, and
the buffers that it would have sent go to the driver.
"""
