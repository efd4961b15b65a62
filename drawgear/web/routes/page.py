"""The page itself, and the routes that only it uses."""

import mimetypes
from collections.abc import Callable
from pathlib import Path
from typing import Any

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from drawgear.registry import KINDS
from drawgear.web.jobs import downloads, group, motion, opening, pictures, preview, views
from drawgear.web.order import Order
from drawgear.web.routes.exchange import download_response, language_of, page_order, result_of

STATIC = Path(__file__).parent.parent / "static"

# Windows' registry may call a script plain text, and browsers then refuse to run it.
mimetypes.add_type("text/javascript", ".js")
mimetypes.add_type("text/css", ".css")
mimetypes.add_type("image/svg+xml", ".svg")


async def index(request: Request) -> Response:
    return FileResponse(STATIC / "index.html")


async def start(request: Request) -> Response:
    return JSONResponse(opening.welcome(language_of(request)))


async def picture(request: Request) -> Response:
    """A kind's picture is the same for everyone, so it is made once."""
    kind = request.path_params["kind"]
    if kind not in KINDS:
        raise HTTPException(404)
    made = request.app.state.pictures
    if kind not in made:
        order = Order(language_of(request), options={"kind": kind})
        made[kind] = await result_of(request, request.app.state.pool.sheets, pictures.of_kind, order)
    return JSONResponse({"svg": made[kind]})


def job_route(name: str, lane: str, job: Callable[[Order], Any]) -> Route:
    async def answer(request: Request) -> Response:
        order = await page_order(request)
        result = await result_of(request, getattr(request.app.state.pool, lane), job, order)
        if isinstance(result, downloads.Download):
            return download_response(result)
        return JSONResponse(result)

    return Route(f"/page/{name}", answer, methods=["POST"])


ROUTES = [
    Route("/", index),
    Route("/page/start", start),
    Route("/page/picture/{kind}", picture),
    job_route("new", "quick", opening.new),
    job_route("open", "quick", opening.opened),
    job_route("preview", "quick", preview.preview),
    job_route("probe", "quick", motion.probe),
    job_route("save", "quick", downloads.variant_file),
    job_route("animation", "sheets", motion.animation),
    job_route("plane", "sheets", motion.plane),
    job_route("sheet", "sheets", views.sheet),
    job_route("files", "sheets", views.files),
    job_route("blank", "sheets", group.blank),
    job_route("answers", "builds", group.answers),
    job_route("workbook", "builds", group.workbook),
    job_route("note", "builds", views.note),
    job_route("file", "builds", downloads.one_file),
    job_route("build", "builds", downloads.archive),
    Mount("/static", StaticFiles(directory=STATIC)),
]
