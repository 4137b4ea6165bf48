"""A contact's margin, rate and budget, and the rest of the page of a run with rates."""

import re

import pytest
from pages import RESULTS, Opener, query, texts
from playwright.sync_api import Page

START, HIGHEST, END, CHOSEN = range(4)
ADVICE = "Add links to the outputs"
STORED_LINES = {
    "elevation": "elevation_deg",
    "range": "range_km",
    "eirp": "eirp_dbw",
    "pathLoss": "-path_loss_db",
    "atmosphere": "-atmosphere_db",
    "gas": "gas_db",
    "cloud": "cloud_db",
    "rain": "rain_db",
    "scintillation": "scintillation_db",
    "otherLosses": "-losses_db",
    "gOverT": "g_over_t_db_k",
    "noiseRise": "-noise_rise_db",
    "cn0": "cn0_db_hz",
    "esN0": "es_n0_db",
    "margin": "margin_db",
    "rate": "rate_mbit_s",
}
NAMED_SAMPLES = """(select links.*, satellites.name || ' at ' || stations.name pair,
                           strftime(make_timestamp(epoch_us(time)), '%Y-%m-%d %H:%M:%S') utc
                    from links join satellites using (satellite_id)
                    join stations using (station_id))"""


def cell(page: Page, line: str, column: int) -> str:
    return texts(page, f'.budget [data-line="{line}"] td')[1 + column]


def value(page: Page, line: str, column: int) -> float | None:
    text = cell(page, line, column)
    return None if text == "–" else float(text.replace("−", "-").replace(",", ""))


def choose(page: Page, pattern: str) -> None:
    label = next(name for name in texts(page, "#links option") if re.search(pattern, name))
    page.select_option("select[name=Contact]", label=label)


def charts(page: Page) -> list[str]:
    return page.locator("#links svg").evaluate_all("all => all.map(each => each.dataset.chart)")


def test_menu_has_each_contact_and_opens_on_one_that_closes(report: Opener) -> None:
    page = report("links")
    sampled = """select count(*) from contacts c where exists (from links l
                 where (l.satellite_id, l.station_id) = (c.satellite_id, c.station_id)
                 and l.time between c.start_time and c.end_time)"""
    assert [page.locator("#links option").count()] == query("links", sampled)
    assert re.match(r"<b>ka</b>.* at <i>Arctic</i>, 2026", page.inner_text("#links :checked"))
    assert charts(page) == ["margin", "rate"]
    assert page.locator("#links .zero").count() == 1
    assert (value(page, "margin", HIGHEST) or 0) > 0


def test_budget_has_the_values_of_the_table(report: Opener) -> None:
    page = report("links")
    page.get_by_label("Chosen sample").fill("20")
    pair, start = page.inner_text("#links :checked").split(", ")
    for column in START, HIGHEST, END, CHOSEN:
        utc = f"{start[:10]} {cell(page, 'time', column)}"
        where = f"from {NAMED_SAMPLES} where pair = '{pair}' and utc = '{utc}'"
        (stored,) = query("links", f"select [{', '.join(STORED_LINES.values())}] {where}")
        shown = [value(page, line, column) for line in STORED_LINES]
        assert shown == pytest.approx(stored, abs=0.0056)


def test_signed_lines_add_up_to_each_sum(report: Opener) -> None:
    page = report("links")
    total = 0.0
    for row in page.locator(".budget .term, .budget .sum:not([data-line=rate])").all():
        shown = value(page, str(row.get_attribute("data-line")), HIGHEST)
        assert shown is not None
        if row.get_attribute("class") == "sum":
            # Eight numbers, each rounded to a hundredth.
            assert total == pytest.approx(shown, abs=0.04)
            total = shown
        else:
            total += shown
    assert total == value(page, "margin", HIGHEST)
    # 500 Mbaud, and QPSK 1/4 of DVB-S2, which needs -2.35 dB.
    assert value(page, "symbolRate", HIGHEST) == -86.99
    assert value(page, "threshold", HIGHEST) == 2.35


