"""The scorecard's 5-fold AUC beside that of optbinning's Scorecard, on the same folds and columns.

Usage: python bench/scorecard_auc.py LOANS.csv...   (needs pandas, scikit-learn, optbinning and `npm run build`)
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from optbinning import BinningProcess, Scorecard
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score
from sklearn.model_selection import StratifiedKFold

COMMAND = Path(__file__).resolve().parent.parent / "scripts" / "loanlens.mjs"


def loanlens(*arguments: object) -> str:
    command = ["node", COMMAND, *arguments, "--quiet"]
    return subprocess.run([str(part) for part in command], check=True, capture_output=True, text=True).stdout


def peer_inputs(loans: pd.DataFrame, inputs: list[dict]) -> pd.DataFrame:
    """The columns that LoanLens used, with dates as days and text as categories."""

    def column(name: str, kind: str) -> pd.Series:
        if kind == "date":
            return (pd.to_datetime(loans[name]) - pd.Timestamp(0)).dt.days
        return loans[name].astype(object if kind == "text" else float)

    return pd.DataFrame({entry["name"]: column(entry["name"], entry["type"]) for entry in inputs})


def compare(path: str, folder: Path) -> np.ndarray:
    clean, training, test, saved = (folder / name for name in ("all.csv", "training.csv", "test.csv", "model.json"))
    clean.write_text(loanlens("export", path, "--format", "csv"), encoding="utf-8")
    loanlens("train", clean, "--models", "scorecard", "--save", saved)
    model = json.loads(saved.read_text(encoding="utf-8"))
    loans = pd.read_csv(clean, keep_default_na=False, na_values=[""])
    labels = loans[model["target"]["column"]].astype(str).isin(model["target"]["bad"]).astype(int).to_numpy()
    inputs = peer_inputs(loans, model["preparation"]["inputs"])
    categories = [name for name in inputs if inputs[name].dtype == object]

    aucs = []
    for fit_rows, test_rows in StratifiedKFold(5, shuffle=True, random_state=0).split(loans, labels):
        loans.iloc[fit_rows].to_csv(training, index=False)
        loans.iloc[test_rows].to_csv(test, index=False)
        ours = json.loads(loanlens("train", training, "--test", test, "--models", "scorecard", "--format", "json"))
        binning = BinningProcess(list(inputs), categorical_variables=categories)
        peer = Scorecard(binning, LogisticRegression(max_iter=1000))
        peer.fit(inputs.iloc[fit_rows], labels[fit_rows], metric_missing="empirical")
        probabilities = peer.predict_proba(inputs.iloc[test_rows])[:, 1]
        aucs.append([ours["models"][0]["auc"], roc_auc_score(labels[test_rows], probabilities)])
    return np.mean(aucs, axis=0)


if __name__ == "__main__":
    print("file,loanlens,optbinning")
    for data in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            print("{},{:.4f},{:.4f}".format(Path(data).name, *compare(data, Path(scratch))), flush=True)
