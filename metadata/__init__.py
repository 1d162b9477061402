"""Loads SlipMap's C++ library: qgis_process and Install from ZIP take only Python."""

import configparser
import ctypes
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt import sip

HERE = Path(__file__).parent


def open_library() -> ctypes.CDLL:
    metadata = configparser.ConfigParser()
    metadata.read(HERE / "metadata.txt", encoding="utf-8")
    built = metadata["general"]["builtForQgis"]
    running = Qgis.QGIS_VERSION.split("-")[0]
    if built != running:
        raise RuntimeError(
            f"This SlipMap was built for QGIS {built}, but this is QGIS {running}. "
            "Build it again on this machine."
        )
    return ctypes.CDLL(str(HERE / "libslipmap_qgis.so"))


class Loader:
    def __init__(self, iface: object) -> None:
        self.iface = iface
        self.library = open_library()
        self.starts = 0

    def start(self, interface: int | None) -> None:
        if not self.library.slipmap_start(ctypes.c_void_p(interface)):
            raise RuntimeError("SlipMap could not start; see the message log.")
        self.starts += 1

    def initProcessing(self) -> None:
        self.start(None)

    def initGui(self) -> None:
        self.start(int(sip.unwrapinstance(self.iface)))

    def unload(self) -> None:
        while self.starts:
            self.library.slipmap_stop()
            self.starts -= 1


def classFactory(iface: object) -> Loader:
    return Loader(iface)
