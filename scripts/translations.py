"""Collect the user-facing text into Qt Linguist files, and compile those.

Qt's own pylupdate reads neither the report templates nor a `tr` that is no method.
"""

from __future__ import annotations

import ast
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from .headless import PACKAGE, ROOT

CONTEXT = "RiskAllocation"


def tr_arguments() -> Iterator[tuple[Path, ast.expr]]:
    """Yield the first argument of every call to `tr`."""
    for folder in ("algorithms", "core"):
        for file in sorted((ROOT / folder).rglob("*.py")):
            for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                    yield file, node.args[0]
    for file in sorted((ROOT / "algorithms").rglob("*.html")):
        for text in re.findall(r'\btr\("([^"]*)"', file.read_text(encoding="utf-8")):
            yield file, ast.Constant(text)


def update(path: Path, locale: str) -> None:
    """Write a .ts file, and keep the translations that it already has."""
    known = {}
    if path.exists():
        for message in ElementTree.parse(path).iter("message"):
            known[message.findtext("source")] = message.find("translation")
    root = ElementTree.Element("TS", version="2.1", language=locale)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in {ast.literal_eval(text): file for file, text in tr_arguments()}.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file.relative_to(ROOT)}")
        ElementTree.SubElement(message, "source").text = text
        done = known.get(text)
        message.append(
            ElementTree.Element("translation", type="unfinished") if done is None else done
        )
    ElementTree.indent(root)
    path.parent.mkdir(exist_ok=True)
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)


def compile_translations(folder: Path) -> None:
    for path in folder.glob("*.ts"):
        program = shutil.which("lrelease", path="/usr/lib/qt5/bin") or shutil.which("lrelease")
        if program is None:
            raise SystemExit("Compiling translations needs Qt's lrelease: run `make setup`.")
        subprocess.run([program, "-silent", str(path)], check=True)


if __name__ == "__main__":
    i18n = ROOT / "i18n"
    present = [path.stem.removeprefix(f"{PACKAGE}_") for path in i18n.glob("*.ts")]
    if not present + sys.argv[1:]:
        raise SystemExit(
            "There is no translation yet. Start one with: make translations LOCALES=nl"
        )
    for each in sorted({*present, *sys.argv[1:]}):
        update(i18n / f"{PACKAGE}_{each}.ts", each)
        print(f"i18n/{PACKAGE}_{each}.ts")
    compile_translations(i18n)
