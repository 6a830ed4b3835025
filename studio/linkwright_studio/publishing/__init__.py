"""The window's way to sheets, the printer and pictures."""

from linkwright_studio.publishing.dialog import print_sheets, show_sheets_dialog
from linkwright_studio.publishing.pictures import copy_picture, export_picture

__all__ = ["copy_picture", "export_picture", "print_sheets", "show_sheets_dialog"]
