"""From bytes as people save them to text and JSON, within the limits on size."""

import codecs
import json
import os
import re
import sys
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, BinaryIO

from linkwright.errors import PuzzleError

MEBIBYTE = 1 << 20
MAX_INPUT = 64 * MEBIBYTE
MAX_PUZZLE_TEXT = 4 * MEBIBYTE
"""For one record, one link, or the inflated content of one link."""
MAX_LINES = 200_000
"""For any text but JSON."""
MAX_JSON_DEPTH = 32
TOO_DEEP = f"the JSON is nested past the limit of {MAX_JSON_DEPTH} levels"

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
EAST_ASIAN = {"cp932": "Shift JIS", "euc_jp": "EUC-JP", "gb18030": "GB 18030"}
KANA_OR_FULL_WIDTH = "[\u3000-\u30ff\uff01-\uff5e]"
HALF_WIDTH_OR_PRIVATE = "[\uff61-\uff9f\ue000-\uf8ff]"
NOT_BRACKETS = bytes(set(range(256)).difference(b"[]{}"))
DEPTH_CHANGE = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}


def check_length(length: int, limit: int, what: str) -> None:
    if length > limit:
        raise PuzzleError(f"{what} is past the limit of {limit // MEBIBYTE} MiB")


def source_bytes(source: str | os.PathLike[str]) -> bytes:
    """The content of a file, or of standard input for "-"."""
    try:
        if source == "-":
            return _limited(sys.stdin.buffer)
        with open(source, "rb") as file:  # noqa: PTH123 (pathlib is slow to import)
            check_length(os.fstat(file.fileno()).st_size, MAX_INPUT, "the file")
            return _limited(file)
    except OSError as fault:
        raise PuzzleError(f"cannot be read: {(fault.strerror or str(fault)).lower()}") from None


def _limited(file: BinaryIO) -> bytes:
    data = file.read(MAX_INPUT + 1)
    check_length(len(data), MAX_INPUT, "the input")
    return data


def decode(data: str | bytes) -> tuple[str, tuple[str, ...]]:
    """The text, with plain line ends and no byte-order mark, and a warning for each guess or loss."""
    check_length(len(data), MAX_INPUT, "the input")
    warnings: tuple[str, ...]
    text, warnings = (data, ()) if isinstance(data, str) else _decode_bytes(data)
    if not text.isascii():
        text = text.replace("\ufeff", "")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.rstrip("\x1a\0")
    if "\x1b[" in text:  # as copied from a terminal
        text = re.sub(r"\x1b\[[0-9;]*m", "", text)
        warnings += ("the colours of the text were left out",)
    if "```" in text:  # as copied from a chat
        text = re.sub(r"^[ \t]*+```\w*+[ \t]*+$", "", text, flags=re.MULTILINE)
    if "\0" in text or re.search("[\x01-\x08\x0e-\x1b]", text[:4096]):
        raise PuzzleError("this is a binary file, not a puzzle; a spreadsheet must be saved as .xlsx or CSV")
    if not text or text.isspace():
        raise PuzzleError("the input is empty")
    return text, warnings


def _decode_bytes(data: bytes) -> tuple[str, tuple[str, ...]]:
    encoding = next((name for mark, name in MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        return data.decode(encoding or "utf-8"), ()
    except UnicodeDecodeError as fault:
        if encoding:
            raise PuzzleError(f"byte {fault.start + 1}: this is binary, or damaged {encoding} text") from None
    text, name = _legacy_text(data.removeprefix(codecs.BOM_UTF8))
    return text, (f"the text is not UTF-8 and was read as {name}; check any title and author",)


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) <= 4 * min(even, odd) or (data.endswith(b"\0") and even + odd == 1):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _legacy_text(data: bytes) -> tuple[str, str]:
    for encoding, name in EAST_ASIAN.items():
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if re.search(KANA_OR_FULL_WIDTH, text) and not re.search(HALF_WIDTH_OR_PRIVATE, text):
            return text, name
    return data.decode("cp1252", "replace"), "Windows-1252"


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """Lazily, so that a huge input can be refused at its first fault."""
    start, number = 0, 1
    while start < len(text):
        end = text.find("\n", start)
        end = len(text) if end < 0 else end
        yield number, text[start:end]
        start, number = end + 1, number + 1


def _too_deep(text: str) -> bool:
    brackets = text.encode("ascii", "ignore").translate(None, NOT_BRACKETS)
    return MAX_JSON_DEPTH + 1 in accumulate(map(DEPTH_CHANGE.__getitem__, brackets))


def _fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        for name, value in pairs:
            if fields[name] != value:
                raise PuzzleError(f"the JSON gives {name[:24]!r} twice, with different values")
    return fields


def check_depth(text: str) -> None:
    if _too_deep(text) and _too_deep(re.sub(r'"(?:[^"\\]++|\\.)*+"?', "", text)):
        raise PuzzleError(TOO_DEEP)


def parse_json(text: str) -> Any:
    check_depth(text)
    try:
        return json.loads(text, object_pairs_hook=_fields)  # other threads may run at each call
    except json.JSONDecodeError as fault:
        line = f"line {fault.lineno}, " if "\n" in text.strip() else ""
        cause = fault.msg[0].lower() + fault.msg[1:].removesuffix(" at").removesuffix(" starting")
        raise PuzzleError(f"broken JSON at {line}column {fault.colno}: {cause}") from None
    except RecursionError:
        raise PuzzleError(TOO_DEEP) from None
    except PuzzleError:
        raise
    except ValueError:
        raise PuzzleError("the JSON holds a number that is too long") from None
