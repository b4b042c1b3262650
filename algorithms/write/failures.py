"""How a failed write reaches the user. Writers raise `OSError`, and `writing` explains it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from traceback import clear_frames
from typing import Any

from osgeo import gdal
from qgis.core import QgsProcessingException

from ...core import InputError
from ...core.messages import tr

_FULL = re.compile("disk (is )?full[?)]|disk is full$|No space left")
"""GDAL says so at the end of a page of SQL."""

_PASSWORD = re.compile(r"password=('(\\.|[^'\\])*'|\S*) ?")
"""QGIS's errors quote the whole connection."""


def _cannot_write(where: object, cause: object) -> InputError:
    text = " ".join(_PASSWORD.sub("", str(cause)).splitlines()).strip().rstrip(".")
    return InputError(
        tr(
            "Could not write {where}: {cause}. Choose another place or format.",
            where=where,
            cause=text or tr("the disk may be full"),
        )
    )


@contextmanager
def writing(where: object) -> Iterator[None]:
    try:
        with _closing_files():
            yield
    except OSError as error:
        cause = error.strerror or str(error)
        if isinstance(error, PermissionError) or "database is locked" in cause:
            problem = tr(
                "Could not write {where}: it is open in another program, such as QGIS or Excel, or "
                "it is read-only. It is unchanged. Close it there, or choose another place.",
                where=where,
            )
            raise InputError(problem) from None
        raise _cannot_write(
            where, tr("the disk is full") if _FULL.search(cause) else cause
        ) from None
    except QgsProcessingException as error:
        raise _cannot_write(where, error) from None


@contextmanager
def _closing_files() -> Iterator[None]:
    """GDAL closes a file with the last reference to it, and a traceback holds many."""
    try:
        yield
    except BaseException as raised:
        error: BaseException | None = raised
        while error is not None:
            clear_frames(error.__traceback__)
            error = error.__context__
        raise


def incomplete() -> OSError:
    return OSError(tr("part of it is missing, so the disk is full or the format cannot hold it"))


def in_gdal(call: Callable, *arguments: object, **options: object) -> Any:
    """Call GDAL, and raise `OSError` if it fails.

    Whether GDAL raises by itself is a setting that all of QGIS's plugins share.
    """
    gdal.ErrorReset()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        result = call(*arguments, **options)
    except RuntimeError as error:
        raise OSError(str(error)) from None
    finally:
        gdal.PopErrorHandler()
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise OSError(gdal.GetLastErrorMsg())
    return result
