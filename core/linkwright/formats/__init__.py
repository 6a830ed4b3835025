"""Puzzles in and out: records, links, text grids and saved documents."""

from linkwright.formats.exporting import FORMATS, Written, write
from linkwright.formats.importing import read, read_source
from linkwright.formats.reading import AmbiguousGenre, Reading
from linkwright.formats.records import record

__all__ = ["FORMATS", "AmbiguousGenre", "Reading", "Written", "read", "read_source", "record", "write"]
