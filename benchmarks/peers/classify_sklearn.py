"""The nested triplet search in scikit-learn: the rival of ClassifySpeed.

Usage: classify_sklearn.py TABLE.csv REPEATS
Prints each repeat's seconds, and on standard error the scores, which should be Vigil's.

It is written to be quick: no pipelines, no checks of the input, and a triplet is
given up as soon as it cannot beat the best one, as Vigil does.
"""

import itertools
import sys
import time

import numpy as np
import sklearn
from scipy import stats
from sklearn import metrics
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC


def p_value(a, b):
    normal = stats.shapiro(a).pvalue >= 0.05 and stats.shapiro(b).pvalue >= 0.05
    return (stats.ttest_ind if normal else stats.mannwhitneyu)(a, b).pvalue


def triplets(x, y):
    """Of the markers that differ, those that differ most coming first."""
    p = np.array([p_value(marker[y == 0], marker[y == 1]) for marker in x.T])
    kept = np.argsort(p, kind="stable")[: np.clip(np.sum(p < 0.05), 3, 12)]
    places = sorted(itertools.combinations(range(len(kept)), 3), key=lambda three: three[::-1])
    return [kept[list(three)] for three in places]


def machine(y):
    return SVC(kernel="linear", class_weight=dict(enumerate(len(y) / (2 * np.bincount(y)))))


def score_above(rival, x, y):
    """The leave-one-out balanced accuracy, or -1 once it cannot beat the rival."""
    svm, worth, reachable = machine(y), 0.5 / np.bincount(y), 1
    for row in range(len(y)):
        others = np.arange(len(y)) != row
        if svm.fit(x[others], y[others]).predict(x[[row]])[0] != y[row]:
            reachable -= worth[y[row]]
        if reachable <= rival + 1e-9:
            return -1
    return reachable


def choose(x, y):
    candidates = triplets(x, y)
    best, best_score = candidates[0], -1
    for triplet in candidates if len(candidates) > 1 else []:
        score = score_above(best_score, x[:, triplet], y)
        if score > best_score:
            best, best_score = triplet, score
    return best


def nested(x, y):
    margins = np.empty(len(y))
    for row in range(len(y)):
        others = np.arange(len(y)) != row
        scaled = StandardScaler().fit(x[others]).transform(x)
        scaled = scaled[:, choose(scaled[others], y[others])]
        margins[row] = machine(y[others]).fit(scaled[others], y[others]).decision_function(scaled[[row]])[0]
    return margins


sklearn.set_config(assume_finite=True)
table = np.genfromtxt(sys.argv[1], delimiter=",", skip_header=1)
markers, labels = table[:, 2:], table[:, 1].astype(int)
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    found = nested(markers, labels)
    print(time.perf_counter() - start)
accuracy = metrics.balanced_accuracy_score(labels, found > 0)
print(f"balanced accuracy {accuracy}, AUC {metrics.roc_auc_score(labels, found)}", file=sys.stderr)
