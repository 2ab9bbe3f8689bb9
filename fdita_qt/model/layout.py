"""How a tree is drawn. Nothing here changes a result."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Layout:
    """`positions` holds only what was placed by hand; the rest is laid out automatically."""

    positions: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    def restricted_to(self, events: Container[str]) -> "Layout":
        """Without whatever belongs to events that are gone."""
        return replace(self, positions={k: v for k, v in self.positions.items() if k in events})

    def renamed(self, old: str, new: str) -> "Layout":
        return replace(
            self, positions={new if k == old else k: v for k, v in self.positions.items()}
        )
