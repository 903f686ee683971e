"""Fails if one of the given Python files reaches itself through its imports, those inside functions and for types too.

The tools that do this want packages, and an adapter is a folder of plain modules. The first argument is a folder on
PYTHONPATH, and the others are files.
"""

import ast
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path


def find(name: str, folders: list[Path]) -> Path | None:
    places = [folder.joinpath(*name.split(".")) for folder in folders]
    files = [file for place in places for file in (place / "__init__.py", place.parent / f"{place.name}.py")]
    return next((file for file in files if file.is_file()), None)


def imports_of(file: Path, library: Path) -> Iterator[Path | None]:
    in_package = (file.parent / "__init__.py").is_file()
    top_level = [library] if in_package else [file.parent, library]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (find(alias.name, top_level) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            folders = [file.parents[node.level - 1]] if node.level else top_level
            module = node.module or ""
            yield from (find(f"{module}.{alias.name}", folders) or find(module, folders) for alias in node.names)


if __name__ == "__main__":
    library, *files = map(Path, sys.argv[1:])
    try:
        TopologicalSorter({file: filter(None, imports_of(file, library)) for file in files}).prepare()
    except CycleError as error:
        sys.exit("An import circle: " + " -> ".join(map(str, reversed(error.args[1]))))
