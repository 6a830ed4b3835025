"""Where the `message` command finds its reader of pictures."""

from linkwright_studio.shell.images import read_bitmap as read_bitmap
