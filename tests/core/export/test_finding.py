import numpy as np
import pytest

from risk_allocation.core.export.finding import find_roles
from risk_allocation.core.export.roles import Role
from risk_allocation.core.export.sample import sample_of
from risk_allocation.tests.made_up_export import COUNT, HEADERS, SERVICE, Service

PLAIN = SERVICE.columns("call", "called", "dispatched", "arrived", "cleared", "unit")


def choice_in(columns, places=None, **named):
    sample = sample_of(list(columns), list(zip(*columns.values())))
    positions = {Role(role): list(columns).index(name) for role, name in named.items()}
    return find_roles(sample, range(COUNT) if places is None else places, positions)


def roles_in(columns, places=None, **named):
    choice = choice_in(columns, places, **named)
    assert not choice.doubts
    return {role.value: each.title for role, each in choice.taken.items()}


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize("name", HEADERS)
def test_each_header_gets_its_roles_in_any_order_of_columns(name, seed):
    columns = HEADERS[name].made_up(Service(seed))
    order = np.random.default_rng(seed).permutation(list(columns)) if seed else columns
    assert roles_in({str(each): columns[each] for each in order}) == HEADERS[name].roles
