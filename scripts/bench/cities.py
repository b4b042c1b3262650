"""The real data, which lies beside the repository."""

from ..headless import ROOT

SHARED = ROOT.parent / "shared"


def layer(city: str, name: str) -> str:
    return f"{SHARED}/data/{city}.gpkg|layername={name}"


MONTREAL = {
    "incidents": layer("montreal", "incidents"),
    "stations": layer("montreal", "stations"),
    "area": layer("montreal", "districts"),
}
LONDON = {
    "incidents": layer("london", "incidents"),
    "stations": layer("london", "stations") + "|subset=closed = 0",
    "area": layer("london", "area"),
}
