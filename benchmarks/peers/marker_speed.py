"""The network family and wSMI in vectorised NumPy: the rivals of MarkerSpeed, on the same five minutes.

Usage: marker_speed.py network|wsmi DATA_FOLDER REPEATS
Prints each repeat's seconds, and to standard error a value that Vigil should match.
"""

import sys
import time

import mne
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.polynomial.legendre import legval
from scipy import linalg, signal, stats

RATE_HZ = 250
SITES = "Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2".split()
M = len(SITES)
OFF = ~np.eye(M, dtype=bool)


def area(names):
    return np.isin(SITES, names.split()).astype(float)


LEFT, RIGHT = area("Fp1 F7 F3 T7 C3 P7 P3 O1"), area("Fp2 F8 F4 T8 C4 P8 P4 O2")
FRONT, BACK = area("Fp1 Fp2 F7 F3 Fz F4 F8"), area("P7 P3 Pz P4 P8 O1 O2")
BANDS = np.array([[low <= hz <= high for hz in range(1, 13)] for low, high in ((1, 4), (4, 8), (8, 12))], float)
BANDS /= BANDS.sum(1, keepdims=True)
DEGREES = np.linspace(1, 2, 513)
QUANTILES = stats.chi2.ppf(0.95, DEGREES)


def joined_runs(folder):
    parts = []
    for run in ("S001R04", "S001R08", "S001R12"):
        raw = mne.io.read_raw_edf(f"{folder}/eegmmidb-19/{run}.edf", verbose="error")
        labels = [label.strip(". ").lower() for label in raw.ch_names]
        data = 1e6 * raw.get_data()[[labels.index(site.lower()) for site in SITES]]
        parts.append(signal.resample_poly(data, RATE_HZ, int(raw.info["sfreq"]), axis=1)[:, : 100 * RATE_HZ])
    return np.hstack(parts)


def laplacian(folder):
    with open(f"{folder}/formats/mne-python/spherical_1005.tsv") as table:
        places = {name: position for name, *position in map(str.split, table)}
    unit = np.array([places[site] for site in SITES], float)
    unit /= np.linalg.norm(unit, axis=1, keepdims=True)
    n = np.arange(1.0, 51)
    g4, g3 = (legval(unit @ unit.T, np.r_[0, (2 * n + 1) / (n * (n + 1)) ** m]) / (4 * np.pi) for m in (4, 3))
    bordered = np.block([[g4 + 1e-5 * np.eye(M), np.ones((M, 1))], [np.ones((1, M)), 0]])
    return g3 @ np.linalg.inv(bordered)[:M, :M]


def wsmi(data, weights):
    """Joint counts come from one batched product of one-hot symbols, and logarithms from a table."""
    tau, samples = 8, 200
    sections = signal.butter(6, RATE_HZ / (3 * tau), fs=RATE_HZ, output="sos")
    x = signal.sosfiltfilt(sections, weights @ data).reshape(M, -1, samples).transpose(1, 0, 2)
    a, b, c = x[..., : -2 * tau], x[..., tau:-tau], x[..., 2 * tau :]
    codes = 4 * (b < a).view(np.int8) + 2 * (c < a).view(np.int8) + (c < b).view(np.int8)
    hot = codes[:, :, None] == np.array([0, 1, 4, 3, 6, 7], np.int8)[:, None]
    length = hot.shape[-1]
    hot = hot.reshape(len(x), M * 6, length).astype(np.float32)
    counts = (hot @ hot.transpose(0, 2, 1)).reshape(len(x), M * 6 * M * 6)
    first, second = np.triu_indices(M, 1)
    own, theirs = np.array([(s, u) for s in range(6) for u in range(6) if u not in (s, 5 - s)]).T
    rows, columns = 6 * first[:, None] + own, 6 * second[:, None] + theirs
    joint = counts.take(rows * M * 6 + columns, axis=1)
    logs = np.log(np.maximum(1, np.arange(length + 1))).astype(np.float32)
    single = logs[hot.sum(-1).astype(np.intp)]
    terms = logs.take(joint.astype(np.intp)) + logs[length] - single.take(rows, axis=1) - single.take(columns, axis=1)
    shared = np.zeros((M, M))
    shared[first, second] = stats.trim_mean(np.einsum("epk,epk->ep", joint, terms), 0.1) / (length * np.log(6))
    return "wsmi.theta", np.median(shared + shared.T, axis=1).mean()


def lagged(epochs, order):
    """For each epoch, the rows [x(t-1) ... x(t-order), x(t)]."""
    windows = sliding_window_view(epochs, order + 1, axis=1).transpose(0, 1, 3, 2)
    return windows[:, :, np.r_[order - 1 : -1 : -1, order]].reshape(len(epochs), -1, M * (order + 1))


def factor(rows):
    rows = rows.reshape(-1, rows.shape[-1])
    return linalg.cholesky(rows.T @ rows, check_finite=False), len(rows)


def best_order(rows):
    """One Cholesky factor holds the residuals of every order."""
    upper, count = factor(rows)
    blocks = upper[:, -M:].reshape(-1, M, M)
    residuals = np.cumsum((blocks.transpose(0, 2, 1) @ blocks)[::-1], axis=0)[::-1][1:]
    orders = np.arange(1, len(residuals) + 1)
    return orders[np.argmin(count * np.linalg.slogdet(residuals)[1] + 2 * orders * M * M)]


