"""A path is read with certainty, or the error names the key that settles the doubt."""

import csv
import random
from unittest.mock import Mock

import openpyxl
import pandas as pd
import pytest
from markdown_it import MarkdownIt

from cleantech import InputError, energy_supply, transition
from cleantech.core.schedules import ScheduleOf
from cleantech.reading import formats
from cleantech.reading.converters import Number

PRICE = ScheduleOf(Number(least=0), "tax", dollars_of=2014)
FROM_2010 = 96.421 / 89.632  # the deflator in 2014 and in 2010


@pytest.fixture
def read(tmp_path):
    def read(text, **keys):
        (tmp_path / "p.csv").write_text(text, encoding="utf-8")
        return PRICE({"file": tmp_path / "p.csv", **keys})

    return read


def points(schedule):
    return dict(zip(schedule.calendar_years, schedule.values, strict=True))


def workbook(path, shown=None, merged=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cell, number_format in (shown or {}).items():
        sheet[cell].number_format = number_format
    for area in merged:
        sheet.merge_cells(area)
    book.save(path / "p.xlsx")
    return path / "p.xlsx"


@pytest.mark.parametrize(
    ("text", "words", "keys"),
    [
        ("when,p\n2030,1\n2040,2", "year_column", {"year_column": "when"}),
        (",p\n2030,1\n2040,2", "year_column", {"year_column": "column 1"}),
        ("period,p\n1,1\n2,2", "year_column", None),
        ("when,p\n2030,2100\n2040,2200", "year_column", None),
        (
            "start year,end year,value\n2030,2039,1\n2040,2049,2",
            "'start year', 'end year'.*year_column",
            {"year_column": "start year"},
        ),
        (
            "Year,2020,2023\n2030,5,1\n2040,6,2",
            "both under 'Year' and across",
            {"year_column": "year", "column": 2023},
        ),
        ("Year,7%,2%\n2030,0,1\n2040,0,2", "column: '7%', '2%'", {"column": "2%"}),
        ("area,year,p\nA,2030,1\nA,2040,2\nB,2050,9", "area: 'A', 'B'", {"area": "A"}),
        ("area,year,p\nA,2030,1\nB,2040,2", "list them", {"area": ["A", "B"]}),
        ("run,year,p\n1,2030,1\n1,2040,2\n2,2050,9", "run: '1', '2'", {"run": 1}),
        ("r,year,value\n2%,2030,1\n2%,2040,2\n3%,2035,9", "r: '2%', '3%'", {"r": "2%"}),
        ("version,2030,2040\n2.1,5,6\n2.10,1,2", "2 paths", {"version": "2.10"}),
        ("year,p (EUR),currency\n2030,1,SEK\n2040,2,SEK", "needs one unit", {"unit": "US$2014"}),
        ("unit,2030,2040\nEUR/t,5,6\nUS$2014/t,1,2", "2 paths", {"unit": "US$2014/t"}),
        ("name,2030,2040,\nA,1,2,3", "numbers under 'column 4', which is no year", None),
        ("name,2030,2040,2O50\nA,1,2,3", "numbers under '2O50'", None),
        ("year,p\n47484,1\n51136,2", "47484, which is no year", None),
    ],
)
def test_a_doubt_is_refused_until_a_key_settles_it(text, words, keys, read):
    with pytest.raises(InputError, match=words):
        read(text)
    if keys:
        assert points(read(text, **keys)) == {2030: 1, 2040: 2}


def test_a_labels_spelling_counts_only_where_it_tells_paths_apart(read):
    untidy = "name,year,p\nSteep,2030,1\nSTEEP.,2040,2\nFlat,2030,0"
    assert points(read(untidy, name="Steep")) == {2030: 1, 2040: 2}
    assert points(read("name,2030,2040\nAB,5,6\nAb,1,2", name="Ab")) == {2030: 1, 2040: 2}


def test_a_pick_is_exact_and_hides_no_row(read):
    with pytest.raises(InputError, match=r"no row with version '2\.10'"):
        read("version,2030,2040\n2.1,5,6", version="2.10")
    ditto = "name,year,p\nA,2030,1\n,2040,2\nB,2030,3"
    with pytest.raises(InputError, match="row 3 has no name"):
        read(ditto, name="A")
    assert points(read(ditto, name=["A", ""])) == {2030: 1, 2040: 2}


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("year,p,currency\n2030,7,KRW", "KRW"),
        ("# In EUR\nyear,p\n2030,7", "In EUR"),
        ("year,p\n2030,7\nAll in yen", "All in yen"),
        ("year,price_sek\n2030,7", "price_sek"),
        ("year,p\n2030,€7", "€"),
        ("Prices (GBP/t)\nyear,p\n2030,7", "GBP/t"),
        ("year,Price in EUR (real)\n2030,7", "Price in EUR (real)"),
    ],
)
def test_another_currency_counts_wherever_it_is_stated(text, unit, read):
    schedule = read(text)
    assert (schedule.values, schedule.unit) == ((7,), unit)


