"""A reader keeps a copy of a chapter, so what a chapter imports is promised for good."""

import ast
import json
import re

import public_names


def imported_by_chapters(root):
    found = set()
    for path in root.glob("book/*.ipynb"):
        cells = [c for c in json.loads(path.read_bytes())["cells"] if c["cell_type"] == "code"]
        for node in ast.walk(ast.parse("\n".join("".join(cell["source"]) for cell in cells))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("cleantech"):
                for name in (f"{node.module}.{alias.name}" for alias in node.names):
                    place = root / "lib" / name.replace(".", "/")
                    is_module = place.is_dir() or place.with_suffix(".py").exists()
                    found.add(name if is_module else node.module)
    return found


def test_chapters_import_only_marked_modules_and_the_manual_lists_those(root):
    marked = set(public_names.marked_modules())
    assert imported_by_chapters(root) <= marked
    page = (root / "book/manual/library.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `(cleantech[\w.]*)` \|(.*)\|$", page.partition("(imports)=")[2], re.M)
    listed = {f"{folder}.{name}" for folder, row in rows for name in re.findall(r"`(\w+)`", row)}
    assert listed | {"cleantech"} == marked
