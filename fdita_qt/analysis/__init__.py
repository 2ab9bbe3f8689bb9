"""Everything that is computed from a tree. No module here imports Qt."""
