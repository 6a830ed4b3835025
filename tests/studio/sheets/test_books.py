"""Books, judged from the finished PDF as a press and a reader would."""

import json
import re
import shutil
import subprocess
from dataclasses import replace
from functools import cache
from io import BytesIO
from math import hypot

import pytest
from pypdf import PdfReader
from pypdf.generic import ContentStream

from linkwright import Budget, Puzzle
from linkwright.formats import Entry, read, record, save
from linkwright.genres import GENRES
from linkwright.play import Position, explain
from linkwright_studio.cli import main
from linkwright_studio.sheets.checking import Checked, check
from linkwright_studio.sheets.diagrams import nudges_for
from linkwright_studio.sheets.options import BOOK, Options
from linkwright_studio.sheets.output.pdf import pdf
from linkwright_studio.sheets.paper import PAPERS, paper_from
from linkwright_studio.sheets.sheet import Sheet

pytestmark = pytest.mark.usefixtures("qapp")
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler-utils is not installed")
WORDS = {
    "title": "Loops <b> & Walks",
    "author": "Zoë",
    "introduction": "Dear <i>reader</i>.\n\n" + "A long walk. " * 400,
    "imprint": "© 2026",
}


@cache
def one_of_each():
    puzzles = [
        replace(genre.example(frozenset()), title=f"Walk{n}z", notes="n", extra=(("source", "1"),))
        for n, genre in enumerate(GENRES.values())
    ]
    return [
        check(each, Budget(), graded=True)._replace(nudges=nudges_for(each, Budget())) for each in puzzles
    ]


@cache
def book(**options):
    return pdf(Sheet(one_of_each(), replace(BOOK, nudges=True, **WORDS | options)))


def texts(data):
    return subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=data).decode().split("\f")[:-1]


def marks(data):
    """The size in points of every piece of text and stroke, and the lightness of every colour."""
    reader, sizes, widths, colours = PdfReader(BytesIO(data)), [], [], set()
    for page in reader.pages:
        scale, width, size, stack = 1.0, 1.0, 0.0, []
        for values, operator in ContentStream(page.get_contents(), reader).operations:
            match operator:
                case b"q":
                    stack.append((scale, width))
                case b"Q":
                    scale, width = stack.pop()
                case b"cm":
                    scale *= hypot(*values[:2])
                case b"w":
                    width = values[0]
                case b"Tf":
                    size = values[1]
                case b"Tj":
                    sizes.append(size * scale)
                case b"S" | b"B" | b"B*":
                    widths.append(width * scale)
                case b"scn" | b"SCN":
                    colours.add(tuple(values))
    return sizes, widths, colours


@pytest.mark.parametrize(("large", "points"), [(False, 7), (True, 16)])
def test_nothing_is_too_small_thin_or_pale_for_a_press(large, points):
    sizes, widths, colours = marks(data := book(large_print=large))
    assert min(sizes) >= points
    assert min(widths) >= 0.75
    assert all(red == green == blue and not 0.9 < red < 1 for red, green, blue in colours)
    assert not re.search(rb"/(ca|CA) 0|/Subtype /Image", data)


@needs_poppler
@pytest.mark.parametrize("options", [{}, {"large_print": True}, {"paper": PAPERS["Pocket"], "qr": True}])
def test_no_ink_lies_in_the_margins(options, tmp_path):
    subprocess.run(
        ["pdftoppm", "-gray", "-r", "24", "-", tmp_path / "page"], input=book(**options), check=True
    )
    pictures = sorted(tmp_path.iterdir())
    assert len(pictures) % 2 == 0
    for index, picture in enumerate(pictures):
        _, size, _, pixels = picture.read_bytes().split(b"\n", 3)
        width = int(size.split()[0])
        rows = [
            pixels[start : start + width][:: -1 if index % 2 else 1] for start in range(0, len(pixels), width)
        ]
        assert set(b"".join([*rows[:6], *rows[-6:], *(row[:9] + row[-6:] for row in rows)])) == {255}


