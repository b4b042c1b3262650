from datetime import date, datetime, time

import pytest
from qgis.core import NULL
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from risk_allocation.algorithms.platform.versions import without_qt


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (QDateTime(2023, 5, 6, 23, 30, 15), datetime(2023, 5, 6, 23, 30, 15)),
        (
            QDateTime.fromString("2023-05-06T23:30:00-08:00", Qt.DateFormat.ISODate),
            datetime(2023, 5, 6, 23, 30),
        ),
        (QDate(2023, 5, 6), date(2023, 5, 6)),
        (QTime(23, 30, 15), time(23, 30, 15)),
        (QTime(0, 0), time(0, 0)),
        (QDateTime(), None),
        (QDate(12_000, 1, 1), None),
        (QTime(), None),
        (NULL, None),
        ("text", "text"),
    ],
)
def test_attributes_lose_qt_and_keep_the_wall_clock(given, expected):
    found = without_qt(given)
    assert (found, type(found)) == (expected, type(expected))
