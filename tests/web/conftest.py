import os

import httpx
import pytest

from tests.support.web_browser import PATIENCE, chromium, chromium_path
from tests.support.web_server import serving


@pytest.fixture(scope="session")
def server_scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def address(server_scratch):
    with serving(server_scratch) as address:
        yield address


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, timeout=300, trust_env=False) as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    """Playwright runs an event loop in this thread, so it must be gone before other modules start theirs."""
    if chromium_path() is None and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed")
    assert chromium_path(), "CI must install Chromium"
    with chromium() as browser:
        yield browser


@pytest.fixture
def visit(browser, address):
    """Opens the page for a new user. A script's error, or a request to anywhere else, fails the test."""
    contexts = []
    faults = []

    def visit(**settings):
        contexts.append(browser.new_context(**{"locale": "en-GB", **settings}))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", faults.append)
        page.on("request", lambda sent: sent.url.startswith((address, "data:", "blob:")) or faults.append(sent.url))
        page.goto(address)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(visit):
    return visit()
