"""How large an input may be. Each limit is far above real use, and is refused by name."""

MOST_FILE_BYTES = 100_000_000
MOST_EVENTS = 250_000