@needs_poppler
@pytest.mark.parametrize("sections", ["genre", "level"])
def test_every_page_number_is_true(sections):
    pages = texts(book(sections=sections))
    assert "Loops <b> & Walks" in " ".join(pages[0].split())
    assert "© 2026" in pages[1]
    assert "Dear <i>reader</i>." in "".join(pages)
    assert "".join(pages).count("walk.") == 400
    parts = re.findall(r"(?m)^(\w.*?)(?: +Puzzles? \S+)? +(\d+)$", pages[2])
    assert len(parts) >= 4
    for title, number in parts:
        assert int(number) % 2 == 1
        assert pages[int(number) - 1].lstrip().startswith(title)
    for checked in one_of_each():
        page = next(page for page in pages if checked.puzzle.title in page)
        for part in "Nudge", "Answer":
            numbers = re.findall(rf"{part} (?:on page|p\.) (\d+)", page)
            assert any(checked.puzzle.title in pages[int(number) - 1] for number in numbers)


@needs_poppler
def test_bookmarks_and_links_lead_to_their_pages():
    reader, pages = PdfReader(BytesIO(book())), texts(book())
    bookmarks = [each for item in reader.outline for each in (item if isinstance(item, list) else [item])]
    assert len(bookmarks) == 2 * len(GENRES) + 4
    for bookmark in bookmarks:
        assert bookmark.title.rpartition(". ")[2] in pages[reader.get_destination_page_number(bookmark)]
    links = [link.get_object() for link in reader.pages[2]["/Annots"]]
    targets = [reader.get_page_number(link["/A"]["/D"][0].get_object()) + 1 for link in links]
    assert targets == [int(number) for number in re.findall(r"(?m)^\w.* (\d+)$", pages[2])]
    assert [link["/Rect"][1] for link in links] == sorted((link["/Rect"][1] for link in links), reverse=True)
    assert not PdfReader(BytesIO(book(links=False))).outline


@pytest.mark.parametrize(
    ("count", "inches"), [(20, 0.375), (150, 0.5), (300, 0.625), (500, 0.75), (700, 0.875)]
)
def test_the_gutter_grows_with_the_book(count, inches):
    sheet = Sheet(one_of_each()[:1] * count, replace(BOOK, per_page=1))
    assert sheet.frame.left(0) == pytest.approx(inches * 25.4 + 6)
    assert sheet.frame.left(1) + sheet.frame.width == pytest.approx(152.4 - sheet.frame.left(0))


@needs_poppler
def test_a_booklet_reads_in_order_once_it_is_folded():
    puzzles = [
        one_of_each()[0]._replace(puzzle=replace(one_of_each()[0].puzzle, title=f"Walk{n}z"))
        for n in range(1, 8)
    ]
    data = pdf(Sheet(puzzles, Options(per_page=1, booklet=True)))

    def halves(left):
        crop = ["-x", str(left), "-y", "0", "-W", "421", "-H", "600"]
        sides = subprocess.check_output(["pdftotext", *crop, "-", "-"], input=data).decode().split("\f")[:-1]
        return ["".join(re.findall(r"Walk(\d)z", side)) for side in sides]

    assert list(zip(halves(0), halves(421), strict=True)) == [("", "1"), ("2", "7"), ("6", "3"), ("4", "5")]
    assert list(PdfReader(BytesIO(data)).pages[0].mediabox) == [0, 0, 841.89, 595.276]


@needs_poppler
@pytest.mark.skipif(not shutil.which("zbarimg"), reason="zbar-tools is not installed")
def test_a_scanned_code_is_the_puzzle(tmp_path):
    data = pdf(Sheet(one_of_each()[:1], Options(qr=True)))
    subprocess.run(
        ["pdftoppm", "-r", "200", "-singlefile", "-png", "-", tmp_path / "page"], input=data, check=True
    )
    link = subprocess.run(
        ["zbarimg", "-q", "--raw", tmp_path / "page.png"], capture_output=True, text=True
    ).stdout
    assert [each.puzzle.grid for each in read(link)] == [one_of_each()[0].puzzle.grid]


