"""The window's way to sheets, the printer and pictures."""

from linkwright_studio.sheets.dialogs.pictures import copy_picture, export_picture
from linkwright_studio.sheets.dialogs.sheets import print_sheets, show_sheets_dialog

__all__ = ["copy_picture", "export_picture", "print_sheets", "show_sheets_dialog"]
