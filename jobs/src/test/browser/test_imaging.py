"""The plan on the map and in time, and the recorders' fill."""

from pages import Opener, intervals, query, texts

SERVED, MISSED = "#0072b2", "#d55e00"


def test_map_tells_the_served_requests_from_the_missed(report: Opener) -> None:
    page = report("tasking")
    [served] = query("tasking", "select count(distinct site_id) from collects")
    [missed] = query(
        "tasking",
        "select count(*) from requests where reachable_share > 0"
        " and site_id not in (select site_id from collects)",
    )
    assert served > 0 and missed > 0
    assert page.locator(f'#plan-map .mark[fill="{SERVED}"]').count() == served
    assert page.locator(f'#plan-map .mark[fill="{MISSED}"]').count() == missed


def test_slews_are_those_of_the_chosen_satellite(report: Opener) -> None:
    page = report("tasking")
    page.select_option('select[name="Slews of"]', label="imager-0-1")
    [runs] = query(
        "tasking",
        """select count(*) from (
             select coalesce(epoch(start_time - lag(end_time) over w) > 300, true) opens,
                    epoch(lead(start_time) over w - end_time) <= 300 goes_on
             from collects where satellite_id = 1 window w as (order by start_time))
           where opens and goes_on""",
    )
    assert runs > 0
    assert str(page.get_attribute("#plan-map .slews", "d")).count("M") == runs


def test_timeline_has_a_bar_for_each_collect(report: Opener) -> None:
    page = report("tasking")
    assert [intervals(page, "#plan")] == query("tasking", "select count(*) from collects")


def test_fill_opens_on_the_fullest_recorder_and_has_all_its_corners(report: Opener) -> None:
    page = report("tasking")
    [name] = texts(page, "#fill .legend > span")
    of_it = f"join satellites using (satellite_id) where name = '{name}'"
    assert query("tasking", f"select peak_stored_gb from recorder {of_it}") == query(
        "tasking", "select peak_stored_gb from summary"
    )
    corners = 1 + str(page.get_attribute("#fill .line", "d")).count("L")
    assert [corners] == query("tasking", f"select count(*) from recorder_fill {of_it}")
