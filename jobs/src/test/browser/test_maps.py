"""Maps and the other pictures of sites, held against the tables."""

import re

from pages import Opener, assert_shown, cells, query, texts
from playwright.sync_api import Page

# The pixels of a longitude, from two labels along the map's foot, and likewise of a latitude.
PIXEL_OF = """([lon, lat]) => {
  const labels = [...document.querySelectorAll("#coverage .map .halo")];
  const scale = (letter, key, shift) => {
    const own = labels.filter((label) => label.textContent.endsWith("°" + letter));
    const pixels = own.map((label) => label.getAttribute(key) - shift);
    return d3.scaleLinear(own.map((label) => parseFloat(label.textContent)), pixels);
  };
  return [scale("E", "x", 0)(lon), scale("N", "y", 3)(lat)];
}"""
IS_PAINTED = """async ([x, y]) => {
  const image = new Image();
  image.src = document.querySelector("#coverage image").getAttribute("href");
  await image.decode();
  const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
  pen.drawImage(image, 0, 0);
  return pen.getImageData(x, y, 1, 1).data[3] > 0;
}"""


def is_painted(page: Page, lon: float, lat: float) -> bool:
    return bool(page.evaluate(IS_PAINTED, page.evaluate(PIXEL_OF, [lon, lat])))


def read_map(page: Page, lon: float, lat: float) -> str:
    x, y = page.evaluate(PIXEL_OF, [lon, lat])
    page.locator("#coverage .map").hover(position={"x": x, "y": y})
    return page.inner_text("#coverage .readout")


def test_cells_fill_their_region_and_stay_within_it(report: Opener) -> None:
    page = report("imaging")
    # On either side of the triangle's slope, of the ring's inner edge, and of its outer edge.
    for inside, outside in [
        ((8, 47.8), (8, 48.2)),
        ((21.8, 48), (22.2, 48)),
        ((18.2, 45), (17.8, 45)),
    ]:
        assert is_painted(page, *inside)
        assert not is_painted(page, *outside)


def test_imaging_opens_on_the_revisit_of_the_site_under_the_pointer(report: Opener) -> None:
    page = report("imaging")
    sql = """select mean_revisit_s from coverage join sites using (site_id)
             where lon_deg = 19.5 and lat_deg = 48.5"""
    for _ in range(2):
        found = re.fullmatch(
            r".* at 48.50°, 19.50°. Mean revisit: (.*)", read_map(page, 19.3, 48.7)
        )
        assert found
        assert_shown([found[1]], query("imaging", sql))
        before = page.evaluate(PIXEL_OF, [19.3, 48.7])
        page.locator("#coverage").get_by_label("Zoom in").click()
        assert page.evaluate(PIXEL_OF, [19.3, 48.7])[0] > before[0] + 50


def test_curve_of_the_area_covered_is_that_of_the_table(report: Opener) -> None:
    page = report("imaging")
    assert page.locator("#cover-curve .line").count() == 3
    points = page.evaluate("data.curves[0][2].points")
    time, share = points[len(points) // 2]
    sql = f"""select sum(weight) filter (first_covered_s <= {time} + 0.001) / sum(weight)
              from coverage join sites using (site_id) where "group" = 'Ring'"""
    assert_shown([f"{share:.5f}"], query("imaging", sql))
    assert points[-1][1] == 1


def test_named_grid_is_groups_and_not_named_sites(report: Opener) -> None:
    page = report("imaging")
    assert page.locator("#sites").count() == 0
    rows = "from groups order by mean_revisit_s desc"
    assert texts(page, "#groups .bar .name") == query("imaging", f'select "group" {rows}')
    assert_shown(
        texts(page, "#groups .bar .value"), query("imaging", f"select mean_revisit_s {rows}")
    )


def test_every_figure_can_be_mapped(report: Opener) -> None:
    page = report("imaging")
    menu = page.locator("#coverage select")
    images = set()
    for index in range(menu.locator("option").count()):
        menu.select_option(index=index)
        images.add(page.locator("#coverage image").get_attribute("href"))
    assert "Mean latency" in menu.inner_text()
    assert len(images) > 12


def test_site_table_sorts_the_values_of_coverage(report: Opener) -> None:
    page = report("quickstart")
    page.locator("#site-table").get_by_role("button", name="Passes").click()
    sql = "select pass_count from coverage where site_id < 5 order by 1"
    assert_shown(cells(page, "#site-table", "coverage.pass_count"), query("quickstart", sql))


def test_map_says_what_is_gathered_and_what_is_never_seen(report: Opener) -> None:
    section = report("imager").locator("#coverage")
    assert "64,800 sites are gathered" in section.inner_text()
    assert section.locator(".key").get_by_text("never seen").count() == 1


def test_ground_tracks_never_cross_the_map(report: Opener) -> None:
    page = report("imager")
    assert page.locator("#tracks .swath").count() == 2
    lines = str(page.locator("#tracks .track").last.get_attribute("d")).split("M")[1:]
    assert len(lines) > 2
    for line in lines:
        across = [float(point.split(",")[0]) for point in line.split("L")]
        assert all(abs(a - b) < 20 for a, b in zip(across, across[1:], strict=False))
