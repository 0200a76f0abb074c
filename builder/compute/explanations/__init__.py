"""What stands behind the explanations: their formulas, the map of rules, and what is lacking."""
