"""Chromium with the network off. Any console error or failed or outside request fails a test."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

# The headless shell opens no window for each test, and so is the quickest.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
PATIENCE = 30_000
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def browser():
    executable = next(filter(None, map(shutil.which, NAMES)), None)
    if not executable:
        stop = pytest.fail if os.environ.get("HANLI_REQUIRE_BROWSER") else pytest.skip
        stop("No Chromium on PATH. Install it with “apt-get install chromium”, or the like.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable)


@pytest.fixture
def visit(browser, request):
    """Open an address of the built site, or of `root`, with Playwright's context options."""
    contexts, faults = [], []

    def open_page(address, root=None, **options):
        root = root or request.getfixturevalue("built_site")
        base = root if isinstance(root, str) else root.as_uri() + "/"
        options = {"viewport": {"width": 1440, "height": 900}, **options}
        contexts.append(browser.new_context(offline=base.startswith("file:"), **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda sent: sent.url.startswith(base) or faults.append(sent.url))
        # Leaving a page aborts what it was still loading, which is no failure.
        page.on("requestfailed", lambda sent: "ABORTED" in sent.failure or faults.append(sent.url))
        page.goto(base + address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
