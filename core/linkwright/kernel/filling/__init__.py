"""Annealing the clues of a puzzle until deductions finish it."""
