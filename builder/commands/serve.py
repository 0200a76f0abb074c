"""`hanli serve`: the site on this machine, reloaded in the browser at each edit."""

import asyncio
import mimetypes
import sys
from argparse import Namespace
from collections.abc import Iterable
from functools import partial
from wsgiref.types import StartResponse, WSGIEnvironment

from livereload import Server
from livereload.handlers import LiveReloadHandler

from builder.preview import Preview
from builder.problems import InputError
from builder.read.edition import require_edition
from builder.render.templating import environment
from builder.write.folder import as_bytes

HOST = "127.0.0.1"
_POLL_SECONDS = 0.1


def run(arguments: Namespace) -> int:
    if not 0 < arguments.port < 2**16:
        raise InputError(f"There is no port {arguments.port}. Give --port one from 1 to 65535.")
    require_edition(arguments.src)
    try:
        asyncio.run(_serve(arguments))
    except KeyboardInterrupt:
        print("Stopped.", file=sys.stderr)
    return 0


async def _serve(arguments: Namespace) -> None:
    preview = Preview(arguments.src)
    server = Server(app=partial(_respond, preview))
    try:
        server.application(arguments.port, HOST, debug=False, live_css=False)
    except OSError as error:
        raise InputError(
            f"Cannot serve on port {arguments.port}: {error.strerror}. Give another with --port."
        ) from None
    preview.refresh()
    report = partial(print, file=sys.stderr, flush=True)
    report(f"Serving on http://{HOST}:{arguments.port}/ (Ctrl-C stops it)")
    if messages := preview.error or preview.warnings:
        report(messages)
    # livereload's own loop is slow to notice, rebuilds once for each file, and drops reloads.
    while True:
        await asyncio.sleep(_POLL_SECONDS)
        if preview.refresh():
            report(preview.error or f"{preview.warnings}\nRebuilt.".lstrip())
            LiveReloadHandler.reload_waiters("*")


def _respond(preview: Preview, environ: WSGIEnvironment, respond: StartResponse) -> Iterable[bytes]:
    path = environ["PATH_INFO"].encode("latin-1").decode(errors="replace").removeprefix("/")
    if f"{path}/index.html" in preview.files:
        respond("302 Found", [("Location", f"/{path}/")])
        return []
    path += "index.html" if not path or path.endswith("/") else ""
    status, content = "200 OK", preview.get(path)
    if preview.error and path.endswith(".html"):
        status = "500 Internal Server Error"
        content = environment().get_template("error.html").render(error=preview.error)
    elif content is None:
        status, path, content = "404 Not Found", "404.html", preview.files.get("404.html", "")
    kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
    charset = "; charset=utf-8" if kind.startswith("text/") else ""
    respond(status, [("Content-Type", kind + charset), ("Cache-Control", "no-cache")])
    return [] if environ["REQUEST_METHOD"] == "HEAD" else [as_bytes(content)]
