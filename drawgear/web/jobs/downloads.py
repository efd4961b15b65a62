"""Files for the user to keep, made by the same code as the command's."""

import io
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drawgear.export.results import results_json
from drawgear.project.building import build_into
from drawgear.project.calculation import Calculation
from drawgear.project.naming import safe_name
from drawgear.project.rendering import Rendering
from drawgear.web.jobs.variants import FILE_NAME, calculation_of, chosen, text_of
from drawgear.web.order import Order

_YES = ("1", "true", "yes")
_TILE_PAPERS = ("A4", "A3")
_FILE_MODE = 0o644 << 16


@dataclass(frozen=True)
class Download:
    name: str  # safe on every system
    data: bytes
    media_type: str = "application/octet-stream"


def results(order: Order) -> str:
    return results_json(calculation_of(order).results)


def variant_file(order: Order) -> Download:
    return Download(FILE_NAME, text_of(order).encode())


def one_file(order: Order) -> Download:
    makers = Rendering(calculation_of(order)).makers(**build_options(order))
    name = chosen(order, "file", list(makers))
    return Download(name, makers[name]())


def archive(order: Order) -> Download:
    """The output folder's files, with no folder around them: unpacking makes one."""
    calculation = calculation_of(order)
    folder = order.folder / "out"
    build_into(calculation, folder, force=False, **build_options(order))
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as packed:
        pack(packed, folder.iterdir())
    return Download(f"{_stem(calculation)}.zip", buffer.getvalue(), "application/zip")


def build_options(order: Order) -> dict[str, Any]:
    """Those of the command's flags that add files."""
    tiles = chosen(order, "tiles", list(_TILE_PAPERS)) if order.option("tiles") else None
    return {"docx": order.option("docx").lower() in _YES, "tiles": tiles}


def pack(packed: zipfile.ZipFile, paths: Iterable[Path], prefix: str = "") -> None:
    """The files carry no date, so the same variant gives the same archive."""
    for path in sorted(paths):
        member = zipfile.ZipInfo(prefix + path.name)
        member.external_attr = _FILE_MODE
        packed.writestr(member, path.read_bytes(), zipfile.ZIP_DEFLATED)


def _stem(calculation: Calculation) -> str:
    return safe_name(calculation.variant.title.student)
