"""How infinity is written, since a cell cannot hold it. PeakFQ writes it this way too."""

UNBOUNDED = 1e20
