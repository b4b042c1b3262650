from datetime import date, datetime

import numpy as np
import pytest

from risk_allocation.core import messages
from risk_allocation.core.messages import tr


@pytest.fixture
def speak(monkeypatch):
    return lambda language: monkeypatch.setattr(messages, "_language", language)


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", "12,345.7 12.5% 2024-03-01"),
        ("nl", "12.345,7 12,5% 01-03-2024"),
        ("fr", "12\u00a0345,7 12,5\u00a0% 01/03/2024"),
        ("de", "12.345,7 12,5\u00a0% 01.03.2024"),
        ("es", "12.345,7 12,5\u00a0% 01/03/2024"),
    ],
)
def test_figures_follow_the_language(speak, language, expected):
    speak(language)
    for day in (date(2024, 3, 1), np.datetime64("2024-03-01")):
        assert tr("{x:,.1f} {share:.1%} {day}", x=12345.67, share=0.125, day=day) == expected


def test_ids_values_to_type_and_users_text_do_not(speak):
    speak("de")
    text = tr("{row} {size:g} {name}", row=np.int64(12345), size=2.5, name="1,5.0 {x} 3%")
    assert text == "12345 2.5 1,5.0 {x} 3%"


def test_a_moment_keeps_its_time_of_day(speak):
    speak("nl")
    for moment in (datetime(2024, 3, 1, 7, 5), np.datetime64("2024-03-01T07:05:00.000000000")):
        assert tr("{moment}", moment=moment) == "01-03-2024 07:05"
