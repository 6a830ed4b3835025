"""Names that a package offers, but imports only when they are first asked for."""

from collections.abc import Callable, Iterable, Mapping
from importlib import import_module


def lazy_names(package: str, offers: Mapping[str, Iterable[str]]) -> Callable[[str], object]:
    """The package's `__getattr__`, given the names in each of its modules."""
    homes = {name: module for module, names in offers.items() for name in names}

    def find(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(import_module(f"{package}.{homes[name]}"), name)

    return find
