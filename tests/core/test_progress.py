import subprocess
import sys
from pathlib import Path

PROGRAM = """
import builtins, threading
import numpy as np
from shapely.geometry import box
import core

def only_in_main(name, *rest, usual=builtins.__import__, **named):
    if "multiarray" in name and threading.current_thread() is not threading.main_thread():
        print(name)
    return usual(name, *rest, **named)

builtins.__import__ = only_in_main
xy = np.random.default_rng(0).normal(5000, 1000, (3000, 2))
core.estimate_risk(xy, [box(0, 0, 5000, 9000), box(5000, 0, 9000, 9000)])
calls = core.Calls.of(xy, np.datetime64("2024-01-01T00:00") + 90 * np.arange(3000))
core.predict_response(calls, core.assume_times(xy[:3]), [1, 1, 1])
"""


def test_no_worker_thread_has_to_set_up_scipy():
    """Two that look up numpy's C interface at once wait for each other for ever."""
    root = Path(__file__).parents[2]
    done = subprocess.run([sys.executable, "-c", PROGRAM], cwd=root, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, ""), done.stderr
