"""A person's deductions, each with its reasons."""
