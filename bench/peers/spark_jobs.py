"""The classic tasks in PySpark: `spark_jobs.py TASK JSON` prints a line of JSON."""

import json
import os
import sys
import time

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

THREADS = int(os.environ["OMP_NUM_THREADS"])
MOST_CATEGORIES = 64

spark = (
    SparkSession.builder.master(f"local[{THREADS}]")
    .config("spark.driver.bindAddress", os.environ["SPARK_LOCAL_IP"])
    .config("spark.driver.host", os.environ["SPARK_LOCAL_IP"])
    .config("spark.driver.memory", "4g")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.log.level", "ERROR")
    .config("spark.sql.shuffle.partitions", THREADS)
    .getOrCreate()
)

YEARS = F.when(F.col("work_year").startswith("<"), 0).otherwise(
    F.regexp_extract("work_year", r"\d+", 0).try_cast("int")
)


def shares(counts):
    """Divides on the driver, so that the file is read only once."""
    rows = counts.collect()
    total = sum(row["count"] for row in rows)
    return [(*row, row["count"] / total) for row in rows]


GROUPINGS = {
    "industry-count": lambda loans: loans.groupBy("industry").count().orderBy(F.desc("count")).collect(),
    "loan-amounts": lambda loans: loans.groupBy(F.floor(F.col("total_loan") / 1000).alias("band"))
    .count()
    .orderBy("band")
    .collect(),
    "employer-share": lambda loans: shares(loans.groupBy("employer_type").count()),
    "long-tenure-status": lambda loans: shares(loans.where(YEARS > 5).groupBy("censor_status").count()),
}


def read(file):
    return spark.read.csv(file, header=True, inferSchema=True)


def grouping_presets(file, presets):
    """Warm: the session is up, the types are known, and each query has run twice."""
    loans = read(file)
    for name in presets * 2:
        GROUPINGS[name](loans)
    parts = []
    for name in presets:
        start = time.perf_counter()
        rows = GROUPINGS[name](loans)
        parts.append({"seconds": time.perf_counter() - start, "rows": len(rows)})
    return {"parts": parts}


def as_numbers(loans, target, bad):
    """Ids go; tenure and dates become numbers; other text stays for indexing."""
    columns = [F.col(target).cast("string").isin(bad).cast("double").alias("label")]
    for name, kind in loans.dtypes:
        if name in (target, "loan_id", "user_id"):
            continue
        column = F.col(name)
        if name == "work_year":
            column = YEARS.cast("double")
        elif name == "earlies_credit_mon" and kind == "string":
            column = F.regexp_extract(name, r"\d{4}", 0).try_cast("double")
        elif kind in ("date", "timestamp"):
            column = F.unix_date(column.cast("date")).cast("double")
        elif kind != "string":
            column = column.cast("double")
        columns.append(column.alias(name))
    return loans.select(columns)


def classic_job(file, target, bad, trees, depth):
    """Timed from outside, start-up included."""
    from pyspark.ml import Pipeline
    from pyspark.ml.classification import LinearSVC, LogisticRegression, RandomForestClassifier
    from pyspark.ml.evaluation import BinaryClassificationEvaluator
    from pyspark.ml.feature import Imputer, OneHotEncoder, StringIndexer, VectorAssembler

    loans = read(file).cache()
    for grouping in GROUPINGS.values():
        grouping(loans)
    interest = F.col("year_of_loan") * F.col("monthly_payment") * 12 - F.col("total_loan")
    loans.select("user_id", interest.alias("total_money")).write.csv("interest-paid", "overwrite", header=True)
    long_tenure = loans.where(YEARS > 5).select("user_id", "censor_status", "work_year")
    long_tenure.write.csv("long-tenure", "overwrite", header=True)

    train, test = as_numbers(loans, target, bad).randomSplit([0.8, 0.2], seed=1)
    train = train.cache()
    texts = [name for name, kind in train.dtypes if kind == "string"]
    numbers = [name for name, kind in train.dtypes if kind != "string" and name != "label"]
    places, flags = ([f"{name}_{suffix}" for name in texts] for suffix in ("place", "flags"))
    preparation = Pipeline(
        stages=[
            Imputer(inputCols=numbers, outputCols=numbers),
            StringIndexer(inputCols=texts, outputCols=places, handleInvalid="keep"),
            OneHotEncoder(inputCols=places, outputCols=flags),
            VectorAssembler(inputCols=numbers + places, outputCol="indexed"),
            VectorAssembler(inputCols=numbers + flags, outputCol="encoded"),
        ]
    ).fit(train)
    train, test = (preparation.transform(part).select("label", "indexed", "encoded").cache() for part in (train, test))

    learners = {
        "forest": RandomForestClassifier(
            featuresCol="indexed", numTrees=trees, maxDepth=depth, maxBins=MOST_CATEGORIES, seed=1
        ),
        "svm": LinearSVC(featuresCol="encoded"),
        "logistic": LogisticRegression(featuresCol="encoded"),
    }
    aucs = {}
    for name, learner in learners.items():
        scored = learner.fit(train).transform(test).select("label", "rawPrediction", "prediction").cache()
        aucs[name] = BinaryClassificationEvaluator().evaluate(scored)
        scored.groupBy("label", "prediction").count().collect()
    return {"auc": max(aucs.values())}


TASKS = {"presets": grouping_presets, "classic": classic_job}
result = TASKS[sys.argv[1]](**json.loads(sys.argv[2]))
spark.stop()
print(json.dumps(result))
