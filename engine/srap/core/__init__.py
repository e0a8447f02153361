"""What every study stands on: declared fields, validation, the Monte Carlo driver, results as data."""
