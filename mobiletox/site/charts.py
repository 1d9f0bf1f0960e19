"""Charts as SVG, drawn on the server so that pages need no script and no network."""

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

import pygal
from markupsafe import Markup
from pygal.style import Style

# The Okabe-Ito colors, which stay distinct for color-blind readers.
_STYLE = Style(
    colors=("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#555555"),
    background="transparent",
    plot_background="transparent",
    foreground="#333333",
    foreground_strong="#111111",
    foreground_subtle="#cccccc",
    guide_stroke_color="#dddddd",
    major_guide_stroke_color="#bbbbbb",
    stroke_width=2,
    stroke_opacity=1,
    opacity=1,
    font_family="system-ui, sans-serif",
    label_font_size=13,
    major_label_font_size=13,
    legend_font_size=13,
    title_font_size=14,
)
_SETTINGS = {
    "style": _STYLE,
    "width": 680,
    "height": 380,
    "js": [],
    "show_legend": False,
    "truncate_label": -1,
    "disable_xml_declaration": True,
    "max_scale": 8,
    "value_formatter": lambda value: f"{value:.4g}",
    "x_value_formatter": lambda value: f"{value:g}",
}


def _without_script(svg: Any) -> Any:
    """The pages allow none. The title would show Pygal's name as a tooltip."""
    for parent, tag in ((svg.find("defs"), "script"), (svg, "title")):
        for element in parent.findall(tag):
            parent.remove(element)
    return svg


def _svg(chart: Any, series: Mapping[str, Sequence[object]]) -> Markup:
    """The legend is HTML, which wraps where an SVG's would be clipped."""
    for name, values in series.items():
        chart.add(name, list(values))
    chart.add_xml_filter(_without_script)
    # Pygal builds an XML tree, so names in it are already escaped.
    drawing = Markup(chart.render(is_unicode=True))
    if len(series) < 2:
        return drawing
    key = Markup('<li><span style="background: {}"></span>{}</li>')
    keys = Markup().join(map(key.format, cycle(_STYLE.colors), series))
    return Markup('<ul class="legend">{}</ul>').format(keys) + drawing


def _with_gaps(points: Sequence[tuple[float, float | None]]) -> list[object]:
    """A point between two gaps has no line, so it alone gets a dot."""
    is_known = [False, *(y is not None for _, y in points), False]
    return [
        {"value": point, "node": {"r": 0 if is_known[place] or is_known[place + 2] else 3}}
        for place, point in enumerate(points)
    ]


def lines(
    series: Mapping[str, Sequence[tuple[float, float | None]]], x_title: str, y_title: str
) -> Markup:
    """A line breaks off where a value is None."""
    has_gaps = any(y is None for points in series.values() for _, y in points)
    chart = pygal.XY(
        x_title=x_title,
        y_title=y_title,
        include_x_axis=True,
        show_dots=has_gaps,
        allow_interruptions=True,
        **_SETTINGS,
    )
    drawn = {name: _with_gaps(points) for name, points in series.items()} if has_gaps else series
    return _svg(chart, drawn)


def bars(labels: Sequence[str], series: Mapping[str, Sequence[float | None]], title: str) -> Markup:
    return _svg(pygal.Bar(x_labels=labels, y_title=title, **_SETTINGS), series)


def rows(
    labels: Sequence[str],
    series: Mapping[str, Sequence[float | None]],
    title: str,
    width: int = 680,
) -> Markup:
    """Bars that lie, for long labels. Pygal draws them from the bottom up."""
    height = 80 + (16 + 6 * len(series)) * len(labels)
    settings = _SETTINGS | {"height": height, "width": width, "max_scale": 5, "min_scale": 2}
    chart = pygal.HorizontalBar(x_labels=labels[::-1], x_title=title, **settings)
    return _svg(chart, {name: values[::-1] for name, values in series.items()})
