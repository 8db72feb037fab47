import json

import pytest


@pytest.fixture
def answer(cli):
    """The JSON that a command prints."""

    def run(*arguments):
        result = cli(*arguments, "--format", "json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)

    return run
