"""QGIS 4 has Qt 6, where many names moved or went. Each that we use is looked up in PyQt6."""

import ast
import json
import subprocess
import sys
from importlib.util import find_spec

import pytest
import qgis.core

from risk_allocation.algorithms.platform import versions
from risk_allocation.scripts.headless import ROOT

pytestmark = pytest.mark.skipif(not find_spec("PyQt6"), reason="`make test` installs PyQt6")

# Two versions of Qt cannot share a process.
LOOK_UP = """
import functools, importlib, json, sys
found = {}
for name in sys.argv[2:]:
    module, *path = name.split(".")
    try:
        qt = importlib.import_module(f"{sys.argv[1]}.{module}")
        found[name] = dir(functools.reduce(getattr, path, qt))
    except AttributeError:
        pass
print(json.dumps(found))
"""


def members(package, names):
    """Return what each of the names holds, if it exists."""
    command = [sys.executable, "-c", LOOK_UP, package, *names]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def names_in(source):
    """Return the dotted names that start in Qt, and the methods that are called on anything."""
    nodes = list(ast.walk(ast.parse(source)))
    imported = {
        alias.asname or alias.name: f"{node.module}.{alias.name}".removeprefix("qgis.PyQt.")
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt")
        for alias in node.names
    }
    dotted, called = set(imported.values()), set()
    for node in nodes:
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
            called.add(node.func.attr)
        elif isinstance(node, ast.Attribute):
            first, _, rest = ast.unparse(node).partition(".")
            if first in imported and rest.replace(".", "").isidentifier():
                dotted.add(f"{imported[first]}.{rest}")
    return dotted, called


def missing_from_qt6(sources):
    dotted, called = (set().union(*each) for each in zip(*map(names_in, sources)))
    old, new = members("PyQt5", dotted), members("PyQt6", dotted)
    gone = set().union(*old.values()) - set().union(*new.values())
    # A method's owner is unknown, so one that QGIS or Python also has must pass.
    others = [each for each in vars(qgis.core).values() if isinstance(each, type)]
    for kind in (*others, str, list, dict, set):
        gone -= vars(kind).keys()
    return (dotted - new.keys()) | (called & gone)


def test_every_qt_name_in_the_plugin_is_in_pyqt6():
    sources = [
        file.read_text("utf-8") for file in [ROOT / "plugin.py", *ROOT.glob("algorithms/**/*.py")]
    ]
    sources += [
        f"from qgis.PyQt.QtCore import QMetaType; QMetaType.Type.{name}"
        for _, name in versions._TYPE_NAMES.values()
    ]
    assert missing_from_qt6(sources) == set()


def test_the_check_knows_what_qt6_dropped():
    source = (
        "from qgis.PyQt.QtCore import QDateTime, QRegExp, Qt\n"
        "moment.toTime_t(), moment.toPyDateTime(), Qt.ISODate, Qt.DateFormat.ISODate"
    )
    assert missing_from_qt6([source]) == {"QtCore.QRegExp", "QtCore.Qt.ISODate", "toTime_t"}
