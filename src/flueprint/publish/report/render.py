"""The report as one file: its styles, scripts and data are inlined, and it may fetch nothing."""

import base64
import hashlib
import json
import zlib
from concurrent.futures import ThreadPoolExecutor
from html import escape
from pathlib import Path
from string import Template

from flueprint.core.config import Report
from flueprint.publish.report.data import Data, gather
from flueprint.publish.report.plain import plain_totals
from flueprint.results.layout import Layout
from flueprint.results.store import Store

_COMPRESSION = 5
_STYLES = ("page/base.css", "page/tables.css", "page/charts.css", "page/print.css")
_SCRIPTS = (
    "page/format.js",
    "page/dom.js",
    "page/data.js",
    "page/pieces.js",
    "page/lists.js",
    "page/charts.js",
    "page/printed.js",
    "page/overview.js",
    "page/greenhouse.js",
    "page/reported.js",
    "page/total.js",
    "page/subset.js",
    "page/uncertainty.js",
    "page/emission.js",
    "page/factor.js",
    "page/values.js",
    "page/catalogue.js",
    "page/scenarios.js",
    "page/stack_tests.js",
    "page/router.js",
)


def render_report(build: Layout, settings: Report) -> None:
    store = Store(build.root)
    style, script = _joined(*_STYLES), '"use strict";\n' + _joined(*_SCRIPTS)
    page = Template(_joined("page/page.html")).substitute(
        title=escape(settings.title),
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        plain=plain_totals(store),
        data=_packed(gather(store, settings)),
    )
    build.report.parent.mkdir(parents=True, exist_ok=True)
    build.report.write_text(page, encoding="utf-8", newline="\n")


def _joined(*names: str) -> str:
    return "\n".join((Path(__file__).parent / name).read_text(encoding="utf-8") for name in names)


def _hash(text: str) -> str:
    """How a Content-Security-Policy names the one script or style that may run."""
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def _packed(data: Data) -> str:
    """Deflated text in base64, in which no user's text can pass for markup.

    Each table takes two lines, its name and its JSON, so that the page parses only what it shows.
    """
    encode = json.JSONEncoder(
        ensure_ascii=False, allow_nan=False, check_circular=False, separators=(",", ":")
    ).encode
    parts = (part for pair in data.items() for part in pair)
    lines = (("\n" * bool(place) + encode(part)).encode() for place, part in enumerate(parts))
    deflater = zlib.compressobj(_COMPRESSION)
    with ThreadPoolExecutor(1) as thread:  # deflates one table while the next is encoded
        deflated = b"".join(thread.map(deflater.compress, lines))
    return base64.encodebytes(deflated + deflater.flush()).decode()
