"""Starts a terminal's preferences, and chooses an item of a combo box in them as a user would, through AT-SPI.

    choose-preset.py ITEM SETTINGS WORDS PROGRAM [ARGUMENT...]

It prints "chosen" once the file SETTINGS holds all the words, or else the items that it is not among.
"""
import subprocess
import sys
import time
from pathlib import Path

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi

item, settings, awaited, *command = sys.argv[1:]
saved = lambda: Path(settings).read_text() if Path(settings).exists() else ""


def until(condition):
    deadline = time.monotonic() + 90
    while not (found := condition()):
        if time.monotonic() > deadline:
            sys.exit("The preferences did not answer.")
        time.sleep(0.05)
    return found


def below(node, role):
    if node.get_role() == role:
        return [node]
    children = (node.get_child_at_index(index) for index in range(node.get_child_count()))
    return [found for child in children if child for found in below(child, role)]


def presets():
    """The items of the combo box that offers Tango, which both terminals come with."""
    for box in below(Atspi.get_desktop(0), Atspi.Role.COMBO_BOX):
        items = {entry.get_name().rstrip("\\"): entry for entry in below(box, Atspi.Role.MENU_ITEM)}
        if "Tango" in items:
            return items
    # Tilix fills the page in once a profile is selected, which is the last row of its side bar.
    for rows in below(Atspi.get_desktop(0), Atspi.Role.LIST_BOX):
        rows.select_child(rows.get_child_count() - 1)


program = subprocess.Popen(command, stdout=subprocess.DEVNULL)
try:
    items = until(presets)
    item = item.rstrip("\\")
    if item in items:
        items[item].do_action(0)
        until(lambda: all(word.lower() in saved().lower() for word in awaited.split()))
    print("chosen" if item in items else f"not among {list(items)}")
finally:
    program.terminate()
    program.wait()
