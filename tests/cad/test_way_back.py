import pytest
from bcf.bcfxml import load as load_bcf


@pytest.fixture
def topics(cli, tmp_path):
    def check(ifc, *more):
        (tmp_path / "boat.ifc").write_text(str(ifc), encoding="utf-8")
        cli("check", tmp_path / "boat.ifc", *more, "--format", "bcf", "--output", tmp_path / "out.bcf")
        with load_bcf(tmp_path / "out.bcf") as archive:
            return {
                guid: (topic.topic, [view.get_selected_guids() for view in topic.viewpoints.values()])
                for guid, topic in archive.topics.items()
            }

    return check
