"""Write the zip that QGIS installs."""

from __future__ import annotations

import configparser
import zipfile
from pathlib import Path

from .headless import PACKAGE, ROOT

_SHIPPED = (
    "__init__.py plugin.py metadata.txt LICENSE README.md algorithms/**/*.py "
    "algorithms/report/assets/* core/**/*.py icons/*.svg models/*.model3 i18n/*.ts docs/*.md "
    "docs/*.png"
).split()


def write_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(exist_ok=True)
    path = folder / f"{PACKAGE}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(file for pattern in _SHIPPED for file in ROOT.glob(pattern)):
            # A fixed date and mode make the same source give the same zip.
            entry = zipfile.ZipInfo(f"{PACKAGE}/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(write_zip(ROOT / "dist").relative_to(ROOT))
