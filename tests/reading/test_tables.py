import gzip
import zipfile

import numpy as np
import pandas as pd
import pytest

from cleantech import InputError
from cleantech.reading import tables, yamltext
from cleantech.reading.cell_parsing import Column
from cleantech.reading.converters import Number
from cleantech.reading.tables import read_values
from cleantech.transition.fitting import observed_data


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "t.csv").write_bytes(text.encode(encoding))
    columns = tables.read_columns(tmp_path / "t.csv", dict.fromkeys(["Clean", "Dirty"], Number()))
    return [list(column) for column in columns.values()]


@pytest.mark.parametrize(
    "text",
    [
        "Clean,Dirty\n1.5,1200\n0,7\n",
        "DIRTY , clean\r\n1200, 1.5\r\n\r\n,\r\n7,0",
        "Brevets déposés\n\nClean;Dirty;\n1,5;1200;\n0;7;\n",
        "sep=;\nClean;Dirty\n1,5;1.200\n0;7\n",
        'Name,Clean,Dirty\n"a, b",1.5,"1,200"\nc,0,7\n',
        "Clean\tDirty\n1.5\t1 200\n# a note\n0\t7\n",
        "Clean  Dirty\n1.5  1.2E+03\n0  7\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_one_table_saved_in_many_ways(text, encoding, tmp_path):
    assert read(tmp_path, text, encoding) == [[1.5, 0], [1200, 7]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "needs the columns"),
        ("1,2\n3,4", r"needs the columns Clean, Dirty. Its header is \['1', '2'\]"),
        ("Clean,Dirty\n", "no rows"),
        ("CLEAN,Dirty,clean\n1,2,3", "two columns named Clean"),
        ("Clean,Dirty\n1,2\n\n3,", "row 4, column Dirty: is empty"),
        ("Clean,Dirty\n1,n/a", "row 2, column Dirty: must be a finite number"),
        ("Clean,Dirty\n1,1,200", "row 2 has more cells"),
        ("Clean;Dirty\n1;1.200", "row 2, column Dirty: '1.200' could hold"),
        ("Clean;Dirty\n1.5;1,5", "row 2, column Dirty: '1,5' is not a number written like"),
        ("Name,Clean,Dirty\na,1,2\nTotal,1,2", "row 3 is a total"),
        ("PK\x03\x04", "Excel"),
    ],
)
def test_what_is_uncertain_is_refused(text, message, tmp_path):
    with pytest.raises(InputError, match=f"t.csv: .*{message}"):
        read(tmp_path, text)


def numbers(source, *names, **options):
    columns = tables.read_columns(source, dict.fromkeys(names, Column(optional=True)), **options)
    return {name: np.nan_to_num(column, nan=-1).tolist() for name, column in columns.items()}


@pytest.fixture(params=["frame", "csv"])
def form(request, tmp_path):
    def saved(**columns):
        pd.DataFrame(columns).to_csv(tmp_path / "t.csv", index=False)
        return pd.DataFrame(columns) if request.param == "frame" else tmp_path / "t.csv"

    return saved


@pytest.mark.parametrize(
    ("asked", "header"),
    [("rd^2", "rd_2"), ("rd2", "rd_2"), ("rd-1", "rd+1"), ("rd*size", "rd_size"), ("a/b", "a*b")],
)
def test_a_near_name_is_another_column(asked, header, form):
    with pytest.raises(InputError, match=r"needs .*the columns"):
        numbers(form(**{header: [1], "x": [2]}), asked)


def test_an_exact_header_wins_and_serves_one_name(form):
    assert numbers(form(RD=[1], rd=[2]), "rd", "RD") == {"rd": [2], "RD": [1]}
    with pytest.raises(InputError, match="the columns RD"):
        numbers(form(rd=[2], x=[1]), "rd", "RD")


@pytest.mark.filterwarnings("error")
def test_a_guess_at_a_header_is_announced(form):
    for header in ("Log RD", "log.rd", "LOG-RD"):
        assert numbers(form(**{header: [1], "x": [2]}), "log_rd") == {"log_rd": [1]}
    with pytest.warns(UserWarning, match="No column is named 'L.rd', so 'lrd' is read"):
        assert numbers(form(lrd=[1], x=[2]), "L.rd") == {"L.rd": [1]}


def test_true_and_false_are_numbers_only_among_themselves(form):
    flags = pd.array([True, None, False])
    assert numbers(form(big=flags, x=[1, 2, 3]), "big") == {"big": [1, -1, 0]}
    with pytest.raises(InputError, match=r"column big.*not 'True'"):
        numbers(form(big=[2.5, True], x=[1, 2]), "big")


