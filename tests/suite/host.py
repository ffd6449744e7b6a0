# SPDX-License-Identifier: GPL-2.0-only
"""Runs the tests in tests/host, which need no guest."""

import unittest

from rig.cache import CHECKOUT

from .runner import Result


def cases(suite):
    for member in suite:
        yield from cases(member) if isinstance(member, unittest.TestSuite) else [member]


def run(folder):
    results = []
    for case in cases(unittest.TestLoader().discover(str(CHECKOUT / "tests/host"))):
        outcome = case.run(unittest.TestResult())
        failures = "".join(text for _, text in outcome.failures + outcome.errors)
        results.append(Result(f"host: {case.id()}", failures or None))
    return results
