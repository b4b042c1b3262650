"""Risk Allocation: plan vehicles and crews from past incidents."""


def classFactory(iface: object) -> object:
    """Return the plugin to QGIS. The import is late so that `core` loads without QGIS."""
    from .plugin import RiskAllocationPlugin

    return RiskAllocationPlugin()
