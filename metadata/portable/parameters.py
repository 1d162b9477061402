"""The program's settings as Processing parameters."""

from __future__ import annotations

import os
from typing import Any

from qgis import core

from .engine import Json

Flag = core.QgsProcessingParameterDefinition.Flag

PLAIN = {
    "point": core.QgsProcessingParameterPoint,
    "extent": core.QgsProcessingParameterExtent,
    "crs": core.QgsProcessingParameterCrs,
    "table_file": core.QgsProcessingParameterFile,
    "folder": core.QgsProcessingParameterFolderDestination,
}


def parameter_name(setting_name: str) -> str:
    return setting_name.upper().replace("-", "_")


def is_path(value: object) -> bool:
    return isinstance(value, str) and os.path.exists(value)


def number_parameter(setting: Json, name: str) -> Any:
    number = core.QgsProcessingParameterNumber
    whole = setting["kind"] == "whole_number"
    parameter = number(name, "", number.Type.Integer if whole else number.Type.Double)
    if setting["min"] is not None:
        parameter.setMinimum(setting["min"])
    if setting["max"] is not None:
        parameter.setMaximum(setting["max"])
    if setting["default"]:
        parameter.setDefaultValue(float(setting["default"]))
    return parameter


def bare_parameter(setting: Json, name: str) -> Any:
    kind = setting["kind"]
    if kind in ("number", "whole_number"):
        return number_parameter(setting, name)
    if kind in ("choice", "choices"):
        several = kind == "choices"
        default = setting["default"].split(",") if several else setting["default"]
        return core.QgsProcessingParameterEnum(
            name, "", setting["choices"], several, default or None, False, True
        )
    if kind == "flag":
        return core.QgsProcessingParameterBoolean(name, "", False)
    if kind == "field":
        parent = parameter_name(setting["needs"][0])
        return core.QgsProcessingParameterField(name, "", None, parent)
    if kind == "raster_file":
        return core.QgsProcessingParameterRasterLayer(name)
    if kind == "vector_file":
        types = core.QgsProcessing.SourceType
        taken = (
            types.TypeVector if setting["takes_table"] else types.TypeVectorAnyGeometry
        )
        return core.QgsProcessingParameterFeatureSource(name, "", [taken])
    if kind == "input_folder":
        file = core.QgsProcessingParameterFile
        return file(name, "", file.Behavior.Folder)
    if kind in PLAIN:
        return PLAIN[kind](name)
    return core.QgsProcessingParameterString(name, "", None, kind == "folders")


def make_parameter(setting: Json, help_text: str) -> Any:
    parameter = bare_parameter(setting, parameter_name(setting["name"]))
    kind = setting["kind"]
    label = setting["label"] + (f" ({setting['unit']})" if setting["unit"] else "")
    hint = setting["value_name"] if kind == "numbers" else setting["need"]
    parameter.setDescription(label + (f": {hint}" if hint else ""))
    parameter.setHelp(help_text)
    # A required number would show as 0 in the dialog, which is a silent default.
    is_file = kind.endswith(("_file", "folder"))
    if not (setting["required"] and is_file) and kind not in ("flag", "folder"):
        parameter.setFlags(parameter.flags() | Flag.FlagOptional)
    if setting["advanced"]:
        parameter.setFlags(parameter.flags() | Flag.FlagAdvanced)
    return parameter
