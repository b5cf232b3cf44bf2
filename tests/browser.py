"""The system's Chromium, driven by Playwright."""

import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright


@contextmanager
def opened(files, profile=None):
    """A page that must log no error and ask for nothing but these files. A `profile` folder outlasts the browser."""
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("Chromium is not on the PATH")
    errors, requests = [], []
    settings = {"executable_path": program, "viewport": {"width": 375, "height": 800}}
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch_persistent_context(profile or "", **settings) as browser,
    ):
        page = browser.new_page()
        page.on("console", lambda message: message.type in ("error", "warning") and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.on("request", lambda request: requests.append(request.url.partition("#")[0]))
        yield page
    assert errors == []
    assert {url for url in requests if not url.startswith("data:")} <= {file.resolve().as_uri() for file in files}


def sideways_scroll(page):
    return page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth")
