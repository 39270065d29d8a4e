import fairseed
import pytest


@pytest.fixture(scope="session")
def pair():
    """Two people who reach each other half the time: the best lottery gives each 3/4."""
    return fairseed.network([("u", "v", 0.5), ("v", "u", 0.5)])


@pytest.fixture(scope="session")
def blocks():
    sizes = {"sizes": [30, 10], "within": 0.3, "between": 0.02}
    return fairseed.generate(stochastic_block=sizes, probability=0.2)


@pytest.fixture(scope="session")
def solution(blocks):
    return fairseed.solve(blocks, k=2, accuracy=0.05)
