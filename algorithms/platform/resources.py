"""The plugin's own icons and translations. This loads without numpy, unlike `core`."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtCore import QXmlStreamReader

ICONS = Path(__file__).parents[2] / "icons"
CATALOGUES = Path(__file__).parents[2] / "i18n"

_texts: dict[str, str] = {}
_language = "en"


def load_language(locale: str, folder: Path = CATALOGUES) -> None:
    """Take up the language of a locale such as "nl_BE", or English if it has no catalogue.

    Reading Qt Linguist's own file lets a git clone work with nothing compiled.
    """
    global _texts, _language
    code = re.split(r"\W|_", locale)[0].lower()
    path = folder / f"risk_allocation_{code}.ts"
    _texts, _language = (_read(path), code) if path.is_file() else ({}, "en")


def language() -> str:
    return _language


def tr(text: str) -> str:
    return _texts.get(text, text)


def _read(path: Path) -> dict[str, str]:
    reader, texts, source = QXmlStreamReader(path.read_bytes()), {}, ""
    while not reader.atEnd():
        reader.readNext()
        if reader.isStartElement() and reader.name() == "source":
            source = reader.readElementText()
        elif reader.isStartElement() and reader.name() == "translation":
            finished = not reader.attributes().hasAttribute("type")
            if finished and (text := reader.readElementText()):
                texts[source] = text
    return texts
