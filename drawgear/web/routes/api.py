"""The routes for programs, whose body is a variant file."""

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from drawgear.reading.limits import MAX_VARIANT_BYTES
from drawgear.web.jobs import downloads
from drawgear.web.order import Order
from drawgear.web.routes.exchange import body_of, download_response, language_of, result_of


async def calc(request: Request) -> Response:
    text = await result_of(request, request.app.state.pool.quick, downloads.results, await _order(request))
    return Response(text, media_type="application/json")


async def build(request: Request) -> Response:
    archive = await result_of(request, request.app.state.pool.builds, downloads.archive, await _order(request))
    return download_response(archive)


async def _order(request: Request) -> Order:
    data = await body_of(request, MAX_VARIANT_BYTES)
    return Order(language_of(request), data, options=dict(request.query_params))


ROUTES = [
    Route("/api/calc", calc, methods=["POST"]),
    Route("/api/build", build, methods=["POST"]),
]
