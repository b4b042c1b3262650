"""Keep the catalogues in i18n/ in step with the texts in the code.

They are Qt Linguist files, which the plugin reads as they are. Qt's own pylupdate would miss
every `tr` that is no method.
"""

from __future__ import annotations

import argparse
import ast
import difflib
import re
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from .headless import PACKAGE, ROOT

FOLDER = ROOT / "i18n"


def tr_arguments() -> Iterator[tuple[Path, ast.expr]]:
    """Yield the first argument of every call to `tr`."""
    for folder in ("algorithms", "core"):
        for file in sorted((ROOT / folder).rglob("*.py")):
            nodes = ast.walk(ast.parse(file.read_text(encoding="utf-8")))
            calls = [n for n in nodes if isinstance(n, ast.Call)]
            calls = [call for call in calls if getattr(call.func, "id", "") == "tr"]
            for call in sorted(calls, key=lambda call: call.lineno):
                yield file, call.args[0]


def source_texts() -> dict[str, str]:
    """Return every text to translate, with a file that uses it."""
    return {ast.literal_eval(t): file.relative_to(ROOT).as_posix() for file, t in tr_arguments()}


def placeholders(text: str) -> list[tuple]:
    return sorted({part[1:] for part in Formatter().parse(text) if part[1] is not None}, key=str)


class Catalogue:
    """One language. A text that was reworded keeps its old translation as a draft."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.done: dict[str, str] = {}
        self.drafts: dict[str, str] = {}
        self.texts: list[str] = []
        for message in ElementTree.parse(path).iter("message") if path.exists() else ():
            text, translation = message.findtext("source", ""), message.find("translation")
            self.texts.append(text)
            if translation is not None and translation.text:
                (self.drafts if translation.get("type") else self.done)[text] = translation.text

    def save(self, sources: dict[str, str]) -> None:
        """Write the catalogue with just the texts in `sources`."""
        gone = {text: done for text, done in self.done.items() if text not in sources}
        root = ElementTree.Element("TS", version="2.1", language=self.path.stem.split("_")[-1])
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = "RiskAllocation"
        for text, file in sources.items():
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "location", filename=f"../{file}")
            ElementTree.SubElement(message, "source").text = text
            translation = ElementTree.SubElement(message, "translation")
            if text not in self.done:
                translation.set("type", "unfinished")
                for old in difflib.get_close_matches(text, gone, 1, 0.75):
                    self.drafts[text] = gone[old]
            translation.text = self.done.get(text, self.drafts.get(text))
        ElementTree.indent(root)
        self.path.parent.mkdir(exist_ok=True)
        self.path.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")
        self.texts = list(sources)
        self.done = {text: done for text, done in self.done.items() if text in sources}

    def faults(self, sources: dict[str, str]) -> list[str]:
        return [
            *(f"missing: {text!r}" for text in sources if text not in self.done),
            *(f"stale: {text!r}" for text in self.texts if text not in sources),
            *(
                f"placeholders differ: {text!r} and {done!r}"
                for text, done in self.done.items()
                if not _fits(text, done)
            ),
        ]

    def to_do(self) -> Iterator[str]:
        """Yield a numbered line for each text without a translation, and any draft below it."""
        for number, text in enumerate(self.texts, 1):
            if text not in self.done:
                yield f"{number} {text}".replace("\n", r"\n")
                if text in self.drafts:
                    yield f"# was: {self.drafts[text]}".replace("\n", r"\n")

    def merge(self, lines: str) -> list[str]:
        """Take translations numbered as in `to_do`, and return the lines that do not fit."""
        refused = []
        for line in lines.splitlines():
            found = re.fullmatch(r"(\d+)[ \t](.+)", line)
            if found and 0 < int(found[1]) <= len(self.texts):
                text, done = self.texts[int(found[1]) - 1], found[2].replace(r"\n", "\n")
                if _fits(text, done):
                    self.done[text] = done
                    continue
            if line.strip() and not line.startswith("#"):
                refused.append(f"wrong number or placeholders: {line}")
        return refused


def _fits(text: str, translation: str) -> bool:
    try:
        return placeholders(text) == placeholders(translation)
    except ValueError:  # a stray brace
        return False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=("update", "check", "todo", "merge"))
    parser.add_argument("language", nargs="?", help="such as nl; without it, every catalogue")
    parser.add_argument("file", nargs="?", type=Path, help="the numbered translations to merge")
    asked = parser.parse_args()
    if (asked.action == "merge") != bool(asked.file):
        parser.error("merge, and nothing else, takes a language and a file")
    paths = [FOLDER / f"{PACKAGE}_{asked.language}.ts"] if asked.language else FOLDER.glob("*.ts")
    sources, faults = source_texts(), []
    for catalogue in map(Catalogue, sorted(paths)):
        found = catalogue.merge(asked.file.read_text("utf-8-sig")) if asked.file else []
        if asked.action == "check":
            found = catalogue.faults(sources)
        else:
            catalogue.save(sources)
        if asked.action == "todo":
            print("\n".join(catalogue.to_do()))
        print(f"# {catalogue.path.name}: {len(catalogue.done)} of {len(sources)} texts translated")
        faults += [f"{catalogue.path.name}: {fault}" for fault in found]
    if faults:
        raise SystemExit("\n".join(faults))


if __name__ == "__main__":
    main()
