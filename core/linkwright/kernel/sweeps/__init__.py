"""Frontier search, which counts or gathers all solutions."""
