"""The replay as its rules read, with no regard for speed."""

import math


def naive_replay(calls, stations, vehicles, *, start=3.0, speed=40.0):
    """Take calls as (minute, x, y, busy, units). Return (station, wait, first, second) for each."""
    fleet = [
        {"station": row, "free": -math.inf}
        for row, count in enumerate(vehicles)
        for _ in range(count)
    ]
    results = {}
    for number, (now, x, y, busy, units) in sorted(enumerate(calls), key=lambda call: call[1][0]):
        minutes = [start + math.dist(each, (x, y)) / 1000 / speed * 60 for each in stations]
        left, sent = list(fleet), []
        while left and len(sent) < max(units, 2):
            moment = max(now, min(vehicle["free"] for vehicle in left))
            free = [vehicle for vehicle in left if vehicle["free"] <= moment]
            best = min(free, key=lambda vehicle: minutes[vehicle["station"]])
            left = [vehicle for vehicle in left if vehicle is not best]
            sent.append((best, moment))
        for vehicle, moment in sent[:units]:
            vehicle["free"] = moment + busy
        arrivals = [moment - now + minutes[vehicle["station"]] for vehicle, moment in sent]
        first = arrivals.index(min(arrivals[:units]))
        second = sorted(arrivals)[1] if len(sent) > 1 else math.nan
        vehicle, moment = sent[first]
        results[number] = vehicle["station"], moment - now, arrivals[first], second
    return [results[number] for number in range(len(calls))]
