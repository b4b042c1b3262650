"""What programs written against a release rely on.

A line of `released.txt` gives a name with its parameters, fields or members. After a name that ends
in a dot come its other attributes.
"""

import ast
import inspect
from enum import Enum, EnumMeta
from operator import attrgetter
from pathlib import Path

import pytest

from risk_allocation import core

LINES = Path(__file__).with_name("released.txt").read_text("utf-8").splitlines()
RELEASED = {name: rest.split() for name, _, rest in (line.partition(":") for line in LINES)}


def spelt(parameter):
    default = parameter.default
    if default is parameter.empty:
        return parameter.name
    if isinstance(default, Enum):
        return f"{parameter.name}={default.name}"
    is_plain = default is None or type(default) in (int, float, str, bool)
    return f"{parameter.name}={default!r}" if is_plain else f"{parameter.name}=..."


def test_released_names_stay():
    assert {name for name in RELEASED if "." not in name} == set(core.__all__)


@pytest.mark.parametrize("name", [name for name, words in RELEASED.items() if words])
def test_released_signatures_and_fields_stay(name):
    export, words = attrgetter(name.rstrip("."))(core), RELEASED[name]
    if name.endswith("."):
        assert set(words) <= set(dir(export))
    elif isinstance(export, EnumMeta):
        assert set(words) <= {f"{each.name}={each.value!r}" for each in export}
    else:
        parameters = inspect.signature(export).parameters.values()
        in_order = [spelt(each) for each in parameters if each.kind != each.KEYWORD_ONLY]
        positional = words[: words.index("*")] if "*" in words else words
        assert in_order[: len(positional)] == positional
        assert set(words) - {"*"} <= set(map(spelt, parameters))
        assert all(spelt(each) in words or "=" in spelt(each) for each in parameters)


@pytest.mark.parametrize("name", core.__all__)
def test_each_export_has_a_docstring_of_its_own(name):
    assert ast.get_docstring(ast.parse(inspect.getsource(getattr(core, name))).body[0])
