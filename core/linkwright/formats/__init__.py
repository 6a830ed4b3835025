"""Puzzles in and out: records, links, text grids and saved documents."""

from typing import TYPE_CHECKING

from linkwright.formats.decoding import source_bytes as source_bytes
from linkwright.formats.importing import (
    OPENED_SUFFIXES as OPENED_SUFFIXES,
    read,
    read_source,
    read_with_book as read_with_book,
)
from linkwright.formats.reading import AmbiguousGenre, Reading
from linkwright.formats.records import record
from linkwright.formats.tokens import drawn_token as drawn_token
from linkwright.lazy_names import lazy_names

if TYPE_CHECKING:
    from linkwright.formats.document import (
        SUFFIX as SUFFIX,
        Contents as Contents,
        Design as Design,
        Entry as Entry,
        Progress as Progress,
        Setting as Setting,
        is_document as is_document,
        load as load,
        loads as loads,
        read_document as read_document,
        save as save,
    )
    from linkwright.formats.exporting import ANSWER_SECONDS as ANSWER_SECONDS, FORMATS, Written, write
    from linkwright.formats.files import (
        WriteError as WriteError,
        replacing as replacing,
        write_file as write_file,
    )
    from linkwright.formats.picture import (
        Picture as Picture,
        is_picture as is_picture,
        read_picture as read_picture,
    )
    from linkwright.formats.text.edge_lists import read_edge_list as read_edge_list
    from linkwright.formats.text.page import Page as Page

__all__ = ["FORMATS", "AmbiguousGenre", "Reading", "Written", "read", "read_source", "record", "write"]

# A command that only reads records starts sooner without these.
__getattr__ = lazy_names(
    __name__,
    {
        "document": [
            *("SUFFIX", "Contents", "Design", "Entry", "Progress", "Setting"),
            *("is_document", "load", "loads", "read_document", "save"),
        ],
        "exporting": ["ANSWER_SECONDS", "FORMATS", "Written", "write"],
        "files": ["WriteError", "replacing", "write_file"],
        "picture": ["Picture", "is_picture", "read_picture"],
        "text.edge_lists": ["read_edge_list"],
        "text.page": ["Page"],
    },
)
