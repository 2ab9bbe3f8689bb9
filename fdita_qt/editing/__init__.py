"""Changes to a tree, their history, the clipboard and automatic layout, all without Qt."""