def fit(rows, order):
    """Each band's links and generalised PDC, as [band, source, target]."""
    upper, count = factor(rows)
    inverse = linalg.lapack.dtrtri(upper[:-M, :-M])[0]
    coefficients = (inverse @ upper[:-M, -M:]).reshape(order, M * M)
    noise = (upper[-M:, -M:] ** 2).sum(0) / (count - order * M)
    by_source = inverse.reshape(order, M, -1).transpose(1, 0, 2)
    blocks = by_source @ by_source.transpose(0, 2, 1)
    angles = 2 * np.pi / 50 * np.outer(np.arange(1, 13), np.arange(1, order + 1))
    cos, sin = np.cos(angles), np.sin(angles)
    q = ((np.eye(M).ravel() - cos @ coefficients) ** 2 + (sin @ coefficients) ** 2).reshape(-1, M, M)
    v11, v22, v12 = (((one @ blocks) * other).sum(-1).T for one, other in ((cos, cos), (sin, sin), (cos, sin)))
    trace, squares = v11 + v22, v11**2 + v22**2 + 2 * v12**2
    critical = (squares / trace * np.interp(trace**2 / squares, DEGREES, QUANTILES))[:, :, None] * noise
    links = np.tensordot(BANDS, (q - critical) / q.sum(1, keepdims=True), 1) > 0
    scaled = q * noise[:, None]
    return links & OFF, np.tensordot(BANDS, scaled / scaled.sum(1, keepdims=True), 1) * OFF


def paths(graphs):
    """Breadth first in all graphs at once: the joined pairs, and the sums of their distances and inverse distances."""
    frontier, unseen = graphs, (graphs == 0) & OFF
    pairs, lengths, inverses = np.zeros((3, *graphs.shape[:-2]))
    for distance in range(1, M):
        reached = np.einsum("...ij->...", frontier)
        if not reached.any():
            break
        pairs, lengths, inverses = pairs + reached, lengths + distance * reached, inverses + reached / distance
        new = (frontier @ graphs > 0) & unseen
        unseen ^= new
        frontier = new.astype(np.float32)
    return pairs, lengths, inverses


def clustering(graphs):
    both = graphs + graphs.swapaxes(-1, -2)
    degree = np.einsum("...ij->...i", both)
    possible = degree * (degree - 1) - 2 * np.einsum("...ij,...ji->...i", graphs, graphs)
    return (np.einsum("...ij,...ij->...i", both @ both, both) / (2 * np.maximum(possible, 1))).mean(-1)


def graph_indices(links, random):
    graphs = links.astype(np.float32)
    edges = links.sum((-1, -2))
    pairs, lengths, inverses = paths(graphs)
    near = links | links.swapaxes(-1, -2)
    size = near.sum(-1)
    around = graphs[..., None, :, :] * (near[..., :, None] & near[..., None, :])
    local = (paths(around)[2] / np.maximum(size * (size - 1), 1)).mean(-1)
    # As in Vigil, graphs with equally many links share their 100 random graphs.
    distinct, index = np.unique(edges, return_inverse=True)
    ranks = np.full((100, M, M), M * M)
    ranks[:, OFF] = random.random((100, M * (M - 1))).argsort(1)
    nulls = (ranks < distinct[:, None, None, None]).astype(np.float32)
    null_pairs, null_lengths, _ = paths(nulls)
    chance = (clustering(nulls).mean(1) / (null_lengths / null_pairs).mean(1))[index].reshape(edges.shape)
    clustered, path = clustering(graphs), lengths / pairs
    return [edges / OFF.sum(), inverses / OFF.sum(), local, path, pairs, clustered, clustered / path / chance]


def regional_indices(weights):
    def flow(sources, targets):
        return weights @ targets @ sources

    total = weights.sum((-1, -2))
    sides = ((LEFT, RIGHT), (FRONT, BACK))
    crossings = sides + ((FRONT * LEFT, BACK * LEFT), (FRONT * RIGHT, BACK * RIGHT))
    return (
        [(flow(x, y) + flow(y, x)) / total for x, y in crossings]
        + [flow(x, x) / total for x in (LEFT, RIGHT, FRONT, BACK)]
        + [(flow(x, y) - flow(y, x)) / (x.sum() * y.sum()) for x, y in sides]
        + [(flow(x, x) - flow(y, y)) / (x.sum() * (x.sum() - 1)) for x, y in sides]
    )


def network(data):
    """The published draw, all epochs, and 20 further draws for the spreads."""
    random = np.random.default_rng(1)
    sections = np.vstack([signal.butter(1, hz, kind, fs=50, output="sos") for hz, kind in ((1, "high"), (20, "low"))])
    x = signal.sosfiltfilt(sections, signal.resample_poly(data, 50, RATE_HZ, axis=1), padtype="even", padlen=150)
    if np.linalg.eigvalsh(np.corrcoef(x))[0] < 3e-5:
        raise ValueError("the channels are linearly dependent")
    epochs = np.ascontiguousarray(x.T).reshape(-1, 50, M)
    first, *repeats = (random.choice(len(epochs), 100, replace=False) for _ in range(21))
    rows = lagged(epochs, 15)
    order = best_order(rows[first])
    rows = rows if order == 15 else lagged(epochs, order)
    links, weights = map(np.array, zip(*(fit(rows[draw], order) for draw in [slice(None), first, *repeats])))
    counted = np.array(graph_indices(links[1:], random) + regional_indices(links[1:].astype(float)))
    weighted = np.array(regional_indices(weights))
    spreads = counted[:, 1:].std(1, ddof=1), weighted[:, 2:].std(1, ddof=1)
    return "network.alpha.weighted_interhemispheric", weighted[0, 0, 2], counted, spreads


def main(family, folder, repeats):
    data, weights = joined_runs(folder), laplacian(folder)
    for repeat in range(-1, int(repeats)):
        start = time.perf_counter()
        result = network(data) if family == "network" else wsmi(data, weights)
        if repeat >= 0:
            print(time.perf_counter() - start)
    print(*result[:2], file=sys.stderr)


if __name__ == "__main__":
    main(*sys.argv[1:])
