"""`shiprules convert`: the model as it was read, in another format."""

from pathlib import Path

import click

from shiprules_loader.load import load_model
from shiprules_loader.writers import WRITERS

from ..options import mapping_option, model_files, output_option, settings_option
from ..output import write, write_notices

_BY_EXTENSION = {".yml": "yaml", ".ttl": "turtle"} | {f".{name}": name for name in WRITERS}


@click.command("convert")
@model_files
@click.option(
    "--to",
    "target",
    type=click.Choice(list(WRITERS)),
    help="The format to write. By default it follows the name of --output, or is YAML.",
)
@settings_option
@mapping_option
@output_option
def command(
    files: tuple[Path, ...],
    target: str | None,
    settings: dict[str, str],
    mapping: Path | None,
    output: Path | None,
) -> None:
    """Merge FILES into one model and write it, with bare numbers."""
    model = load_model(files, settings, mapping)
    write_notices(model.notices)
    target = target or _BY_EXTENSION.get(output.suffix.lower() if output else "", "yaml")
    written = WRITERS[target](model)
    write(written if target == "xlsx" else written.decode(), output)
