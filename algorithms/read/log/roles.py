"""Which column has which role: as the user named it, or as it was found."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from qgis.core import QgsProcessingParameterBoolean

from ....core import InputError
from ....core.export.finding import find_roles
from ....core.export.finding.choice import Choice
from ....core.export.finding.sample import Sampled, sample_of
from ....core.export.roles import OF_CALLS, TIMELINE, Role
from ....core.messages import listing, tr
from ...platform import parameters
from ...platform.run import Run
from ...platform.versions import without_qt
from ..sources.moments import date_column
from ..sources.table import Table
from .period import DATE_FIELD

FIND_COLUMNS, UNIT_TABLE, ID_FIELD = "FIND_COLUMNS", "UNIT_TABLE", "ID_FIELD"
RESPONSE_FIELD, FROM_FIELD, BUSY_FIELD = "RESPONSE_FIELD", "FROM_FIELD", "BUSY_FIELD"

PARAMETERS = {
    Role.CALL: ID_FIELD,
    Role.CALLED: DATE_FIELD,
    Role.TIME_OF_DAY: "TIME_FIELD",
    Role.CLASS: "CLASS_FIELD",
    Role.PRIORITY: "PRIORITY_FIELD",
    Role.UNIT: "UNIT_FIELD",
    Role.TYPE: "TYPE_FIELD",
    Role.STATION: FROM_FIELD,
    Role.DISPATCHED: "DISPATCHED_FIELD",
    Role.EN_ROUTE: "EN_ROUTE_FIELD",
    Role.ARRIVED: RESPONSE_FIELD,
    Role.CLEARED: BUSY_FIELD,
}


def find_parameter() -> parameters.Parameter:
    """Return the switch for an algorithm that scripts knew without it. The others always find."""
    label = tr("Find the columns that are not chosen")
    switch = QgsProcessingParameterBoolean(FIND_COLUMNS, label, False, optional=True)
    switch.setGuiDefaultValueOverride(True)
    text = tr(
        "Finds the date, the call's number, the units and their times by the columns' names and "
        "values. The log says which column was taken for what."
    )
    return parameters.explained(switch, text)


def finds_columns(run: Run) -> bool:
    if run.algorithm.parameterDefinition(FIND_COLUMNS) is None:
        return True
    return run.algorithm.parameterAsBoolean(run.parameters, FIND_COLUMNS, run.context)


@dataclass(frozen=True)
class ColumnUse:
    role: Role
    position: int
    field: str
    layer: str
    is_named: bool
    """Whether the user chose it."""
    by_values: bool = False
    """Whether it was found with no hint from its name."""
    how: str = ""
    """How it was read, in plain words."""

    @property
    def what(self) -> str:
        return tr('Field "{field}" of "{layer}"', field=self.field, layer=self.layer)


@dataclass(frozen=True)
class Roles:
    """The columns of one source."""

    found: bool
    """False where only the named columns count."""
    uses: Mapping[Role, ColumnUse]
    doubts: Mapping[Role, list[str]] = field(default_factory=dict)

    @classmethod
    def of(cls, top: Table, named: Mapping[Role, int], choice: Choice | None) -> Roles:
        taken = {role: each.position for role, each in choice.taken.items()} if choice else {}
        by_values, doubts = (choice.by_values, choice.doubts) if choice else (set(), {})
        uses = {
            role: ColumnUse(
                role, column, top.fields[column].name(), top.label, role in named, role in by_values
            )
            for role, column in {**taken, **named}.items()
        }
        titles = {role: [each.title for each in some] for role, some in doubts.items()}
        return cls(choice is not None, uses, titles)

    def settle(self, run: Run, roles: Iterable[Role]) -> None:
        """Stop and ask where one of these `roles` is in doubt."""
        for role in (each for each in roles if each in self.doubts):
            problem = tr(
                'Several columns could be "{role}": {fields}.',
                role=role.label,
                fields=listing([f'"{each}"' for each in self.doubts[role]]),
            )
            raise InputError(f"{problem} {how_to_name(run, role)}")


def how_to_name(run: Run, role: Role) -> str:
    parameter = PARAMETERS.get(role)
    if parameter is None:
        return tr('Rename the right one to "{name}".', name=role.value)
    if run.algorithm.parameterDefinition(parameter) is None:
        return tr(
            'Choose the right one in "Read a dispatch export" ({key}), and use its output here.',
            key=parameter,
        )
    return tr('Choose the right one as "{name}" ({key}).', name=run.label(parameter), key=parameter)


def choose_roles(top: Table, coordinates: Sequence[int]) -> Roles:
    """Return the roles in the incidents, whose first rows are `top`."""
    run = top.run
    wanted = OF_CALLS if run.given(UNIT_TABLE) else tuple(Role)
    named = named_columns(top, wanted)
    if not finds_columns(run):
        return Roles.of(top, named, None)
    return Roles.of(top, named, find_columns(top, coordinates, named).only(wanted))


def find_columns(top: Table, coordinates: Sequence[int], named: Mapping[Role, int]) -> Choice:
    if coordinates:
        places = [str([row[column] for column in coordinates]) for row in top.rows]
    else:
        places = [each.asWkt() for each in top.geometries]
    columns = [each for each in sample_of_table(top) if each.position not in coordinates]
    return find_roles(columns, places, named)


def named_columns(top: Table, roles: Iterable[Role]) -> dict[Role, int]:
    keys = {role: PARAMETERS[role] for role in roles if role in PARAMETERS}
    return {role: top.column(key) for role, key in keys.items() if top.run.given(key)}


def sample_of_table(top: Table) -> list[Sampled]:
    rows = [[*map(without_qt, row)] for row in top.rows]
    return sample_of([each.name() for each in top.fields], rows, date_column)


def time_columns(uses: Iterable[ColumnUse]) -> list[int]:
    """Return the columns that may hold moments, which are read on the local clock."""
    return sorted({use.position for use in uses if use.role in (*TIMELINE, Role.STATUS_AT)})


def column_headings() -> tuple[str, str, str]:
    return tr("Role"), tr("Column"), tr("Read as")


def column_rows(columns: Iterable[ColumnUse]) -> list[tuple[str, str, str]]:
    """Return what was taken for what, in plain words."""
    ordered = sorted(columns, key=lambda each: list(Role).index(each.role))
    return [(each.role.label, each.field, each.how) for each in ordered]


def log_columns(run: Run, columns: Sequence[ColumnUse]) -> None:
    for role, name, how in column_rows(columns):
        run.columns[role] = name, how
        run.info(tr('{role}: column "{name}"', role=role, name=name) + (f", {how}" if how else ""))
    for each in columns:
        if each.by_values:
            guess = tr(
                '{what} was taken for "{role}" by its values alone. Check that.',
                what=each.what,
                role=each.role.label,
            )
            run.warn(guess)
