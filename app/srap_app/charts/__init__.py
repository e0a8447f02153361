"""Drawing and exporting the charts that results describe."""
