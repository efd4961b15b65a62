"""The ASGI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

import anyio
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.web.guards import Guard
from drawgear.web.jobs.running import warm_up
from drawgear.web.order import Order
from drawgear.web.pool import Pool
from drawgear.web.refusals import Refused
from drawgear.web.routes import api, group, page
from drawgear.web.routes.exchange import refusal_response

_WARM_WORKERS = 2  # one for the figures and one for the sheet


def application(host: str = "127.0.0.1") -> Starlette:
    """`host` is the address that the server listens on. It decides which names a request may call it by."""
    return Starlette(
        routes=[*api.ROUTES, *group.ROUTES, *page.ROUTES],
        middleware=[Middleware(Guard, host=host)],
        exception_handlers={Refused: _refuse},
        lifespan=_lifespan,
    )


@asynccontextmanager
async def _lifespan(app: Starlette) -> AsyncIterator[None]:
    app.state.pool = Pool()
    app.state.pictures = {}
    async with anyio.create_task_group() as tasks:
        for _ in range(_WARM_WORKERS):
            tasks.start_soon(_warm, app.state.pool)
        yield
        tasks.cancel_scope.cancel()


async def _warm(pool: Pool) -> None:
    with suppress(Refused):  # a real request will meet the same trouble, and has someone to tell
        await pool.builds.run(warm_up, Order(FALLBACK_LANGUAGE))


async def _refuse(request: Request, refused: Exception) -> Response:
    assert isinstance(refused, Refused)
    return refusal_response(refused)
