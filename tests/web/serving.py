"""Starts a real `towercheck serve` process and Chromium. The guide's screenshots use these too."""

import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

from tests.towers import ROOT

CHROMIUM = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
_OFFLINE = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


class ServerAddress(str):
    """The origin, without a trailing slash. A browser must open `launch_url` first, and again after a restart."""

    def __new__(cls, launch_url):
        origin, port, token = re.fullmatch(r"(http://127\.0\.0\.1:(\d+))/\?token=(\w+)", launch_url).groups()
        address = super().__new__(cls, origin)
        address.launch_url, address.port, address.token = launch_url, port, token
        address.cookie = f"towercheck-token-{port}={token}"
        return address


def log_in(context, address):
    """Store the server's token cookie in a Playwright browser context, without loading a page."""
    assert context.request.get(address.launch_url, max_redirects=0).status == 303


@contextmanager
def start_server(directory, *options, cwd=ROOT, environment=None, opens_browser=False):
    """Yield the `ServerAddress` of a new server process."""
    command = [sys.executable, "-m", "checker", "serve", str(directory), "--port", "0", *options]
    command += [] if opens_browser else ["--no-browser"]
    with subprocess.Popen(command, cwd=cwd, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield ServerAddress(re.search(r"http://\S+", server.stdout.readline())[0])
        finally:
            server.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
            try:
                server.wait(20)
            finally:
                server.kill()


@contextmanager
def launch_chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=_OFFLINE)
        yield browser
        browser.close()
