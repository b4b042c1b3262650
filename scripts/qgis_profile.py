"""A QGIS profile of its own, in which to run the plugin through `qgis_process` or a window."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from .headless import PACKAGE, ROOT

_PROGRAMS = Path(sys.base_prefix, "bin")
_WINDOW_SECONDS = 300
_WINDOW_SETTINGS = """
[PythonPlugins]
processing=true
{package}=true
[locale]
overrideFlag=true
userLocale={language}
[qgis]
checkVersion=false
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
"""


class Profile:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        self.environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(folder),
            # QGIS starts the first python3 on the path, and only its own has its bindings.
            "PATH": f"{_PROGRAMS}{os.pathsep}{os.environ['PATH']}",
        }

    def qgis_process(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        # Debian 12's wrapper passes an option that the program does not know.
        program = shutil.which("qgis_process.bin", path=_PROGRAMS) or "qgis_process"
        return subprocess.run(
            [program, *arguments], env=self.environment, capture_output=True, encoding="utf-8"
        )

    def enable(self) -> None:
        self.qgis_process("plugins", "enable", PACKAGE)

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        arguments = [f"--{name}={value}" for name, value in parameters.items()]
        done = self.qgis_process("--json", "run", algorithm, *arguments)
        if done.returncode:
            raise SystemExit(f"{algorithm} failed:\n{done.stdout}{done.stderr}")
        return json.loads(done.stdout)["results"]

    def in_window(self, code: str, language: str = "en") -> None:
        """Run Python `code` inside QGIS on a virtual screen, with this checkout. It must quit."""
        (self.plugins / PACKAGE).symlink_to(ROOT)
        settings, start = self.plugins.parents[1] / "QGIS" / "QGIS3.ini", self._folder / "start.py"
        settings.parent.mkdir()
        settings.write_text(_WINDOW_SETTINGS.format(package=PACKAGE, language=language), "utf-8")
        start.write_text(code, "utf-8")
        screen = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", str(_WINDOW_SECONDS)]
        qgis = ["qgis", "--nologo", "--noversioncheck", "--code", str(start)]
        environment = {**self.environment, "QT_QPA_PLATFORM": "xcb"}
        subprocess.run([*screen, *qgis], env=environment, check=True)
