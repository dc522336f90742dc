"""Gauge files and typed cells, read as records of annual peaks."""
