"""Monte Carlo by numpy and OpenTURNS on one core. Reads the problems as JSON; prints samples a second of CPU time."""
import json
import os
import re
import sys
import time

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", OPENTURNS_NUM_THREADS="1")

import numpy as np
import openturns as ot

SAMPLES = 3_000_000


def gumbel_parameters(spec):
    scale = spec["sd"] * 6**0.5 / np.pi
    return spec["mean"] - np.euler_gamma * scale, scale


def by_numpy(formula, inputs, block):
    # numpy's general power is slow, so the peer is given cubes as products.
    code = compile(re.sub(r"(\w+)\^3", r"(\1*\1*\1)", formula).replace("^", "**"), "formula", "eval")
    random = np.random.default_rng(1)
    draws = {
        "normal": lambda spec: random.normal(spec["mean"], spec["sd"], block),
        "uniform": lambda spec: random.uniform(spec["min"], spec["max"], block),
        "gumbel": lambda spec: random.gumbel(*gumbel_parameters(spec), block),
    }
    failures = 0
    for _ in range(SAMPLES // block):
        values = {name: draws[spec["distribution"]](spec) for name, spec in inputs.items()}
        failures += np.count_nonzero(eval(code, {"pi": np.pi, "sqrt": np.sqrt}, values) < 0)
    return failures / SAMPLES


def by_openturns(formula, inputs, block):
    marginals = {
        "normal": lambda spec: ot.Normal(spec["mean"], spec["sd"]),
        "uniform": lambda spec: ot.Uniform(spec["min"], spec["max"]),
        "gumbel": lambda spec: ot.Gumbel(*reversed(gumbel_parameters(spec))),
    }
    joint = ot.ComposedDistribution([marginals[spec["distribution"]](spec) for spec in inputs.values()])
    margin = ot.SymbolicFunction(list(inputs), [formula.replace("pi", "pi_")])
    event = ot.ThresholdEvent(ot.CompositeRandomVector(margin, ot.RandomVector(joint)), ot.Less(), 0.0)
    simulation = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
    simulation.setBlockSize(block)
    simulation.setMaximumOuterSampling(SAMPLES // block)
    simulation.setMaximumCoefficientOfVariation(0.0)
    simulation.run()
    return simulation.getResult().getProbabilityEstimate()


def best_of(peer, problem):
    """Each peer is credited with its best block size and its best of two tries."""
    tries = []
    for block in (1_000, 10_000, 100_000) * 2:
        start = time.process_time()
        pf = peer(problem["options"]["limitState"], problem["inputs"], block)
        tries.append({"rate": SAMPLES / (time.process_time() - start), "pf": pf})
    return max(tries, key=lambda each: each["rate"])


ot.TBB.Disable()
print(json.dumps([{"numpy": best_of(by_numpy, p), "OpenTURNS": best_of(by_openturns, p)} for p in json.load(sys.stdin)]))
