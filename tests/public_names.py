"""List the library's public names with their parameters.

At a release, save the list: ``python tests/public_names.py > tests/saved/names_N.json``.
"""

import ast
import importlib
import inspect
import json
from pathlib import Path

import cleantech

LIBRARY = Path(cleantech.__file__).parent
MARK = "Chapters may import this module."


def module_files():
    """Return the file of each module, by its dotted path."""
    files = {}
    for file in sorted(LIBRARY.rglob("*.py")):
        parts = file.relative_to(LIBRARY.parent).with_suffix("").parts
        files[".".join(parts).removesuffix(".__init__")] = file
    return files


def marked_modules():
    """Return the paths of the modules that chapters may import."""
    return [
        path
        for path, file in module_files().items()
        if MARK in ast.get_docstring(ast.parse(file.read_bytes()))
    ]


def names_of(path):
    """Return the public names that a module defines or exports, and those of its classes."""
    module = importlib.import_module(path)
    names = list(vars(module).get("__all__", ()))
    for node in ast.parse(Path(module.__file__).read_bytes()).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names.append(node.name)
        elif isinstance(node, ast.ImportFrom):
            names += [alias.name for alias in node.names if alias.asname == alias.name]
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            parts = [part for target in targets for part in ast.walk(target)]
            names += [part.id for part in parts if isinstance(part, ast.Name)]
    names = [name for name in dict.fromkeys(names) if not name.startswith("_")]
    members = [f"{name}.{each}" for name in names for each in members_of(getattr(module, name))]
    return names + members


def members_of(kind):
    """Return a class's public methods and properties, without those of other libraries."""
    if not inspect.isclass(kind):
        return []
    ours = [base for base in kind.__mro__ if base.__module__.startswith("cleantech")]
    members = {name: value for base in ours for name, value in vars(base).items()}
    fields = getattr(kind, "_fields", ())  # which the class's signature holds
    return [
        name
        for name, value in members.items()
        if hasattr(value, "__get__") and not name.startswith("_") and name not in fields
    ]


def find(path, name):
    found = importlib.import_module(path)
    for part in name.split("."):
        found = getattr(found, part)
    return found


def signature_of(thing):
    """Return the signature of a function or a class, and None for anything else."""
    thing = getattr(thing, "py_func", thing)
    if not callable(thing) or not (inspect.isroutine(thing) or inspect.isclass(thing)):
        return None
    try:
        return inspect.signature(thing)
    except ValueError:  # a built-in, or an exception with no __init__
        return None


def describe(path, name):
    """Write a name as ``solve(scenario,*,start=)``, where ``=`` marks a default."""
    signature = signature_of(find(path, name))
    if signature is None:
        return name
    bare = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else 0)
        for each in signature.parameters.values()
    ]
    return name + str(inspect.Signature(bare)).replace("=0", "=").replace(" ", "")


if __name__ == "__main__":
    listed = {
        path: " ".join(describe(path, name) for name in names_of(path)) for path in marked_modules()
    }
    print(json.dumps(listed, indent=1))
