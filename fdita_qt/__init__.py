"""Fault trees, and the distribution of each event over time."""
