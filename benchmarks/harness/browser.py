"""A real headless Chromium at the size of a unit's screen, driven through WebDriver's HTTP interface."""

import json
import os
import re
import subprocess
import urllib.request
from contextlib import contextmanager

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-dev-shm-usage",
    "--no-first-run",
    *(["--no-sandbox"] if os.geteuid() == 0 else []),
]
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def call(url, body=None, method=None):
    data = None if body is None else json.dumps(body).encode()
    with DIRECT.open(urllib.request.Request(url, data, {"Content-Type": "application/json"}, method=method)) as answer:
        return json.load(answer)


@contextmanager
def showing(page):
    """Yields a function that runs a script in the page and returns its value."""
    with subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True) as driver:
        try:
            port = next(found[1] for line in driver.stdout if (found := re.search(r"successfully on port (\d+)", line)))
            options = {"args": FLAGS, "mobileEmulation": {"deviceMetrics": {"width": 800, "height": 480, "pixelRatio": 1}}}
            sessions = f"http://127.0.0.1:{port}/session"
            opened = call(sessions, {"capabilities": {"alwaysMatch": {"goog:chromeOptions": options}}})
            session = f"{sessions}/{opened['value']['sessionId']}"
            try:
                call(f"{session}/url", {"url": page})
                yield lambda script: call(f"{session}/execute/sync", {"script": script, "args": []})["value"]
            finally:
                call(session, method="DELETE")
        finally:
            driver.terminate()
