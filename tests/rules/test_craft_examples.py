"""The catamaran and the bulk carrier are complete models that pass."""

import json
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("example", ["catamaran.yaml", "bulk-carrier.yaml"])
def test_the_example_passes_with_nothing_left_unchecked(cli, example):
    report = json.loads(cli("check", str(EXAMPLES / example), "--format", "json").stdout)
    assert report["status"] == "pass"
    assert not [result for result in report["results"] if result["verdict"] in ("fail", "needs-data")]
