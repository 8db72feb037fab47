import io
import json

import openpyxl
import pyshacl
import pytest
import rdflib
from rdflib import SH

import shiprules
from shiprules.reference import register_math_functions
from tests.evaluation.vessels import anchor, anchor_mass, checked, vessel

ANCHOR_MASS = rdflib.URIRef("https://w3id.org/shiprules/shape/sfv/anchor-mass")


@pytest.fixture
def saved(tmp_path):
    def save(*items, **particulars):
        file = tmp_path / "model.json"
        file.write_text(json.dumps(vessel(*items, **particulars)))
        return file

    return save


def test_exit_codes(cli, saved, tmp_path):
    assert cli("check", saved(anchor(100))).exit_code == 1
    assert cli("check", saved()).exit_code == 3
    assert cli("check", saved(length=30)).exit_code == 3
    assert cli("check", saved(), "--set", "length=").exit_code == 2
    unusable = cli("check", tmp_path / "absent.yaml")
    assert (unusable.exit_code, unusable.stdout) == (2, "")
    assert "absent.yaml" in unusable.stderr


def test_the_text_report_fits_a_screen_with_the_worst_failure_first(cli, saved):
    anchors = [anchor(119 - number, f"a{number}") for number in range(30)]
    lines = cli("check", saved(*anchors)).stdout.splitlines()
    assert len(lines) <= 50
    assert "FAIL" in lines[0]
    assert "[a29]" in next(line for line in lines if "Mass of" in line)
    assert "29 more under this rule" in " ".join(" ".join(lines).split())
    assert "Only the Register confirms class" in lines[-1]


def test_the_json_report(cli, saved):
    report = json.loads(cli("check", saved(anchor(100)), "--format", "json", "--set", "a.mass=110").stdout)
    result = next(result for result in report["results"] if result["rule"] == "sfv/anchor-mass")
    assert (report["vessel"]["id"], report["status"], report["version"]) == (
        "v",
        "fail",
        shiprules.__version__,
    )
    assert report["derived"]["equipmentNumber"] == 60
    assert [result[key] for key in ("item", "actual", "comparator", "limit", "margin")] == [
        "a",
        110,
        ">=",
        120,
        -10,
    ]


def test_the_validation_report_does_not_conform_while_data_is_missing():
    graph = checked().graph
    assert (None, SH.conforms, rdflib.Literal(False)) in graph
    assert set(graph.objects(None, SH.resultSeverity)) == {SH.Info}
    graph = checked(anchor(100)).graph
    result = next(graph.subjects(SH.sourceShape, ANCHOR_MASS))
    assert (graph.value(result, SH.resultSeverity), graph.value(result, SH.value).value) == (
        SH.Violation,
        100,
    )


def test_the_workbook_keeps_users_text_as_text(cli, saved):
    content = cli("check", saved(anchor(100, "=A1"), name="=1+1"), "--format", "xlsx").stdout_bytes
    book = openpyxl.load_workbook(io.BytesIO(content))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {"=1+1", "=A1"} <= {cell.value for cell in cells}
    assert not [cell for cell in cells if cell.data_type == "f"]
    assert book["Results"]["A2"].value == "fail"


def test_a_stock_validator_finds_the_same_failures_in_the_exports(cli, saved):
    # 4.71 mm rounds to 4.5 in 2020, and 4.8 mm to 5 in 2022.
    stiffener = {"id": "s", "type": "DoubleBottomStiffener", "thickness": 4.5}
    register_math_functions()
    shapes = rdflib.Graph().parse(data=cli("export", "shapes").stdout, format="turtle")
    model = saved(stiffener, anchor(100))
    data = rdflib.Graph().parse(data=cli("export", "data", model).stdout, format="turtle")
    vessel_iri = "https://w3id.org/shiprules/vessel/v"
    _, found, _ = pyshacl.validate(
        data, shacl_graph=shapes, focus_nodes=[f"{vessel_iri}/item/{i}" for i in "as"]
    )
    theirs = {
        (shape.partition("/shape/")[2], found.value(result, SH.focusNode).rpartition("/")[2])
        for result, shape in found.subject_objects(SH.sourceShape)
    }
    assert theirs == {(result.rule, result.item) for result in shiprules.check(model).failures if result.item}
    assert {item for _, item in theirs} == {"a", "s"}


def test_the_pyshacl_engine_gives_the_same_report():
    model = vessel(anchor(100))
    reference = shiprules.check(model, engine="pyshacl")
    assert (reference.engine, anchor_mass(reference).verdict) == ("pyshacl", "fail")
    assert (reference.results, reference.notices) == (checked(anchor(100)).results, checked().notices)


def test_a_model_built_with_owlready2_or_rdflib_is_checked(cli, saved):
    graph = rdflib.Graph().parse(
        data=cli("convert", saved(anchor(100)), "--to", "turtle").stdout, format="turtle"
    )
    assert anchor_mass(shiprules.check(graph)).verdict == "fail"
    ships = shiprules.ontology()
    boat = ships.SmallFishingVessel("boat", length=18.0, hullMaterial="steel")
    ships.BottomPlating("bottom", thickness=5.0, vessel=boat)
    assert [(r.item, r.limit) for r in shiprules.check(ships.world).failures] == [("bottom", 5.5)]
