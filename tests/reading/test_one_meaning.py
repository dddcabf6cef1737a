"""A table means the same in every form, and loses neither a cell nor a unit."""

import zipfile

import openpyxl
import pandas as pd
import pytest

from cleantech import InputError, energy_supply, transition
from cleantech.reading.cell_parsing import Column
from cleantech.reading.converters import Number
from cleantech.reading.tables import read_columns, read_values
from cleantech.spillovers.estimator.compustat import COLUMNS


def workbook(path, rows, **formats):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, shown in formats.items():
        book.active[cell].number_format = shown
    book.save(path := path / "t.xlsx")
    return path


@pytest.fixture(params=["frame", "indexed", "csv", "xlsx"])
def table(request, tmp_path):
    def build(*rows):
        frame = pd.DataFrame(rows[1:], columns=rows[0], dtype=object)
        frame.to_csv(tmp_path / "t.csv", index=False)
        return {
            "frame": frame,
            "indexed": frame.set_index(rows[0][0]),
            "csv": tmp_path / "t.csv",
            "xlsx": workbook(tmp_path, rows),
        }[request.param]

    return build


RATES = transition.Scenario(subsidy={"calendar_years": [2030, 2050], "values": [0.005, 0.7]})


@pytest.mark.parametrize(
    "head",
    [
        [["Year", "Subsidy (%)"]],
        [["Year", "Subsidy [per cent]"]],
        [["Year", "subsidy_pct"]],
        [["Year", "Subsidy"], ["", "%"]],
        [["Year", "Subsidy"], ["(year)", "(percent)"]],
    ],
)
def test_per_cent_is_converted(head, table):
    scenario = transition.Scenario(subsidy=table(*head, [2030, 0.5], [2050, 70]))
    assert (scenario, scenario.cautions()) == (RATES, RATES.cautions())


@pytest.mark.parametrize(
    "given",
    [
        pd.Series([70, 0.5], [2050, 2030], name="Subsidy (%)"),
        pd.Series([0.005, 0.7], pd.to_datetime(["2030", "2050"])),
        pd.DataFrame({"subsidy": [0.005, 0.7]}, [2030, 2050]),
        {"year": [2030, 2050], "subsidy": [0.005, 0.7]},
        {2030: 0.5, 2050: 70, "unit": "%"},
        {"calendar_years": [2030, 2050], "values": [0.5, 70], "unit": "%"},
    ],
)
def test_a_schedule_from_python(given):
    assert transition.Scenario(subsidy=given) == RATES


def test_a_cell_shown_in_per_cent_is_not_divided_twice(tmp_path):
    path = workbook(tmp_path, [["Year", "Subsidy (%)"], [2030, 0.5], [2050, 0.7]], B3="0%")
    assert transition.Scenario(subsidy=path) == RATES


def test_a_price_is_converted_and_a_unit_is_never_dropped(table):
    prices = table(["year", "tax"], ["", "US$2014/t C"], [2030, 44])
    assert energy_supply.Scenario(tax=prices).tax.values == pytest.approx([12])
    with pytest.raises(InputError, match="is a price"):
        transition.Scenario(tax=prices)
    with pytest.raises(InputError, match="is a rate"):
        energy_supply.Scenario(tax=table(["year", "tax (%)"], [2030, 44]))
    odd = transition.Scenario(tax=table(["year", "tax (bp)"], [2030, 0.5]))
    assert "`bp`, which cannot be converted" in " ".join(odd.cautions())


def test_a_row_of_units_over_named_columns(table):
    wanted = {name: COLUMNS[name] for name in ("sale", "emp")}
    read = read_columns(table(["sale", "emp"], ["USD billions", "thousands"], [2, 3]), wanted)
    assert (read["sale"][0], read["emp"][0]) == (2000, 3)
    assert read_columns(table(["x", "y"], ["patents", ""], [2, 3]), {"x": Number()})["x"] == [2]
    for first, words in [("thousands", "unit must be"), ("many", "finite number")]:
        with pytest.raises(InputError, match=f"column x.*{words}"):
            read_columns(table(["x", "y"], [first, ""], [2, 3]), {"x": Number()})


def test_a_decimal_comma_beside_stored_numbers(table):
    source = table(["year", "x"], [2000, "0,125"], [2001, "1,375"], [2002, 2])
    assert list(read_columns(source, {"x": Number()})["x"]) == [0.125, 1.375, 2]


def test_stored_numbers_do_not_settle_the_mark_of_text(tmp_path):
    with pytest.raises(InputError, match="row 3, column x: '1,375' could hold"):
        read_columns(workbook(tmp_path, [["x"], [0.5], ["1,375"]]), {"x": Number()})


@pytest.mark.parametrize("cell", ["=1+1", "#REF!", "#DIV/0!", "#NAME?"])
def test_a_broken_cell_is_refused(cell, tmp_path):
    for column in (Column(optional=True), Column(None)):
        with pytest.raises(InputError, match="row 3, column x: is #"):
            read_columns(workbook(tmp_path, [["x"], [1], [cell]]), {"x": column})
    with pytest.raises(InputError, match="row 1: the header has #"):
        energy_supply.Scenario(tax=workbook(tmp_path, [[2030, 2040, cell], [1, 2, 3]]))


def test_not_available_is_missing_with_a_warning(table):
    with pytest.warns(UserWarning, match="x has 1 #N/A"):
        read_columns(table(["x", "y"], [1, 1], ["#N/A", 1]), {"x": Column(optional=True)})


def test_a_formula_is_read_by_its_stored_value(tmp_path):
    source = zipfile.ZipFile(workbook(tmp_path, [["x"], ["=1+1"]]))
    with source, zipfile.ZipFile(tmp_path / "saved.xlsx", "w") as saved:
        for name in source.namelist():
            text = source.read(name).replace(b"<v />", b"<v/>").replace(b"<v></v>", b"<v/>")
            saved.writestr(name, text.replace(b"<v/>", b"<v>2</v>"))
    assert read_columns(tmp_path / "saved.xlsx", {"x": Number()})["x"] == [2]


def test_a_formatted_blank_takes_no_room(tmp_path):
    path = workbook(tmp_path, [["x"], [1]], XFD1500="0.0")
    assert read_columns(path, {"x": Number()}, megabytes=1)["x"] == [1]


def test_targets_in_per_cent_are_refused(tmp_path):
    (tmp_path / "t.csv").write_text("name,value (%)\na,0.5\n")
    with pytest.raises(InputError, match="row 1 says per cent"):
        read_values(tmp_path / "t.csv", ["a"], [1])


def test_dashes_are_units_only_in_a_row_of_their_own(table):
    assert read_columns(table(["name", "x"], ["", "-"], ["a", 2]), {"x": Number()})["x"] == [2]
    with pytest.raises(InputError, match=r"column x.*not '-'"):
        read_columns(table(["name", "x"], ["a", "-"], ["b", 2]), {"x": Number()})


def test_a_schedule_refuses_a_flag_and_two_units(table):
    with pytest.raises(InputError, match="not 'True'"):
        transition.Scenario(tax=table(["year", "tax"], [2030, True]))
    with pytest.raises(InputError, match="needs one unit"):
        transition.Scenario(tax=table(["year", "tax (%)"], ["", "fraction"], [2030, 0.1]))
