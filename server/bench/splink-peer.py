"""Trains Splink without labels, groups the rows of a list, and prints the seconds that took, without its start-up."""
import logging
import sys
import time

import pandas
from splink import DuckDBAPI, Linker, SettingsCreator, block_on
from splink import comparison_library as compare

logging.disable(logging.WARNING)
start = time.perf_counter()
rows = pandas.read_csv(sys.argv[1], dtype=object).rename_axis("unique_id").reset_index()
settings = SettingsCreator(
    link_type="dedupe_only",
    comparisons=[
        *(compare.NameComparison(name) for name in ("first_name", "surname")),
        compare.DateOfBirthComparison("dob", input_is_string=True),
        compare.PostcodeComparison("postcode"),
        *(compare.ExactMatch(name).configure(term_frequency_adjustments=True) for name in ("birth_place", "occupation")),
    ],
    blocking_rules_to_generate_predictions=[
        *(block_on(name) for name in ("surname", "dob", "postcode")),
        *(block_on("first_name", name) for name in ("birth_place", "occupation")),
    ],
)
linker = Linker(rows, settings, DuckDBAPI())
linker.training.estimate_probability_two_random_records_match([block_on("surname", "dob")], recall=0.6)
linker.training.estimate_u_using_random_sampling(max_pairs=1e6, seed=1)
for rule in (block_on("dob"), block_on("first_name", "surname")):
    linker.training.estimate_parameters_using_expectation_maximisation(rule)
pairs = linker.inference.predict(threshold_match_probability=0.5)
linker.clustering.cluster_pairwise_predictions_at_threshold(pairs, 0.5).as_pandas_dataframe()
print(time.perf_counter() - start)
