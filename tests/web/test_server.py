"""`exgen serve` as a real process, on loopback."""

import http.client
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from urllib.parse import urlencode, urlsplit

import pytest
from click.testing import CliRunner

from exgen.cli.main import main
from exgen.web.server import create_app
from tests.web.course import PUMP, issue, serving


def connect(address):
    return closing(http.client.HTTPConnection(urlsplit(address).netloc, timeout=30))


def ask(address, path, form=None, **headers):
    headers |= {"Content-Type": "application/x-www-form-urlencoded"}
    with connect(address) as connection:
        connection.request("GET" if form is None else "POST", path, urlencode(form or {}) or None, headers)
        reply = connection.getresponse()
        return reply.status, reply.read().decode()


def test_limits_hold_and_answers_survive_a_kill(tmp_path):
    issued = issue(tmp_path, "attempts: 3\nbase_url: https://example.edu/check")
    link, download = f"/s/{issued.students[0].token}", f"/i/{issued.instructor_secret}/answers.csv"

    def answer(address, part, text):
        return ask(address, link, {"problem": 1, "part": part, "answer": text})[0]

    with serving(tmp_path / "out") as (first, one, printed), serving(tmp_path / "out") as (second, two, _):
        assert f"{one}/i/{issued.instructor_secret}" in printed
        # A proxy may pass the path of the base address on, or strip it.
        assert ask(one, link)[0] == ask(one, f"/check{link}")[0] == 200
        # It is refused on its stated length, before a byte of it is sent.
        assert ask(one, link, {}, **{"Content-Length": "50000000"})[0] == 413
        with ThreadPoolExecutor(24) as pool:
            statuses = list(pool.map(lambda n: answer((one, two)[n % 2], "rate", n + 1), range(24)))
        assert sorted(statuses) == [200] * 3 + [403] * 21
        second.kill()
        with ExitStack() as browsers:
            for _ in range(150):  # more idle connections than waitress takes by default
                browsers.enter_context(connect(one)).connect()
            assert answer(one, "survives", "0.0123") == 200
            first.kill()

    with serving(tmp_path / "out") as (again, address, _):
        assert "a,pump,survives,0.0123," in ask(address, download)[1]
        assert answer(address, "rate", 99) == 403
        again.terminate()
        assert again.wait(30) == 0
    assert [file.name for file in (tmp_path / "out").glob("attempts*")] == ["attempts.sqlite"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["{folder}", "--port", "0"], "There is no issued.json here"),
        (["--port", "{taken}"], "Choose another with --port"),
        (["--port", "70000"], "not in the range"),
        (["--host", ""], "The host is empty"),
        (["--bank", "{folder}/none", "--port", "0"], "no such folder"),
        (["{folder}", "--bank", "{folder}"], "leave --bank out"),
    ],
)
def test_bad_arguments_get_one_message(tmp_path, arguments, words):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        filled = [each.format(folder=tmp_path, taken=taken.getsockname()[1]) for each in arguments]
        result = CliRunner().invoke(main, ["serve", *filled])
    assert result.exit_code and words in result.output
    assert not list(tmp_path.iterdir())


def test_the_bank_serves_ids_but_never_files(tmp_path, monkeypatch):
    (tmp_path / "plant").mkdir()
    (tmp_path / "plant" / "pump.yaml").write_text(PUMP)
    monkeypatch.chdir(tmp_path / "plant")
    client = create_app(banks=[tmp_path]).test_client()
    assert all(f'href="p/{name}"' in client.get("/").text for name in ("pump", "warranty-failures"))
    first, again, other = (client.get(f"/p/pump?seed={seed}").text for seed in (1, 1, 2))
    assert first == again != other
    for path, status, words in [
        ("/p/pump.yaml", 404, "no such problem"),
        ("/p/pumps", 404, "Did you mean &#39;pump&#39;?"),
        ("/p/pump?seed=-1", 400, "whole number"),
        ("/p/pump?seed=" + "9" * 5000, 400, "at most 15 digits"),
    ]:
        reply = client.get(path)
        assert (reply.status_code, words in reply.text) == (status, True), path
