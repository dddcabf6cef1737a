"""The built book in Chromium, opened from files with no network: ``make browser``."""

import csv
import json
import re
import shlex
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

pytestmark = pytest.mark.browser

ROOT = Path(__file__).resolve().parents[2]
SITE = ROOT / "_build" / "html"
_TOC = yaml.safe_load((ROOT / "_toc.yml").read_text())
PAGES = [_TOC["root"], *(entry["file"] for part in _TOC["parts"] for entry in part["chapters"])]
CHAPTERS = [name for name in PAGES if (ROOT / f"{name}.ipynb").exists()]
PHONE = {"width": 390, "height": 800}
KNOWN_ERROR = "'THEBE_JS_URL' has already been declared"  # Jupyter Book's own, on every page


@pytest.fixture(scope="module")
def browser():
    path = next(
        filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
    )
    assert path, "Install Chromium, and put it on the PATH."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def visit(browser):
    """Open pages at a phone's width, and fail on any error or outside request."""
    page, problems = browser.new_page(viewport=PHONE, offline=True), []
    page.on("request", lambda r: r.url.startswith(("file:", "data:")) or problems.append(r.url))
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("pageerror", lambda error: problems.append(str(error)))

    def open_page(name):
        page.goto((SITE / f"{name}.html").as_uri())
        page.evaluate("window.MathJax?.startup?.promise?.then(() => null)")
        return page

    yield open_page
    page.close()
    assert not [problem for problem in problems if KNOWN_ERROR not in problem]


@cache
def text_of(path):
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_whole(name, visit):
    page = visit(name)
    article = page.locator("article.bd-article")
    assert article.locator(".math:not(:has(mjx-container)), mjx-merror").count() == 0
    assert article.locator(".output.text_plain, .output.stream, .output.stderr").count() == 0
    assert article.evaluate(
        "a => [...a.querySelectorAll('img')].every(i => i.naturalWidth && i.alt)"
    )
    assert not re.search(r"\b(nan|inf)\b", " ".join(article.locator("p, td").all_text_contents()))
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    for link in map(urlsplit, page.eval_on_selector_all("a[href]", "all => all.map(a => a.href)")):
        if link.scheme == "file":
            target = Path(url2pathname(link.path))
            assert target.is_file(), link
            assert not link.fragment or f'id="{unquote(link.fragment)}"' in text_of(target), link


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_chapter_captions_its_tables_and_stacks_its_figures(name, visit):
    article = visit(name).locator("article.bd-article")
    bare = article.locator("table:not(:has(> caption)) thead")
    assert bare.all_text_contents() == []
    # Only a table that is glued in from another page goes without a number.
    unnumbered = article.locator("table:not(div.results > *) > caption:not(:has(.caption-number))")
    assert unnumbered.all_text_contents() == []
    too_wide = "all => all.filter(i => i.naturalWidth > 2 * innerWidth).map(i => i.alt)"
    assert article.locator("img").evaluate_all(too_wide) == []


@pytest.mark.parametrize("name", CHAPTERS)
def test_every_exhibit_shows_its_code_and_every_table_has_a_file(name, visit):
    article = visit(name).locator("article.bd-article")
    assert article.locator("caption:has(.caption-number):not(:has(a.csv))").count() == 0
    cells = json.loads((ROOT / f"{name}.ipynb").read_bytes())["cells"]
    for cell in cells:
        if re.search(r"notebook\.(table|figure|parameters)\(", "".join(cell["source"])):
            assert "remove-input" not in cell["metadata"].get("tags", [])


def test_a_tables_file_holds_its_numbers_as_numbers(visit):
    table = visit("book/what_to_do").locator("#tab-finding-wait")
    address = urlsplit(table.locator("a.csv").evaluate("link => link.href")).path
    with open(url2pathname(address), encoding="utf-8-sig", newline="") as file:
        head, central, *rest = csv.reader(file, quoting=csv.QUOTE_NONNUMERIC)
    assert head == table.locator("th").all_inner_texts()
    assert len(rest) + 1 == table.locator("tbody tr").count()
    assert f"{central[1]:.1%}" == table.locator("td").nth(1).inner_text()


@pytest.mark.parametrize("query", ["Psi", "optimal constant tax"])
def test_a_search_finds_the_chapter_first_and_quotes_no_tex(query, browser):
    """A page that is opened as a file may not fetch the others, so this one seems to be served."""
    page = browser.new_page(offline=True)
    page.route("**/*", lambda r: r.fulfill(path=SITE / urlsplit(r.request.url).path.lstrip("/")))
    page.goto(f"http://localhost/search.html?q={query}")
    first = page.locator("ul.search li").first
    expect(first.locator("a")).to_contain_text("The optimal constant tax", timeout=30_000)
    expect(first.locator("p.context")).to_be_visible(timeout=30_000)
    assert "\\(" not in " ".join(page.locator("p.context").all_inner_texts())
    page.close()


