# SPDX-License-Identifier: GPL-2.0-only
"""The tests in tests/system, and the host's checks of what each guest left behind."""

import pytest

from . import install, plan, snapshots
from .groups import NAMED, group
from .runner import check_test, system_tests

BOOTS = [(boot, targets) for boots, targets in (
    (plan.main_path(), ["test", "test-all"]),
    (plan.boots(), ["test-all", NAMED]),
    (plan.named_boots(), [NAMED]),
    (plan.smokes(), ["kernels"]),
    (plan.browser(), ["browser"]),
    (plan.soaks(), ["soak"]),
    (install.boots(), ["install"]),
    (plan.sequences(snapshots.write_snapshots), ["snapshots"]),
) for boot in boots]


def cases():
    """A case is a test's name and a panel, or a check on the host and no panel."""
    for boot, targets in BOOTS:
        marks = group(boot.name, *targets)
        for test, panel in boot.cases():
            yield pytest.param(boot, test.name, panel, marks=marks,
                               id=f"{boot.name}-{test.name}-{panel.model}-{panel.device}")
        for check in boot.host_checks():
            yield pytest.param(boot, check, None, marks=marks, id=f"{boot.name}-{check.__name__}")


@pytest.mark.parametrize("boot, test, panel", cases())
def test_guest(boot, test, panel, once, folder):
    outcome, printed = once(boot.run, folder / boot.name)
    if panel:
        check_test(printed, test, panel)
    else:
        test(outcome, folder / boot.name)


@pytest.mark.xdist_group("host")
@pytest.mark.targets("test", "test-all")
def test_each_test_has_a_guest_and_each_guest_a_test():
    placed = [[test for test, _ in boot.cases()] for boot, _ in BOOTS]
    assert all(placed)
    assert [test for test in system_tests() if not any(test in tests for tests in placed)] == []
