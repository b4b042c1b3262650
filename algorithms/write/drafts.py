"""All outputs or none: each is written as a draft, and all drafts are put in place together."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack

from ...core import InputError
from ...core.messages import listing, tr
from ...core.progress import Progress
from ..platform.run import Run
from .contents import Contents
from .destinations import Destination
from .failures import writing


class Change:
    """The short last step that makes a draft visible."""

    is_final = False
    """Whether a commit stands for good, as a database's does."""

    def commit(self) -> None:
        """Make the change."""

    def undo(self) -> None:
        """Take back whatever was done, as far as that can be."""


class Draft:
    """The outputs that go to one file or database, until all of a run's are complete."""

    def __init__(self, run: Run, destination: Destination) -> None:
        self.run, self.destination = run, destination

    def add_layer(self, destination: Destination, contents: Contents) -> None:
        raise NotImplementedError

    def prepare(self, progress: Progress) -> Change:
        """Do all that is slow or likely to fail, while the target still looks as it did."""
        raise NotImplementedError

    def address(self, destination: Destination) -> str:
        """Return the text by which QGIS finds an output that is in place."""
        raise NotImplementedError

    def close(self) -> None:
        """Clear away what is left of the draft."""


def put_in_place(drafts: Sequence[Draft], progress: Progress) -> None:
    with ExitStack() as on_failure:
        changes = []
        for draft in drafts:
            with writing(draft.destination):
                change = draft.prepare(progress)
            on_failure.callback(change.undo)
            changes.append((change, draft.destination))
        progress(1)  # the last chance to cancel
        _commit(sorted(changes, key=lambda each: each[0].is_final))
        on_failure.pop_all()


def _commit(changes: list[tuple[Change, Destination]]) -> None:
    standing: list[str] = []
    for change, destination in changes:
        try:
            with writing(destination):
                change.commit()
        except InputError as error:
            if not standing:
                raise
            note = tr("These were already written, and stay: {outputs}.", outputs=listing(standing))
            raise InputError(f"{error} {note}") from None
        standing += [str(destination)] * change.is_final
