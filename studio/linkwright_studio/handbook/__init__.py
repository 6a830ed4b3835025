"""The handbook of techniques. Its pictures need no widgets, so that books can print them too."""

from linkwright_studio.handbook.pictures import paint_step, paint_technique, technique_image

__all__ = ["paint_step", "paint_technique", "technique_image"]
