# SPDX-License-Identifier: GPL-2.0-only
"""What make runs besides the tests: the demo, the benchmark, IGT and the linters."""
