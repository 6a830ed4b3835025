"""A file as people really save it gives the same puzzle as a clean one, or says what is in doubt."""

import codecs
import quopri
import textwrap

import pytest
from hypothesis import given, settings, strategies as st

from linkwright import Puzzle
from linkwright.formats import AmbiguousGenre, read, write
from samples import boards, grid, only_fault, only_reading

CLEAN = "3 - 3 - 2\n3 - - - -\n2 - 0 1 -\n- 1 - - 3\n"
GRID = grid(CLEAN.strip().replace("\n", "/"))
PACKED = CLEAN.replace(" ", "")
CSV = CLEAN.replace(" ", ",").replace("-", "")
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}

LAYOUTS = {
    "columns first": "5 4\n" + CLEAN,
    "rows first": "4 5\n" + CLEAN,
    "size with a comma": "4,5\n" + CLEAN,
    "size with an x": "4 x 5\n" + CLEAN,
    "no last line end": CLEAN.strip(),
    "blank lines": "\n\n5 4\n\n" + CLEAN.replace("\n", "\n\n"),
    "notes above the size": "* v2\nID: 5\n5 4\n" + PACKED,
    "tabs": CLEAN.replace(" ", "\t"),
    "commas and blanks": CLEAN.replace(" ", ", "),
    "semicolons": "sep=;\n" + CLEAN.replace(" ", ";"),
    "no-break spaces": CLEAN.replace(" ", "\xa0"),
    "long dashes": CLEAN.replace("-", "\N{EN DASH}"),
    "packed": PACKED,
    "packed with dots": PACKED.replace("-", "."),
    "full width": CLEAN.translate(FULL_WIDTH),
    "spreadsheet": CSV,
    "pasted cells": CSV.replace(",", "\t"),
    "quoted cells": "".join('"' + line.replace(",", '","') + '"\n' for line in CSV.splitlines()),
    "decimals": CSV.replace("3", "3.0"),
    "comments": "# Exported: today\n# Source: here\n" + CSV,
    "code fence": "```csv\n" + CSV + "```\n",
    "quoted reply": textwrap.indent(CLEAN, "> "),
    "markdown table": "|3| |3| |2|\n|---|---|---|---|---|\n|3|||||\n|2||0|1||\n||1|||3|\n",
    "JSON grid": str([list(row) for row in GRID]).replace("'", '"'),
}


@pytest.mark.parametrize("text", LAYOUTS.values(), ids=LAYOUTS)
def test_a_layout_gives_the_clean_puzzle(text):
    puzzle = only_reading(text).puzzle
    assert (puzzle.genre, puzzle.grid) == ("slitherlink", GRID)


@pytest.mark.parametrize(
    "title", ["My puzzle", "No. 12", "Q1", "2024-05-01", "Hello", "Puzzle 1 of 3 - easy", "問題"]
)
@pytest.mark.parametrize(
    "form",
    ["{}\n" + CLEAN, "{}\n\n5 4\n" + CLEAN, "5 4\n{}\n" + CLEAN, "{}\n====\n" + CLEAN, "{}\n" + PACKED],
)
def test_a_title_is_kept(title, form):
    if form.startswith("5") and title in ("Q1", "2024-05-01", "No. 12"):
        assert "line" in str(only_fault(form.format(title)))  # there it could be a damaged row
    else:
        puzzle = only_reading(form.format(title)).puzzle
        assert (puzzle.title, puzzle.grid) == (title, GRID)


def test_a_spreadsheet_with_a_title_an_author_and_a_spacer():
    reading = only_reading("Dusk,,,,\nby Ann,,,,\n,,,,\n" + CSV * 2)
    assert (reading.puzzle.title, reading.puzzle.author, reading.puzzle.grid) == ("Dusk", "Ann", GRID * 2)
    assert "line 3 was not read" in reading.warnings[0]


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (CSV + ",,,,\n", "empty last row"),
        (CSV.replace("\n", ",\n"), "empty last column"),
        ("Puzzle,12,,,\n" + CSV, "line 1 was read as a title"),
        (CLEAN.replace("\n", "\n\n", 1), "blank line above line 3"),
    ],
)
def test_a_guess_at_the_edge_of_the_board_is_told(text, doubt):
    assert doubt in only_reading(text).warnings[0]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("format", ["puzzlink", "penpa-edit", "pzprv3", "tatham", "text", "jsonl"])
def test_every_format_in_every_encoding(format, encoding, line_end):
    text = write([Puzzle("slitherlink", GRID)], format).text
    assert only_reading(text.replace("\n", line_end).encode(encoding)).puzzle.grid == GRID


@pytest.mark.parametrize(
    ("title", "encoding", "name"),
    [
        ("Café crème", "cp1252", "Windows-1252"),
        ("スリザーリンク", "cp932", "Shift JIS"),
        ("やさしい", "euc_jp", "EUC-JP"),
    ],
)
def test_a_legacy_code_page_is_read_and_named(title, encoding, name):
    reading = only_reading(f"{title}\n{CLEAN}".encode(encoding))
    assert (reading.puzzle.title, reading.puzzle.grid) == (title, GRID)
    assert name in reading.warnings[0]


