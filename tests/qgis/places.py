"""Where things are, and how to run the built program."""

import json
import os
import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = Path(os.environ.get("SLIPMAP_BUILD", ROOT / "build"))
VALLEY = ROOT / "sample_data" / "valley"
SLOPE = ROOT / "sample_data" / "slope30"
SHARED = ROOT.parent / "shared" / "data"


def qgis_environment(home):
    """An empty home, and the system's Python, which QGIS finds through the path."""
    kept = {k: v for k, v in os.environ.items() if k.startswith("SLIPMAP_")}
    return kept | {
        "HOME": str(home),
        "XDG_RUNTIME_DIR": str(home),
        "TMPDIR": str(home),
        "PATH": "/usr/bin:/bin",
        "LANG": "C.UTF-8",
        "PYTHONDONTWRITEBYTECODE": "1",
    }


def copy_of_stored(folder):
    """tests/stored with its inputs, since QGIS writes beside what it opens."""
    shutil.copytree(ROOT / "sample_data", folder / "sample_data")
    return shutil.copytree(ROOT / "tests" / "stored", folder / "tests" / "stored")


def slipmap(*arguments):
    command = [BUILD / "slipmap", *map(str, arguments), "--json"]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
