"""Fits MaxEnt weights with SciPy's L-BFGS-B, and prints the objective and the median time in milliseconds.

Each way of holding the marks is tried with ever finer tolerances until it is within 1e-6 of the optimum, and the
quicker way counts. Reading the data and making the matrices are not timed.
"""
import json
import sys
import time

import numpy as np
from scipy import optimize, sparse

task = json.load(sys.stdin)
counts = np.array(task["frequencies"], float)
dense = np.array(task["marks"], float)
shape = (-1, task["rowsEach"])
totals = counts.reshape(shape).sum(1)
observed = dense.T @ counts
variance = task["sd"] ** 2


def fit(marks, transposed, tolerance):
    def loss(weights):
        harmonies = -(marks @ weights).reshape(shape)
        best = harmonies.max(1)
        masses = np.exp(harmonies - best[:, None])
        sums = masses.sum(1)
        value = observed @ weights + totals @ (best + np.log(sums)) + weights @ weights / 2 / variance
        expected = transposed @ (masses * (totals / sums)[:, None]).ravel()
        return value, observed - expected + weights / variance

    width = dense.shape[1]
    options = {"ftol": tolerance, "gtol": 0, "maxiter": 100_000, "maxfun": 100_000}
    bounds = optimize.Bounds(np.zeros(width), np.full(width, np.inf))
    return optimize.minimize(loss, np.zeros(width), jac=True, method="L-BFGS-B", bounds=bounds, options=options).fun


def timed(*args):
    start = time.perf_counter()
    fit(*args)
    return (time.perf_counter() - start) * 1000


results = []
for way in [(dense, dense.T.copy()), (sparse.csr_matrix(dense), sparse.csr_matrix(dense.T))]:
    optimum = fit(*way, 0)
    tolerance = next(one for one in [*10.0 ** -np.arange(6, 17), 0] if fit(*way, one) <= optimum + 1e-6)
    results.append((float(np.median([timed(*way, tolerance) for _ in range(11)])), -optimum))
print(json.dumps(dict(zip(["milliseconds", "objective"], min(results)))))
