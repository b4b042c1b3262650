"""Drafts of files. Each lies in a hidden folder beside its target, so a rename puts it in place."""

from __future__ import annotations

import filecmp
import os
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from time import sleep
from typing import Any
from uuid import uuid4

from qgis.PyQt.QtCore import QLockFile

from ...core.messages import tr
from ...core.progress import Progress
from ..platform.run import Run
from . import formats, vector_files
from .contents import Contents
from .destinations import Destination, parts_of
from .drafts import Change, Draft
from .failures import incomplete
from .geopackages import Merge, is_database, layers_in

_PREFIX = ".risk-allocation-"
_SWAPPING = "swapping"
_SPARE_BYTES = 8192
_PAUSE_SECONDS = 0.05, 0.15, 0.3, 0.5, 1
_TURN_MILLISECONDS = 10_000


class FileDraft(Draft):
    def __init__(self, run: Run, destination: Destination, target: Path) -> None:
        super().__init__(run, destination)
        self._as_spelt, self._target = target, target.resolve()  # see `is_database`
        self._folder = new_folder(self._target.parent)
        self._lock = _lock(self._folder)
        self._lock.tryLock(0)
        self._found = _version_of(self._target)
        self._appends: dict[str, bool] = {}  # for each layer that was added
        self._swap: _Swap | None = None
        self.path = self._folder / "new" / self._target.name
        self.path.parent.mkdir()

    def add_layer(self, destination: Destination, contents: Contents) -> None:
        context, name = self.run.context, destination.layer_name
        appends = destination.appends
        if destination.in_database_file:
            if appends is not None:
                name = _layer_to_append_to(destination, self._as_spelt)
                target = vector_files.opened(self._as_spelt, name)
                contents = contents.fitted_to(target, appends, context)
        elif (appends is not None or destination.table) and not self._appends:
            # These formats have no transactions, so a copy is what changes.
            for part in filter(Path.is_file, parts_of(self._target)):
                shutil.copyfile(part, self.path.with_name(part.name))
            formats.check_sheets_survive(self.path)  # it may have been saved during the run
        self._appends[name] = appends is not None
        if appends is None or destination.in_database_file:
            is_indexed = not self._is_to_be_merged()  # a merge copies the rows alone
            vector_files.write(self.path, name, destination, contents, context, is_indexed)
        else:
            vector_files.append(self.path, destination, contents, context)

    def prepare(self, progress: Progress) -> Change:
        # GDAL can close a file on a full disk without a word. If there is room now, there was.
        (self._folder / "spare").write_bytes(bytes(_SPARE_BYTES))
        if self._is_to_be_merged():
            return Merge(self.path, self._as_spelt, self._appends, progress)
        self._swap = _Swap(self.path.parent, self._target, self._found, self._folder / "old")
        return self._swap

    def _is_to_be_merged(self) -> bool:
        return self.destination.in_database_file and is_database(self._as_spelt)

    def address(self, destination: Destination) -> str:
        if destination.path is None:
            return destination.uri
        path, name = vector_files.main_file(destination.path), destination.table
        if destination.in_database_file:
            layers = layers_in(self._as_spelt)
            if destination.appends is not None:
                name = _layer_to_append_to(destination, self._as_spelt)
            elif len(layers) > 1:
                name = destination.layer_name
            vector_files.forget(path, name)
        return vector_files.address(path, name)

    def close(self) -> None:
        self._lock.unlock()
        if self._swap is not None and self._swap.is_stuck:
            text = tr(
                "{file} could not be put back as it was. Any older version is in {folder}.",
                file=self._target,
                folder=self._folder / "old",
            )
            self.run.alarm(text)
            return
        shutil.rmtree(self._folder, ignore_errors=True)
        with suppress(OSError):
            _clear_abandoned(self._target.parent)


def new_folder(parent: Path) -> Path:
    # Not mkdtemp: on Windows it retries without end, and its files are for their owner alone.
    folder = parent / f"{_PREFIX}{uuid4().hex[:8]}"
    folder.mkdir()
    return folder


