"""scikit-learn's side of the benchmarks: scikit.py paper|hot LOG. Each prints JSON."""
import json
import statistics
import sys
import time
import warnings

import numpy as np
from sklearn.mixture import GaussianMixture

LAG, PATTERNS, TRAINING_ROWS = 43, 6, 28_800


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


task, log = sys.argv[1:]
rows = np.loadtxt(log, delimiter=",", skiprows=1, usecols=(1, 2), max_rows=TRAINING_ROWS)
data = np.hstack([rows[LAG - back : len(rows) - back] for back in range(LAG + 1)])
if task == "paper":
    data = np.hstack([data[:, :-2], data[:, :-2] - data[:, 2:]])
mixture = GaussianMixture(PATTERNS, random_state=1).fit(data)
result = {"likelihood": mixture.lower_bound_}
if task == "hot":
    # A fit of six iterations less a fit of one leaves out the checks and the last E-step that every fit has.
    warnings.simplefilter("ignore")

    def iterate(count):
        return seconds(lambda: mixture.set_params(warm_start=True, tol=0, max_iter=count).fit(data))

    def score_singly():
        for row in range(2000):
            mixture.predict_proba(data[row : row + 1])

    result["iteration"] = statistics.median((iterate(6) - iterate(1)) / 5 for _ in range(3))
    result["sample"] = statistics.median(seconds(score_singly) / 2000 for _ in range(5))
print(json.dumps(result))
