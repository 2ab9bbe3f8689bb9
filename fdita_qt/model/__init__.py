"""What a fault tree is: events, gates, laws, units and validation."""