def test_a_puzzle_that_no_link_holds_gets_no_code():
    sheet = Sheet([Checked(Puzzle.blank("slitherlink", 3, 3, tiling="hexagon"), "")], Options(qr=True))
    assert [flaw.clause for flaw in sheet.flaws()] == [
        "puzzle 1 gets no QR code: no short puzz.link link holds it"
    ]


def test_nudges_are_true_and_come_from_the_solve():
    for checked in one_of_each():
        steps = explain(checked.puzzle).steps
        for nudge in filter(None, checked.nudges):
            assert nudge.known.lines | nudge.step.lines <= checked.solution
            assert checked.solution.isdisjoint(nudge.known.crosses | nudge.step.crosses)
            index = [Position().after(step).includes(Position().after(nudge.step)) for step in steps].index(
                True
            )
            assert steps[index].text == nudge.step.text
            assert Position().after(*steps[:index], *steps[index].notes).includes(nudge.known)
        shown = [nudge.step.text for nudge in checked.nudges if nudge]
        assert max(step.level.rank for step in steps if step.text in shown) == max(
            step.level.rank for step in steps
        )


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("6x9in", (152.4, 228.6)),
        ('6" X 9"', (152.4, 228.6)),
        ("14,8x21 cm", (148, 210)),
        ("trade", (152.4, 228.6)),
    ],
)
def test_sizes_of_paper(text, size):
    assert paper_from(text) == size == paper_from(paper_from(text).measures)


@pytest.mark.parametrize("text", ["6x9", "0x0in", "6x900in", "big", ""])
def test_what_is_no_size_is_refused(text):
    with pytest.raises(ValueError, match=repr(text)):
        paper_from(text)


@pytest.fixture
def printed(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def printed(source, *options):
        if isinstance(source, Puzzle):
            (tmp_path / "in.jsonl").write_text(json.dumps(record(source)))
        (target := tmp_path / "out.pdf").unlink(missing_ok=True)
        name = "in.jsonl" if isinstance(source, Puzzle) else source
        status = main(["print", name, "-o", "out.pdf", "--jobs", "1", *options])
        return status, capsys.readouterr().err, target.read_bytes() if target.exists() else None

    return printed


def test_a_document_gives_the_same_book_unless_told_otherwise(printed, tmp_path):
    options = replace(BOOK, paper=paper_from("5.06x7.81in"), nudges=True, sections="level", **WORDS)
    checked = one_of_each()[:3]
    save(tmp_path / "a.linkwright", [Entry(each.puzzle) for each in checked], options.saved())
    assert printed("a.linkwright") == (0, "", pdf(Sheet(checked, options)))
    assert printed("a.linkwright", "--no-nudges")[2] == pdf(Sheet(checked, replace(options, nudges=False)))


def test_saved_choices_that_make_no_sense_are_named(printed, tmp_path):
    saved = {"per_page": 0, "paper": 7, "gilt": True, "book": True}
    save(tmp_path / "a.linkwright", [Entry(one_of_each()[0].puzzle)], saved)
    status, errors, data = printed("a.linkwright")
    assert (status, re.findall(r"choice (\w+)", errors)) == (0, ["per_page", "paper", "gilt"])
    assert list(PdfReader(BytesIO(data)).pages[0].mediabox) == [0, 0, 432, 648]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--paper", "2x3in"], "a page of 2x3in is too small"),
        (["--paper", "pocket"], "puzzle 1 has cells of only 3.1 mm on this paper, and clues under 7 pt"),
        (["--subtitle", "\U00016f00"], "(U+16F00), in the subtitle"),
    ],
)
def test_a_book_that_is_unfit_is_not_written(printed, options, cause):
    large = Puzzle.blank("slitherlink", 26, 26).with_tokens({(0, 0): "3"})
    status, errors, data = printed(large, "--book", *options)
    assert (status, data) == (1, None)
    assert cause in errors.splitlines()[-1]
    assert bool(printed(large, "--book", "--force", *options)[2]) == ("--force" in errors)
