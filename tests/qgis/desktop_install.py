"""The ZIP through QGIS's own "Install from ZIP", and then through qgis_process."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pyplugin_installer
import qgis.utils
from driving import ProjectTest
from places import BUILD, SLOPE, qgis_environment
from qgis.core import QgsApplication, QgsSettings


class InstallTest(ProjectTest):
    def test_the_zip_installs_and_runs_in_qgis_process(self):
        qgis.utils.unloadPlugin("slipmap")
        built = str(BUILD / "python" / "plugins")
        sys.path.remove(built)
        qgis.utils.plugin_paths.remove(built)
        package = shutil.copy(BUILD / "slipmap-qgis.zip", self.folder)
        pyplugin_installer.instance().installFromZipFile(package)
        profile = Path(QgsApplication.qgisSettingsDirPath())
        self.assertTrue(Path(sys.modules["slipmap"].__file__).is_relative_to(profile))
        registry = QgsApplication.processingRegistry()
        self.assertIsNotNone(registry.algorithmById("slipmap:analyze"))
        QgsSettings().sync()

        home = self.folder / "home"
        shutil.copytree(profile, home / ".local/share/QGIS/QGIS3/profiles/default")
        shutil.copy(SLOPE / "dem.tif", self.folder)
        command = [shutil.which("qgis_process.bin") or "qgis_process", "run"]
        command += ["slipmap:analyze", "--", "DEM=dem.tif", "UNIT_WEIGHT=18"]
        command += ["COHESION=10", "ELLIPSOID=10,60,23.09,20,20,20,270,30", "OUT=out"]

        def run(*more):
            return subprocess.run(
                command + list(more),
                cwd=self.folder,
                env=qgis_environment(home) | {"QT_QPA_PLATFORM": "offscreen"},
                capture_output=True,
                text=True,
            )

        refused = run("FRICTION=120")
        self.assertNotEqual(refused.returncode, 0)
        self.assertIn("“Friction angle” is '120'", refused.stderr + refused.stdout)
        done = run("FRICTION=20", "METHOD=hovland,rbsm")
        self.assertEqual(done.returncode, 0, done.stderr)
        (row,) = json.loads((self.folder / "out/result.json").read_text())["results"]
        self.assertAlmostEqual(row["fs"]["hovland"], 1.2964, delta=0.005)
        self.assertAlmostEqual(row["fs"]["rbsm"], 1.360, delta=0.027)
