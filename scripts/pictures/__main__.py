"""Take the pictures, on a virtual screen and in a QGIS profile of their own."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
from pathlib import Path

from ..headless import PACKAGE, ROOT
from ..qgis_profile import Profile

_SECONDS = 300
_SETTINGS = """
[PythonPlugins]
processing=true
{package}=true
[locale]
overrideFlag=true
userLocale={language}
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


def in_window(folder: Path, code: str, language: str = "en") -> None:
    """Run Python `code` inside QGIS, which it must end."""
    profile = Profile(folder)
    (profile.plugins / PACKAGE).symlink_to(ROOT)
    settings = profile.plugins.parents[1] / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir()
    settings.write_text(_SETTINGS.format(package=PACKAGE, language=language), "utf-8")
    (folder / "start.py").write_text(code, "utf-8")
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"]
    qgis = ["qgis", "--nologo", "--noversioncheck", "--code", str(folder / "start.py")]
    environment = {**profile.environment, "QT_QPA_PLATFORM": "xcb"}
    subprocess.run([*screen, "timeout", str(_SECONDS), *qgis], env=environment, check=True)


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
        in_window(Path(name), code, asked.language)
        for report in Path(name).glob("*.html"):
            first_sheet(report, into / f"{report.stem}.png")
    for picture in into.glob("*.png"):
        shrink(picture)
    print(f"The pictures are in {into}.")


if __name__ == "__main__":
    main()
