import numpy as np
import pytest

from risk_allocation.core.export.urgency import by_urgency
from risk_allocation.core.log.runs import Labels


@pytest.mark.parametrize(
    "minutes",
    [
        {"1": 6, "2": 6, "10": 6},
        {"1": 6, "2": 9, "3": 14},
        {"4": np.nan, "3": 6, "2": 12, "1": 12},
        {"E": 5, "A": 8, "C": 13},
        {"High": np.nan, "Medium": np.nan, "Low": np.nan},
        {"Emergency": 6, "Non-emergency": 6},
    ],
)
def test_priorities_run_from_the_most_urgent_to_the_least(minutes):
    random = np.random.default_rng(0)
    texts = random.choice(list(minutes), 900).tolist()
    took = np.array([minutes[each] for each in texts]) * random.lognormal(0, 0.4, 900)
    ordered = by_urgency(Labels.of(texts), took)
    assert ordered.names == tuple(minutes)
    assert [ordered.names[each] for each in ordered.code] == texts