@pytest.mark.parametrize(
    "kind", ["category", "Int64", "Float32", "string", object, "Sparse[float]"]
)
@pytest.mark.parametrize("index", [["firm", "year"], ["year"], ["x"]])
@pytest.mark.parametrize("drop", [True, False])
def test_any_index_and_any_kind_of_column(kind, index, drop):
    frame = pd.DataFrame({"firm": [7, 7, 8], "year": [2001, 2000, 2000], "x": [3, None, 5]})
    read = numbers(frame.astype(kind).set_index(index, drop=drop), "firm", "year", "x")
    assert read == {"firm": [7, 7, 8], "year": [2001, 2000, 2000], "x": [3, -1, 5]}


def test_long_identifiers_beside_a_gap_keep_their_digits():
    frame = pd.DataFrame({"firm": pd.array([2**60 + 1, None]), "sas": [b"Acme ", b"B"]})
    read = tables.read_columns(frame, dict.fromkeys(frame, Column(None, optional=True)))
    assert list(read["firm"]) == [str(2**60 + 1), ""] and list(read["sas"]) == ["Acme", "B"]


def test_a_bad_cell_in_a_frame_is_placed_in_the_users_terms():
    frame = pd.DataFrame({"Firm": ["a", "b"], "year": 2000, "RD": [1, -np.inf]}, index=[40, 17])
    with pytest.raises(InputError, match=r"row 2, column RD \(index 17, Firm b, year 2000\): must"):
        tables.read_columns(frame, {"firm": Column(None), "year": Number(), "rd": Number()})


def save(frame, path):
    if ".xlsx" in path.name:
        with pd.ExcelWriter(path) as book:
            pd.DataFrame([["The year and x of each firm"]]).to_excel(book, sheet_name="README")
            frame.to_excel(book, sheet_name="Annual", startrow=2, startcol=1, index=False)
            book.sheets["Annual"]["H5"] = "a note,\nin the margin"
    elif ".dta" in path.name:
        frame.to_stata(path, write_index=False)
    else:
        frame.to_csv(path, index=False)
    return path


ENDINGS = ["csv", "csv.gz", "csv.bz2", "csv.xz", "csv.zip", "xlsx", "dta", "dta.gz", "dta.zip"]


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize(
    "years",
    [
        {"year": [1999, 2000, 2001]},
        {"observation_date": pd.to_datetime(["1999", "2000", "2001"])},
        {"DATE": ["1/1/1999", "1/1/2000", "1/1/2001"]},
        {"year": ["31.12.1999", "31.12.2000", "31.12.2001"]},
    ],
)
def test_every_format_and_dates_for_years(ending, years, tmp_path):
    path = save(pd.DataFrame(years | {"x": [1.234, None, 3]}), tmp_path / f"t.{ending}")
    assert numbers(path, "year", "x") == {"year": [1999, 2000, 2001], "x": [1.234, -1, 3]}


@pytest.mark.parametrize("ending", ["csv", "xlsx", "dta"])
def test_quarters_are_not_years(ending, tmp_path):
    frame = pd.DataFrame({"date": pd.to_datetime(["2000-01", "2000-04"]), "x": 1})
    row = {"csv": 3, "xlsx": 5, "dta": 2}[ending]
    with pytest.raises(InputError, match=f"row {row}, column date.*annual frequency"):
        numbers(save(frame, tmp_path / f"t.{ending}"), "year", "x")


@pytest.mark.parametrize("date", [38353, 20050630])
def test_a_date_stored_as_a_number_is_not_a_year(date, form):
    with pytest.raises(InputError, match=f"column date.*not {date}"):
        numbers(form(date=[date], x=1), "year", "x")


@pytest.mark.parametrize("ending", ["csv.gz", "csv.xz", "csv.zip", "dta.gz", "xlsx"])
def test_the_size_limit_holds_after_unpacking(ending, tmp_path):
    frame = pd.DataFrame({"x": 1, "note": [f"{i}{'a' * 200}" for i in range(5500)]})
    path = save(frame, tmp_path / f"t.{ending}")
    assert path.stat().st_size < 2**18
    with pytest.raises(InputError, match="limit of 1 MB once unpacked"):
        numbers(path, "x", megabytes=1)


