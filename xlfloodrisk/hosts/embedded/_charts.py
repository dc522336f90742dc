"""Refreshing the copies of cell values that charts keep, which previews draw from."""

from ..._errors import InputError
from .._xml import child, parse, serialise
from ._book import Book

_CHART = "{http://schemas.openxmlformats.org/drawingml/2006/chart}"


def refresh_charts(book: Book) -> None:
    for part in [name for name in book.parts if name.startswith("xl/charts/chart") and name.endswith(".xml")]:
        root = parse(book.parts, part)
        for source in root.iter(f"{_CHART}numRef", f"{_CHART}strRef"):
            try:
                values = [cell for row in book.get(source.findtext(f"{_CHART}f")) for cell in row]
            except InputError:  # a user's own series may read several areas, or another file
                continue
            # XlsxWriter cannot tell that a formula will give text.
            if source.getparent().tag == f"{_CHART}cat" and all(isinstance(value, str) for value in values):
                source.tag = f"{_CHART}strRef"
            source[1:] = []
            numeric = source.tag == f"{_CHART}numRef"
            cache = child(source, f"{_CHART}{'num' if numeric else 'str'}Cache")
            if numeric:
                child(cache, f"{_CHART}formatCode", "General")
            child(cache, f"{_CHART}ptCount", val=str(len(values)))
            for index, value in enumerate(values):
                if value is not None and (isinstance(value, (int, float)) or not numeric):
                    child(child(cache, f"{_CHART}pt", idx=str(index)), f"{_CHART}v", str(value))
        book.parts[part] = serialise(root)
