"""The pages of commentary, and the marks in the treatise that lead to them."""
