"""Reads values off a report, and the tables that they are held against."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import duckdb
import pytest
from playwright.sync_api import Page

RESULTS = Path(__file__).parents[4] / "out" / "browser"
LAPTOP = 1200
PHONE = 390
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND",
]
SIZES = {"d": 86400, "h": 3600, "min": 60, "%": 0.01}
Opener = Callable[[str], Page]


def query(kind: str, sql: str) -> list[Any]:
    with duckdb.connect() as db:
        for table in (RESULTS / kind).glob("*/"):
            db.read_parquet(str(table / "*.parquet")).create_view(table.name)
        return [row[0] for row in db.sql(sql).fetchall()]


def texts(page: Page, selector: str) -> list[str]:
    return page.locator(selector).all_text_contents()


def cells(page: Page, within: str, column: str) -> list[str]:
    return texts(page, f'{within} [data-column="{column}"]')


def reading(text: str) -> object:
    """What "4 h 42 min" or "12.50%" stands for in a table, to half its last digit."""
    parts = re.findall(r"(\d+(?:\.(\d+))?) ?([a-z%]*)", text.replace(",", ""))
    if not parts:
        return None
    value = sum(float(number) * SIZES.get(unit, 1) for number, _, unit in parts)
    _, decimals, unit = parts[-1]
    return pytest.approx(value, abs=0.501 * 10 ** -len(decimals) * SIZES.get(unit, 1))


def assert_shown(shown: list[str], expected: list[Any]) -> None:
    assert expected
    assert [reading(text) for text in shown] == expected


def intervals(page: Page, section: str) -> int:
    """How many bars a timeline draws."""
    paths = page.locator(f"{section} .intervals").all()
    return sum(str(path.get_attribute("d")).count("M") for path in paths)
