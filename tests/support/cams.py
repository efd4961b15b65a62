"""A cam from a few keys, for the tests."""

from drawgear.mechanisms.cam.mechanism import Cam
from drawgear.mechanisms.cam.schema import CamTable, CamVariant

HARMONIC = {"follower": "roller", "stroke": 20, "rise": 120, "dwell": 30, "fall": 120, "law": "harmonic"}


def cam_variant(**keys):
    return CamVariant(kind="cam", cam=CamTable(**HARMONIC | keys))


def cam(**keys):
    return Cam(cam_variant(**keys))


def failed(mechanism):
    return {check.name for check in mechanism.checks if not check.passed}
