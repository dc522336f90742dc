"""Coverage of the limits on expected annual damage."""


def section() -> str:
    return ""
