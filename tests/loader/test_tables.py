"""Workbooks and CSV files as people make them."""

import datetime
import io

import openpyxl
import pytest

from shiprules_loader.load import load_model
from shiprules_loader.tables import read_tables
from shiprules_loader.writers import WRITERS

from .helpers import KESTREL, item_values, load, refused, saved, upload, workbook

DOORS = {"a": {"width": 600.5}, "b": {"width": 1200}}


@pytest.mark.parametrize(
    "text",
    [
        "id,type,width\na,Door,600.5\nb,Door,1200",
        "Doors, rev. 2\n\n ID ; TYPE ; Width, мм\r\na;door;600,5\r\n;;\r\nb;DOOR;1 200\r\n",
        "sep=|\nid|type|width (m)\na|Door|0,6005\nb|Door|1,200",
        "No.\tid\ttype\twidth\n\t\t\tcm\n1\ta\tDoor\t60.05\n2\tb\tDoor\t120",
        ',id,type,width,remarks\n,"a", "Door" ,"600,5"\n,id,type,width,remarks\n,b,Door,1200,',
    ],
)
def test_a_table_of_items(text):
    assert item_values(load(text, "doors.csv")) == DOORS


@pytest.mark.parametrize(
    "text",
    [
        "name,Power\nlength,18.5",
        "Particulars\nName:;Power\nDimensions\nLength;1850;cm",
        "name;Power\nlength;cm;1850",
        "Property,Unit,Value,Remark\nname,,Power\nlength,cm,1850,as built",
        "name,length (m),breadth\nPower,18.5,",
        "id,type,name,length\nPower,Vessel,Power,18.5",
        "value,unit,property\nPower,,name\n1850,cm,length",
    ],
)
def test_particulars(text):
    model = load(text, "vessel.csv")
    assert (model.values, model.items) == ({"name": "Power", "length": 18.5}, ())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('id,type,width\na,Door,"1,200"', "line 2, column 3, item 'a', width: '1,200' is ambiguous"),
        ("id;type;width\na;Door;1.200\nb;Door;600,5", "'1.200' is ambiguous"),
        ("id;type;width\na;Door;1.200", "'1.200' is ambiguous"),
        ("id,type,width\na,Door,600,5", "column with no heading"),
        ("length,18,5", "unknown unit '5'"),
        ("property,value\nlength,18,5", "column with no heading"),
        ("lenght,18\nbreadth,6", "did you mean 'length'"),
        ("id,type,widht\na,Door,600", "did you mean 'width'"),
        ("id,type,width,width\na,Door,600,700", "given twice"),
        ('id,type,name\na,Door,"open\nb,Door,x', "quotation marks"),
        ("id,type\na,SeaGoingShip\nb,SeaGoingShip", "fleet add"),
        ("Heel,GZ\n0,0\n10,0.1", "holds no model"),
    ],
)
def test_a_doubtful_csv_is_refused(text, cause):
    assert cause in refused(upload(text, "a.csv"))


def test_a_column_of_remarks_is_the_note_and_units_may_be_repeated():
    model = load("id,type,width (mm),Remarks\n,,mm,\na,Door,600,sliding", "a.csv")
    assert item_values(model) == {"a": {"width": 600, "note": "sliding"}}


def test_a_workbook_of_ones_own():
    source = workbook(
        Cover=[["Design office"]],
        Main=[["Contract date", datetime.datetime(2022, 6, 1)]],
        Doors=[["Door list"], [], ["id", "width"], ["a", 600.5], ["b", "1,2 m"]],
    )
    model = load_model([source])
    assert (model.values, item_values(model)) == ({"contractDate": datetime.date(2022, 6, 1)}, DOORS)
    assert model.notices == ("model.xlsx: sheet Cover has no header with id or type, and was not read.",)


@pytest.mark.parametrize(
    ("value", "cause"), [("=2*300", "no saved result"), ("#REF!", "#REF!"), (-1, "impossible")]
)
def test_a_bad_cell_is_named(value, cause):
    message = refused(workbook(Doors=[["id", "width"], ["a", value]]))
    assert "sheet Doors, cell B2" in message
    assert cause in message


def test_a_percentage_is_read_as_it_is_shown():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A1"].number_format = 0.05, "0%"
    assert read_tables("a.xlsx", saved(book).content)[0].rows[0].values == ["5 %"]


def test_an_old_excel_file(shared):
    [table] = read_tables("a.xls", (shared / "samples/fleet/MDR_Vessel_Hull_Type.xls").read_bytes())
    assert any("metal" in str(row.values).lower() for row in table.rows)


def test_written_text_is_never_a_formula():
    model = load(KESTREL)
    book = openpyxl.load_workbook(io.BytesIO(WRITERS["xlsx"](model)))
    [cell] = [cell for row in book["Spaces"].iter_rows() for cell in row if cell.value == "=1+1"]
    assert (cell.data_type, cell.quotePrefix) == ("s", True)
    assert ",'=1+1," in WRITERS["csv"](model).decode()
