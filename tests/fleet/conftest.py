import contextlib
import shutil
import threading

import pytest
from werkzeug.serving import make_server

from shiprules.fleet import Fleet
from tests.fleet.vessels import WAIVER, boat


@pytest.fixture(scope="session")
def _sample(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample") / "store"
    vessels = [boat("thin"), boat("close", 5.6), boat("waived", decisions=[WAIVER]), boat("long", length=30)]
    Fleet(folder).add(vessels)
    return folder


@pytest.fixture
def store(_sample, tmp_path):
    """Four boats: one fails, one passes narrowly, one has its failure waived, and one is out of scope."""
    return shutil.copytree(_sample, tmp_path / "store")


@pytest.fixture
def fleet(store):
    return Fleet(store)


@pytest.fixture
def serving():
    """Serves a WSGI application on loopback until the test ends, and gives its address."""
    with contextlib.ExitStack() as stack:

        def serve(application):
            server = make_server("127.0.0.1", 0, application, threaded=True)
            threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
            stack.callback(server.server_close)
            stack.callback(server.shutdown)
            return f"http://127.0.0.1:{server.port}"

        yield serve
