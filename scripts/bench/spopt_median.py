"""Solve a p-median problem with spopt and HiGHS: the arguments are a file of costs, and p."""

import json
import sys
import time

import numpy as np
import pulp
from spopt.locate import PMedian

if __name__ == "__main__":
    cost = np.load(sys.argv[1])
    started = time.perf_counter()
    model = PMedian.from_cost_matrix(cost, np.ones(len(cost)), int(sys.argv[2]))
    model.solve(pulp.HiGHS(msg=False), results=False)
    seconds = time.perf_counter() - started
    print(json.dumps({"seconds": seconds, "cost": model.problem.objective.value()}))