def test_an_archive_must_hold_one_whole_table(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "t.zip", "w") as archive:
        for name in ("README.txt", "__MACOSX/._annual.csv", "data/annual.csv"):
            archive.writestr(name, "x\n1\n" if name.startswith("data") else "other")
    assert numbers(path, "x") == {"x": [1]}
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("monthly.csv", "x\n2\n")
    with pytest.raises(InputError, match=r"one table, and holds .*monthly"):
        numbers(path, "x")
    (path := tmp_path / "t.gz").write_bytes(gzip.compress(b"x\n1\n2\n")[:-9])
    with pytest.raises(InputError, match="is not an archive that can be read"):
        numbers(path, "x")


def test_two_sheets_that_fit_are_not_guessed_between(tmp_path):
    with pd.ExcelWriter(tmp_path / "t.xlsx") as book:
        for name in ("old", "new"):
            pd.DataFrame({"x": [1]}).to_excel(book, sheet_name=name)
    with pytest.raises(InputError, match=r"one sheet, and has it on \['old', 'new'\]"):
        numbers(tmp_path / "t.xlsx", "x")


@pytest.mark.parametrize("version", [114, 118])
@pytest.mark.parametrize(
    ("codes", "labels", "expected"),
    [
        ([2834, 6021], {2834: "Drugs", 6021: "Banks"}, [2834, 6021]),
        ([2834, 2836], {2834: "Drugs", 2836: "Drugs"}, [2834, 2836]),
        ([0, 5], {0: "none"}, [0, 5]),
        ([0, 1], {0: "no", 1: "yes"}, [0, 1]),
        ([1, 3], {1: "small", 2: "medium", 3: "large"}, [1, 3]),
        ([1, 2], {0: "0", 1: "1", 2: "2 or more"}, [1, 2]),
        ([3, 1], {1: "2834", 2: "3674", 3: "6021"}, [6021, 2834]),
        ([1, 2], {1: "1", 2: "NA"}, [1, -1]),
    ],
)
def test_stata_labels(codes, labels, expected, version, tmp_path):
    frame = pd.DataFrame({"other": "a", "x": codes})
    frame.to_stata(tmp_path / "t.dta", value_labels={"x": labels}, version=version)
    assert numbers(tmp_path / "t.dta", "x") == {"x": expected}


def test_encoded_text_stays_text(tmp_path):
    labels = {"firm": {1: "Acme", 2: "Bolt", 3: "Cog"}, "gvkey": {1004: "AAR", 1005: "AAR"}}
    frame = pd.DataFrame({"firm": [3, 1], "gvkey": [1004, 1005]})
    frame.to_stata(tmp_path / "t.dta", value_labels=labels)
    read = tables.read_columns(tmp_path / "t.dta", dict.fromkeys(labels, Column(None)))
    assert list(read["firm"]) == ["Cog", "Acme"] and list(read["gvkey"]) == ["1004", "1005"]
    with pytest.raises(InputError, match="column firm: must be a finite number, not 'Cog'"):
        numbers(tmp_path / "t.dta", "firm")


def test_sas_letters_are_missing_only_among_numbers(form):
    source = form(x=["1.5", "C", ".I", "_", "E"], grade=list("ABCAB"))
    assert numbers(source, "x") == {"x": [1.5, -1, -1, -1, -1]}
    with pytest.raises(InputError, match="column grade"):
        numbers(source, "grade")


@pytest.mark.parametrize("ending", ["csv.gz", "csv.zip", "xlsx", "dta"])
@pytest.mark.parametrize(
    "table", [{"name": ["b", "a"], "value": [2, 0.125]}, {"a": [0.125], "b": [2]}]
)
def test_named_values_in_every_format(ending, table, tmp_path):
    path, frame = tmp_path / f"t.{ending}", pd.DataFrame(table)
    frame.to_excel(path, index=False) if ending == "xlsx" else save(frame, path)
    assert read_values(path, ["a", "b"], [2]) == {"a": 0.125, "b": 2}


def test_a_data_folder_may_hold_another_format(tmp_path):
    save(pd.DataFrame({"growth": [0.02], "exit_rate": 0.5}), tmp_path / "moment_targets.csv.gz")
    assert observed_data.targets(tmp_path)["growth"] == 0.02


def test_editing_the_firm_sizes_changes_no_later_ones():
    observed_data.firm_sizes()[:] = 0
    assert observed_data.firm_sizes().sum(axis=1) == pytest.approx([1, 1])


def test_aliases_count_as_often_as_they_are_named():
    levels = [f"a{i}: &a{i} [{f'*a{i - 1}, ' * 10}]" for i in range(1, 7)]
    assert len(yamltext.parse("\n".join(["a0: &a0 1", *levels[:5]]))["a5"]) == 10
    with pytest.raises(InputError, match="more than 500,000 values"):
        yamltext.parse("\n".join(["a0: &a0 1", *levels]))
