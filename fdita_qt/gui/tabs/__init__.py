"""Analyses of the selected event, each in a tab of its own."""
