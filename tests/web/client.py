"""Plain HTTP to the test's own server, with full control of the headers."""

import http.client
import json
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

import lxml.html

_BOUNDARY = "between-the-files"


class HttpResponse(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    content: bytes

    @property
    def text(self):
        return self.content.decode()

    @property
    def json(self):
        return json.loads(self.content)

    @property
    def page(self):
        return lxml.html.document_fromstring(self.text)

    def extract_text(self, xpath="//body"):
        return " ".join(" ".join(element.text_content() for element in self.page.xpath(xpath)).split())


class Client:
    def __init__(self, address, is_authenticated=True):
        self.address = address
        self.cookie = address.cookie if is_authenticated else None

    def send(self, method, target, body=None, headers=None):
        headers = dict(headers or {})
        if self.cookie:
            headers["Cookie"] = "; ".join(filter(None, (self.cookie, headers.get("Cookie"))))
        connection = http.client.HTTPConnection(urlsplit(self.address).netloc, timeout=120)
        try:
            connection.request(method, target, body, headers)
            response = connection.getresponse()
            return HttpResponse(response.status, response.headers, response.read())
        finally:
            connection.close()

    def get(self, path, **query):
        return self.send("GET", f"{path}?{urlencode(query)}" if query else path)

    def post(self, target, fields=None, headers=None):
        defaults = {"Content-Type": "application/x-www-form-urlencoded", "Origin": self.address, "X-Partial": "1"}
        return self.send("POST", target, urlencode(fields or {}), defaults | (headers or {}))

    def upload(self, files, target="/upload", **fields):
        parts = [(f'name="files"; filename="{name}"', content) for name, content in files.items()]
        parts += [(f'name="{name}"', value.encode()) for name, value in fields.items()]
        body = b"".join(
            f"--{_BOUNDARY}\r\nContent-Disposition: form-data; {disposition}\r\n\r\n".encode() + content + b"\r\n"
            for disposition, content in parts
        )
        headers = {"Content-Type": f"multipart/form-data; boundary={_BOUNDARY}", "X-Partial": "1"}
        return self.send("POST", target, body + f"--{_BOUNDARY}--\r\n".encode(), headers)

    def open_editor(self, file, at="", **query):
        return EditorPage(self, self.get("/tower/edit", file=file, at=at, **query))


class EditorPage:
    """An editor form that submits all its fields, as a browser does."""

    def __init__(self, client, answer):
        assert answer.status == 200, answer.extract_text()
        self.client, self.answer = client, answer
        (form,) = answer.page.xpath("//form[@id='editor']")
        self.action = form.action
        self.fields = {name: value or "" for name, value in form.form_values()}
        self.fields |= {radio.name: radio.get("value") for radio in form.xpath(".//input[@type='radio'][@checked]")}

    def send(self, do, inputs=None):
        self.fields |= inputs or {}
        return self.client.post(self.action, self.fields | {"do": do})
