import pytest

from cleantech import InputError, tables
from cleantech.convert import Number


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
        ("", "needs a header"),
        ("1,2\n3,4", "needs a header with the columns Clean, Dirty"),
        ("Clean,Dirty\n", "no rows"),
        ("Clean,Dirty,clean\n1,2,3", "two columns named Clean"),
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
