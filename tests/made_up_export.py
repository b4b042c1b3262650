"""A made-up service, whose records can be written in any way."""

import csv

import numpy as np

COUNT = 300
MOMENT = "%Y-%m-%d %H:%M:%S"


class Service:
    """Three stations with an engine each. The nearest goes, and no two calls overlap."""

    def __init__(self, seed=0):
        random = np.random.default_rng(seed)
        sites = np.array([(5.02, 52.02), (5.10, 52.06), (5.18, 52.02)])
        self.stations = {
            "name": [f"Station {n}" for n in "123"],
            "lon": sites[:, 0],
            "lat": sites[:, 1],
        }
        self.xy = random.uniform((5, 52), (5.2, 52.08), (COUNT, 2)).round(5)
        km = np.linalg.norm((self.xy[:, None] - sites) * (68.5, 111.2), axis=2)
        self.home = km.argmin(axis=1)
        gaps = random.integers(2 * 3600, 6 * 3600, COUNT)
        self.called = np.datetime64("2023-01-02T00:00:00") + np.cumsum(gaps).astype("m8[s]")
        stages = {
            "called": np.zeros(COUNT),
            "entered": random.integers(10, 25, COUNT),
            "dispatched": random.integers(10, 50, COUNT),
            "en_route": random.integers(40, 110, COUNT),
            "arrived": 60 + 78 * km.min(axis=1) + random.integers(40, size=COUNT),
            "at_patient": random.integers(100, 300, COUNT),
            "left": random.integers(400, 900, COUNT),
            "at_hospital": random.integers(300, 700, COUNT),
            "cleared": random.integers(300, 900, COUNT),
            "closed": random.integers(200, 600, COUNT),
        }
        self._seconds = dict(zip(stages, np.cumsum(list(stages.values()), axis=0).astype(int)))
        self.labels = {
            "call": [str(230_001 + n) for n in range(COUNT)],
            "row": list(range(1, COUNT + 1)),
            "unit": [f"E{n + 1}" for n in self.home],
            "squad": [f"R0{n + 1}" for n in self.home],
            "type": random.choice(["TS", "HW"], 3)[self.home].tolist(),
            "station": [f"Station {n + 1}" for n in self.home],
            "district": [f"ST0{n + 1}" for n in self.home],
            "class": random.choice(["Fire", "Medical", "Alarm"], COUNT).tolist(),
            "priority": random.integers(1, 4, COUNT).tolist(),
            "code": random.choice(["AL", "D", "NF", "2"], COUNT).tolist(),
            "one": random.choice([1, 1, 1, 2], COUNT).tolist(),
            "far": random.normal(5.1, 0.02, COUNT).round(5).tolist(),
        }

    def seconds(self, stage):
        return self._seconds[stage]

    def written(self, stage, form=MOMENT, shift=0):
        moments = self.called + (self._seconds[stage] + shift).astype("m8[s]")
        return [each.strftime(form) for each in moments.tolist()]

    def values(self, recipe):
        """Take a label, a stage, "stage|form", or "start-end|divisor" for a length of time."""
        what, _, form = recipe.partition("|")
        if what in self.labels:
            return self.labels[what]
        if what == "days later":
            return self.written("called", shift=30 * 86_400 - self._seconds["arrived"])
        start, _, end = what.partition("-")
        if end:
            return ((self._seconds[end] - self._seconds[start]) / int(form or 1)).round(2).tolist()
        return self.written(what, form or MOMENT)

    def columns(self, *names):
        return {name: self.values(name) for name in names}

    def places(self, columns):
        """Return the coordinates for rows that repeat the calls, one by one or as a whole."""
        first = list(next(iter(columns.values())))
        times = len(first) // COUNT
        xy = np.repeat(self.xy, times, 0) if first[0] == first[1] else np.tile(self.xy, (times, 1))
        return {"lon": xy[:, 0], "lat": xy[:, 1]}


SERVICE = Service()


def clock(seconds):
    return [f"{each // 3600}:{each // 60 % 60:02}:{each % 60:02}" for each in seconds]


def digits(seconds):
    return [each.replace(":", "").zfill(6) for each in clock(seconds)]


def save(path, columns):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([columns, *zip(*columns.values())])
    return path
