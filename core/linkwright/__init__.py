"""Solve, design and exchange loop and link puzzles."""
