"""A fleet with types, hours and priorities, minute by minute and with no regard for speed."""

import math


def naive_runs(calls, vehicles, stations):
    """Return the runs as a set of (call, unit, station, minute of dispatch, minute of arrival).

    A call is (minute from Monday's midnight, x, y, priority, [(type, busy minutes), ...]), and a
    vehicle is (unit, type, station, a function that tells whether a minute is on duty).
    """
    free_at, waiting, runs, been = {}, [], set(), set()
    coming = sorted(range(len(calls)), key=lambda number: calls[number][0])

    def drive(number, vehicle):
        return math.dist(calls[number][1:3], stations[vehicle[2]]) / 1000 * 1.5

    def serve(now):
        for request in sorted(waiting, key=lambda each: each[:4]):
            _, _, number, _, kind, busy = request
            able = [
                each
                for each in vehicles
                if each[1] == kind
                and each[3](now)
                and free_at.get(each[0], now) <= now
                and (number, each[0]) not in been
            ]
            if able:
                best = min(able, key=lambda each, number=number: drive(number, each))
                free_at[best[0]] = now + busy
                been.add((number, best[0]))
                waiting.remove(request)
                runs.add((number, best[0], best[2], now, round(now + drive(number, best), 6)))

    now = calls[coming[0]][0]
    while coming or waiting:
        serve(now)
        while coming and calls[coming[0]][0] == now:
            number = coming.pop(0)
            for position, need in enumerate(calls[number][4]):
                waiting.append((calls[number][3], now, number, position, *need))
            serve(now)
        now += 1
    return runs
