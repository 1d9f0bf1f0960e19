"""Totals by fuel on a cluster: spark-submit spark_toxics.py FUELS HYDROCARBONS.parquet OUTPUT"""

import sys

from pyspark.sql import SparkSession

import mobiletox.spark

fuels, hydrocarbons, output = sys.argv[1:]
session = SparkSession.builder.getOrCreate()
totals = mobiletox.spark.toxics(fuels, session.read.parquet(hydrocarbons), by="fuel")
totals.write.parquet(output)
