"""Answers a browser on this machine. A request names a file of the plan; it never becomes a path on disk."""

import contextlib
import os
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote, unquote

from truesheet.errors import UsageError
from truesheet.findings import Report
from truesheet.serve.overlay import CHANGES, add_overlay, write_notice
from truesheet.serve.preview import Preview

HOST = "127.0.0.1"
_USUAL_PORTS = range(8000, 8020)
_LONGEST_WAIT = 5
# The system's own table gets some of these wrong on Windows.
_MEDIA_TYPES = {
    "html": "text/html; charset=utf-8",
    "css": "text/css; charset=utf-8",
    "js": "text/javascript",
    "pdf": "application/pdf",
    "svg": "image/svg+xml",
    "png": "image/png",
    **dict.fromkeys(("jpg", "jpeg"), "image/jpeg"),
    **{suffix: f"font/{suffix}" for suffix in ("ttf", "otf", "woff", "woff2")},
    "txt": "text/plain; charset=utf-8",
}


class Server(ThreadingHTTPServer):
    """The HTTP server of a preview."""

    allow_reuse_address = os.name != "nt"  # There, it would share a port that is in use.
    preview: Preview

    @property
    def address(self) -> str:
        return f"http://{HOST}:{self.server_port}/"


def listen(preview: Preview, port: int | None) -> Server:
    for candidate in _USUAL_PORTS if port is None else (port,):
        try:
            server = Server((HOST, candidate), _Handler)
        except OSError as error:
            reason = error.strerror
        else:
            server.preview = preview
            return server
    raise UsageError(f"cannot listen on port {candidate}: {reason}. Choose another with --port.")


class _Handler(BaseHTTPRequestHandler):
    """The handler of a request to the preview."""

    server: Server

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        with contextlib.suppress(ConnectionError):
            # Otherwise a site could point its own name at this machine, and read the catalog.
            if self.headers.get("Host", HOST).partition(":")[0].lower() not in (HOST, "localhost"):
                self._send(HTTPStatus.FORBIDDEN, b"The preview answers only to localhost.", "text/plain")
            elif path == CHANGES:
                self._send(HTTPStatus.OK, self.server.preview.watcher.wait(query, _LONGEST_WAIT).encode(), "text/plain")
            else:
                self._answer_safely(unquote(path).removeprefix("/"))

    do_HEAD = do_GET

    def _answer_safely(self, path: str) -> None:
        """Whatever goes wrong, the page goes on waiting for the next save."""
        version = self.server.preview.watcher.find_version()
        try:
            self._answer(path, version)
        except ConnectionError:
            raise
        except Exception as error:
            text = str(error) if isinstance(error, UsageError) else f"This is a bug in truesheet: {error!r}"
            self._send_page(HTTPStatus.INTERNAL_SERVER_ERROR, write_notice(text), Report(), version)

    def _answer(self, path: str, version: str) -> None:
        preview, parts = self.server.preview, path.strip("/").split("/")
        if not path and len(preview.catalogs) != 1:
            return self._send_page(HTTPStatus.OK, write_notice("Catalogs", preview.catalogs), Report(), version)
        path = path or preview.catalogs[0]
        if len(parts) == 1 and (start := preview.find_start_page(path.strip("/"))):
            return self._send(HTTPStatus.FOUND, b"", "text/plain", f"/{quote(start)}")
        if len(parts) == 2 and parts[0] in preview.catalogs and "." not in parts[1]:
            return self._send(HTTPStatus.FOUND, b"", "text/plain", f"/{quote('/'.join(parts))}/index.html")
        content, report, version = preview.show(path)
        suffix = path.rpartition(".")[2]
        if content is None:
            is_hidden = not report.ok and ".." not in parts and (len(parts) == 1 or suffix == "html")
            text = "This page comes back when the errors are mended." if is_hidden else "There is no such page."
            status = HTTPStatus.OK if is_hidden else HTTPStatus.NOT_FOUND
            return self._send_page(status, write_notice(text, preview.catalogs), report, version)
        if suffix == "html":
            return self._send_page(HTTPStatus.OK, content, report, version)
        media_type = _MEDIA_TYPES.get(suffix.lower(), "application/octet-stream")
        return self._send(HTTPStatus.OK, content, media_type)

    def _send_page(self, status: HTTPStatus, page: bytes, report: Report, version: str) -> None:
        self._send(status, add_overlay(page, report, version), _MEDIA_TYPES["html"])

    def _send(self, status: HTTPStatus, content: bytes, media_type: str, location: str | None = None) -> None:
        self.send_response(status)
        headers = {"Content-Type": media_type, "Content-Length": str(len(content)), "Cache-Control": "no-store"}
        for name, value in (headers | {"X-Content-Type-Options": "nosniff", "Location": location or ""}).items():
            if value:
                self.send_header(name, value)
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(content)

    def log_message(self, format: str, *args: object) -> None:
        """The terminal is for findings."""
