"""The tables that stand before the single reports when there are several results."""

from .page import Table
from .plain import listed
from .report import Report
from .summary import most_failed


def overview_tables(report: Report, most_rows: int | None = None) -> list[Table]:
    """With `most_rows`, a longer list keeps its worst rows."""
    tables = []
    if report.markets:
        markets = [
            (each.standard or each.ruleset, each.verdict, each.result, each.limit, each.margin, each.remark)
            for each in report.markets
        ]
        tables.append(Table("Markets", ("Market", "Verdict", "Result", "Limit", "Margin", "Remark"), markets))
    elif report.verdicts.total() > 1:
        rows, intro = report.rows, ""
        if most_rows and len(rows) > most_rows:
            order = [verdict for verdict, _ in report.counts]
            rows = sorted(rows, key=lambda row: order.index(row.verdict))[:most_rows]
            intro = f"The {most_rows:,} worst of {len(report.rows):,}. The CSV and workbook summaries list them all."
        records = [
            (
                row.source if row.id in row.source else f"{row.id} ({row.source})",
                row.verdict,
                row.ruleset,
                row.results,
                row.reason if row.verdict == "error" else _checks(row.failed, row.undecided),
            )
            for row in rows
        ]
        worst = [(name, ruleset, f"{count:,}") for ruleset, name, count in most_failed(report.rows)]
        tables.append(Table("Checks that fail most often", ("Check", "Ruleset", "Records"), worst))
        tables.append(Table("Records", ("Record", "Verdict", "Ruleset", "Results", "Why"), records, intro))
        tables.append(Table("About the rulesets", ("Ruleset", "Note"), report.notices))
    tables.append(Table("Files that were not used", ("File", "Why"), report.unused))
    return [table for table in tables if table.rows]


def _checks(failed: tuple[str, ...], undecided: tuple[str, ...]) -> str:
    parts = [("failed", failed), ("inconclusive", undecided)]
    return "; ".join(f"{word}: {listed(list(names), 4)}" for word, names in parts if names)
