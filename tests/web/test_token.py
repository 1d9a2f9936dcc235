"""Only a client that has the launch token can use the server."""

import os
import shutil
import stat
import sys
import time
from pathlib import Path

import pytest

from checker.web import app
from tests.towers import SAMPLES
from tests.web.client import Client
from tests.web.serving import log_in, start_server


@pytest.fixture
def anonymous_client(client):
    return Client(client.address, is_authenticated=False)


def test_every_route_needs_the_token(anonymous_client, served_directory, copy_sample):
    copy_sample("pole-30m.yaml")
    for path in (*app._GET_ROUTES, "/static/page.js", "/no-such-page"):
        response = anonymous_client.get(path, file="pole-30m.yaml")
        assert (response.status, "POLE-30" in response.text) == (403, False), path
        assert anonymous_client.address.token not in f"{response.headers}{response.text}"
    for path in app._POST_ROUTES:
        assert anonymous_client.post(f"{path}?file=pole-30m.yaml").status == 403, path
    assert [path.name for path in served_directory.glob("[!.]*")] == ["pole-30m.yaml"]


def test_a_wrong_token_is_rejected_in_the_query_and_the_cookie(anonymous_client):
    address = anonymous_client.address
    for token in ("", "0" * 32, address.token[:-1], f"{address.token}0", "é"):
        response = anonymous_client.get("/", token=token)
        assert (response.status, response.headers["Set-Cookie"]) == (403, None)
        cookie = f"towercheck-token-{address.port}={token}"
        assert anonymous_client.send("GET", "/", headers={"Cookie": cookie}).status == 403


def test_a_redirect_moves_the_token_from_the_query_to_a_cookie(anonymous_client):
    address = anonymous_client.address
    response = anonymous_client.get("/new", token=address.token, lang="en")
    assert (response.status, response.headers["Location"]) == (303, f"{address}/new?lang=en")
    assert {address.cookie, "HttpOnly", "SameSite=lax"} <= set(response.headers["Set-Cookie"].split("; "))


@pytest.mark.skipif(os.name != "posix", reason="uses POSIX file modes and a script as BROWSER")
def test_the_browser_opens_through_a_private_file_beside_another_server(tmp_path, browser, client):
    recorder, arguments_path = tmp_path / "browser", tmp_path / "arguments"
    recorder.write_text(f"#!{sys.executable}\nimport os, sys\nos.symlink(' '.join(sys.argv[1:]), '{arguments_path}')\n")
    recorder.chmod(0o700)
    environment = os.environ | {"BROWSER": str(recorder)}
    with start_server(tmp_path / "towers", environment=environment, opens_browser=True) as address:
        deadline = time.monotonic() + 60
        while not arguments_path.is_symlink():
            assert time.monotonic() < deadline
            time.sleep(0.1)
        redirect_url = os.readlink(arguments_path)  # noqa: PTH115 - Path would collapse the URL's slashes
        redirect_path = Path.from_uri(redirect_url)
        assert address.token not in redirect_url
        assert stat.S_IMODE(redirect_path.parent.stat().st_mode) == 0o700
        with browser.new_context() as context:
            log_in(context, client.address)
            page = context.new_page()
            page.goto(f"{client.address}/new?lang=en")
            page.goto(redirect_url, wait_until="commit")
            page.wait_for_selector("html[data-ready]", timeout=90_000)
            assert page.url == f"{address}/"
            assert page.get_attribute("html", "lang") == "en"
            assert page.evaluate("document.cookie") == ""
            assert page.goto(f"{client.address}/new").status == 200
    assert not redirect_path.parent.exists()


def test_an_open_tab_keeps_its_typing_across_a_restart(tmp_path, browser):
    tower_path = Path(shutil.copy(SAMPLES / "pole-30m.yaml", tmp_path))
    with browser.new_context() as context:
        context.set_default_timeout(90_000)
        editor, overview = context.new_page(), context.new_page()
        with start_server(tmp_path) as old_address:
            log_in(context, old_address)
            overview.goto(f"{old_address}/tower?file=pole-30m.yaml")
            editor.goto(f"{old_address}/tower/edit?file=pole-30m.yaml")
            editor.wait_for_selector("html[data-ready]")
        editor.fill("#name", "Typed while stopped")
        with start_server(tmp_path, "--port", old_address.port) as new_address:
            assert new_address.token != old_address.token
            editor.fill("#location", "Typed after the restart")
            for page, selector in ((editor, "[data-problems]"), (overview, "#lost")):
                message = page.wait_for_selector(f"{selector}:has-text('was restarted')").text_content()
                assert "đã khởi động lại" in message
            assert editor.reload().status == 403
            context.new_page().goto(new_address.launch_url)
            overview.wait_for_selector("#lost", state="hidden")
            editor.reload()
            editor.wait_for_selector("html[data-ready]")
            with editor.expect_navigation():
                editor.click("button[value=save]")
    saved_text = tower_path.read_text()
    assert "Typed while stopped" in saved_text and "Typed after the restart" in saved_text