def test_every_contact_is_drawn_whatever_it_lacks(report: Opener) -> None:
    page = report("links")
    assert value(page, "eirp", START) is None
    assert "beyond the antenna's pattern" in page.inner_text("#links")
    pages = page.locator("select[name=Contact]").evaluate(
        """menu => [...menu.options].map(option => {
             menu.value = option.value;
             menu.dispatchEvent(new Event("change"));
             return document.querySelector("#links > div").innerHTML;
           })"""
    )
    assert len(set(pages)) == page.locator("#links option").count()
    assert not re.search("NaN|undefined|Infinity|null", "".join(pages))


def test_satellite_without_a_radio_has_only_its_rate(report: Opener) -> None:
    page = report("links")
    choose(page, "^stepped at <i>Arctic")
    assert charts(page) == ["rate"]
    assert texts(page, ".budget td:first-child")[1:] == [
        "Elevation (deg)",
        "Range (km)",
        "Rate (Mbit/s)",
    ]


def test_contact_without_a_rate_says_so(report: Opener) -> None:
    page = report("links-long")
    choose(page, "^mute")
    assert charts(page) == []
    assert "Neither this satellite nor this station has a rate." in page.inner_text("#links")


def test_long_table_is_cut_and_no_cut_contact_passes_for_whole(report: Opener) -> None:
    page = report("links-long")
    section = page.inner_text("#links")
    assert "Only 20 of the 31 satellites" in section
    assert "Only the earliest 15,000 of" in section
    assert page.locator("#links .warning").count() == 0
    ends = page.evaluate(
        """contactsOfSamples(rowsOf(data.links), 2, data.cutAt.links[0]).contacts
           .map(each => [each.satellite, each.samples.at(-1).time, each.isCut])"""
    )
    last_samples = """select (satellite_id, epoch(time)) from links qualify coalesce(
                      epoch(lead(time) over (partition by satellite_id order by time))
                      - epoch(time) > 2, true)"""
    true_ends = set(query("links-long", last_samples))
    unfinished = [is_cut for satellite, end, is_cut in ends if (satellite, end) not in true_ends]
    assert unfinished and all(unfinished)
    choose(page, r"\(cut short\)$")
    assert "may go on after" in page.inner_text("#links .warning")
    assert "End" not in texts(page, ".budget th")


def test_run_with_rates_and_no_links_is_told_to_add_them(report: Opener) -> None:
    assert ADVICE in report("schedule").inner_text("#contacts")


@pytest.mark.parametrize("kind", ["links", "quickstart"])
def test_run_with_links_or_without_rates_is_not(report: Opener, kind: str) -> None:
    assert ADVICE not in report(kind).inner_text("main")


def test_stations_are_ranked_by_name_with_the_most_data_first(report: Opener) -> None:
    page = report("links")
    printed = (RESULTS / "links.txt").read_text()
    ranked = "select name from station_usage join stations using (station_id) order by data_gb desc"
    names = texts(page, "#station_usage .name")
    assert names == query("links", ranked)
    amounts = texts(page, "#station_usage .value")
    assert [amount[-2:] for amount in amounts] == ["TB", "MB"]
    for name, amount in zip(names, amounts, strict=True):
        assert re.search(f"^{re.escape(name)} +{re.escape(amount)} ", printed, re.MULTILINE)


def test_schedule_by_data_gives_its_gap_and_no_bound_on_time(report: Opener) -> None:
    page = report("links")
    gap = page.inner_text('.value[data-column="schedule_gap"]')
    expected = "No schedule is worth more" if gap == "0.00%" else f"by at most {gap} of its worth"
    assert expected in page.inner_text("#gap")
    assert page.locator("#bound").count() == 0


def test_setup_words_radios_steps_outages_and_the_sky(report: Opener) -> None:
    setup = report("links").inner_text(".setup")
    for words in (
        "frequency 26 GHz",
        "EIRP (30 dBW at 0°, 36 dBW at 50°, 34 dBW at 64°)",
        "stepped: rate (50 Mbit/s from 8°, 150 Mbit/s from 20°), priority 3",
        "Tropic: 2026-04-01T02:00:00Z to 2026-04-01T03:00:00Z",
        "availability of 99.5%",
    ):
        assert words in setup
    assert "priority 1" not in setup


def test_setup_says_that_there_is_no_air(report: Opener) -> None:
    assert "vacuum" in report("links-long").inner_text(".setup")
