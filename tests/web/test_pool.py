"""A slow or dead worker costs only its own user's job."""

import anyio

from drawgear.web.order import Order
from drawgear.web.pool import Lane
from drawgear.web.refusals import Refused
from tests.support.web_jobs import answer, die, hang

ORDER = Order("en", name="answered")


async def outcome(lane, job, **options):
    try:
        return await lane.run(job, ORDER, **options)
    except Refused as refused:
        return refused.status, [problem["id"] for problem in refused.problems]


def test_others_are_served_beside_a_stuck_job_and_after_a_death():
    async def scenario():
        lane = Lane(workers=2, seconds=300)
        async with anyio.create_task_group() as tasks:
            tasks.start_soon(outcome, lane, hang)
            await anyio.wait_all_tasks_blocked()
            outcomes = [await outcome(lane, job) for job in (die, answer)]
            tasks.cancel_scope.cancel()
        return outcomes

    assert anyio.run(scenario) == [(500, ["web.worker_died"]), "answered"]


def test_a_job_that_runs_too_long_is_stopped_and_frees_its_place():
    async def scenario():
        lane = Lane(workers=1, seconds=300)
        await outcome(lane, answer)  # starts the worker
        lane.seconds = 0.2
        stopped = await outcome(lane, hang)
        lane.seconds = 300
        return stopped, await outcome(lane, answer)

    assert anyio.run(scenario) == ((504, ["web.too_long"]), "answered")


def test_a_full_queue_refuses():
    async def scenario():
        lane = Lane(workers=1, seconds=300, most_waiting=1)
        async with anyio.create_task_group() as tasks:
            for _ in range(2):
                tasks.start_soon(outcome, lane, hang)
            await anyio.wait_all_tasks_blocked()
            refused = await outcome(lane, answer)
            tasks.cancel_scope.cancel()
        return refused

    assert anyio.run(scenario) == (503, ["web.busy"])


def test_the_job_of_a_user_who_has_left_is_not_run():
    async def has_left():
        return True

    async def scenario():
        return await outcome(Lane(workers=1, seconds=300), die, has_left=has_left)

    assert anyio.run(scenario) == (499, [])
