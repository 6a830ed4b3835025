"""The one painter. It draws boards for the canvas, thumbnails, PNG, SVG and PDF."""

from linkwright_studio.painting.fonts import ensure_application, font
from linkwright_studio.painting.glyphs import draw_token, smallest_text
from linkwright_studio.painting.painter import BoardPainter, image, paint
from linkwright_studio.painting.scene import Extra, Scene, Stroke, has_pairs, inside_cells
from linkwright_studio.painting.themes import DARK, LIGHT, PRINT, Theme, faded, mixed
from linkwright_studio.painting.viewport import Viewport, extent

__all__ = [
    "DARK",
    "LIGHT",
    "PRINT",
    "BoardPainter",
    "Extra",
    "Scene",
    "Stroke",
    "Theme",
    "Viewport",
    "draw_token",
    "ensure_application",
    "extent",
    "faded",
    "font",
    "has_pairs",
    "image",
    "inside_cells",
    "mixed",
    "paint",
    "smallest_text",
]
