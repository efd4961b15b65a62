"""Jobs that misbehave, for a worker of the pool to import."""

import os
import time


def hang(order):
    time.sleep(600)


def die(order):
    os._exit(1)


def answer(order):
    return order.name
