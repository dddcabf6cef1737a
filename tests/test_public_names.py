"""Released names keep their parameters, and a new one is public only if the book offers it."""

import ast
import inspect
import json
import re
from pathlib import Path

import pytest

import public_names
from cleantech import old_paths

RELEASES = {
    file.stem: json.loads(file.read_bytes())
    for file in sorted(Path(__file__).parent.glob("saved/names_*.json"))
}
RELEASED = {
    (path, entry.partition("(")[0])
    for release in RELEASES.values()
    for path, entries in release.items()
    for entry in entries.split()
}


def parse(parameters):
    """Return the signature that `public_names.describe` wrote."""
    return inspect.signature(eval(f"lambda {parameters.replace('=', '=None')}: None"))


def by_place(signature):
    kinds = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)
    return [name for name, each in signature.parameters.items() if each.kind in kinds]


def calls_of(signature):
    """Yield the least and the most that a call gave, by place and by name."""
    parameters = signature.parameters.values()
    places = by_place(signature)
    required = [each.name for each in parameters if each.default is each.empty]
    keywords = [each.name for each in parameters if each.kind == each.KEYWORD_ONLY]
    needed = [name for name in keywords if name in required]
    kinds = {each.kind for each in parameters}
    least = [name for name in places if name in required]
    if inspect.Parameter.VAR_POSITIONAL in kinds:
        least = least or ["one"]
        places = places + ["another"] * 9
    if inspect.Parameter.VAR_KEYWORD in kinds:
        keywords = [*keywords, "any_name"]
    yield least, needed
    yield places, keywords


def by_place_or_name(signature):
    """Return the place of each public parameter that a call may give in either way."""
    return {
        name: place
        for place, (name, each) in enumerate(signature.parameters.items())
        if each.kind == each.POSITIONAL_OR_KEYWORD and name != "self" and name[0] != "_"
    }


def takes_every_call(new, old):
    """Say whether each call of the `old` signature fits the `new` one, with the same meaning."""
    try:
        for places, keywords in calls_of(old):
            new.bind(*places, **dict.fromkeys(keywords))
    except TypeError:
        return False
    return by_place_or_name(old).items() <= by_place_or_name(new).items()


@pytest.mark.parametrize(
    ("new", "fits"),
    [
        ("a,b=,*,c=,**more", True),
        ("a=,b=,c=,d=,**rest", True),
        ("b,a=,*,c=,**more", False),
        ("a,x=,b=,*,c=,**more", False),
        ("a,*,b=,c=,**more", False),
        ("a,b,*,c=,**more", False),
        ("a,b=,*,c=,d,**more", False),
        ("a,b=,*,c=", False),
    ],
)
def test_a_change_of_parameters_is_told_from_an_addition(new, fits):
    assert takes_every_call(parse(new), parse("a,b=,*,c=,**more")) == fits


@pytest.mark.parametrize("release", RELEASES)
def test_a_released_name_takes_its_parameters_in_their_order(release):
    broken = []
    for path, entries in RELEASES[release].items():
        for entry in entries.split():
            name, is_callable, parameters = entry.removesuffix(")").partition("(")
            try:
                now = public_names.find(path, name)
            except AttributeError:
                broken.append(f"{path}.{name} is gone")
                continue
            if is_callable:
                signature = inspect.signature(getattr(now, "py_func", now))
                if not takes_every_call(signature, parse(parameters)):
                    broken.append(f"{path}.{entry} is now {public_names.describe(path, name)}")
    assert not broken, "\n".join(broken)


def used_by_chapters(root):
    """Return each ``module.name`` that a chapter's code uses, and each ``.attribute``."""
    used = set()
    for file in root.glob("book/*.ipynb"):
        cells = [c for c in json.loads(file.read_bytes())["cells"] if c["cell_type"] == "code"]
        nodes = list(ast.walk(ast.parse("\n".join("".join(cell["source"]) for cell in cells))))
        imported = {
            alias.asname or alias.name: f"{node.module}.{alias.name}"
            for node in nodes
            if isinstance(node, ast.ImportFrom)
            for alias in node.names
        }
        used.update(imported.values())
        for node in nodes:
            if isinstance(node, ast.Attribute):
                used.add(f".{node.attr}")
                if isinstance(node.value, ast.Name) and node.value.id in imported:
                    used.add(f"{imported[node.value.id]}.{node.attr}")
    return used


def manuals_sections(root):
    """Return the words that each section of the manual sets as code."""
    pages = (file.read_text(encoding="utf-8") for file in root.glob("book/manual/*.md"))
    sections = [section for page in pages for section in re.split(r"(?m)^## ", page)]
    code = (" ".join(re.findall(r"`+([^`]+)`+", section)) for section in sections)
    return [set(re.findall(r"\w+", text)) for text in code]


def test_a_new_public_name_is_offered_by_the_manual_or_a_chapter(root):
    used = used_by_chapters(root)
    sections = manuals_sections(root)
    unoffered = []
    for path in public_names.marked_modules():
        for name in public_names.names_of(path):
            owner, _, last = name.rpartition(".")
            in_chapter = (f".{last}" if owner else f"{path}.{name}") in used
            words = {last} if owner else {path.rpartition(".")[2], name}
            in_manual = any(words <= section for section in sections)
            if not ((path, name) in RELEASED or in_chapter or in_manual):
                unoffered.append(f"{path}.{name}")
    unoffered = sorted(set(unoffered))
    assert not unoffered, f"Make these private, or describe them in the manual: {unoffered}"


def test_nothing_new_joins_the_retired_code():
    reached = {id(public_names.find(path, name)) for path, name in RELEASED}
    retired = [path for path in public_names.module_files() if "._retired." in path]
    assert set(retired) <= {f"cleantech.{home}" for home in old_paths.MOVED.values()}
    names = [(path, name) for path in retired for name in public_names.names_of(path)]
    assert [each for each in names if id(public_names.find(*each)) not in reached] == []
