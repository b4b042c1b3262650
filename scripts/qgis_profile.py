"""A QGIS profile of its own, in which to run the plugin through `qgis_process`."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from .headless import PACKAGE

_PROGRAMS = Path(sys.base_prefix, "bin")


class Profile:
    def __init__(self, folder: Path) -> None:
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
