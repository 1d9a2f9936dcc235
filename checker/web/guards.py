"""Rejects requests that lack the launch token, come from another site, or exceed the size limits."""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.common.limits import MEGABYTE
from checker.text import Text

MAX_UPLOAD_BYTES = 100 * MEGABYTE  # a survey's photographs in one upload
MAX_FORM_BYTES = 4 * MEGABYTE
_TOKEN_COOKIE_MAX_AGE_S = 30 * 24 * 3600  # survives closing the browser; the token itself expires with the server

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self';"
        " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",  # a verdict from the browser's cache may be that of an earlier file
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_CROSS_ORIGIN = Text(
    "Yêu cầu này không đến từ trang towercheck. Hãy mở địa chỉ ghi trong cửa sổ của towercheck.",
    "This request did not come from towercheck's own page. Open the address that its window shows.",
)
_INVALID_TOKEN = Text(
    "towercheck đã khởi động lại, hoặc trình duyệt này chưa có mã truy cập. Hãy mở đầy đủ địa chỉ ghi trong cửa sổ của"
    " towercheck (kể cả phần ?token=…) ở một thẻ mới, rồi quay lại trang này. Những gì đã gõ vẫn còn.",
    "towercheck was restarted, or this browser has no access token yet. Open the whole address that towercheck's window"
    " shows (with its ?token=…) in a new tab, then return to this page. What you typed is kept.",
)
_LENGTH_REQUIRED = Text("Yêu cầu phải ghi rõ độ dài.", "The request must state its length.")
TOO_LARGE = Text(
    "Mỗi lần chỉ gửi được tối đa {size} MB. Hãy gửi ít tệp hơn.", "At most {size} MB can be sent at once. Send less."
)


class GuardMiddleware:
    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self._app, self._token = app, token
        self._cookie_name = f"towercheck-token-{port}"  # browsers share cookies between the ports of one host
        names = ("127.0.0.1", "localhost")
        self._hosts = {f"{name}:{port}" for name in names} | (set(names) if port == 80 else set())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        rejection = self._check_headers(scope)
        response = _build_error_response(*rejection) if rejection else self._check_token(HTTPConnection(scope))
        await (response or self._app)(scope, receive, send_guarded)

    def _check_token(self, request: HTTPConnection) -> Response | None:
        """Return None to let the request through, a redirect that moves `?token=` into the cookie, or a 403."""
        query_token = request.query_params.get("token") if request.scope["method"] == "GET" else None
        candidates = (query_token or "", request.cookies.get(self._cookie_name, ""))
        # Compare bytes: compare_digest raises TypeError for a non-ASCII str.
        if not any(secrets.compare_digest(token.encode(), self._token.encode()) for token in candidates):
            return _build_error_response(403, _INVALID_TOKEN)
        if query_token is None:
            return None
        response = RedirectResponse(request.url.remove_query_params("token"), 303)
        # SameSite=Strict would withhold the cookie after a navigation that starts at the file:// redirect page.
        response.set_cookie(self._cookie_name, self._token, _TOKEN_COOKIE_MAX_AGE_S, httponly=True, samesite="lax")
        return response

    def _check_headers(self, scope: Scope) -> tuple[int, Text] | None:
        headers, is_read = Headers(scope=scope), scope["method"] in ("GET", "HEAD")
        host = headers.get("host", "").lower()
        if host not in self._hosts or headers.get("origin", f"http://{host}") != f"http://{host}":
            return 403, _CROSS_ORIGIN
        # A cross-site link, such as the guide's, may open the home page, which that site cannot read.
        is_home_link = is_read and scope["path"] == "/" and headers.get("sec-fetch-dest") == "document"
        if headers.get("sec-fetch-site", "none") not in ("same-origin", "none") and not is_home_link:
            return 403, _CROSS_ORIGIN
        if "transfer-encoding" in headers:
            return 411, _LENGTH_REQUIRED
        max_bytes = MAX_UPLOAD_BYTES if headers.get("content-type", "").startswith("multipart/") else MAX_FORM_BYTES
        if int(headers.get("content-length", 0)) > max_bytes:
            return 413, TOO_LARGE.format(size=max_bytes // MEGABYTE)
        return None


def _build_error_response(status: int, message: Text) -> Response:
    return PlainTextResponse(f"{message.vi}\n{message.en}\n", status)
