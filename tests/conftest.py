import os
from functools import cache
from pathlib import Path

import pytest

from cleantech import transition

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def reference():
    folder = Path(os.environ.get("CLEANTECH_REFERENCE", ROOT.parent / "shared"))
    if not (folder / "data" / "aahk").is_dir():
        pytest.skip("needs the authors' files, which we may not ship: set CLEANTECH_REFERENCE")
    return folder


@pytest.fixture(scope="session")
def authors_data(reference):
    return reference / "data" / "aahk"


@pytest.fixture(scope="session")
def solved():
    @cache
    def solve(name, **changes):
        return transition.solve(transition.Scenario.published(name).replace(**changes))

    return solve