def test_a_region_is_no_currency(read):
    assert read("Region,Unit,2030\nEUR,US$2014/t CO2,7").unit is None


def test_two_sheets_need_a_choice(tmp_path):
    path = workbook(
        tmp_path, Revenue=[["year", "value"], [2030, 9]], Prices=[["", 2030, 2040], ["A", 1, 2]]
    )
    with pytest.raises(InputError, match=r"'Revenue', 'Prices'.*Choose one with sheet"):
        PRICE(path)
    with pytest.raises(InputError, match="no sheet 'Price'"):
        PRICE({"file": path, "sheet": "Price"})
    assert points(PRICE({"file": path, "sheet": "prices"})) == {2030: 1, 2040: 2}


def test_merged_cells_repeat(tmp_path):
    rows = [["name", "area", 2030, 2040], ["A", "North", 1, 2], [None, "South", 3]]
    path = workbook(tmp_path, merged=["A2:A3", "C3:D3"], Prices=rows)
    assert points(PRICE({"file": path, "name": "A", "area": "South"})) == {2030: 3, 2040: 3}


@pytest.mark.parametrize(
    ("shown", "unit"),
    [("[$€-407]0.00", "€"), ('0 "kr"', "kr"), ("_($* #,##0_)", "$"), ("[$-409]0.0", None)],
)
def test_a_cells_format_states_its_currency(shown, unit, tmp_path):
    path = workbook(tmp_path, {"B2": shown}, Prices=[["year", "p"], [2030, 7]])
    assert PRICE(path).unit == unit


def test_a_cell_in_per_cent_is_a_rate_and_no_price(tmp_path):
    path = workbook(tmp_path, {"B2": "0%"}, Plan=[["year", "p"], [2030, 0.5]])
    (tmp_path / "p.csv").write_text("year,p\n2030,50%")
    for table in (path, tmp_path / "p.csv"):
        assert transition.Scenario(subsidy=table).subsidy.values == (0.5,)
        with pytest.raises(InputError, match="is a rate"):
            PRICE(table)


def test_row_numbers_are_not_years():
    plan = pd.DataFrame({"name": list("ABAB"), "tax": [1, 2, 3, 4]})
    for column in (plan.tax, plan.tax[plan.name == "A"], pd.Series([1, 2])):
        with pytest.raises(InputError, match="row numbers"):
            PRICE(column)
    assert PRICE(plan.tax.rename_axis("year")).years == (0, 1, 2, 3)


def test_a_row_of_a_frame_keeps_its_unit():
    frame = pd.DataFrame({"Region": "EUR", "Unit": "US$2014/tC", 2030: [44], 2040: [88]})
    for table in (frame, frame.set_index(["Region", "Unit"])):
        assert PRICE(table.iloc[0]).values == pytest.approx([12, 24])


def test_a_results_saved_paths_keep_their_fractional_years(solved, tmp_path):
    paths = solved("three_step").paths
    paths.to_csv(tmp_path / "paths.csv", index=False)
    saved = transition.Scenario(subsidy=tmp_path / "paths.csv").subsidy
    assert saved.calendar_years == pytest.approx(paths.calendar_year, rel=1e-15)
    counted = transition.Scenario(subsidy=paths.set_index("year").subsidy).subsidy
    assert counted.years == tuple(paths.year)


def test_the_report_says_what_was_read(tmp_path):
    path = workbook(tmp_path, Plan=[["year", "p (US$2014/tC)"], [2025, 44], [2055, 110]])
    scenario = energy_supply.Scenario(tax=path).replace(delay=10)
    assert (
        f"Read             tax from {path}, sheet 'Plan', columns 'year' and 'p (US$2014/tC)', "
        "in 'US$2014/tC': from 12 in 2025 to 30 in 2055, as US$2014/t CO2"
    ) in energy_supply.solve(scenario).as_text().splitlines()
    assert scenario.to_dict()["tax"].keys() == {"calendar_years", "values"}


