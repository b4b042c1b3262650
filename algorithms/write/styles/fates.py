"""What a proposal does to a station, and the mark for it on layers and in reports."""

from __future__ import annotations

from enum import Enum

from ....core.messages import tr


class Fate(Enum):
    """The values are colours. Each also has its own shape, for print in black and white."""

    OPENS = "#00754f"
    GAINS = "#005a9c"
    STAYS = "#3c4350"
    LOSES = "#b2182b"
    CLOSES = "#6d0a16"

    @classmethod
    def of(cls, vehicles: int, change: int) -> Fate:
        if change > 0:
            return cls.OPENS if vehicles == change else cls.GAINS
        if change < 0:
            return cls.LOSES if vehicles else cls.CLOSES
        return cls.STAYS

    @property
    def label(self) -> str:
        return {
            Fate.OPENS: tr("opens"),
            Fate.GAINS: tr("gains vehicles"),
            Fate.STAYS: tr("no change"),
            Fate.LOSES: tr("loses vehicles"),
            Fate.CLOSES: tr("closes"),
        }[self]


FATE_EXPRESSION = (
    "CASE WHEN veh_change > 0 THEN if(vehicles = veh_change, 'OPENS', 'GAINS') "
    "WHEN veh_change < 0 THEN if(vehicles > 0, 'LOSES', 'CLOSES') "
    "WHEN vehicles > 0 THEN 'STAYS' ELSE 'UNUSED' END"
)
"""`Fate.of` for QGIS. A site with no vehicles before or after is no station."""

COLOUR_EXPRESSION = (
    f"CASE WHEN veh_change > 0 THEN '{Fate.GAINS.value}' "
    f"WHEN veh_change < 0 THEN '{Fate.LOSES.value}' ELSE '{Fate.STAYS.value}' END"
)
