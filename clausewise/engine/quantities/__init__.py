"""Exact numbers, units, dates, intervals, uncertainties and unknowns."""