def test_a_phones_contents_close_over_the_section_that_is_chosen(visit):
    page = visit("book/model")
    page.locator(".secondary-toggle:visible").first.click()
    page.locator("dialog[open] a").nth(2).click()
    expect(page.locator("dialog[open]")).to_have_count(0)


def test_a_figure_is_stacked_only_on_a_phone(visit):
    page = visit("book/comparison")
    image = "document.querySelector('#fig-compare-climate img')"
    assert page.evaluate(f"{image}.naturalHeight > {image}.naturalWidth")
    page.set_viewport_size({"width": 1280, "height": 800})
    page.wait_for_function(f"{image}.naturalWidth > 2 * {image}.naturalHeight", timeout=5000)


def test_a_reference_gives_the_number_of_a_computed_table(visit):
    page = visit("book/comparison")
    number = page.locator("#tab-compare-dollars .caption-number").inner_text().strip()
    assert number.startswith("Table ")
    expect(page.locator("article p a[href='#tab-compare-dollars']")).to_have_text(number)


def test_mathematics_is_drawn(visit):
    assert visit("book/model").locator("mjx-container").count() > 100


def test_the_phone_menu_opens(visit):
    page = visit("book/intro")
    link = page.locator(".bd-sidebar-primary a", has_text="Policy explorer")
    expect(link).not_to_be_in_viewport()
    page.locator(".primary-toggle:visible").first.click()
    expect(link).to_be_in_viewport()


def test_each_slider_changes_a_curve_from_the_keyboard(visit):
    page = visit("book/explorer")

    def curves():
        return page.eval_on_selector_all(
            "#explorer path", "all => all.map(p => p.getAttribute('d'))"
        )

    def move_each_slider():
        expect(page.locator("#explorer [role=status]")).to_contain_text("succeeds")
        for name in ("damage", "tax", "subsidy", "delay"):
            before = curves()
            page.locator(f"input[name={name}]").press("ArrowRight")
            assert curves() != before and page.url.endswith("explorer.html")

    move_each_slider()
    expect(page.locator("#explorer .dollars")).to_contain_text("rises by $2.00 a year")
    expect(page.locator("#explorer .sliders")).to_contain_text("$60 a tonne, rising")
    expect(page.locator("select[name=climate]")).to_be_disabled()
    page.locator("select[name=economy]").press("ArrowDown")
    move_each_slider()
    for name in ("climate", "damage_function"):
        before = curves(), page.locator("#explorer .dollars").inner_text()
        page.locator(f"select[name={name}]").press("ArrowDown")
        assert curves() != before[0] and page.url.endswith("explorer.html")
        expect(page.locator("#explorer .dollars")).not_to_have_text(before[1])
    expect(page.locator("#explorer .dollars")).to_contain_text("a tonne of CO₂, in 2018")
    for name in ("tax", "subsidy"):
        page.locator(f"input[name={name}]").press("Home")
    expect(page.locator("#explorer [role=status]")).to_contain_text("fails")
    expect(page.locator("#explorer [role=status]")).to_contain_text("no damage function is")
    assert (SITE / "book" / "explorer.html").stat().st_size < 2_000_000


def test_the_explorer_is_as_it_was_after_back(visit):
    page = visit("book/explorer")
    page.locator("select[name=economy]").press("ArrowDown")
    page.locator("input[name=tax]").press("ArrowRight")
    before = page.locator("#explorer").inner_text()
    visit("book/world").go_back()
    expect(page.locator("select[name=economy]")).to_have_value("AAHK's (the paper's)")
    assert page.locator("#explorer").inner_text() == before


def test_the_explorer_dates_no_takeover_in_the_far_future(visit):
    page = visit("book/explorer")
    page.locator("input[name=tax]").press("Home")
    expect(page.locator("#explorer [role=status]")).to_contain_text("not take over before 2300")


@pytest.mark.parametrize(
    "moved",
    [
        "tax subsidy delay",
        "economy tax damage",
        "economy tax delay damage climate damage_function",
    ],
)
def test_the_explorers_command_gives_its_numbers(moved, visit):
    page = visit("book/explorer")
    for name in moved.split():
        page.locator(f"#explorer select[name={name}], #explorer input[name={name}]").press(
            "ArrowDown" if name in ("economy", "climate", "damage_function") else "ArrowRight"
        )
    words = shlex.split(page.locator("#explorer .command code").inner_text())
    found = json.loads(subprocess.check_output([sys.executable, "-m", *words, "--json"]))
    digits, cost = (1, "social_cost") if "economy" in moved else (2, "social_cost_at_start")
    status = page.locator("#explorer [role=status]")
    expect(status).to_contain_text(
        f"{found['warming_in_2100']:.{digits}f} °C in 2100, and peaks at "
        f"{found['peak_warming']:.{digits}f} °C in {found['peak_calendar_year']}"
    )
    year = round(found["takeover_calendar_year"])
    expect(status).to_contain_text(f"over in {year}" if year > 2008 else "leads from the start")
    expect(page.locator("#explorer .dollars")).to_contain_text(f"${found[cost]:,.0f} of harm")
