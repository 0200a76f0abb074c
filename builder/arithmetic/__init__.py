"""Arithmetic written in the source, such as `zhang_yue * 2`. It is parsed, and never run as code.

`parsing.parse` makes a `tree`, `evaluation.evaluate` works it, and `names.lookup` says what its
names mean in a system.
"""
