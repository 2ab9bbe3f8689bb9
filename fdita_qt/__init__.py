"""Fault trees, and the distribution of each event over time.

    import fdita_qt

    tree = fdita_qt.load("fire.fdita")
    result = fdita_qt.evaluate(tree, times=[1000, 8760])
    print(result.method, result.cdf)

The names in `__all__` are the public API, and keep working in later releases. Everything in the
subpackages is private. Nothing here imports Qt.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

from fdita_qt.version import VERSION

if TYPE_CHECKING:
    from fdita_qt._api import *  # noqa: F403

__version__ = VERSION


def __getattr__(name: str) -> object:
    # The API is loaded on first use, so that the window and the commands load only what they need.
    is_public = name.isidentifier() and not name.startswith("_")
    if name == "__all__" or (is_public and not find_spec(f"{__name__}.{name}")):
        api = import_module(f"{__name__}._api")
        if name == "__all__" or name in api.__all__:
            return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*import_module(f"{__name__}._api").__all__, "__version__"]
