"""What a request asks for, checked, and the scratch folder in which a worker carries it out."""

import base64
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from drawgear.core.errors import refusal
from drawgear.web.limits import MAX_ATTACHMENTS, MAX_CHANGES


@dataclass(frozen=True)
class Order:
    language: str  # of the answer
    data: bytes = b""  # a variant file, or a list
    name: str = ""  # that the user's file had
    changes: Mapping[str, str] = field(default_factory=dict)  # typed fields, by dotted key
    attachments: Mapping[str, bytes] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)  # the job's own
    folder: Path = Path()  # the server makes it for this order alone, and removes it

    def option(self, name: str) -> str:
        return self.options.get(name, "")


def order_from_json(body: bytes, language: str) -> Order:
    """The page sends a variant as `text`, and a file that the user opened as `data`, in base64."""
    try:
        sent = json.loads(body)
        order = Order(
            language,
            data=_bytes(sent["data"]) if "data" in sent else _text(sent.get("text", "")).encode(),
            name=_text(sent.get("name", "")),
            changes=_texts(sent.get("changes", {})),
            attachments={name: _bytes(data) for name, data in _texts(sent.get("attachments", {})).items()},
            options=_texts(sent.get("options", {})),
        )
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise refusal("", "web.malformed") from None
    if len(order.changes) > MAX_CHANGES:
        raise refusal("", "web.malformed")
    if len(order.attachments) > MAX_ATTACHMENTS:
        raise refusal("", "web.many_files", most=MAX_ATTACHMENTS)
    return order


def _text(value: Any) -> str:
    value.encode()  # refuses what is no text, and half of a surrogate pair
    return str(value)


def _texts(values: Any) -> dict[str, str]:
    return {_text(name): _text(value) for name, value in values.items()}


def _bytes(value: Any) -> bytes:
    return base64.b64decode(_text(value), validate=True)
