"""Any input gives a puzzle or our own error, in one line, and what is past the limits is refused."""

import json
import tracemalloc
from functools import cache

import pytest
from hypothesis import given, settings, strategies as st

from linkwright import GraphPuzzle, Puzzle, PuzzleError
from linkwright.formats import FORMATS, Reading, read, read_source, write
from linkwright.formats.decoding import MAX_INPUT
from linkwright.formats.document import Design, Entry, Progress, dumps
from linkwright.formats.penpa.packing import deflated, expanded, inflated
from linkwright.genres import validate
from samples import GENRES, boards, grid, only_fault

PENPA = "https://swaroopg92.github.io/penpa-edit/#m=edit&p="


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (b"PK\x03\x04\x14\0\x06\0\x08\0", "binary"),
        ("hello world", "not a grid"),
        ("3 - 2\n- 3\n1 - 2", "row 2 (line 2) has 2 cells, but row 1 has 3"),
        ("3 - z\n- 3 -", "unknown token 'z' at r1c3"),
        ("5 5\n3 - 2\n- 3 -", "size as 5 by 5, but 2 rows of 3 cells follow"),
        ("A . B\nA . .", "'B' at r1c3 has no partner"),
        ("##.\n#..", "picture"),
        ("https://puzz.link/p?nurikabe/5/5/g5k", "'nurikabe' is another genre"),
        ("https://puzz.link/p?yajilin-regions/5/5/g", "'yajilin-regions' is another genre"),
        ("https://puzz.link/p?koburin/m/3/2/a.h", "diagonal neighbours"),
        ("https://puzz.link/p?slither/3/2/af", "'f', character 2"),
        ("https://puzz.link/p?numlin/2/1/1g", "has no partner"),
        ("pzprv3\nsudoku\n4\n4\n", "'sudoku' is another genre"),
        ("pzprv3\nslither\n2\n2\n. .\n", "ends after 1 of its 2 rows"),
        ("5x5t3:abc", "snub-square"),
        ("7x7t0de#123456789", "random seed"),
        ("3x3t0:3a", "describes 2 cells, but its board has 9"),
        (PENPA + "abcd", "Penpa+ link is"),
        (PENPA + deflated("hex,5,5\n\n\n{}\n\n[1]"), "'hex' grid"),
        ('{"genre": "slitherlink", "grid": [["3"], ', "broken JSON"),
        ('{"genre": "sudoku", "grid": [["1"]]}', "unknown genre 'sudoku'"),
        ('{"genre": "masyu", "grid": [["w"]], "rules": ["outside"]}', "no rule 'outside'"),
    ],
)
def test_a_fault_names_its_cause(data, message):
    assert message in str(only_fault(data))


def test_one_bad_puzzle_does_not_cost_the_others():
    good = '{"genre": "masyu", "grid": [["w"]]}\n'
    first, fault, last = read(good + "{oops}\n" + good, name="set.jsonl")
    assert (first.puzzle.id, last.puzzle.id) == ("set-1", "set-3")
    assert str(fault).startswith("set.jsonl: line 2: broken JSON")


