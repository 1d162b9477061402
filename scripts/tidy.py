#!/usr/bin/python3
"""tidy.py BUILD [FOLDER...] runs clang-tidy on the project's C++, or on those folders.

Most of clang-tidy's time goes into the headers of Qt, QGIS and the standard library,
so each folder's sources are checked as one translation unit. Names in unnamed
namespaces must therefore be unique within a folder.
"""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INCLUDED = re.compile(r'#include "(.*)"')
# The static analyser's steps for each function. Its default costs CI too long.
BUDGET = [
    f"--extra-arg={word}"
    for word in ("-Xclang", "-analyzer-config", "-Xclang", "max-nodes=10000")
]


def batches(build: Path) -> dict[tuple[str, str], list[Path]]:
    """The sources by their folder and their compiler flags."""
    found: dict[tuple[str, str], list[Path]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"])
        sources = [source]
        if source.is_relative_to(build):
            if source.parent.name != "Unity":
                continue
            sources = [Path(name) for name in INCLUDED.findall(source.read_text())]
            source = sources[0]
        flags = entry["command"].split(" -o ")[0]
        flags = re.sub(
            r"-Winvalid-pch|-include \S+cmake_pch\S+|-Wno-(restrict|subobject-linkage)",
            "",
            flags,
        )
        folder = ROOT / "tests" if source.stem.endswith("_test") else source.parent
        found[str(folder.relative_to(ROOT)), flags] += sources
    return found


def check(work: Path, folder: str, flags: str, sources: list[Path]) -> bool:
    work.mkdir(parents=True, exist_ok=True)
    # By this name the static analyser knows to look into the included sources.
    unit = work / "UnifiedSource.cpp"
    unit.write_text("".join(f'#include "{source}"\n' for source in sources))
    entry = {
        "directory": str(work),
        "file": str(unit),
        "command": f"{flags} {unit.name}",
    }
    (work / "compile_commands.json").write_text(json.dumps([entry]))
    (work / ".clang-tidy").unlink(missing_ok=True)
    if folder.startswith("tests"):
        (work / ".clang-tidy").symlink_to(ROOT / "tests" / ".clang-tidy")
    ours = f"--header-filter=^{re.escape(str(ROOT))}/(core|cli|entry|plugin|ui|tests)/"
    command = ["clang-tidy", "--quiet", ours, *BUDGET, "-p", str(work), str(unit)]
    done = subprocess.run(command, capture_output=True, text=True)
    print(
        f"clang-tidy {folder}: {len(sources)} files\n{done.stdout}", end="", flush=True
    )
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    (build / "tidy").mkdir(exist_ok=True)
    (build / "tidy" / ".clang-tidy").write_text((ROOT / ".clang-tidy").read_text())
    largest_first = sorted(batches(build).items(), key=lambda batch: -len(batch[1]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        runs = [
            pool.submit(check, build / "tidy" / str(number), folder, flags, sources)
            for number, ((folder, flags), sources) in enumerate(largest_first)
            if len(sys.argv) == 2 or folder in sys.argv[2:]
        ]
    return 0 if runs and all(run.result() for run in runs) else 1


if __name__ == "__main__":
    sys.exit(main())