def test_a_unit_stays_text_in_its_caution(read):
    (caution,) = PRICE.cautions(read("Unit,2030\nx``` <b>[a](b)</b> `/t,1"))
    assert "<code>x''' &lt;b&gt;[a](b)&lt;/b&gt; '/t</code>" in MarkdownIt().render(caution)


MONEY = {"US$": 1, "USD ": 1, "thousand US$": 1e3, "million dollars of ": 1e6, "cents USD": 0.01}
MASS = {"t CO2": 1, "tC": 44 / 12, "short ton CO2e": 0.90718474, "kg CO2": 1e-3, "GtCO2": 1e9}


def random_table(rng):
    """Return a table's rows, the keys that pick a path, and that path in dollars of 2014."""
    money = rng.choice(list(MONEY))
    mass = rng.choice(list(MASS))
    base_year = rng.choice([2010, 2014])
    unit = f"{money}{base_year}/{mass}"
    factor = MONEY[money] / MASS[mass] * (FROM_2010 if base_year == 2010 else 1)
    years = rng.sample(range(2020, 2101), 5)
    top = rng.choice([50, 2100])  # prices may look like years
    paths = {
        name: {year: top - rng.randrange(200) / rng.choice([4, 8]) for year in rng.sample(years, 3)}
        for name in ("Steep", "Flat")[: rng.randint(1, 2)]
    }

    is_wide = rng.random() < 0.5
    labels = rng.choice(
        [
            {"Unit": unit},
            {"Variable": f"Price|Carbon ({unit})"},
            {"Unit": unit.replace(str(base_year), ""), "Price year": base_year, "Currency": "USD"},
            *([] if is_wide else [{}]),
        ]
    )
    if is_wide:
        rows = [["Scenario", *labels, *years]]
        rows += [[n, *labels.values(), *map(path.get, years)] for n, path in paths.items()]
    else:
        year_name = rng.choice(["year", "Period", "emission.year", "when"])
        value_name = rng.choice(["value", "3%"]) if labels else f"Price [{unit}]"
        body = [[n, *labels.values(), y, path.get(y)] for n, path in paths.items() for y in years]
        rng.shuffle(body)
        rows = [["Scenario", *labels, year_name, value_name], *body]
    order = rng.sample(range(len(rows[0])), len(rows[0])) if rng.random() < 0.3 else None
    rows = [[row[at] for at in order] for row in rows] if order else rows
    titles = rng.choice([[], [["Prices, by year"]], [["Date", "1 March 2024"], []]])
    keys = rng.choice([{"scenario": "Steep"}, {"scenario": "Steep"}, {}])
    wanted = {year: factor * value for year, value in paths["Steep"].items()}
    is_doubtful = "when" in rows[0] or (len(paths) > 1 and not keys) or (is_wide and order)
    return titles + rows, keys, wanted, is_doubtful


@pytest.mark.parametrize("seed", range(6))
def test_a_random_table_comes_back_or_is_refused(seed, tmp_path):
    rng = random.Random(seed)
    for _ in range(50):
        rows, keys, wanted, is_doubtful = random_table(rng)
        if separator := rng.choice([",", ";", "\t", None]):
            path = tmp_path / "p.csv"
            with path.open("w", newline="") as file:
                csv.writer(file, delimiter=separator).writerows(rows)
        else:
            path = workbook(tmp_path, Prices=rows)
        try:
            found = points(PRICE({"file": path, **keys}))
        except InputError as error:
            assert is_doubtful or "could hold a decimal mark" in str(error), (rows, error)
        else:
            assert found == pytest.approx(wanted), rows


def test_a_workbook_is_parsed_once_for_many_picks_and_again_when_it_changes(tmp_path, monkeypatch):
    book = tmp_path / "p.xlsx"
    table = pd.DataFrame({"scenario": ["low", "high"], 2025: [1, 10], 2055: [2, 20]})
    table.to_excel(book, index=False)
    parse = Mock(wraps=formats._sheets)
    monkeypatch.setattr(formats, "_sheets", parse)

    def prices(scenario):
        return PRICE({"file": book, "scenario": scenario}).values

    assert [prices("low"), prices("high"), prices("low")] == [(1, 2), (10, 20), (1, 2)]
    assert parse.call_count == 1

    table[2055] = [3, 30]
    table.to_excel(book, index=False)
    assert prices("high") == (10, 30)
    assert parse.call_count == 2
