"""The reports in out/browser, opened in Chromium and held against the tables."""

import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import duckdb
import pytest
from playwright.sync_api import Browser, Page, sync_playwright

RESULTS = Path(__file__).parents[4] / "out" / "browser"
KINDS = ["quickstart", "walker-trade", "antenna", "imager"]
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND",
]
Opener = Callable[[str], Page]


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)


@pytest.fixture
def report(browser: Browser) -> Iterator[Opener]:
    """Opens a report, and fails the test on any console message, script error or request."""
    faults: list[str] = []
    page = browser.new_page(
        viewport={"width": 1200, "height": 900}, offline=True, timezone_id="Asia/Tokyo"
    )

    def open_report(kind: str) -> Page:
        address = (RESULTS / kind / "report.html").as_uri()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda r: r.url.startswith((address, "data:")) or faults.append(r.url))
        page.goto(address)
        return page

    yield open_report
    page.close()
    assert faults == []


def query(kind: str, sql: str) -> list[Any]:
    with duckdb.connect() as db:
        for table in (RESULTS / kind).glob("*/"):
            db.read_parquet(str(table / "*.parquet")).create_view(table.name)
        return [row[0] for row in db.sql(sql).fetchall()]


def texts(page: Page, within: str, column: str) -> list[str]:
    return page.locator(f'{within} [data-column="{column}"]').all_text_contents()


def number(text: str) -> float:
    return float(text.replace(",", "").replace("\N{MINUS SIGN}", "-"))


def assert_shown(page: Page, within: str, column: str, expected: list[float]) -> None:
    assert expected
    assert [number(t) for t in texts(page, within, column)] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("kind", KINDS)
def test_page_is_small_and_draws_without_a_fault(report: Opener, kind: str) -> None:
    page = report(kind)
    page.screenshot(path=RESULTS / f"{kind}.png", full_page=True)
    assert page.locator("svg").count() >= 4
    assert (RESULTS / kind / "report.html").stat().st_size < 10_000_000


def test_every_figure_can_be_mapped_and_differs(report: Opener) -> None:
    page = report("quickstart")
    menu = page.locator("select[name=Figure]")
    images = set()
    for index in range(menu.locator("option").count()):
        menu.select_option(index=index)
        images.add(page.locator("#coverage image").get_attribute("href"))
    assert len(images) > 8


def test_map_gives_the_value_of_the_site_under_the_pointer(report: Opener) -> None:
    page = report("quickstart")
    page.select_option("select[name=Figure]", "coverage.mean_in_view")
    page.locator("#coverage image").hover(position={"x": 400, "y": 300}, force=True)
    found = re.fullmatch(r"Site (\d+) .* = (.*)", page.inner_text("#coverage .readout"))
    assert found
    sql = f"select mean_in_view from coverage where site_id = {found[1]}"
    assert [number(found[2])] == pytest.approx(query("quickstart", sql), rel=1e-5)


def test_station_table_sorts_the_values_of_coverage(report: Opener) -> None:
    page = report("quickstart")
    page.locator("#station-table").get_by_role("button", name="pass count").click()
    sql = "select pass_count from coverage where site_id < 5 order by 1"
    assert_shown(page, "#station-table", "coverage.pass_count", query("quickstart", sql))


def test_timeline_and_table_have_the_passes_in_utc(report: Opener) -> None:
    page = report("quickstart")
    count = query("quickstart", "select count(*) from passes where site_id < 5")
    assert [page.locator("#timeline rect").count()] == count
    page.select_option("select[name=Station]", label="Singapore")
    rows = "from passes where site_id = 3 order by start_time, satellite_id limit 300"
    assert_shown(
        page, "#pass-table", "duration_s", query("quickstart", f"select duration_s {rows}")
    )
    start = "strftime(make_timestamp(epoch_us(start_time) + 500), '%Y-%m-%d %H:%M:%S')"
    assert texts(page, "#pass-table", "start_time") == query("quickstart", f"select {start} {rows}")


def test_design_picked_on_the_front_shows_its_summary(report: Opener) -> None:
    page = report("walker-trade")
    front = query("walker-trade", "select design_id from summary where pareto order by 1")
    page.select_option("select[name=Across]", "max_gap_s")
    assert page.locator("#trade svg").get_by_text("max gap (s)", exact=True).count() == 1
    assert page.locator("#trade .front").count() == len(front)
    page.locator("#trade .front").last.dispatch_event("click")
    sql = f"select mean_response_s from summary where design_id = {front[-1]}"
    assert_shown(page, "#summary", "mean_response_s", query("walker-trade", sql))
    assert page.locator("#coverage").count() == 1


def test_each_distribution_adds_up_to_the_passes_a_day(report: Opener) -> None:
    charts = report("antenna").locator("#ensemble svg").all()
    total = query("antenna", "select sum(passes_per_day) from ensemble_passes")[0]
    assert len(charts) == 4
    for chart in charts:
        bars = [number(t.split()[0]) for t in chart.locator("rect title").all_text_contents()]
        assert sum(bars) == pytest.approx(total, rel=1e-5)


def test_names_that_look_like_markup_stay_text(report: Opener) -> None:
    page = report("imager")
    assert texts(page, "#station-table", "name") == ["<i>Gulf</i> & co", "=Pole"]
    assert "</script><b>imager</b>" in page.inner_text("#ground .readout")
    assert page.locator("b, i").count() == 0


def test_map_says_what_is_gathered_and_what_is_never_seen(report: Opener) -> None:
    section = report("imager").locator("#coverage")
    assert "64,800 sites are gathered" in section.inner_text()
    assert section.locator(".key").get_by_text("never seen").count() == 1


def test_ground_tracks_never_cross_the_map(report: Opener) -> None:
    page = report("imager")
    assert page.locator("#ground .swath").count() == 2
    lines = page.locator("#ground .track").last.get_attribute("d").split("M")[1:]
    assert len(lines) > 2
    for line in lines:
        across = [float(point.split(",")[0]) for point in line.split("L")]
        assert all(abs(a - b) < 50 for a, b in zip(across, across[1:], strict=False))