@pytest.mark.parametrize(
    "make",
    [
        lambda: "https://puzz.link/p?slither/999999999/999999999/",
        lambda: "pzprv3/slither/99999/99999/",
        lambda: "99999x99999t0:z",
        lambda: "99999 99999\n- - -\n",
        lambda: "- " * 300_000,
        lambda: "-\n" * 300_000,
        lambda: ("- " * 100 + "\n") * 20_000,
        lambda: '{\n"grid": [' + "[]," * 1_500_000 + "[]]}",
        lambda: "[" * 500_000,
        lambda: '{"grid":' * 100_000,
        lambda: json.dumps({"genre": "masyu", "grid": [["-"]] * 201}),
        lambda: PENPA + deflated("0" * 30_000_000),
        lambda: PENPA + deflated("square,99999,99999\n\n\n{}\n\n[200008,9000000000]"),
    ],
)
def test_input_past_a_limit_is_refused_in_little_memory(make):
    data = make()
    tracemalloc.start()
    fault = only_fault(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "limit" in str(fault)
    assert peak < 20_000_000


def test_a_huge_file_is_refused_by_its_size(tmp_path):
    path = tmp_path / "huge.txt"
    with path.open("wb") as file:
        file.truncate(MAX_INPUT + 1)
    assert [str(fault) for fault in read_source(str(path))] == [
        f"{path}: the file is past the limit of 64 MiB"
    ]


def assert_puzzles_or_faults(data, genre):
    outcomes = list(read(data, genre))
    assert outcomes
    for outcome in outcomes:
        if isinstance(outcome, Reading):
            if isinstance(outcome.puzzle, Puzzle):
                validate(outcome.puzzle)
            assert write([outcome.puzzle], "jsonl").text
        else:
            assert isinstance(outcome, PuzzleError)
            assert "\n" not in str(outcome)
            assert len(str(outcome)) < 400


any_genre = st.sampled_from([None, *GENRES])
PIECES = [
    *'0123459-.?xwbA#/:,;|\t\n\n  "{}[]=&%+²٣',
    "1n",
    "3 2\n",
    "pzprv3\n",
    "slither",
    "?numlin/",
    "t1:",
    "Title",
    "\n\n",
]


@settings(max_examples=500)
@given(st.binary() | st.text() | st.lists(st.sampled_from(PIECES), max_size=40).map("".join), any_genre)
def test_any_text(data, genre):
    assert_puzzles_or_faults(data, genre)


def damaged(text, random):
    for _ in range(random.randint(1, 3)):
        start = random.randrange(len(text) + 1)
        end = start + random.choice([0, 1, 1, 3, len(text)])
        text = text[:start] + random.choice(["", *PIECES]) + text[end:]
    return text


@settings(max_examples=500)
@given(
    boards(most=5),
    st.sampled_from(sorted(set(FORMATS) - {"penpa"})),
    st.randoms(use_true_random=True),
    any_genre,
)
def test_any_damage_to_a_good_text(puzzle, format, random, genre):
    assert_puzzles_or_faults(damaged(write([puzzle], format).text, random), genre)


json_values = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.sampled_from(["", "3", "2_0", "circle_L", "\ud800"]),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["16", "edges", "count"]), inner)
    ),
    max_leaves=5,
)


def with_a_part_replaced(value, random, stranger):
    if not isinstance(value, list | dict) or not value or random.random() < 0.15:
        return stranger
    key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
    value = value.copy()
    value[key] = with_a_part_replaced(value[key], random, stranger)
    return value


@cache
def good_json():
    edges = frozenset({((0, 0), (0, 1))})
    played = Progress(edges, edges, {(0, 0): 1}, trials=(Progress(edges),))
    entry = Entry(
        Puzzle("slitherlink", grid("3 - / - 1"), title="T"), played, Design(edges, frozenset({(0, 0)}))
    )
    triangle = ((1, 2), (2, 3), (3, 1))
    graphs = (
        GraphPuzzle("slitherlink", triangle, hints=((triangle, 3),)),
        GraphPuzzle("numberlink", triangle, pairs=((1, 2),)),
    )
    return [
        json.loads(text)
        for text in (dumps([entry]), *write([entry.puzzle, *graphs], "jsonl").text.splitlines())
    ]


@settings(max_examples=500)
@given(st.randoms(use_true_random=True), json_values, any_genre)
def test_any_value_in_any_field(random, stranger, genre):
    assert_puzzles_or_faults(
        json.dumps(with_a_part_replaced(random.choice(good_json()), random, stranger)), genre
    )


@settings(max_examples=300)
@given(boards(most=3), st.randoms(use_true_random=True), json_values, any_genre)
def test_any_damage_inside_a_penpa_link(puzzle, random, stranger, genre):
    lines = expanded(inflated(write([puzzle], "penpa-edit").text.strip().removeprefix(PENPA))).split("\n")
    if index := random.choice([0, 3, 3, 3, 5, 17]):
        value = json.loads(lines[index])
        value = (
            {name: part for name, part in value.items() if part and "_" not in name} if index == 3 else value
        )
        lines[index] = json.dumps(with_a_part_replaced(value, random, stranger))
    else:
        lines[0] = damaged(lines[0], random)
    assert_puzzles_or_faults(PENPA + deflated("\n".join(lines)), genre)
