"""A window of common widgets. The argument is 3.0, 4.0 or adw."""
import sys

import gi

kind = sys.argv[1]
gi.require_version("Gtk", "3.0" if kind == "3.0" else "4.0")
from gi.repository import GLib, Gtk

if kind == "adw":
    gi.require_version("Adw", "1")
    from gi.repository import Adw

    Adw.init()


def box(orientation, *children):
    result = Gtk.Box(orientation=orientation, spacing=8)
    for child in children:
        (result.add if kind == "3.0" else result.append)(child)
    return result


def styled(widget, name):
    widget.get_style_context().add_class(name)
    return widget


def row(*children):
    return box(Gtk.Orientation.HORIZONTAL, *children)


rows = styled(Gtk.ListBox(), "boxed-list")
for name in ["A row", "A selected row", "Another row"]:
    rows.insert(Gtk.Label(label=name), -1)
rows.select_row(rows.get_row_at_index(1))
text = Gtk.TextView(height_request=40)
text.get_buffer().set_text("Some text in a view")
text.get_buffer().select_range(*(text.get_buffer().get_iter_at_offset(at) for at in (5, 9)))
tabs = Gtk.Notebook()
tabs.append_page(text, Gtk.Label(label="One"))
tabs.append_page(Gtk.Label(), Gtk.Label(label="Two"))
scale = Gtk.Scale(adjustment=Gtk.Adjustment(value=0.6, upper=1), draw_value=False)
content = box(
    Gtk.Orientation.VERTICAL,
    row(
        Gtk.Button(label="Plain"),
        styled(Gtk.Button(label="Suggested"), "suggested-action"),
        styled(Gtk.Button(label="Delete"), "destructive-action"),
        Gtk.ToggleButton(label="Pressed", active=True),
        Gtk.Button(label="Off", sensitive=False),
    ),
    row(Gtk.Entry(text="An entry"), Gtk.Entry(placeholder_text="A hint"), Gtk.SpinButton.new_with_range(0, 9, 1)),
    row(
        Gtk.CheckButton(label="On", active=True),
        Gtk.CheckButton(label="Off"),
        *(Gtk.Switch(active=active, valign=Gtk.Align.CENTER) for active in (True, False)),
        Gtk.LinkButton(label="A link", uri="about:blank"),
        *(styled(Gtk.Label(label=name), name) for name in ["error", "warning", "success", "dim-label"]),
    ),
    scale,
    Gtk.ProgressBar(fraction=0.4),
    rows,
    tabs,
)
for side in ["start", "end", "top", "bottom"]:
    content.set_property(f"margin-{side}", 12)

window = Gtk.Window(title="Widgets")
window.set_titlebar(Gtk.HeaderBar(title="Widgets", show_close_button=True) if kind == "3.0" else Gtk.HeaderBar())
if kind == "3.0":
    window.add(content)
    window.show_all()
else:
    window.set_child(content)
    window.present()
GLib.MainLoop().run()
