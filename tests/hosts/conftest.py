import pytest

from tests.support.xlwings_stand_ins import Server


@pytest.fixture(scope="session")
def xlwings_server():
    server = Server()
    yield server
    server.close()
