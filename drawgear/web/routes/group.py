"""A whole group's folders, as one archive that is sent while it is being built."""

import asyncio
import base64
import io
import json
import shutil
import zipfile
from collections import deque
from collections.abc import AsyncGenerator
from contextlib import aclosing
from dataclasses import replace
from pathlib import Path
from typing import Any

import anyio
import anyio.to_thread
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

from drawgear.export.summary import SUMMARY
from drawgear.project.batch import Outcome
from drawgear.project.naming import folder_names
from drawgear.reading.schema.binding import Reading
from drawgear.web.jobs import group
from drawgear.web.jobs.downloads import pack
from drawgear.web.jobs.running import problems_json
from drawgear.web.order import Order
from drawgear.web.pool import Lane, with_folder
from drawgear.web.refusals import Refused
from drawgear.web.routes.exchange import page_order

Event = dict[str, Any]


async def build(request: Request) -> Response:
    return _EventStream(_events(request.app.state.pool.builds, await page_order(request)))


class _EventStream(StreamingResponse):
    """A line of JSON for each event. When the browser leaves, the work stops at once."""

    def __init__(self, events: AsyncGenerator[Event, None]) -> None:
        self._events = events
        super().__init__((json.dumps(event) + "\n" async for event in events), media_type="application/x-ndjson")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async with aclosing(self._events):
            await super().__call__(scope, receive, send)


async def _events(lane: Lane, order: Order) -> AsyncGenerator[Event, None]:
    """Each has `done`, `count` and the archive's next `bytes`; the last is `finished`, or has `problems`."""
    archive = _Archive()
    async with with_folder(order) as order:
        try:
            inputs = await lane.run(group.read, order)
            order = replace(order, data=b"", attachments={})  # the readings know where the files lie
            count = len(inputs.readings)
            outcomes: list[Outcome] = []
            yield {"done": 0, "count": count}
            async with aclosing(_outcomes(lane, order, list(inputs.readings))) as coming:
                async for outcome in coming:
                    origin = inputs.readings[len(outcomes)].origin
                    outcomes.append(outcome)
                    event: Event = {"done": len(outcomes), "count": count}
                    if outcome.problems:
                        problems = problems_json(outcome.problems, order)
                        event["skipped"] = {"row": origin.row, "name": origin.name, "problems": problems}
                    else:
                        event["bytes"] = await anyio.to_thread.run_sync(archive.move_in, outcome.folder)
                    yield event
            await lane.run(group.summarise, order, inputs, outcomes)
            yield {"done": count, "count": count, "bytes": archive.finish(order.folder / group.OUT), "finished": True}
        except Refused as refused:
            yield {"problems": refused.problems}


async def _outcomes(lane: Lane, order: Order, readings: list[Reading]) -> AsyncGenerator[Outcome, None]:
    """In order. Only as many rows as there are workers are queued at a time, so others get their turns between."""
    names = folder_names((reading.origin.name for reading in readings), [SUMMARY])
    running: deque[asyncio.Task[Outcome]] = deque()
    try:
        for reading, name in zip(readings, names, strict=True):
            running.append(asyncio.create_task(_outcome(lane, order, reading, name)))
            if len(running) == lane.workers:
                yield await running[0]
                running.popleft()
        while running:
            yield await running[0]
            running.popleft()
    finally:
        for task in running:
            task.cancel()
        with anyio.CancelScope(shield=True):  # the folder must outlive its workers
            await asyncio.gather(*running, return_exceptions=True)


async def _outcome(lane: Lane, order: Order, reading: Reading, name: str) -> Outcome:
    """A row that runs too long, or kills its worker, does not stop the others."""
    try:
        return await lane.run(group.build_row, order, reading, name)
    except Refused as refused:
        if not refused.causes:
            raise
        return Outcome(order.folder / group.OUT / name, refused.causes)


class _Archive(io.RawIOBase):
    """A zip file that is given away as it grows, in base64."""

    def __init__(self) -> None:
        self._new = bytearray()
        self._zip = zipfile.ZipFile(self, "w")

    def write(self, data: Any) -> int:
        self._new += data
        return len(data)

    def move_in(self, folder: Path) -> str:
        pack(self._zip, folder.iterdir(), f"{folder.name}/")
        shutil.rmtree(folder, ignore_errors=True)
        return self._taken()

    def finish(self, out: Path) -> str:
        pack(self._zip, [out / SUMMARY])
        self._zip.close()
        return self._taken()

    def _taken(self) -> str:
        text = base64.b64encode(self._new).decode()
        self._new.clear()
        return text


ROUTES = [
    Route("/page/group", build, methods=["POST"]),
]
