"""The ways to begin: what there is to choose from, a starter, or the user's own file."""

from typing import Any

from drawgear import __version__
from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import entries, message_languages
from drawgear.core.wording import capitalised, languages
from drawgear.project.starters import starter
from drawgear.reading.limits import LIST_ENDINGS
from drawgear.reading.schema.tables import code_field, fields_of
from drawgear.registry import DEFAULT_KIND, KINDS, PROJECT
from drawgear.web.form.source import Source
from drawgear.web.jobs.variants import text_of
from drawgear.web.limits import MAX_BODY_BYTES
from drawgear.web.order import Order

_WORDS = "page."
_LARGEST_UPLOAD = MAX_BODY_BYTES // 2  # leaves room for base64, and for the rest of the request


def welcome(language: str) -> dict[str, Any]:
    """All that the page needs before there is a variant."""
    catalogue = entries(FALLBACK_LANGUAGE) | entries(language)
    return {
        "version": __version__,
        "language": language,
        "languages": {code: entries(code).get(f"{_WORDS}language.own", code) for code in message_languages()},
        "words": {key.removeprefix(_WORDS): text for key, text in catalogue.items() if key.startswith(_WORDS)},
        "kinds": {kind: kind_label(kind, language) for kind in (*KINDS, PROJECT)},
        "project": {"kind": PROJECT, "parts": Source(starter(PROJECT)).part_kinds},
        "coded": [kind for kind in KINDS if code_field(kind)],
        "list_endings": LIST_ENDINGS,
        "largest_upload": _LARGEST_UPLOAD,
    }


def kind_label(kind: str, language: str) -> str:
    return capitalised(fields_of(DEFAULT_KIND)["kind"].choice_label(kind).text(language))


def new(order: Order) -> dict[str, str]:
    return {"text": starter_in(order)}


def starter_in(order: Order) -> str:
    """Of the kind and the code among its options, with sheets in the page's language."""
    language = order.language if order.language in languages() else FALLBACK_LANGUAGE
    return starter(order.option("kind"), language, order.options.get("code"))


def opened(order: Order) -> dict[str, str]:
    """In whichever encoding it was saved."""
    return {"text": text_of(order)}
