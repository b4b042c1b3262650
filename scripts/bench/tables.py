"""Markdown tables, on the screen and in the page on performance."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass
class Table:
    """The first of `header` tells the table apart from the others on the page."""

    header: Sequence[str]
    rows: list[str] = field(default_factory=list)

    def add(self, *cells: str) -> str:
        self.rows.append(_line([*cells, *[""] * (len(self.header) - len(cells))]))
        return self.rows[-1]

    def markdown(self) -> str:
        return "\n".join([_line(self.header), "|" + "---|" * len(self.header), *self.rows])

    def show(self) -> None:
        print(f"\n{self.markdown()}", flush=True)


def rewrite(page: str, tables: Sequence[Table]) -> str:
    for table in tables:
        old = _find(page, table)
        page = page[: old.start()] + table.markdown() + page[old.end() :]
    return page


def _find(page: str, table: Table) -> re.Match[str]:
    found = re.search(rf"^\| {re.escape(table.header[0])} \|.*\n\|---.*(\n\|.*)*", page, re.M)
    if found is None:
        raise SystemExit(f'The page has no table that starts with "{table.header[0]}".')
    return found


def _line(cells: Sequence[str]) -> str:
    return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)
