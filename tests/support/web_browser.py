"""The installed Chromium under Playwright, kept off the network."""

import shutil
from contextlib import contextmanager

FLAGS = [
    *("--disable-gpu", "--disable-quic", "--no-first-run"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
]
PATIENCE = 90_000  # ms; no test is about speed


def chromium_path():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@contextmanager
def chromium():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=FLAGS)
        yield browser
        browser.close()


def settle(page):
    """Waits until the page shows the answer to all that was typed."""
    page.wait_for_selector(".result:not([data-state=pending]):not(:has([aria-busy=true]))", state="attached")


def begin(page, kind):
    page.click(f"[data-kind={kind}]")
    settle(page)


def field(page, name):
    return page.locator(f'[id="field-{name}"]')


def type_in(page, name, text):
    """Opens the field's fold first, if it has one."""
    fold = page.locator("details:not([open])", has=field(page, name))
    if fold.count():
        fold.locator("summary").click()
    field(page, name).fill(text)
    settle(page)


def open_tab(page, name):
    page.click(f"[data-tab={name}]")
    settle(page)


def downloaded(page, selector):
    """The name and the bytes of what a click downloads."""
    with page.expect_download() as download:
        page.click(selector)
    return download.value.suggested_filename, download.value.path().read_bytes()


def give_files(page, selector, *paths):
    with page.expect_file_chooser() as dialog:
        page.click(selector)
    dialog.value.set_files(paths)
