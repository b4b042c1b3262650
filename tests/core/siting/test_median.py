from itertools import combinations, count

import numpy as np
import pytest
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist

from risk_allocation.core import Cancelled, InputError, solve_median
from risk_allocation.core.siting import branching, median
from risk_allocation.scripts.headless import ROOT

LATTICE = np.column_stack(np.divmod(np.arange(16), 4))
KINDS = {
    "plane": lambda random: cdist(random.random((60, 2)), random.random((14, 2))),
    "random": lambda random: random.random((40, 14)),
    "whole": lambda random: random.integers(0, 30, (40, 14)),
    "covering": lambda random: random.random((70, 14)) > 0.25,
    "negative": lambda random: random.normal(-5, 1, (30, 12)),
    "tiny": lambda random: 1e-12 * random.random((30, 12)),
    "never": lambda random: np.where(random.random((25, 14)) < 0.55, 1e18, random.random((25, 14))),
    "twins": lambda random: np.tile(random.random((30, 7)), 2),
    "lattice": lambda _: cdist(LATTICE, LATTICE),
}


def least(cost, sites, weights=1):
    choices = np.array(list(combinations(range(cost.shape[1]), sites)))
    return (weights * cost.T[choices].min(axis=1)).sum(axis=1).min()


def hard(seed=0):
    """Costs with no geometry behind them leave the bound a wide gap."""
    return np.random.default_rng(seed).random((60, 18))


@pytest.fixture
def clock(monkeypatch):
    """Make every look at the clock take a given time."""

    def tick(seconds):
        ticks = count(0, seconds)
        monkeypatch.setattr(median, "monotonic", lambda: next(ticks))

    return tick


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("swaps", [True, False], ids=["with swaps", "branching alone"])
def test_it_matches_exhaustive_search(kind, swaps, monkeypatch):
    if not swaps:
        monkeypatch.setattr(branching, "add_greedily", lambda _, sites, __: np.arange(sites))
        monkeypatch.setattr(branching, "swap_while_better", lambda _, chosen, __: chosen)
    for seed, sites in enumerate([1, 2, 3, 4, 5, 6, 8, 11, 12]):
        random = np.random.default_rng(seed)
        cost = KINDS[kind](random)
        given = [None, random.integers(0, 4, len(cost)), random.lognormal(0, 2, len(cost))][
            seed % 3
        ]
        weights = 1 if given is None else given
        found, best = solve_median(cost, sites, given), least(cost, sites, weights)
        assert len(set(found.chosen)) == sites
        assert found.cost == np.sum(weights * cost[:, found.chosen].min(axis=1))
        assert (found.cost, found.bound) == pytest.approx((best, best), rel=2e-9, abs=0)
        assert found.proven


def test_with_no_room_for_a_queue_it_goes_depth_first(monkeypatch):
    monkeypatch.setattr(branching, "_QUEUE_BYTES", 0)
    for seed in range(4):
        assert solve_median(hard(seed), 5).cost == pytest.approx(least(hard(seed), 5))


@pytest.mark.parametrize("cost", [hard(), (hard() * 100).round()], ids=["real", "whole"])
def test_the_bound_holds_whenever_time_runs_out(cost, clock):
    best = least(cost, 5)
    clock(1)
    results = [solve_median(cost, 5, seconds=looks) for looks in (1, 10, 50, 150, 400, 600, 1e9)]
    assert all(each.bound <= best <= each.cost + 1e-9 for each in results)
    assert all(len(set(each.chosen)) == 5 for each in results)
    assert (results[0].proven, results[-1].proven) == (False, True)
    assert results[0].bound < results[3].bound < results[-1].bound


def test_a_slow_machine_makes_the_same_choice_among_equals(clock):
    cost, choices = KINDS["covering"](np.random.default_rng(0)), []
    for seconds in (1e-9, 1e-3):
        clock(seconds)
        choices.append(solve_median(cost, 6).chosen.tolist())
    assert choices[0] == choices[1]


def test_a_cancel_ends_the_search(clock):
    def cancel_midway(fraction):
        if fraction > 0.5:
            raise Cancelled

    clock(0.1)
    with pytest.raises(Cancelled):
        solve_median(hard(), 5, progress=cancel_midway)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[1, np.nan]], 1), r"cost\[0, 1\] is nan"),
        (([[1, 2], [np.inf, 2]], 1), r"cost\[1, 0\] is inf"),
        (([[1e308, -1e308]], 1), "too large"),
        *(((cost, 1), "table of numbers") for cost in ([1, 2], [[]], [[1, 2], [3]], [["a"]], None)),
        ((np.broadcast_to(0.0, (6000, 5000)), 1), "the limit is 25,000,000"),
        *(((np.eye(2), sites), "from 1 to 2") for sites in (0, 3, 1.5, np.nan, "1", None)),
        *(((np.eye(2), 1, weights), "Give 2 weights") for weights in ([1], 1, [[1], [1]], "ab")),
        *(((np.eye(2), 1, [1, weight]), r"weights\[1\] is") for weight in (-1, np.nan, np.inf)),
        *(((np.eye(2), 1, None, seconds), "above 0 seconds") for seconds in (0, np.nan, None)),
    ],
)
def test_bad_input_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        solve_median(*arguments)


@pytest.mark.parametrize("number", [1, 2, 3, 4, 5, 9, 15, 17, 25, 40])
def test_the_published_optima_of_the_or_library(number):
    folder = ROOT.parent / "shared/data/pmed"
    if not folder.exists():
        pytest.skip("../shared/data/pmed is absent")
    optima = dict(np.loadtxt(folder / "pmedopt.txt", str, skiprows=1))
    (vertices, _, sites), *edges = np.loadtxt(folder / f"pmed{number}.txt", int)
    graph = np.zeros((vertices, vertices))
    for one, other, length in edges:
        graph[one - 1, other - 1] = graph[other - 1, one - 1] = length
    found = solve_median(shortest_path(graph, "D"), sites)
    assert found.cost == found.bound == int(optima[f"pmed{number}"])