class _Swap(Change):
    """Each file is replaced in one step, so it is always there and always whole."""

    def __init__(self, drafts: Path, target: Path, found: object, backups: Path) -> None:
        self._target, self._found = target, found
        self._drafts, self._folder, self._backups = drafts, target.parent, backups
        self._new = sorted(file.name for file in drafts.iterdir())
        self._outdated = [
            part.name for part in parts_of(target) if part.is_file() and part.name not in self._new
        ]
        self._done: list[str] = []
        self.is_stuck = False
        backups.mkdir()
        for name in filter(lambda name: (drafts / name).is_file(), self._new):
            _flush(drafts / name)
            new, old = drafts / name, self._folder / name
            is_lost = name != target.name and not new.stat().st_size  # a CRS, say
            if is_lost or (formats.is_cut_off(new) and not _is_copy(new, old)):
                raise incomplete()
        for name in self._new + self._outdated:
            if (old := self._folder / name).exists():
                _keep(old, backups / name)
                with suppress(OSError):  # outdated, or on a disk without permissions
                    shutil.copymode(old, drafts / name)

    def commit(self) -> None:
        """Runs take turns, so that none replaces a result that came while it made its draft."""
        turn = QLockFile(str(self._folder / f"{_PREFIX}turn"))
        try:
            turn.tryLock(_TURN_MILLISECONDS)  # where locks do not work, the check still helps
            if _version_of(self._target) != self._found:
                raise OSError(tr("another run or program wrote to it at the same time"))
            self._replace()
        finally:
            turn.unlock()

    def _replace(self) -> None:
        self._backups.with_name(_SWAPPING).touch()
        for name in self._new:
            _patiently((self._drafts / name).replace, self._folder / name)
            self._done.append(name)
        for name in self._outdated:
            _patiently((self._folder / name).unlink, missing_ok=True)
            self._done.append(name)

    def undo(self) -> None:
        for name in self._done:
            try:
                if (self._backups / name).exists():
                    _patiently((self._backups / name).replace, self._folder / name)
                else:
                    _patiently((self._folder / name).replace, self._drafts / name)
            except OSError:
                self.is_stuck = True


def _patiently(action: Callable, *arguments: object, **options: object) -> Any:
    """On Windows, a virus scanner holds each new file for a moment."""
    for seconds in _PAUSE_SECONDS:
        with suppress(PermissionError):
            return action(*arguments, **options)
        sleep(seconds)
    return action(*arguments, **options)


def _version_of(file: Path) -> tuple[int, ...] | None:
    found = file.stat() if file.exists() else None
    return None if found is None else (found.st_ino, found.st_size, found.st_mtime_ns)


def _is_copy(new: Path, old: Path) -> bool:
    return old.is_file() and filecmp.cmp(new, old, shallow=False)


def _flush(file: Path) -> None:
    """Wait for the disk: a share may report only now that it is full."""
    with _patiently(file.open, "r+b") as opened:
        os.fsync(opened.fileno())


def _keep(file: Path, backup: Path) -> None:
    if os.name != "nt":  # there, a second name of an open file may not be removable either
        with suppress(OSError):  # a memory stick or a share has no links
            os.link(file, backup)
    if not backup.exists():
        shutil.copy2(file, backup)


def _layer_to_append_to(destination: Destination, file: Path) -> str:
    layers = layers_in(file)
    return layers[0] if len(layers) == 1 and not destination.table else destination.layer_name


def _lock(folder: Path) -> QLockFile:
    lock = QLockFile(str(folder / "lock"))
    lock.setStaleLockTime(0)  # stale only once its process is gone
    return lock


def _clear_abandoned(parent: Path) -> None:
    """Remove the drafts of runs that were killed, unless one is half in place."""
    for file in parent.glob(f"{_PREFIX}*/lock"):
        if not file.with_name(_SWAPPING).exists() and (lock := _lock(file.parent)).tryLock(0):
            lock.unlock()
            shutil.rmtree(file.parent, ignore_errors=True)
