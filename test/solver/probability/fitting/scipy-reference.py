"""Writes scipy-reference.json: python3 scipy-reference.py (numpy and scipy)."""
import json
import pathlib

import numpy as np
import scipy
from scipy import optimize, stats

rng = np.random.default_rng(7)
SAMPLES = {
    "toughness": [112.5, 98.25, 131.0, 104.75, 120.5, 87.4, 109.9, 142.3, 101.6, 117.8, 95.1, 125.2],
    "cleavage": np.round(20 + 80 * rng.weibull(4, 60), 2),
    "depths": np.round(rng.gamma(1.6, 0.8, 45), 3),
    "fractions": np.round(rng.beta(3, 14, 40), 4),
    "many": np.round(rng.lognormal(6, 0.07, 600), 2),
}
FAMILIES = {
    "normal": (stats.norm, {}),
    "lognormal": (stats.lognorm, {"floc": 0}),
    "gumbel": (stats.gumbel_r, {}),
    "weibull": (stats.weibull_min, {"floc": 0}),
    "weibull-3": (stats.weibull_min, {}),
    "gamma": (stats.gamma, {"floc": 0}),
    "exponential": (stats.expon, {"floc": 0}),
    "beta": (stats.beta, {"floc": 0, "fscale": 1}),
}


def tight(function, start, args=(), disp=0):
    return optimize.fmin(function, start, args, xtol=1e-10, ftol=1e-12, maxiter=20000, maxfun=20000, disp=disp)


def normal_ks(x):
    return stats.kstest(stats.zscore(x), "norm").statistic


def normal_ad(x):
    z = np.sort(stats.zscore(x))
    return -len(z) - np.mean((2 * np.arange(len(z)) + 1) * (stats.norm.logcdf(z) + stats.norm.logsf(z[::-1])))


def fit(name, x):
    family, held = FAMILIES[name]
    if name == "weibull-3":
        parameters = family.fit(x, 2.5, loc=x.min() - x.std() / 4, scale=2 * x.std(), optimizer=tight)
    else:
        parameters = family.fit(x, **held, **({"optimizer": tight} if name == "weibull" else {}))
    fitted = family(*parameters)
    found = {"mean": fitted.mean(), "sd": fitted.std(), "logLikelihood": fitted.logpdf(x).sum()}
    found["d"] = stats.kstest(x, fitted.cdf).statistic
    if name == "normal":
        # goodness_of_fit takes the normal's sd with n - 1, which is not the maximum-likelihood one.
        for key, statistic in (("ks", normal_ks), ("ad", normal_ad)):
            draw = np.random.default_rng(1).standard_normal
            test = stats.monte_carlo_test(x, draw, statistic, n_resamples=4999, alternative="greater")
            found[key] = [test.statistic, test.pvalue]
    if name in ("lognormal", "gumbel", "gamma"):
        known = {"loc": 0} if held else {}
        for statistic in ("ks", "ad"):
            test = stats.goodness_of_fit(family, x, known_params=known, statistic=statistic, random_state=1, n_mc_samples=4999)
            found[statistic] = [test.statistic, test.pvalue]
    return found


samples = {}
for title, values in SAMPLES.items():
    x = np.array(values)
    names = [name for name in FAMILIES if name != "beta" or x.max() < 1]
    samples[title] = {"values": list(x), "fits": {name: fit(name, x) for name in names}}
reference = {"source": f"scipy.stats {scipy.__version__}: fit, kstest, goodness_of_fit and monte_carlo_test", "samples": samples}
pathlib.Path(__file__).with_suffix(".json").write_text(json.dumps(reference))
