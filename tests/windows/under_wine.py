"""The packaged slipmap.exe under Wine, beside the Linux program.

scripts/test-platforms windows runs this.
"""

import json
import os
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

from osgeo import gdal, osr

ROOT = Path(__file__).resolve().parents[2]
SOIL = "--unit-weight 18 --cohesion 10 --friction 25"
SLIDES = "analyze valley/slides.toml"
MAP = "map valley/map.toml --quality draft"
GIVEN = [
    "analyze slope30/sphere.toml --method hovland,bishop,janbu,rbsm,spencer",
    SLIDES + " --tables xlsx --plots",
    "analyze valley/layered.toml --yield --record quake/synthetic.csv",
    "effect effect/width_sphere.toml",
    "rain valley/rain.toml",
    "newmark --ky 0.1 --record quake/synthetic.csv",
    f"spiral --height 10 --angle 45 {SOIL}",
]
SEARCHED = [
    MAP,
    "analyze valley/repair.toml",
    "section section/layered.toml",
    f"bearing --width 2 {SOIL}",
]
ANSWERS = ("fs", "min_fs", "ky", "displacement_m", "capacity_kpa", "factors")


SCOOPS = """title
A slope
lengthunits ceeunits gammaunits
m kPa kN/m^3
water
no
nmat
1
lnum cee phi gamt
1 10 20 18
eq
0
method
B
srch
single
xcen ycen zcen rad angle
10 60 23.09 20 365
DEM file
C:\\models\\斜面.tif
"""
# It opens a result as GDAL does in QGIS, until its input ends.
HOLDER = """#include <stdio.h>
int main(void) {
  printf("%d", fopen("held/fs_min.tif", "rb") != NULL);
  fflush(stdout);
  return getchar() == 0;
}"""


def answers_in(value, wanted=False):
    if isinstance(value, dict):
        return [
            number
            for key, item in value.items()
            if key not in ("critical", "settings")
            for number in answers_in(item, wanted or key in ANSWERS)
        ]
    if isinstance(value, list):
        return [number for item in value for number in answers_in(item, wanted)]
    return [value] if wanted and isinstance(value, float) else []


class WineTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        top = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        os.environ.update(WINEPREFIX=str(top / "wine"), WINEDEBUG="-all")
        osr.SetPROJSearchPaths(osr.GetPROJSearchPaths())  # this process keeps its own
        os.environ.update(LC_ALL="C.UTF-8", PROJ_DATA="/nowhere", PROJ_LIB="/nowhere")
        cls.addClassCleanup(subprocess.run, ["wineserver", "-k"])
        place = top / "地すべり の𠮷田"
        zipfile.ZipFile(ROOT / "build-windows/slipmap-windows.zip").extractall(place)
        cls.exe = ["wine", str(place / "slipmap/slipmap.exe")]
        cls.data = place / "slipmap/sample_data"
        subprocess.run([*cls.exe, "--version"], check=True, capture_output=True)

    def words(self, line, out):
        return [*line.split(), "--json", "--overwrite", "--out", out]

    def windows(self, line, out="結果 𠮷é"):
        command = [*self.exe, *self.words(line, out)]
        return json.loads(self.finish(command).stdout)

    def linux(self, line):
        plain = {k: v for k, v in os.environ.items() if not k.startswith("PROJ")}
        command = [ROOT / "build/slipmap", *self.words(line, "linux")]
        return json.loads(self.finish(command, plain).stdout)

    def finish(self, command, environment=None, stderr=subprocess.DEVNULL):
        options = {"cwd": self.data, "env": environment, "stdout": subprocess.PIPE}
        return subprocess.run(command, **options, stderr=stderr, timeout=600)

    def compare(self, found, expected, share):
        self.assertNotIn("error", found)
        ours, theirs = answers_in(found), answers_in(expected)
        self.assertTrue(theirs)
        self.assertEqual(len(ours), len(theirs))
        for one, other in zip(ours, theirs):
            self.assertAlmostEqual(one, other, delta=share * abs(other))

    def test_every_command_gives_the_f_of_linux(self):
        box = gdal.Info(str(self.data / "valley/dem.tif"), format="json")
        x, y = box["cornerCoordinates"]["center"]
        click = f"analyze --dem valley/dem.tif {SOIL} --at {x + 150},{y + 150}"
        for lines, share in ((GIVEN, 0.001), ([*SEARCHED, click], 0.01)):
            for line in lines:
                with self.subTest(line):
                    self.compare(self.windows(line), self.linux(line), share)

    def test_it_ends_with_its_status(self):
        for line, status in ((MAP + " --friction 200", 2), (GIVEN[0], 0)):
            command = [*self.exe, *line.split()]
            ran = self.finish(command, stderr=subprocess.PIPE)
            self.assertEqual(ran.returncode, status)
            self.assertTrue(ran.stderr if status else ran.stdout)

    def test_its_job_files_and_shards_run_on_linux(self):
        for k in (1, 2):
            self.windows(f"{MAP} --tile-size 64 --shard {k}/2", f"分割{k}")
        self.compare(self.windows("merge 分割1 分割2"), self.linux(MAP), 0.01)
        self.compare(self.linux("merge 分割1 分割2"), self.linux(MAP), 0.01)

    def test_the_formats_of_the_manual_are_read(self):
        valley = self.data / "valley"
        expected = self.windows(f"{SLIDES} --method hovland")
        for name in ("図.shp", "図.gpkg", "図.fgb"):
            gdal.VectorTranslate(str(valley / name), str(valley / "outlines.geojson"))
        shutil.copy(valley / "dem.tif", valley / "標高.tif")
        shutil.make_archive(str(valley / "束"), "zip", valley, "標高.tif")
        gdal.Translate(str(valley / "標高.asc"), str(valley / "dem.tif"))
        flags = [f"--outlines valley/{path.name}" for path in valley.glob("図.*")]
        flags = [flag for flag in flags if flag[-3:] in ("shp", "pkg", "fgb")]
        for flag in [*flags, "--dem valley/束.zip", "--dem valley/標高.asc"]:
            with self.subTest(flag):
                found = self.windows(f"{SLIDES} --method hovland {flag}")
                ours = sorted(answers_in(found))
                self.compare({"fs": ours}, {"fs": sorted(answers_in(expected))}, 0.01)
        gdal.VectorTranslate(str(valley / "線.kml"), str(valley / "outlines.geojson"))
        with zipfile.ZipFile(valley / "線.kmz", "w") as archive:
            archive.write(valley / "線.kml", "doc.kml")
        for name in ("valley/線.kml", "valley/線.kmz"):
            line = f"analyze --dem valley/dem.tif {SOIL} --depth 9 --outlines {name}"
            self.compare(self.windows(line), self.linux(line), 0.001)
        table = "名称,単位体積重量,粘着力,内部摩擦角\r\n崩積土,18,10,25\r\n"
        for encoding in ("cp932", "utf-16"):
            (self.data / "土質.csv").write_bytes(table.encode(encoding))
            line = "analyze slope30/sphere.toml --method hovland --soil-table 土質.csv"
            self.compare(self.windows(line), self.linux(line), 0.001)

    def test_a_job_is_imported(self):
        shutil.copy(self.data / "slope30/dem.tif", self.data / "斜面.tif")
        (self.data / "球.scp").write_text(SCOOPS)
        self.assertEqual(self.windows("import 球.scp", "取込")["runs"], "analyze")
        line = "analyze 取込/job.toml"
        self.compare(self.windows(line), self.linux(line), 0.001)

    def start_map(self, out):
        words = self.words("map valley/map.toml --quality fine --tile-size 32", out)
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = subprocess.Popen([*self.exe, *words], cwd=self.data, **quiet)
        while not list((self.data / out).glob(".slipmap-tiles/*.cbor")):
            self.assertIsNone(process.poll())
            time.sleep(0.02)
        return process

    def test_a_kill_or_a_cancel_loses_nothing(self):
        for number in (signal.SIGKILL, signal.SIGINT):
            out = f"中断 {number}"
            self.windows(MAP, out)
            files = [path for path in (self.data / out).iterdir() if path.is_file()]
            before = [path.read_bytes() for path in files]
            process = self.start_map(out)
            self.assertEqual(self.windows(MAP, out)["error_code"], "out-in-use")
            process.send_signal(number)
            self.assertNotEqual(process.wait(), 0)
            self.assertEqual([path.read_bytes() for path in files], before)
            self.assertIn("min_fs", self.windows(MAP, out))

    def test_a_result_that_is_held_open_is_named(self):
        self.windows(MAP, "held")
        build = [
            "x86_64-w64-mingw32-gcc-posix",
            "-xc",
            "-",
            "-o",
            self.data / "hold.exe",
        ]
        subprocess.run(build, input=HOLDER, text=True, check=True)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen(["wine", "hold.exe"], cwd=self.data, **pipes) as holder:
            self.assertEqual(holder.stdout.read(1), b"1")
            refusal = self.windows(MAP, "held")
        self.assertEqual(refusal["error_code"], "out-held-open")
        self.assertIn("fs_min.tif", refusal["error"])
        self.assertIn("min_fs", self.windows(MAP, "held"))


if __name__ == "__main__":
    unittest.main()
