"""The standards to judge by: a shipped table, or the user's own."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...core.figures.shipped import Shipped, shipped_standards
from ...core.figures.standards import Standard, is_named
from ...core.figures.standards_table import standards_of
from ...core.log.runs import Log
from ...core.messages import listing, tr
from ..platform import parameters
from ..platform.parameters import TABLE, Parameter
from ..platform.run import Run
from ..platform.versions import without_qt
from ..read.sources.opening import read_table

STANDARD, STANDARDS = "STANDARD", "STANDARDS"


def standard_parameters() -> list[Parameter]:
    """Return the drop-down, and then the table, which is advanced."""
    shipped = parameters.choice(
        STANDARD,
        tr("Standard"),
        tr(
            "What the times are judged by. These are examples: check them against the edition in "
            "force."
        ),
        [each.label for each in Shipped],
    )
    shipped.setFlags(shipped.flags() | Parameter.Flag.FlagOptional)
    own = parameters.source(
        STANDARDS,
        tr("Your own standards"),
        tr(
            "A table with the columns name and minutes, and if needed share, measure, class, "
            "priority, type and count. Rows with the same name must all be met."
        ),
        TABLE,
        optional=True,
    )
    return [shipped, *parameters.advanced(own)]


def chosen_table(run: Run) -> Shipped | None:
    """Return the shipped table in use. The user's own takes the place of the first."""
    table = Shipped(run.choice(STANDARD) if run.given(STANDARD) else 0)
    return None if table == Shipped.TARGET and run.given(STANDARDS) else table


def read_standards(run: Run, log: Log, types: Iterable[str] = ()) -> list[Standard]:
    """Return the user's own standards, and then the chosen ones. `types` are the fleet's."""
    kinds, own = list(dict.fromkeys([*log.runs.type.names, *filter(None, types)])), []
    if run.given(STANDARDS):
        table = read_table(run, STANDARDS, run.stage(0, 0))
        cells = [[*map(without_qt, row)] for row in table.rows]
        own = standards_of([each.name() for each in table.fields], cells, table.label)
        rows = [each for standard in own for each in standard.requirements]
        _check_names(run, "class", [each.classes for each in rows], log.classes.names)
        _check_names(run, "priority", [each.priorities for each in rows], log.priorities.names)
        _check_names(run, "type", [each.types for each in rows], kinds)
    chosen, taken = chosen_table(run), {each.name for each in own}
    shipped = [] if chosen is None else shipped_standards(chosen, log, kinds)
    return own + [each for each in shipped if each.name not in taken]


def _check_names(
    run: Run, column: str, asked: Sequence[Sequence[str] | None], known: Sequence[str]
) -> None:
    names = dict.fromkeys(name for each in asked for name in each or ())
    if unknown := [name for name in names if not is_named(name, tuple(known))]:
        run.warn(
            tr(
                'In "{layer}", the column "{column}" names {unknown}, which the calls do not '
                "have. They have: {known}.",
                layer=run.label(STANDARDS),
                column=column,
                unknown=listing(unknown),
                known=listing(known, 20) or tr("none"),
            )
        )
