"""The diagram and the gestures on it."""
