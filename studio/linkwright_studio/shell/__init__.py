"""What every mode builds on: the document, the canvas and its tools, and the worker service."""

from linkwright_studio.shell.change import Change
from linkwright_studio.shell.document import is_blank, substance
from linkwright_studio.shell.mode import Mode
from linkwright_studio.shell.studio import Studio
from linkwright_studio.shell.tool import Pointer, Tool, Tracer, nearest_edge
from linkwright_studio.shell.worker import Job, Worker

__all__ = [
    "Change",
    "Job",
    "Mode",
    "Pointer",
    "Studio",
    "Tool",
    "Tracer",
    "Worker",
    "is_blank",
    "nearest_edge",
    "substance",
]
