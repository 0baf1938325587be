"""PDF, SVG and PNG by Kaleido, for the command line. The dashboard draws its own in the browser."""

import io
import re
from importlib.util import find_spec

import plotly.graph_objects as go

from screening_lab.plotting.style import PX_PER_MM, WIDTHS_MM

FORMATS = ("pdf", "svg", "png")


class UnavailableError(RuntimeError):
    """Kaleido, or the browser that it drives, is missing."""


def require_kaleido() -> None:
    if find_spec("kaleido") is None:
        raise UnavailableError(
            "PDF, SVG and PNG need Kaleido and a Chrome or Chromium browser. Install it with "
            'pip install ".[kaleido]" in a checkout, or with pip install kaleido.'
        )


def render(figure: go.Figure, kind: str, dpi: int = 300) -> bytes:
    """A figure in the journal style, at its size on paper."""
    import kaleido
    from kaleido.errors import BrowserFailedError, ChromeNotFoundError

    width, height = figure.layout.width, figure.layout.height
    across = min(WIDTHS_MM.values(), key=lambda mm: abs(mm * PX_PER_MM - width))
    pixels = round(across / 25.4 * dpi)
    options = {"format": kind, "width": width, "height": height}
    options["scale"] = (pixels + 0.01) / width if kind == "png" else 1
    try:
        # Without mathjax=False, Kaleido would fetch MathJax from the internet.
        content: bytes = kaleido.calc_fig_sync(figure.to_dict(), options, kopts={"mathjax": False})
    except (ChromeNotFoundError, BrowserFailedError, FileNotFoundError):
        raise UnavailableError(
            "PDF, SVG and PNG need Kaleido and a browser, and no browser could be started. Install "
            "Chrome or Chromium, or run plotly_get_chrome, or set BROWSER_PATH."
        ) from None
    if kind == "svg":
        size = f'width="{across}mm" height="{across * height / width:.2f}mm"'
        return re.sub(rb'width="[\d.]+" height="[\d.]+"', size.encode(), content, count=1)
    return _with_resolution(content, dpi) if kind == "png" else content


def _with_resolution(png: bytes, dpi: int) -> bytes:
    from PIL import Image  # Comes with Streamlit.

    file = io.BytesIO()
    Image.open(io.BytesIO(png)).save(file, "PNG", dpi=(dpi, dpi))
    return file.getvalue()
