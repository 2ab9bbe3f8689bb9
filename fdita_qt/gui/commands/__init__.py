"""Menu commands that open a dialog of their own."""
