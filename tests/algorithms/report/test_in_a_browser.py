"""The report on options, as a councillor uses it."""

import re

import numpy as np
import pytest

from risk_allocation.tests import browser as chromium
from risk_allocation.tests.browser import ENTER, TAB
from risk_allocation.tests.layers import run

pytestmark = pytest.mark.skipif(
    not (chromium.CHROMIUM and chromium.DRIVER),
    reason="Chromium or its driver is absent; `make test` installs them",
)


@pytest.fixture(scope="module")
def address(wards, tmp_path_factory):
    file = tmp_path_factory.mktemp("report") / "report.html"
    run("response", **wards.parameters, REPORT=file)
    return file.as_uri()


@pytest.fixture(scope="module")
def browser():
    with chromium.running() as started:
        yield started


def shown(browser):
    return browser.texts(".zone h2")


def row(browser, table, label):
    """Return the cells of a row, from today's on."""
    cells = "[...e.cells].map(cell => cell.innerText.replace(/\\s+/g, ' '))"
    return next(each[1:] for each in browser.each(f"{table} tr", cells) if label in each[0])


def sheets(pdf):
    return len(re.findall(rb"/Type\s*/Page\b", pdf))


def clock(minutes):
    return "{}:{:02}".format(*divmod(round(60 * minutes), 60))


def test_today_is_what_was_recorded_overall_and_in_a_ward(browser, address, wards):
    browser.open(address)
    titles = ["Today", "Close West", "<i>By day</i>", "West again"]
    assert browser.texts("#front thead th") == titles
    today, closed, *_ = row(browser, "#front", "Mean time")
    assert today == clock(wards.minutes.mean())
    assert re.fullmatch(r"\d+:\d\d \d.* to \d.* later", closed)
    assert row(browser, "#front", "Nine calls")[0] == clock(np.percentile(wards.minutes, 90))
    assert row(browser, "#front", "90% within")[0] == f"{np.mean(wards.minutes <= 8):.1%} Missed"
    assert row(browser, "#front", "Zone that loses")[1].startswith("St Mary's +")

    browser.open(f"{address}#zone-st-mary-s")
    assert row(browser, ".zone", "Mean time")[0] == clock(wards.minutes[wards.ward == 0].mean())
    today, closed, *_ = row(browser, ".zone", "On time")
    assert float(re.search(r"([\d.]+) points lower", closed)[1]) <= float(today[:-1]) + 0.1
    today, closed, by_day, _ = row(browser, ".zone", "Who comes first")
    assert today.startswith("West (")
    assert closed.startswith("North (")
    assert "West" not in closed
    assert by_day.startswith("West (")
    assert "station West" in row(browser, ".zone", "Neighbourhood")[1]


def test_typing_finds_a_ward_whatever_its_case_and_accents(browser, address):
    browser.open(address, width=390)
    assert shown(browser) == []
    browser.touch("#search")
    browser.press("mary")
    assert browser.texts("#matches a") == ["Marylebone", "St Mary's", "St Marys"]
    browser.press("q")
    assert browser.texts("#matches a, #none") == ["No zone has that name."]
    browser.open(address, width=390)
    browser.touch("#search")
    browser.press("EGLISE neu")
    browser.touch("#matches a")
    assert shown(browser) == ["Église-Neuve"]
    assert browser.texts("#front") == []


@pytest.mark.parametrize("part", ["#front", ".all-zones"])
def test_touching_the_map_opens_a_ward_and_back_returns(browser, address, part):
    browser.open(address, width=390)
    browser.touch(f"{part} svg a[href='#zone-marylebone']")
    assert shown(browser) == ["Marylebone"]
    assert len(browser.texts(".zone svg[role=img]")) == 3
    browser.ask("/back")
    browser.press("")
    assert shown(browser) == []
    assert browser.texts("#front")


def test_each_wards_link_opens_it_alone_with_its_name_as_text(browser, address, wards):
    browser.open(address)
    links = dict(browser.each("#index a", "[e.textContent, e.href]"))
    assert set(links) == set(wards.names)
    for name, link in links.items():
        browser.open(link)
        assert shown(browser) == [name]
        assert browser.each(".actions a", "e.href") == [link]
        assert browser.value("document.title").startswith(name)
    assert browser.value("document.querySelectorAll('img, i, b b, script').length") == 1
    assert browser.value("window.ran") is None
    browser.open(f"{address}#zone-%E6%B6")
    assert browser.texts("#front")
    assert browser.log("browser") == []


def test_the_keyboard_is_enough(browser, address):
    browser.open(address)
    browser.press(f"{TAB}st{TAB}{TAB}{ENTER}")
    assert shown(browser) == browser.texts(":focus") == ["St Marys"]
    browser.press(TAB + TAB)
    assert browser.texts(":focus") == ["Print"]
    browser.open(address)
    browser.press(f"{TAB}maryl{ENTER}")
    assert shown(browser) == ["Marylebone"]


def test_without_scripts_everything_can_be_read(browser, address, wards):
    browser.open(address, scripts=False)
    assert set(shown(browser)) == set(wards.names)
    assert browser.texts("#search, button") == []
    assert len(browser.texts("article")) == 4


@pytest.mark.parametrize("width", [390, 500])
@pytest.mark.parametrize("zone", ["", "#zone-marylebone"])
def test_on_a_phone_nothing_sticks_out_or_overlaps(browser, address, width, zone):
    browser.open(address + zone, width)
    assert browser.value("document.documentElement.scrollWidth") <= width
    overflows = browser.each(".options td, .options th", "e.scrollWidth > e.clientWidth")
    assert overflows
    assert not any(overflows)
    sizes = browser.each(".map text", "e.getBoundingClientRect().height")
    assert min(filter(None, sizes)) >= 10


def test_the_first_page_and_a_ward_each_print_on_one_sheet(browser, address, wards):
    browser.open(f"{address}#zone-st-mary-s")
    assert sheets(browser.pdf()) == 1
    browser.open(address)
    browser.tool("Emulation.setEmulatedMedia", media="print")
    try:
        assert set(shown(browser)) == set(wards.names)
    finally:
        browser.tool("Emulation.setEmulatedMedia", media="")
    browser.value("document.querySelectorAll('article:not(#front)').forEach(e => e.remove())")
    assert sheets(browser.pdf()) == 1


def test_nothing_is_fetched(browser, address):
    browser.open(address)
    browser.press(f"{TAB}maryl{ENTER}")
    assert browser.requested() == [address]
    assert browser.log("browser") == []
