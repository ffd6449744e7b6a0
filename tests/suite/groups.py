# SPDX-License-Identifier: GPL-2.0-only
"""A group is what ONLY= names. Its tests share one worker, and so one boot."""

import pytest

# The make targets. A group that is NAMED runs under the first two, if ONLY= asks for it.
TARGETS = ("test", "test-all", "kernels", "soak", "install", "browser", "snapshots", "lint",
           "second-opinion")
NAMED = "named"


def group(name, *targets):
    return [pytest.mark.xdist_group(name), pytest.mark.targets(*targets)]
