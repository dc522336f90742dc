"""LibreOffice Calc, through an extension that talks to our Python over pipes. It runs `_worker` by that name."""

from typing import TYPE_CHECKING

from ..._lazy import on_first_use

if TYPE_CHECKING:
    from ._install import NAME, build, diagnose, install, is_present, uninstall
    from ._pdf import as_pdf, require_pdf_maker

__all__ = ["NAME", "as_pdf", "build", "diagnose", "install", "is_present", "require_pdf_maker", "uninstall"]
__getattr__ = on_first_use(
    __name__, _install="NAME build diagnose install is_present uninstall", _pdf="as_pdf require_pdf_maker"
)
