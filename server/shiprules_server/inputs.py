"""What a request brings. Files become uploads, which can never name a file on this machine."""

import datetime
from collections.abc import Sequence
from typing import Any, TypeVar

from flask import request
from werkzeug.datastructures import MultiDict

from shiprules.api import as_date
from shiprules.fleet import SORT_KEYS, STATUSES
from shiprules_loader.document import Upload, file_name
from shiprules_loader.errors import refusal
from shiprules_loader.fleet_lists import Vessels, read_vessels
from shiprules_loader.load import load_model
from shiprules_loader.model import Model

from .views.paging import Page, paged

T = TypeVar("T")

# The loader looks at the content first, and at this only where that leaves a doubt.
_EXTENSIONS = {
    "application/json": ".json",
    "application/ld+json": ".jsonld",
    "application/yaml": ".yaml",
    "text/turtle": ".ttl",
    "text/csv": ".csv",
}


def requested_date() -> datetime.date | None:
    return as_date(request.args.get("on") or None)


def page_of(rows: Sequence[T], size: int) -> Page[T]:
    return paged(rows, request.args.get("page", 1, type=int), size)


def vessel_id_of(path_step: str) -> str:
    """An id of dots alone cannot be a step of a path, so it comes in the query."""
    return request.args.get("id", path_step) if path_step == "-" else path_step


def uploads() -> list[Upload]:
    """The files of a form, or else the body. They can be read only once."""
    if not _is_form():
        body = request.get_data()
        return [Upload("body" + _EXTENSIONS.get(request.mimetype, ""), body)] if body else []
    return [upload for field in request.files if field != "mapping" for upload in _files(field)]


def mapping() -> Upload | None:
    return next(iter(_files("mapping")), None) if _is_form() else None


def settings() -> dict[str, str]:
    """Each `set=KEY=VALUE`."""
    given = list(filter(None, _options().getlist("set")))
    if faulty := next((setting for setting in given if "=" not in setting), None):
        raise refusal("set", f"write {faulty[:100]!r} as KEY=VALUE")
    return {key.strip(): value.strip() for key, _, value in (setting.partition("=") for setting in given)}


def sent_model() -> Model:
    """One vessel, merged from everything that was sent."""
    return _merged(uploads())


def _merged(files: list[Upload]) -> Model:
    if not files and not settings():
        raise refusal("", "there is no model: send one as the body, or as uploaded files")
    return load_model(files, settings(), mapping())


def _files(field: str) -> list[Upload]:
    sent = request.files.getlist(field)
    return [Upload(file_name(file.filename), file.read()) for file in sent if file.filename]


def sent_vessels() -> Vessels:
    """Several files are merged into one vessel, unless `separate` makes each a vessel or a list of them."""
    files, found = uploads(), Vessels()
    if len(files) != 1 and not (files and is_on("separate")):
        return Vessels(models=[_merged(files)])
    values, columns = settings(), mapping()
    for upload in files:
        read = read_vessels(upload, values, columns, overall_as_length=is_on("loa-as-length"))
        found.models += read.models
        found.problems += read.problems
        found.notices += read.notices
        if read.unlisted:
            found.notices.append(f"{upload.name}: vessels skipped as no longer listed: {len(read.unlisted)}")
    return found


def is_on(name: str) -> bool:
    return choice(name, "false", "true") == "true"


def choice(name: str, *allowed: str) -> str:
    """The first that is allowed is the default."""
    given = _options().get(name) or allowed[0]
    if given not in allowed:
        raise refusal(name, f"must be one of {', '.join(filter(None, allowed))}")
    return given


def whole_number(name: str, default: int) -> int:
    given = request.args.get(name, str(default))
    if not (given.isascii() and given.isdecimal() and len(given) < 10):
        raise refusal(name, "must be a whole number from 0 to 999999999")
    return int(given)


def fleet_filters(default_sort: str) -> dict[str, Any]:
    return {
        "search": request.args.get("q", ""),
        "status": choice("status", "", *STATUSES) or None,
        "sort": choice("sort", default_sort, *(key for key in SORT_KEYS if key != default_sort)),
        "descending": choice("order", "asc", "desc") == "desc",
    }


def _options() -> MultiDict[str, str]:
    """The query, and the fields that came with files. Any other body is a model, whatever its media type."""
    return request.values if _is_form() else request.args


def _is_form() -> bool:
    return request.mimetype == "multipart/form-data"
