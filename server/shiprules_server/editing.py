"""Changes to a stored model. Each goes through the loader, so it is checked as a file would be."""

import itertools
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from shiprules_loader.curves import names_table
from shiprules_loader.document import Document
from shiprules_loader.errors import refusal
from shiprules_loader.load import load_model
from shiprules_loader.model import Model
from shiprules_loader.plain import model_to_dict
from shiprules_loader.sheets.gz_table import read_gz_table
from shiprules_loader.vocabulary import vocabulary

from .views.fields import NOT_FITTED, field_name

Data = dict[str, Any]
Form = Mapping[str, Sequence[str]]


def edited(model: Model, form: Form) -> Model:
    """Raises InputError. A field is named by `fields.field_name`: a role, then what it is about."""
    data: Data = {"items": [], "notFitted": [], "decisions": []} | model_to_dict(model)
    for name, given in form.items():
        entries = [entry.strip() for entry in given if entry.strip()]
        match _parsed(name):
            case ["value", str() | None as item, str(prop)]:
                _set(data, item, prop, entries, shown=_text(form, field_name("was", item, prop)))
            case ["kind", str(kind)] if entries == [NOT_FITTED]:
                data["notFitted"].append(kind)
            case ["kind", str()] if entries:
                data["items"].append(
                    {"id": _text(form, "new-id") or _free_id(data, entries[0]), "type": entries[0]}
                )
            case ["remove-item", str(item)]:
                data["items"].remove(_item(data, item))
            case ["may-be-fitted", str(kind)]:
                data["notFitted"] = [each for each in data["notFitted"] if each != kind]
            case ["withdraw", str(written)]:
                data["decisions"] = [each for each in data["decisions"] if each != _parsed(written)]
    data["decisions"] += _decisions(form)
    if len({item["id"] for item in data["items"]}) < len(data["items"]):
        raise refusal("", "another item has this id already", _text(form, "new-id"))
    changed = load_model([Document("", data)])
    notices = tuple(dict.fromkeys((*model.notices, *changed.notices)))
    return replace(changed, notices=notices, sources=model.sources)


def _parsed(name: str) -> object:
    try:
        return json.loads(name)
    except (ValueError, RecursionError):
        return None


def _text(form: Form, name: str) -> str:
    return "\n".join(form.get(name, ())).strip()


def _item(data: Data, item_id: str) -> Data:
    found: Data | None = next((item for item in data["items"] if item["id"] == item_id), None)
    if found is None:
        raise refusal("", "there is no such item any more", item_id)
    return found


def _set(data: Data, item_id: str | None, name: str, entries: list[str], shown: str) -> None:
    """A field that is sent back as it was shown changes nothing, so it cannot undo a colleague's entry."""
    if "\n".join(entries).split() == shown.split():
        return
    prop = vocabulary().properties.get(name)
    if prop is None and not (name == "type" and item_id):
        raise refusal("", "there is no such property", name)
    holder = data if item_id is None else _item(data, item_id)
    holder[name] = entries[0] if len(entries) == 1 else entries
    if prop and prop.datatype == "curve" and entries and names_table(entries[0]):
        holder[name] = read_gz_table(f"{name} of {item_id}", entries[0].encode())
    if name in holder.get("derivedValues", ()):
        holder["derivedValues"].remove(name)


def _free_id(data: Data, kind: str) -> str:
    stem = re.sub(r"(?<=[a-z])(?=[A-Z])", "-", kind).lower()
    taken = {item["id"] for item in data["items"]}
    return next(name for number in itertools.count(1) if (name := f"{stem}-{number}") not in taken)


def _decisions(form: Form) -> Iterator[Data]:
    if "outcome" in form and not form.get("subject"):
        raise refusal("", "tick at least one entry that the decision is about")
    for subject in dict.fromkeys(form.get("subject", ())):
        match _parsed(subject):
            case ["decide", str(rule), str() | None as item]:
                details = {key: _text(form, key) for key in ("outcome", "reference", "date")}
                yield {"rule": rule, "item": item, **details}
            case _:
                raise refusal("", "this is not an entry of the report", "subject")
