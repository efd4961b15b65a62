"""Reading a request within the limits, and the answers that several routes share."""

from collections.abc import Callable
from typing import TypeVar
from urllib.parse import quote

import anyio
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.errors import DrawgearError, problem
from drawgear.core.language import known_language
from drawgear.web.jobs.downloads import Download
from drawgear.web.limits import MAX_BODY_BYTES, UPLOAD_SECONDS
from drawgear.web.order import Order, order_from_json
from drawgear.web.pool import Lane, with_folder
from drawgear.web.refusals import CLIENT_LEFT, MISTAKE, TOO_LARGE, UPLOAD_STALLED, Refused

Result = TypeVar("Result")


def language_of(request: Request) -> str:
    """That of `?language=`, else the first of the browser's that we have."""
    accepted = request.headers.get("accept-language", "").split(",")
    wishes = [request.query_params.get("language", ""), *(wish.partition(";")[0] for wish in accepted)]
    return next(filter(None, map(known_language, wishes)), FALLBACK_LANGUAGE)


async def body_of(request: Request, most: int) -> bytes:
    """Never more than `most` bytes are held. The rest is read all the same, or the sender would miss the refusal."""
    body = bytearray()
    size = 0
    with anyio.move_on_after(UPLOAD_SECONDS) as waiting:
        try:
            async for chunk in request.stream():
                size += len(chunk)
                if size <= most:
                    body += chunk
        except ClientDisconnect:
            raise Refused(CLIENT_LEFT, []) from None
    if size > most:
        too_large = problem("", "web.too_large", kilobytes=most // 1024)
        raise Refused.of(TOO_LARGE, language_of(request), too_large)
    if waiting.cancelled_caught:
        stalled = problem("", "web.upload_stalled", seconds=UPLOAD_SECONDS)
        raise Refused.of(UPLOAD_STALLED, language_of(request), stalled)
    return bytes(body)


async def page_order(request: Request) -> Order:
    language = language_of(request)
    try:
        return order_from_json(await body_of(request, MAX_BODY_BYTES), language)
    except DrawgearError as error:
        raise Refused.of(MISTAKE, language, *error.problems) from None


async def result_of(request: Request, lane: Lane, job: Callable[[Order], Result], order: Order) -> Result:
    """A job whose user has typed on, or left, is dropped from the queue."""
    async with with_folder(order) as placed:
        return await lane.run(job, placed, has_left=request.is_disconnected)


def refusal_response(refused: Refused) -> Response:
    return JSONResponse({"problems": refused.problems}, refused.status)


def download_response(download: Download) -> Response:
    plain = "".join(letter if letter.isascii() and letter not in '%";' else "_" for letter in download.name)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(download.name, safe='')}"
    return Response(download.data, headers={"Content-Disposition": disposition}, media_type=download.media_type)
