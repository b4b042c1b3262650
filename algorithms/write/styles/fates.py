"""What a proposal does to a station, and the mark for it on layers and in reports."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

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


class Counts(NamedTuple):
    """The fields with a proposal's vehicles and their change, and QGIS expressions on them."""

    vehicles: str = "vehicles"
    change: str = "veh_change"

    @property
    def fate(self) -> str:
        """`Fate.of`, by name. A site with no vehicles before or after is UNUSED."""
        return self.by_sign(
            f"if({self.vehicles} = {self.change}, 'OPENS', 'GAINS')",
            f"if({self.vehicles} > 0, 'LOSES', 'CLOSES')",
            f"if({self.vehicles} > 0, 'STAYS', 'UNUSED')",
        )

    @property
    def colour(self) -> str:
        return self.by_sign(*(f"'{fate.value}'" for fate in (Fate.GAINS, Fate.LOSES, Fate.STAYS)))

    def by_sign(self, more: str, fewer: str, same: str) -> str:
        return f"if({self.change} > 0, {more}, if({self.change} < 0, {fewer}, {same}))"
