"""What SciPy, statsmodels and scikit-learn find in the table of two conditions a person. Prints JSON."""
import csv
import json
import sys
import warnings

import numpy as np
from scipy import stats
from sklearn import metrics
from sklearn.impute import SimpleImputer
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC
from statsmodels.miscmodels.ordinal_model import OrderedModel
from statsmodels.regression.linear_model import OLS
from statsmodels.stats.multitest import multipletests

warnings.simplefilter("ignore")
with open(sys.argv[1], newline="") as file:
    rows = list(csv.DictReader(file))
rest = [row for row in rows if row["condition"] == "rest"]
work = [row for row in rows if row["condition"] == "arithmetic"]
markers = [name for name in rows[0] if "." in name and not name.endswith(".band")]


def numbers(some, name):
    return np.array([float(row[name] or "nan") for row in some])


def normal(*samples):
    return all(np.ptp(sample) > 0 and stats.shapiro(sample).pvalue >= 0.05 for sample in samples)


def paired(name):
    change = numbers(work, name) - numbers(rest, name)
    change = change[~np.isnan(change)]
    if normal(change):
        return stats.ttest_1samp(change, 0)
    # Older versions of SciPy take the exact distribution in spite of ties, where it does not hold.
    tied = len(set(np.abs(change))) < len(change)
    return stats.wilcoxon(change, method="approx" if tied else "auto")


def apart(name, group):
    values = numbers(rest, name)
    groups = [values[(group == level) & ~np.isnan(values)] for level in np.unique(group)]
    if len(groups) > 2:
        return stats.f_oneway(*groups) if normal(*groups) else stats.kruskal(*groups)
    return stats.ttest_ind(*groups) if normal(*groups) else stats.mannwhitneyu(*groups)


def correlated(name):
    known = ~np.isnan(numbers(rest, name))
    x, y = numbers(rest, name)[known], numbers(rest, "subtractions")[known]
    return stats.pearsonr(x, y) if normal(x, y) else stats.spearmanr(x, y)


def family(test):
    results = [test(name) for name in markers]
    adjusted = multipletests([result[1] for result in results], method="fdr_bh")[1]
    return {name: [result[0], result[1], p] for name, result, p in zip(markers, results, adjusted)}


def mediation():
    x, m, y = (stats.zscore(numbers(rest, name), ddof=1) for name in ("spectrum.Pz.alpha", "acw.occipital.e_s", "age"))
    a = OLS(m, x).fit().params[0]
    direct, b = OLS(y, np.c_[x, m]).fit().params
    slopes = OrderedModel(y, np.c_[x, m], distr="probit").fit(method="bfgs", disp=False).params[:2]
    hidden = np.sqrt(np.var(np.c_[x, m] @ slopes, ddof=1) + 1)
    return {"linear": [a, b, direct, a * b], "ordinal": [a, slopes[1] / hidden, slopes[0] / hidden, a * slopes[1] / hidden]}


def classification():
    x = np.array([numbers(rows, name) for name in ("spectrum.Pz.alpha", "acw.occipital.zero_s", "peak.frontal.width_hz")]).T
    y = np.array([row["condition"] == "rest" for row in rows])
    svm = make_pipeline(StandardScaler(), SimpleImputer(), SVC(kernel="linear", class_weight="balanced"))
    patients = [row["patient"] for row in rows]
    margin = cross_val_predict(svm, x, y, groups=patients, cv=LeaveOneGroupOut(), method="decision_function")
    return [metrics.balanced_accuracy_score(y, margin > 0), metrics.roc_auc_score(y, margin)]


def counts():
    sex, good = ([row[name] for row in rest] for name in ("sex", "good_counter"))
    return list(stats.chi2_contingency(stats.contingency.crosstab(good, sex)[1], correction=False)[:2])


index = numbers(rest, "subtractions")
tertile = np.searchsorted(np.quantile(index, [1 / 3, 2 / 3]), index)
print(json.dumps({
    "markers": markers,
    "paired": family(paired),
    "apart": family(lambda name: apart(name, numbers(rest, "good_counter"))),
    "tertiles": family(lambda name: apart(name, tertile)),
    "correlated": family(correlated),
    "mediation": mediation(),
    "classification": classification(),
    "counts": counts(),
}))
