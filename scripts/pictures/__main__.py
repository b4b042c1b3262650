"""Take the pictures, on a virtual screen and in a QGIS profile of their own."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
from pathlib import Path

from ..headless import PACKAGE, ROOT
from ..qgis_profile import Profile


def first_sheet(report: Path, picture: Path) -> None:
    """Print a report to A4, and keep page 1."""
    pdf = report.with_suffix(".pdf")
    browser = "chromium --headless --no-sandbox --disable-gpu --disable-background-networking"
    options = [f"--user-data-dir={report.parent / 'browser'}", "--no-pdf-header-footer"]
    command = [*browser.split(), *options, f"--print-to-pdf={pdf}", report.as_uri()]
    subprocess.run(command, check=True, capture_output=True)
    page = ["pdftoppm", "-png", "-r", "100", "-singlefile"]
    subprocess.run([*page, str(pdf), str(picture.with_suffix(""))], check=True)


def shrink(picture: Path) -> None:
    """Keep 256 colours, as the pictures ship in the plugin's zip."""
    command = ["pngquant", "--nofs", "--strip", "--force", "--output", str(picture), str(picture)]
    subprocess.run(command, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--into", type=Path, default=ROOT / "docs")
    parser.add_argument("--language", default="en")
    asked = parser.parse_args()
    into = asked.into.resolve()
    into.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        code = (
            f"from {PACKAGE}.scripts.pictures import scenes, window\n"
            f"window.play(lambda: scenes.take({name!r}, {str(into)!r}))\n"
        )
        Profile(Path(name)).in_window(code, asked.language)
        for report in Path(name).glob("*.html"):
            first_sheet(report, into / f"{report.stem}.png")
    for picture in into.glob("*.png"):
        shrink(picture)
    print(f"The pictures are in {into}.")


if __name__ == "__main__":
    main()