def test_files_joined_with_their_byte_order_marks():
    one = codecs.BOM_UTF8 + f"5 4\n{CLEAN}".encode()
    assert [reading.puzzle.grid for reading in read(one + one)] == [GRID, GRID]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("W - B\n- - w", "w - b / - - w"),
        ("1N - -\n- X 2\N{RIGHTWARDS ARROW}", "1n - - / - x 2e"),
        ("A . B\nb . a", "1 - 2 / 2 - 1"),
        ("A . a\nA . a", "1 - 2 / 1 - 2"),
    ],
)
def test_either_letter_case(text, expected):
    assert only_reading(text).puzzle.grid == grid(expected)


@pytest.mark.parametrize(
    ("text", "genres"),
    [
        ("1 - 1\n3 - 3", ("slitherlink", "numberlink", "koburin")),
        ("x - -\n- - -", ("yajilin", "simpleloop", "koburin")),
        ("1 - 2\n- 3 -\n1 - 2", ("slitherlink", "koburin", "numberlink")),
    ],
)
def test_the_genre_is_asked_for_and_never_guessed(text, genres):
    fault = only_fault(text)
    assert isinstance(fault, AmbiguousGenre)
    assert fault.genres == genres
    assert only_reading(text, genres[0]).puzzle.genre == genres[0]


def test_many_packed_grids_with_comments_symbols_and_an_end_mark():
    text = "# a\n3 2\na.$\na.$\n\n# b\n3 2\n0.0\nx.x\n0 0\nthe rest\n"
    assert [each.puzzle.grid for each in read(text, "numberlink")] == [
        grid("1 - 2 / 1 - 2"),
        grid("1 - 1 / 2 - 2"),
    ]


def test_a_title_may_name_the_genre():
    assert only_reading("Numberlink 7\n1 - 1\n3 - 3").puzzle.genre == "numberlink"


@settings(max_examples=300)
@given(
    boards(least=3),
    st.sampled_from([" ", "\t", ",", ";", ", ", "  "]),
    st.sampled_from(["-", ".", ""]),
    st.sampled_from(["", "{rows} {cols}\n", "{cols} {rows}\n", "A walk\n", "A walk\n\n{rows}x{cols}\n"]),
    st.sampled_from([str, str.upper, lambda text: text.translate(FULL_WIDTH)]),
)
def test_any_board_typed_any_way(puzzle, separator, empty, head, spelling):
    if not empty and (
        " " in separator or not all(set(edge) - {"-"} for edge in (puzzle.grid[0], puzzle.grid[-1]))
    ):
        empty = "-"
    rows = (separator.join(empty if token == "-" else token for token in row) for row in puzzle.grid)
    text = spelling(head.format(rows=puzzle.rows, cols=puzzle.cols) + "\n".join(rows))
    assert only_reading(text, puzzle.genre).puzzle.grid == puzzle.grid


MAILS = {
    "wrapped": lambda pieces: "\r\n".join(pieces),
    "in a letter": lambda pieces: "Hi Ann,\n\nTry this:\n" + "\n".join(pieces) + "\n\nBest wishes,\nBob\n",
    "in brackets": lambda pieces: "Try <" + "\n".join(pieces) + "> tonight.",
    "quoted": lambda pieces: "".join(f"> > {piece}\n" for piece in pieces),
    "indented": lambda pieces: "\n    ".join(pieces),
    "quoted-printable": lambda pieces: quopri.encodestring("".join(pieces).encode()).decode(),
}


@settings(max_examples=300)
@given(
    boards(least=5, most=12),
    st.sampled_from(["puzzlink", "penpa-edit", "tatham"]),
    st.sampled_from(list(MAILS)),
    st.integers(12, 78),
)
def test_a_link_wrapped_by_an_email(puzzle, format, mail, width):
    link = write([puzzle], format).text.strip() or write([puzzle], "puzzlink").text.strip()
    pieces = [link[start : start + width] for start in range(0, len(link), width)]
    clean = only_reading(link, puzzle.genre).puzzle
    assert only_reading(MAILS[mail](pieces), puzzle.genre).puzzle.grid == clean.grid


@pytest.mark.parametrize(
    ("text", "genre"),
    [("1,,2\n,,\n1,,2", "numberlink"), ("1,2,\n,,\n1,2,", "numberlink"), ("2,,3\n,1,\n2,,1", "slitherlink")],
)
def test_a_spreadsheet_row_with_two_numbers_is_not_a_size(text, genre):
    cells = [[field or "-" for field in line.split(",")] for line in text.splitlines()]
    assert only_reading(text, genre).puzzle.grid == Puzzle(genre, cells).grid
