"""Hints that name a command or an option. The web page shows others in their place."""

from ..problems import marked

WHAT_A_RECORD_IS = marked(
    "a record is a YAML or JSON file, or a workbook with a Record sheet. "
    "For a lab's own files, draft a layout with `clausewise layout`"
)
WHAT_A_REGISTER_NEEDS = marked(
    "a workbook needs a sheet called Record; a register needs a `ruleset` column, or --ruleset"
)
DRAFT_A_LAYOUT = marked(
    "for a lab's own form, `clausewise layout` drafts a layout; then check its folder with --layout"
)
GET_A_TEMPLATE = marked("`clausewise template` writes a workbook to fill in")
LIST_THE_ENTRIES = marked("`clausewise rulesets ID` lists the entries")
