"""Bulletins 17B and 17C, with the conventions of USGS PeakFQ. Every statistic is of log10 flow."""
