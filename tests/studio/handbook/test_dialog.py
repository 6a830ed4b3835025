import subprocess
import sys

from linkwright.genres import GENRES
from linkwright.play import Position, grade, handbook, hint
from linkwright_studio.handbook import technique_image
from linkwright_studio.painting import LIGHT


def opened(user):
    dialog = user.dialog()
    user.wait(lambda: dialog.page is not None and not dialog.worker.busy)
    return dialog


def test_the_keys_walk_through_every_technique_of_a_genre(user):
    user.menu("Help", "Handbook of Techniques")
    dialog = opened(user)
    dialog.genre.setCurrentText("Masyu")
    user.wait(lambda: dialog.page.puzzle.genre == "masyu")
    user.keys("Home")
    for page in handbook("masyu"):
        assert {page.title, page.sentence} <= set(user.texts(dialog))
        user.keys("Down")


def test_every_picture_shows_what_follows_in_green(qapp):
    green = LIGHT.good
    for page in (page for genre in GENRES for page in handbook(genre)):
        picture = technique_image(page, LIGHT, 400, 400)
        pixels = set(memoryview(picture.constBits()).cast("I"))
        assert page.step.shaded or int("ff" + green[1:], 16) in pixels, (page.puzzle.genre, page.name)


def test_a_hint_leads_to_its_page(user, small):
    user.load(small)
    hints = user.mode("Play").hints
    for _ in range(2):
        user.keys("H")
        user.wait(lambda: not hints.worker.busy)
    user.sees("Handbook: ")
    user.keys("L")
    assert opened(user).page.name == hint(small, Position()).step.rule


def test_steps_name_the_techniques_needed_and_lead_to_their_pages(user, hard_puzzle):
    user.load(hard_puzzle)
    mode = user.mode("Steps")
    user.sees("Needs: ")
    hardest = next(iter(grade(hard_puzzle).techniques))
    mode.needs.setFocus()
    user.keys("Tab", "Return")
    assert hardest in [told.rule for told in (mode.replay.step, *mode.replay.step.notes)]
    user.keys("L")
    assert opened(user).page.name == hardest


def test_the_pictures_need_no_widgets():
    code = "import sys, linkwright_studio.handbook; sys.exit('PySide6.QtWidgets' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
