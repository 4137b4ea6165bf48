"""Chromium, offline, and a way to open the reports in out/browser."""

import shutil
from collections.abc import Iterator

import pytest
from pages import FLAGS, LAPTOP, RESULTS, Opener
from playwright.sync_api import Browser, Page, sync_playwright


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)


@pytest.fixture
def report(browser: Browser) -> Iterator[Opener]:
    """Opens a report, and fails the test on any console message, script error or request."""
    faults: list[str] = []
    page = browser.new_page(
        viewport={"width": LAPTOP, "height": 900}, offline=True, timezone_id="Asia/Tokyo"
    )

    def open_report(kind: str) -> Page:
        address = (RESULTS / kind / "report.html").as_uri()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error.stack)))
        page.on("request", lambda r: r.url.startswith((address, "data:")) or faults.append(r.url))
        page.goto(address)
        assert faults == []
        return page

    yield open_report
    page.close()
    assert faults == []
