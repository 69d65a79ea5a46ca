"""clausewise template"""

from pathlib import Path
from typing import Any

import click
from msgspec.structs import replace

from ..engine.problems import ClausewiseError, Place, refusal
from ..engine.ruleset.catalog import Catalog
from ..forms.form import Form, blank_form, filled_form
from ..reporters.formats.screen import Screen
from ..reporters.wording.templates import say
from ..running.batch import Batch, whole
from ..running.settings import Given
from ..running.writing import refuse_filled_in, refuse_inputs, write_files
from . import console, options


@click.command("template")
@click.argument("name", metavar="RULESET")
@click.option("-o", "--output", required=True, metavar="FILE", help="The .xlsx or .yaml file to write.")
@click.option("--from", "record", metavar="RECORD", help="Fill it in from this record.")
@click.option("--method", help="Ask only for what this method needs.")
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@options.lang
@options.edition
@options.ruleset_dir
@options.layout
@options.root
def command(name: str, output: str, record: str | None, method: str | None, force: bool, **rest: Any) -> int:
    """Write a workbook or a commented YAML file for a lab to fill in."""
    path, settings, screen = Path(output), options.settings_from(rest), Screen(console.width())
    if path.suffix.lower() not in (".xlsx", ".yaml", ".yml"):
        raise refusal("usage", "the name does not say which format to write", Place(output), "end it in .xlsx or .yaml")
    if not force:
        refuse_filled_in(output)
    ruleset = Catalog(settings.ruleset_dirs, settings.language).get_id_or_file(name)
    inputs = {file.path for file in ruleset.files}
    if record is None:
        form = blank_form(ruleset, ruleset.edition(settings.choices.edition), method)
    else:
        batch = Batch([Given(record)], replace(settings, rulesets=(name,)), whole)
        audits = list(batch)
        if len(audits) != 1:
            raise refusal("usage", "--from takes one record", Place(record), "name its file")
        if audits[0].errors:
            raise ClausewiseError(audits[0].errors)
        form, inputs = filled_form(audits[0], method), inputs | batch.files
        for note in audits[0].unused:
            screen.say(
                say(
                    "Not carried over, since the ruleset does not use it: {name} ({place})",
                    name=note.name,
                    place=note.place,
                )
            )
    refuse_inputs([path], inputs)
    write_files({path: lambda: [_content(form, path)]})
    sizes = {"fields": len(form.fields), "tables": len(form.sheets)}
    screen.say(
        say("Wrote {file}: {fields} fields and {tables} tables for {title}.", file=output, title=form.title, **sizes)
    )
    console.show(screen)
    return 0


def _content(form: Form, path: Path) -> bytes:
    if path.suffix.lower() == ".xlsx":
        from ..forms.workbook_form import workbook_form

        return workbook_form(form)
    from ..forms.yaml_form import yaml_form

    return yaml_form(form)
