"""Measurements of calibration and speed. Their results stand in docs/."""
