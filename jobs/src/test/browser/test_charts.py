"""Timelines, studies, routes and ensembles, held against the tables."""

import pytest
from pages import Opener, assert_shown, cells, intervals, query, texts


def test_timeline_and_table_have_a_sites_passes_in_utc(report: Opener) -> None:
    page = report("quickstart")
    page.select_option("select[name=Site]", label="Singapore")
    rows = "from passes where site_id = 3"
    assert [intervals(page, "#sites")] == query("quickstart", f"select count(*) {rows}")
    satellites = query("quickstart", f"select count(distinct satellite_id) {rows}")
    assert [page.locator("#sites .rows .name").count()] == satellites
    rows += " order by start_time, satellite_id limit 300"
    durations = query("quickstart", f"select duration_s {rows}")
    assert_shown(cells(page, "#pass-table", "duration"), durations)
    start = "strftime(make_timestamp(epoch_us(start_time) + 500), '%Y-%m-%d %H:%M:%S')"
    assert cells(page, "#pass-table", "start") == query("quickstart", f"select {start} {rows}")


def test_schedule_spans_the_week_by_antenna_and_zooms(report: Opener) -> None:
    page = report("schedule")
    assert texts(page, "#contacts .rows .name")[:2] == ["<i>North</i> · 0", "<i>North</i> · 1"]
    assert texts(page, "#contacts .span") == ["2026-05-04 00:00 to 2026-05-11 00:00 UTC"]
    assert [intervals(page, "#contacts")] == query("schedule", "select count(*) from contacts")
    totals = "select unnest([scheduled_s, scheduled_bound_s]) from summary"
    assert_shown(texts(page, "#bound .value"), query("schedule", totals))
    page.get_by_label("Zoom in").click()
    assert texts(page, "#contacts .span") == ["2026-05-05 18:00 to 2026-05-09 06:00 UTC"]
    within = """select count(*) from contacts where end_time >= '2026-05-05 18:00:00Z'
                and start_time <= '2026-05-09 06:00:00Z'"""
    assert [intervals(page, "#contacts")] == query("schedule", within)
    page.select_option("select[name=Rows]", "satellites")
    assert page.locator("#contacts .rows .name").count() == 12


def test_lone_goal_is_an_axis_and_standings_are_told_apart(report: Opener) -> None:
    page = report("confirmed")
    assert texts(page, "#trade .up, #trade .across") == ["Sites always covered (%)", "Satellites"]
    for standing, condition in [("front.confirmed", "pareto"), ("failed", "not confirmed")]:
        count = query("confirmed", f"select count(*) from summary where {condition}")
        assert [page.locator(f"#trade .{standing}").count()] == count != [0]
    stacks = """select '×' || count(*) from summary group by satellite_count, continuous_share
                having count(*) > 1 order by 1"""
    assert sorted(texts(page, "#trade .overlap")) == query("confirmed", stacks) != []


def test_clicks_go_through_the_designs_at_one_spot(report: Opener) -> None:
    page = report("confirmed")
    stack = """select 'Design ' || design_id from summary where continuous_share = 1
               and satellite_count = (select min(satellite_count) from summary where pareto)"""
    expected = set(query("confirmed", stack))
    seen = set()
    for _ in expected:
        page.locator("#trade .front").last.dispatch_event("click")
        seen.add(page.inner_text("#summary h2").split(":")[0])
    assert seen == expected
    assert len(seen) > 1


def test_search_opens_on_a_groups_goal_and_shows_its_progress(report: Opener) -> None:
    page = report("search")
    assert texts(page, "#trade .up")[0].startswith("North: Mean wait")
    front = query("search", "select design_id from summary where pareto order by 1")
    page.locator("#trade .front").last.dispatch_event("click")
    wait = f"""select mean_response_s from groups
               where design_id = {front[-1]} and "group" = 'North'"""
    assert_shown(cells(page, "#summary", "North.mean_response_s"), query("search", wait))
    last = query("search", "select max(generation) from summary where pareto")[0]
    assert f"last changed in generation {last} " in page.inner_text("#search")


def test_failure_study_shows_its_spread_and_opens_on_a_worst_case(report: Opener) -> None:
    page = report("failures")
    for column, value in [("worst", "min"), ("best", "max")]:
        sql = f"select {value}(covered_fraction) from summary"
        assert_shown(cells(page, "#spread", column)[:1], query("failures", sql))
    assert cells(page, "#summary", "covered_fraction") == cells(page, "#spread", "worst")[:1]
    bars = texts(page, "#spread .pair > :first-child rect title")
    assert sum(int(bar.split()[0]) for bar in bars) == 66
    intact = query("failures", "select covered_fraction from intact")
    assert_shown(cells(page, "#spread", "intact")[:1], intact)
    assert "every case of failure" in page.inner_text("#spread")


def test_front_only_shows_its_formula_and_says_what_was_pruned(report: Opener) -> None:
    page = report("front")
    front = query("front", "select count(*) from summary where pareto")
    assert [page.locator("#trade .pickable.front").count()] == front
    shown = page.input_value("select[name=Design]")
    cost = query("front", f"select cost_musd from summary where design_id = {shown} and pareto")
    assert_shown(cells(page, "#summary", "cost_musd"), cost)
    pruned = query("front", "select min(design_id) from summary where pruned")[0]
    page.select_option("select[name=Design]", str(pruned))
    assert "proved to be off the front" in page.inner_text("#summary")


def test_routes_and_separation_have_the_values_of_their_tables(report: Opener) -> None:
    page = report("network")
    means = "select mean_rtt_ms from route_statistics order by 1 desc nulls first"
    assert_shown(texts(page, "#routes .bar .value"), query("network", means))
    page.select_option("select[name=Pair]", label="Lisbon – Nuuk")
    path = str(page.locator("#round-trips .line").get_attribute("d"))
    routed = "select count(rtt_ms) from routes where from_site_id = 0 and to_site_id = 3"
    assert [path.count("M") + path.count("L")] == query("network", routed)
    closest = query("network", "select min_separation_km from summary")
    assert_shown(texts(page, "#separation .bar .value")[:1], closest)


def test_each_distribution_adds_up_to_the_passes_a_day(report: Opener) -> None:
    charts = report("antenna").locator("#ensemble svg").all()
    total = query("antenna", "select sum(passes_per_day) from ensemble_passes")[0]
    assert len(charts) == 4
    for chart in charts:
        bars = [float(t.split()[0]) for t in chart.locator("rect title").all_text_contents()]
        assert sum(bars) == pytest.approx(total, rel=1e-5)
