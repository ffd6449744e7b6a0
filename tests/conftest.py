# SPDX-License-Identifier: GPL-2.0-only
"""Chooses the tests of one make target, and lets no skip count as a pass."""

from fnmatch import fnmatch

import pytest

from rig.cache import CHECKOUT
from suite.groups import NAMED, TARGETS, group


def pytest_addoption(parser):
    parser.addoption("--target", choices=TARGETS, default="test-all", help="whose tests to run")
    parser.addoption("--only", action="append", default=[], metavar="GROUP",
                     help="only these groups; * is a wildcard")
    parser.addoption("--after", choices=TARGETS, help="leave out what this target has just run")
    parser.addoption("--checkers", metavar="DIR", help="for the second opinion")


def is_wanted(item, target, patterns):
    targets = item.get_closest_marker("targets").args
    if not patterns:
        return target in targets
    name = item.get_closest_marker("xdist_group").args[0]
    return (any(fnmatch(name, pattern) for pattern in patterns) and
            (target in targets or NAMED in targets and target in ("test", "test-all")))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    for item in items:
        if item.path.parent.name == "host":
            for mark in group("host", "test", "test-all"):
                item.add_marker(mark)
        if item.path.parent.name == "previews":
            for mark in group("previews", "test-all", NAMED):
                item.add_marker(mark)
    items[:] = [item for item in items if is_wanted(item, config.option.target, config.option.only)
                and config.option.after not in item.get_closest_marker("targets").args]


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport():
    report = (yield).get_result()
    if report.skipped:
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr}"


@pytest.fixture(scope="session")
def folder(request):
    """For traces, pictures and logs."""
    path = CHECKOUT / "out" / request.config.option.target
    path.mkdir(parents=True, exist_ok=True)
    return path


@pytest.fixture(scope="session")
def once():
    """once(function, *arguments) keeps the last call's result or error, for the rest of a group."""
    last = {}

    def call(*key):
        if key not in last:
            last.clear()
            try:
                last[key] = (key[0](*key[1:]), None)
            except Exception as error:
                last[key] = (None, error)
        result, error = last[key]
        if error:
            pytest.fail(f"{type(error).__name__}: {error}", pytrace=False)
        return result

    return call
