"""Finished pages: onto a printer, into a PDF, or as a picture for the preview."""
