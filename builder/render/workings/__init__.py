"""What is shown of the arithmetic: workings, formulas, cards and the map of rules."""
