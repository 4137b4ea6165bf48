"""What every kind of report must do."""

import re

import pytest
from pages import LAPTOP, PHONE, RESULTS, Opener, cells, texts

SECTIONS = {
    "quickstart": "summary coverage sites",
    "antenna": "summary ensemble",
    "imager": "summary coverage sites tracks",
    "imaging": "summary coverage groups delivery contacts",
    "tasking": "summary plan coverage groups delivery recorders contacts tracks",
    "schedule": "summary contacts",
    "links": "summary contacts links",
    "links-long": "summary contacts links",
    "network": "summary routes separation",
    "failures": "spread summary coverage",
    "front": "summary trade coverage",
    "confirmed": "summary trade",
    "search": "summary trade search groups",
    "format-1-sites": "summary coverage sites tracks",
    "format-1-conditions": "summary trade coverage sites",
    "format-1-studies": "summary trade routes coverage groups delivery contacts sites separation",
    "format-1-ensemble": "summary ensemble",
}


@pytest.mark.parametrize("kind", SECTIONS)
def test_page_is_small_and_fits_a_laptop_and_a_phone(report: Opener, kind: str) -> None:
    page = report(kind)
    assert (RESULTS / kind / "report.html").stat().st_size < 10_000_000
    for width in LAPTOP, PHONE:
        page.set_viewport_size({"width": width, "height": 900})
        page.evaluate("fitPage()")
        page.screenshot(path=RESULTS / f"{kind}-{width}.png", full_page=True)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    sections = page.locator("section").evaluate_all("all => all.map(each => each.id)")
    assert sections == SECTIONS[kind].split()
    assert not re.search("NaN|undefined|Infinity", page.inner_html("main"))
    # The scenarios have names in these tags.
    assert page.locator("b, i").count() == 0


@pytest.mark.parametrize(
    "kind", ["quickstart", "antenna", "imaging", "schedule", "links", "network"]
)
def test_page_opens_with_the_figures_that_the_terminal_prints(report: Opener, kind: str) -> None:
    page = report(kind)
    printed = (RESULTS / f"{kind}.txt").read_text().split("Wrote ")[0]
    figures = re.findall(r"^  (\S.*?)  +(.*?)(?: \+/- .*)?$", printed, re.MULTILINE)
    shown = zip(texts(page, ".headline .label"), texts(page, ".headline .value"), strict=True)
    assert len(figures) > 5
    assert list(shown) == figures


def test_page_says_what_was_run_and_what_a_figure_means(report: Opener) -> None:
    page = report("imaging")
    setup = page.inner_text(".setup")
    for words in (
        "4d from 2026-06-01",
        "altitude 600 km",
        "half angle 25°",
        "sun elevation (min 10°)",
    ):
        assert words in setup
    tile = page.locator(".tile", has_text="Time to cover 95%")
    tile.click()
    assert "95% of the sites' weight has been covered" in tile.inner_text()


def test_share_is_all_or_nothing_only_if_it_is_exactly_that(report: Opener) -> None:
    shares = report("confirmed").evaluate("[0, 1e-7, 0.9999999, 1].map(describeShare)")
    assert shares == ["0.00%", "0.00001%", "99.99999%", "100.00%"]


def test_names_that_look_like_markup_stay_text(report: Opener) -> None:
    page = report("imager")
    assert cells(page, "#site-table", "name") == ["<i>Gulf</i> & co", "=Pole"]
    assert "</script><b>imager</b>" in page.inner_text("#tracks .legend")
