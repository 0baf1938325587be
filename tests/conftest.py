import os

import screening_lab  # noqa: F401  (first, so that BLAS starts with one thread)
from screening_lab.compute import lanes

# So that no test depends on the speed of the machine. The tests of these two set their own.
os.environ["SCREENING_LAB_IDLE"] = "0"
os.environ["SCREENING_LAB_SECONDS"] = "120"
for _worker in lanes.SLOW_WORKERS:  # Or the other tests' processes would starve them.
    _worker.niceness = 0
